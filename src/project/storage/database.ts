import { createStore, type UseStore } from "idb-keyval";

let store: UseStore | undefined;

/** Keys: `preferences`, and for each project `project:<id>`, `version:<id>:<time>:<path>` and `folder:<id>`. */
export function database(): UseStore {
  return (store ??= createStore("qtarch", "records"));
}
