import { createStore, promisifyRequest, type UseStore } from "idb-keyval";

let store: UseStore | undefined;

/** Keys: `preferences`, and for each project `project:<id>`, `version:<id>:<time>:<path>` and `folder:<id>`. */
export function database(): UseStore {
  return (store ??= createStore("qtarch", "records"));
}

/** The keys that start so, in order. */
export function keysFrom(start: string): Promise<string[]> {
  const range = IDBKeyRange.bound(start, `${start}\uffff`);
  return database()("readonly", (records) => promisifyRequest(records.getAllKeys(range))) as Promise<string[]>;
}
