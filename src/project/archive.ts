/** Files into a zip and out of one. */
import { crc32 } from "@exodus/bytes/crc.js";
import JSZip from "jszip";
import { InputError } from "../uifile/input-error";
import { fileNameOf, insidePath } from "../uifile/paths";
import { UNWATCHED, type Progress } from "../uifile/progress";
import { FOLDER_MODE, foldersAbove, isFolder, keptMode, PLAIN_MODE } from "./file-modes";
import type { ProjectFile } from "./record";
import { finishZip, localTime, withReadableCount } from "./zip-records";

const MEGABYTE = 1024 * 1024;
const MOST_ENTRIES = 10_000;
const MOST_BYTES = 200 * MEGABYTE;
/** A zip with this at its top holds all that a browser stored, so no size is too large. It must only not be a bomb. */
const BACKUP_INDEX = "qtarch-backup.json";
/** Over this size, a backup may unpack to only so many times its own. Forms shrink to about a twentieth. */
const SMALL_BACKUP = 512 * MEGABYTE;
const BACKUP_RATIO = 100;
/** Deflating less than this gains nothing. */
const SHORTEST_DEFLATED = 64;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function isBomb(unpackedSize: number, zipSize: number): boolean {
  return unpackedSize > Math.max(SMALL_BACKUP, BACKUP_RATIO * zipSize);
}

/** Why a project's zip with entries of these sizes is not opened, or undefined if it is. */
export function excessOf(sizes: readonly number[]): string | undefined {
  if (sizes.length > MOST_ENTRIES) return "the zip has over 10,000 entries";
  return sum(sizes) > MOST_BYTES ? "the zip holds over 200 MB when unpacked" : undefined;
}

function generate(files: readonly ProjectFile[], stored: Set<ProjectFile>, progress: Progress): Promise<Uint8Array> {
  const zip = new JSZip();
  for (const file of files) {
    const compression = stored.has(file) || file.bytes.length < SHORTEST_DEFLATED ? "STORE" : "DEFLATE";
    const unixPermissions = file.mode ?? PLAIN_MODE;
    zip.file(file.path, file.bytes, { compression, unixPermissions, dir: isFolder(file), createFolders: false });
  }
  // JSZip pauses by itself, and cannot be stopped: after a cancel its result is dropped.
  return new Promise((resolve, reject) => {
    const onUpdate = ({ percent }: { percent: number }): void => void progress(percent, 100).catch(reject);
    zip.generateAsync({ type: "uint8array", platform: "UNIX" }, onUpdate).then(resolve, reject);
  });
}

/** The same files and time give the same bytes. `unpack` reads any backup that this makes, whatever its size. */
export async function pack(
  files: readonly ProjectFile[],
  progress = UNWATCHED,
  time = localTime(new Date()),
): Promise<Uint8Array> {
  const stored = new Set<ProjectFile>();
  let zip = await generate(files, stored, progress);
  const size = sum(files.map(({ bytes }) => bytes.length));
  if (isBomb(size, zip.length)) {
    // It shrank so well that it looks like a bomb, so enough of it goes in as it is.
    let storedSize = 0;
    for (const file of files.toSorted((a, b) => a.bytes.length - b.bytes.length)) {
      if (!isBomb(size, storedSize)) break;
      stored.add(file);
      storedSize += file.bytes.length;
    }
    zip = await generate(files, stored, progress);
  }
  if (zip.length >= 2 ** 32) throw new InputError("The zip", "it would be over 4 GB, which QtArch cannot write");
  return finishZip(zip, files.length, time);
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

function isFolderEntry({ dir, name }: JSZip.JSZipObject): boolean {
  return dir || name.endsWith("\\");
}

/** The entries that count: no litter, and of the folders only those that nothing else implies. */
function projectEntries(zip: JSZip): JSZip.JSZipObject[] {
  const pathOf = ({ name }: JSZip.JSZipObject): string => insidePath(name) ?? "";
  const entries = Object.values(zip.files).filter(({ name }) => !isSystemLitter(name));
  const implied = foldersAbove(entries.map(pathOf)).add("");
  return entries.filter((entry) => !isFolderEntry(entry) || !implied.has(pathOf(entry)));
}

/** A zip's files, links and empty folders. Rejects with an InputError if it is damaged or over the limits. */
export async function unpack(bytes: Uint8Array, file: string, progress = UNWATCHED): Promise<ProjectFile[]> {
  const damaged = (): never => {
    throw new InputError(file, "this is not a zip, or it is damaged or cut short");
  };
  const zip = await JSZip.loadAsync(withReadableCount(bytes), { decodeFileName }).catch(damaged);
  // A backup's index names its files exactly, whatever they are called.
  const isBackup = !!zip.file(BACKUP_INDEX);
  const entries = isBackup ? Object.values(zip.files).filter(({ dir }) => !dir) : projectEntries(zip);
  const sizes = entries.map((entry) => declared(entry, "uncompressedSize"));
  const excess = isBackup ? undefined : excessOf(sizes);
  if (excess) throw new InputError(file, excess);
  if (isBomb(sum(sizes), bytes.length)) {
    const size = Math.round(sum(sizes) / MEGABYTE);
    throw new InputError(file, `it unpacks to ${size} MB, over ${BACKUP_RATIO} times its size, as a zip bomb does`);
  }
  // Entries that share their data are the other kind of bomb.
  if (sum(entries.map((entry) => declared(entry, "compressedSize"))) > bytes.length) damaged();

  const files: ProjectFile[] = [];
  for (const entry of entries) {
    await progress(files.length, entries.length);
    const name = entry.unsafeOriginalName ?? entry.name;
    const inside = insidePath(name);
    if (!inside) throw new InputError(file, `the entry ${JSON.stringify(name)} has a path that leaves the project`);
    const path = isBackup ? inside : inside.normalize();
    const content = await bytesOf(entry).catch(damaged);
    if (crc32(content) !== declared(entry, "crc32")) damaged();
    const mode = isFolderEntry(entry) ? FOLDER_MODE : keptMode(Number(entry.unixPermissions));
    files.push(mode ? { path, bytes: content, mode } : { path, bytes: content });
  }
  await progress(1, 1);
  return files;
}

type Declaration = "uncompressedSize" | "compressedSize" | "crc32";

/** Parts of JSZip that its type declarations leave out. */
interface EntryInternals {
  readonly _data?: Partial<Record<Declaration, number>>;
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
}

function declared(entry: JSZip.JSZipObject, field: Declaration): number {
  return ((entry as unknown as EntryInternals)._data?.[field] ?? 0) >>> 0;
}

/** Stops as soon as an entry outgrows the size that it declares, which is the size that was held against the limit. */
function bytesOf(entry: JSZip.JSZipObject): Promise<Uint8Array> {
  const bytes = new Uint8Array(declared(entry, "uncompressedSize"));
  if (bytes.length === 0) return Promise.resolve(bytes);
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
