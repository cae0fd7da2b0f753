/** Paths inside a project: relative, with forward slashes, on every system. */

export function fileNameOf(path: string): string {
  return path.split(/[/\\]/).at(-1)!;
}

export function stemOf(path: string): string {
  return fileNameOf(path).replace(/(?<=.)\.[^.]*$/, "");
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function hasExtension(path: string, ...extensions: string[]): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}

/** With `.` and `..` resolved; undefined for a path that is absolute or leaves the project. */
export function insidePath(path: string): string | undefined {
  if (/^([/\\]|[A-Za-z]:)|\p{Cc}/u.test(path)) return undefined;
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (part !== ".." && part !== "." && part) parts.push(part);
  }
  return parts.join("/") || undefined;
}

/** A name that every common file system takes. */
export function safeFileName(text: string, otherwise: string): string {
  return text.replace(/[<>:"/\\|?*\p{Cc}]+/gu, "_").replace(/^[. ]+|[. ]+$/g, "") || otherwise;
}

/** How the file at `origin` names the one at `path`. */
export function relativePath(origin: string, path: string): string {
  const [from, to] = [origin.split("/").slice(0, -1), path.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}
