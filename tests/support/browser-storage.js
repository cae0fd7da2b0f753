/** Stand-ins for what a browser gives the storage code, so that several tabs can be run in Node. */
import "fake-indexeddb/auto";
import { onTestFinished, vi } from "vitest";
import { newRecord } from "../../src/project/record";
import { OpenProject } from "../../src/project/storage/open-project";
import { loadState } from "../../src/project/storage/project-store";
import { newProjectId } from "../../src/project/storage/projects";
import { qtRegistry } from "../../src/widgets/qt/module";

const registry = qtRegistry();

/** Messages between tabs arrive only at `deliver()`, and writes to the database fail while `isFull`. */
export function fakeBrowser() {
  const browser = { isFull: false, deliver: () => messages.splice(0).forEach((send) => send()) };
  const [channels, messages] = [new Set(), []];
  class Channel {
    constructor() {
      channels.add(this);
    }
    postMessage(data) {
      for (const other of channels)
        if (other !== this) messages.push(() => channels.has(other) && other.onmessage({ data }));
    }
    close() {
      channels.delete(this);
    }
  }
  class Storage {
    getItem(key) {
      return this[key] ?? null;
    }
    setItem(key, text) {
      this[key] = text;
    }
    removeItem(key) {
      delete this[key];
    }
  }
  vi.stubGlobal("BroadcastChannel", Channel);
  vi.stubGlobal("localStorage", new Storage());
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...given) {
    if (browser.isFull) throw new DOMException("full", "QuotaExceededError");
    return put.apply(this, given);
  };
  onTestFinished(() => {
    IDBObjectStore.prototype.put = put;
    vi.unstubAllGlobals();
  });
  return browser;
}

/** Opens a stored project or, with `folder`, a folder's. `record` is for one that is not stored yet. */
export async function openTab({ id = newProjectId(), record = newRecord("Test", []), folder, hooks = {} }) {
  const stored = await loadState(id);
  const state = stored ?? { record, link: folder && { known: {}, writesCode: false } };
  const tab = await OpenProject.start({ id, state, isNew: !stored, folder, environment: { registry }, hooks });
  onTestFinished(() => tab.autosave.stop());
  return tab;
}

/** As much of a FileSystemDirectoryHandle as QtArch uses, over a map of bytes by path. */
export function folderHandle(files, prefix = "") {
  const missing = () => Promise.reject(new DOMException("missing", "NotFoundError"));
  const below = () =>
    [...files.keys()].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  const fileHandle = (path) => ({
    getFile: async () => (files.has(path) ? new File([files.get(path)], path) : missing()),
    async createWritable() {
      let written;
      return {
        write: async (bytes) => (written = bytes),
        close: async () => files.set(path, written),
        abort: async () => {},
      };
    },
  });
  return {
    kind: "directory",
    name: prefix.split("/").at(-2) ?? "repo",
    queryPermission: async () => "granted",
    requestPermission: async () => "granted",
    async *values() {
      for (const name of new Set(below().map((path) => path.replace(/\/.*/, "/"))))
        yield name.endsWith("/") ? folderHandle(files, prefix + name) : { kind: "file", name };
    },
    getDirectoryHandle: async (name) => folderHandle(files, `${prefix}${name}/`),
    async getFileHandle(name, { create }) {
      if (create && !files.has(prefix + name)) files.set(prefix + name, new Uint8Array());
      return files.has(prefix + name) ? fileHandle(prefix + name) : missing();
    },
    removeEntry: async (name) => files.delete(prefix + name) || missing(),
  };
}
