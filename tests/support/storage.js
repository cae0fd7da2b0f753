/**
 * Puts records into the page's database as they are. `{ $text }` and `{ $bytes }` stand for bytes, and `{ $folder }` for the
 * handle of that folder in the page's private file system.
 */
export function putRecords(page, records) {
  return page.evaluate(async (json) => {
    const entries = JSON.parse(json, (_, value) => {
      if (value?.$bytes) return Uint8Array.from(value.$bytes);
      return value?.$text === undefined ? value : new TextEncoder().encode(value.$text);
    });
    for (const record of Object.values(entries)) {
      if (record.handle)
        record.handle = await (
          await navigator.storage.getDirectory()
        ).getDirectoryHandle(record.handle.$folder, { create: true });
    }
    await new Promise((resolve) => {
      indexedDB.open("qtarch").onsuccess = ({ target }) => {
        const transaction = target.result.transaction("records", "readwrite");
        for (const [key, value] of Object.entries(entries)) transaction.objectStore("records").put(value, key);
        transaction.oncomplete = () => resolve();
      };
    });
  }, JSON.stringify(records));
}

/** The paths of the files that the page's database holds as projects' own. */
export function storedPaths(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("qtarch").onsuccess = ({ target }) => {
          target.result.transaction("records").objectStore("records").getAll().onsuccess = (all) =>
            resolve(
              all.target.result.flatMap(({ forms = [], files = [] }) => [...forms, ...files].map(({ path }) => path)),
            );
        };
      }),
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
