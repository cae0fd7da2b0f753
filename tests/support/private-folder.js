/** A real folder handle, in the page's private file system, since no test can answer the system's own dialog. */
export function privateFolder(page) {
  const access = (path, bytes) =>
    page.evaluate(
      async ([name, content]) => {
        let folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("repo", { create: true });
        for (const part of name.split("/").slice(0, -1))
          folder = await folder.getDirectoryHandle(part, { create: true });
        const file = await folder.getFileHandle(name.split("/").at(-1), { create: !!content });
        if (!content) return (await file.getFile()).text();
        const stream = await file.createWritable();
        await stream.write(new Uint8Array(content));
        await stream.close();
      },
      [path, bytes],
    );
  const write = (path, content) => access(path, [...Buffer.from(content)]);
  return {
    read: (path) => access(path).catch(() => undefined),
    write,
    async fill(files) {
      for (const [path, content] of Object.entries(files)) await write(path, content);
    },
    /** The picker answers with this folder from now on. */
    offer: () =>
      page.evaluate(() => {
        window.showDirectoryPicker = async () =>
          (await navigator.storage.getDirectory()).getDirectoryHandle("repo", { create: true });
      }),
  };
}
