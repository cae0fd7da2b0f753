import { createStore, type UseStore } from "idb-keyval";

let store: UseStore | undefined;

/** Keys: `preferences`, and `project:<id>` for each project. */
export function database(): UseStore {
  return (store ??= createStore("qtarch", "records"));
}
