/** Puts records into the page's database as they are. `{ $text }` stands for the bytes of that text. */
export function putRecords(page, records) {
  return page.evaluate(
    (json) =>
      new Promise((resolve) => {
        const entries = JSON.parse(json, (_, value) =>
          value?.$text === undefined ? value : new TextEncoder().encode(value.$text),
        );
        indexedDB.open("qtarch").onsuccess = ({ target }) => {
          const transaction = target.result.transaction("records", "readwrite");
          for (const [key, value] of Object.entries(entries)) transaction.objectStore("records").put(value, key);
          transaction.oncomplete = () => resolve();
        };
      }),
    JSON.stringify(records),
  );
}

export function getRecord(page, key) {
  return page.evaluate(
    (wanted) =>
      new Promise((resolve) => {
        indexedDB.open("qtarch").onsuccess = ({ target }) =>
          (target.result.transaction("records").objectStore("records").get(wanted).onsuccess = (found) =>
            resolve(found.target.result));
      }),
    key,
  );
}
