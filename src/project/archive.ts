/** Files into a zip and out of one. */
import JSZip from "jszip";
import { InputError } from "../uifile/input-error";
import { fileNameOf, insidePath } from "../uifile/paths";
import { UNWATCHED } from "../uifile/progress";
import type { ProjectFile } from "./record";

const MOST_ENTRIES = 10_000;
const MOST_BYTES = 200 * 1024 * 1024;
/** One date for every entry, so that the same project gives the same bytes. */
const ENTRY_DATE = new Date(Date.UTC(2020, 0, 1));

export function pack(files: readonly ProjectFile[], progress = UNWATCHED): Promise<Uint8Array> {
  const zip = new JSZip();
  for (const { path, bytes } of files) zip.file(path, bytes, { date: ENTRY_DATE, createFolders: false });
  // JSZip pauses by itself, and cannot be stopped: after a cancel its result is dropped.
  return new Promise((resolve, reject) => {
    const onUpdate = ({ percent }: { percent: number }): void => void progress(percent, 100).catch(reject);
    zip.generateAsync({ type: "uint8array", compression: "DEFLATE" }, onUpdate).then(resolve, reject);
  });
}

/** The upper half of code page 437, which is what a zip's names are in unless they are marked as UTF-8. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** macOS writes UTF-8 without the mark, and Windows its own code page, whose accents are those of 437 in the West. */
function decodeFileName(given: unknown): string {
  const bytes = Uint8Array.from(given as ArrayLike<number>);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => CODE_PAGE_437[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
}

export async function unpack(bytes: Uint8Array, file: string, progress = UNWATCHED): Promise<ProjectFile[]> {
  const damaged = (): never => {
    throw new InputError(file, "this is not a zip, or it is damaged or cut short");
  };
  const zip = await JSZip.loadAsync(bytes, { decodeFileName }).catch(damaged);
  const entries = Object.values(zip.files).filter(
    ({ dir, name }) => !dir && !name.endsWith("\\") && !isSystemLitter(name),
  );
  if (entries.length > MOST_ENTRIES) throw new InputError(file, "the zip has over 10,000 entries");
  if (entries.reduce((total, entry) => total + declaredSize(entry), 0) > MOST_BYTES) {
    throw new InputError(file, "the zip holds over 200 MB when unpacked");
  }
  const files: ProjectFile[] = [];
  for (const entry of entries) {
    await progress(files.length, entries.length);
    const name = entry.unsafeOriginalName ?? entry.name;
    const path = insidePath(name);
    if (!path) throw new InputError(file, `the entry ${JSON.stringify(name)} has a path that leaves the project`);
    files.push({ path: path.normalize(), bytes: await bytesOf(entry).catch(damaged) });
  }
  // JSZip only compares checksums as it loads, which unpacks everything, so this waits until the sizes have passed.
  await JSZip.loadAsync(bytes, { checkCRC32: true }).catch(damaged);
  await progress(1, 1);
  return files;
}

/** Parts of JSZip that its type declarations leave out. */
interface EntryInternals {
  readonly _data?: { readonly uncompressedSize?: number };
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
}

function declaredSize(entry: JSZip.JSZipObject): number {
  return ((entry as unknown as EntryInternals)._data?.uncompressedSize ?? 0) >>> 0;
}

/** Stops as soon as an entry outgrows the size that it declares, which is the size that was held against the limit. */
function bytesOf(entry: JSZip.JSZipObject): Promise<Uint8Array> {
  const bytes = new Uint8Array(declaredSize(entry));
  let length = 0;
  return new Promise((resolve, reject) => {
    const stream = (entry as unknown as EntryInternals).internalStream("uint8array");
    const append = (chunk: Uint8Array): void => {
      if ((length += chunk.length) <= bytes.length) return bytes.set(chunk, length - chunk.length);
      stream.pause();
      reject(new RangeError("The entry is larger than it says."));
    };
    stream
      .on("data", append)
      .on("error", reject)
      .on("end", () => resolve(bytes))
      .resume();
  });
}

function isSystemLitter(path: string): boolean {
  return /(^|\/)__MACOSX\//.test(path) || [".DS_Store", "Thumbs.db"].includes(fileNameOf(path));
}
