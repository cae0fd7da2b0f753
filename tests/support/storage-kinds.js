/** Each kind of place that a project's files can be in, with a way for others to change them. */
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { FolderApi } from "../../src/cli/edit/api";
import { GuardedFolder } from "../../src/cli/edit/guarded-folder";
import { HandleFolder } from "../../src/project/storage/handle-folder";
import { ServedFolder } from "../../src/project/storage/served-folder";
import { folderHandle } from "./browser-storage.js";
import { writeFiles } from "./gallery.js";

function realDisk(initial) {
  const top = writeFiles(realpathSync(mkdtempSync(join(tmpdir(), "qtarch-"))), initial);
  const files = new GuardedFolder(top);
  const textOf = ({ parentPath, name }) => [
    relative(top, join(parentPath, name)).replaceAll("\\", "/"),
    readFileSync(join(parentPath, name), "utf8"),
  ];
  const entries = () => readdirSync(top, { recursive: true, withFileTypes: true });
  return {
    files,
    all: () => new Map(entries().flatMap((entry) => (entry.isFile() ? [textOf(entry)] : []))),
    put: (path, text) =>
      text === undefined ? rmSync(join(top, path), { force: true }) : writeFiles(top, { [path]: text }),
    close() {
      files.close();
      rmSync(top, { recursive: true });
    },
  };
}

/** Each takes texts by path. `folder()` is what one tab gets, and `all()` and `put()` are the disk as others see it. */
export const FOLDER_KINDS = {
  async "a folder handle"(initial) {
    const files = new Map(Object.entries(initial).map(([path, text]) => [path, Buffer.from(text)]));
    const folders = [];
    return {
      folder: () => folders[folders.push(new HandleFolder(folderHandle(files))) - 1],
      all: () => new Map([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()])),
      put: (path, text) => (text === undefined ? files.delete(path) : files.set(path, Buffer.from(text))),
      focus: () => Promise.all(folders.map((folder) => folder.lookOver(() => {}))),
      close() {},
    };
  },
  async "the disk"(initial) {
    const disk = realDisk(initial);
    return { ...disk, folder: () => disk.files };
  },
  async "the server of qtarch edit"(initial) {
    const disk = realDisk(initial);
    const api = new FolderApi({ files: disk.files, name: "repo", secret: "s", outerSettings() {} });
    const server = createServer((request, response) =>
      api.answer(request.url.slice("/api/".length), request, response),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    const origin = `http://127.0.0.1:${server.address().port}`;
    return {
      ...disk,
      folder: () => new ServedFolder(origin, "id", "s"),
      close() {
        server.close().closeAllConnections();
        disk.close();
      },
    };
  },
};
