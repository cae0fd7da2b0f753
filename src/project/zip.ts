/** A project as a zip: its forms, the code generated from them, the user's files and a manifest. */
import { generateProject } from "../codegen/generate";
import type { ScaffoldFile } from "../codegen/plan";
import { STARTERS_FOLDER } from "../codegen/starters";
import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, stemOf } from "../uifile/paths";
import { partOf, UNWATCHED } from "../uifile/progress";
import type { Environment } from "../widgets/core/tree";
import { excessOf, pack, unpack } from "./archive";
import { projectSource } from "./embedded";
import { foldersAbove, isFolder, isLink, isRegular, linkChain, linkTarget, withLinksFollowed } from "./file-modes";
import { checksum } from "./files/files";
import { isForm, SETTINGS_FILE } from "./files/kinds";
import { FORMAT_VERSION, readModules, type ProjectFile, type ProjectRecord } from "./record";
import { readManifest } from "./repository-settings";
import { Resources } from "./resources";
import { readSettings, type Loose } from "./settings";
import { localTime, type EntryTime } from "./zip-records";

const CODE_EXTENSIONS = ["c", "cc", "cpp", "cxx", "h", "hh", "hpp", "hxx", "py", "pyw", "cmake"];
/** A zip's local times come in steps of so many milliseconds. */
const TIME_STEP = 2000;

/** An update has none of the user's code: only the forms, their resources, the generated files and the manifest. */
export type ExportKind = "whole" | "update";

/** What goes into a zip, and what the user should be told about it. */
export interface Export {
  readonly files: ProjectFile[];
  readonly warnings: string[];
}

function textFile({ path, text }: Pick<ScaffoldFile, "path" | "text">): ProjectFile {
  return { path, bytes: new TextEncoder().encode(text) };
}

/** The paths of the files that the .qrc files among them list. */
export function listedPaths(files: readonly ProjectFile[]): string[] {
  const paths = files.map(({ path }) => path);
  const qrcs = new Map(files.filter(({ path }) => hasExtension(path, "qrc")).map(({ path, bytes }) => [path, bytes]));
  return Resources.of(paths, qrcs, { findsByName: true }).listed.map(({ path }) => path);
}

/** The .qrc files and the files that the program carries, with those that links among them lead to. */
function resourcesToUpdate(
  kept: readonly ProjectFile[],
  carried: ReadonlySet<string>,
  scaffold: readonly ScaffoldFile[],
): Export {
  const byPath = new Map(kept.map((file) => [file.path, file]));
  const users = new Set(scaffold.filter(({ owner }) => owner === "user").map(({ path }) => path));
  const isCode = ({ path }: ProjectFile): boolean => users.has(path) || hasExtension(path, ...CODE_EXTENSIONS);
  const wanted = kept
    .filter(({ path }) => carried.has(path) || hasExtension(path, "qrc"))
    .flatMap((file) => linkChain(file, byPath));
  return {
    files: wanted.filter((file) => !isCode(file)),
    warnings: wanted.filter(isCode).map(({ path }) => `${path} is a resource, but an update leaves out your own code`),
  };
}

/** Of files with one path the last counts. No link stays in the place of a folder, since unpacking would write through it. */
function safeToUnpack(all: readonly ProjectFile[]): Export {
  const unique = [...new Map(all.map((file) => [file.path, file])).values()];
  // The zip may be unpacked where case does not count.
  const folders = foldersAbove(unique.map(({ path }) => path.toLowerCase()));
  const files: ProjectFile[] = [];
  const warnings: string[] = [];
  for (const file of unique) {
    if (isRegular(file) || !folders.has(file.path.toLowerCase())) {
      files.push(file);
      if (isLink(file) && !linkTarget(file)) warnings.push(`${file.path} is a link that leads out of the project`);
    } else if (!isFolder(file)) {
      warnings.push(`the link ${file.path} is left out, because the export has files in a folder of that name`);
    }
  }
  return { files, warnings };
}

/** The files of an export. Rejects with an InputError if a form cannot be read. */
export async function exportFiles(
  record: ProjectRecord,
  environment: Environment,
  kind: ExportKind = "whole",
  progress = UNWATCHED,
): Promise<Export> {
  const { forms, files: kept, ...settings } = record;
  const readable = { ...record, files: withLinksFollowed(kept) };
  const { source, warnings: missing } = await projectSource(readable, environment, partOf(progress, 0, 2));
  const { files: scaffold, warnings } = await generateProject(source, settings.target, partOf(progress, 1, 2));

  const keptPaths = new Set(kept.map(({ path }) => path));
  const generated = scaffold.filter(({ owner, only = kind }) => owner === "qtarch" && only === kind).map(textFile);
  const starters = scaffold.filter(({ owner, path }) => owner === "user" && !keptPaths.has(path)).map(textFile);
  const manifest = {
    ...settings,
    forms: forms.map(({ path }) => path),
    generated: generated.map(({ path }) => path),
    starters: Object.fromEntries(starters.map(({ path, bytes }) => [path, checksum(bytes)])),
  };
  const carried = new Set(listedPaths(readable.files));
  for (const { path } of source.resources.values()) carried.add(path);
  const others =
    kind === "whole" ? { files: [...kept, ...starters], warnings: [] } : resourcesToUpdate(kept, carried, scaffold);
  const manifestFile = textFile({ path: SETTINGS_FILE, text: `${JSON.stringify(manifest, null, 2)}\n` });
  const { files, warnings: ofLinks } = safeToUnpack([...others.files, ...generated, ...forms, manifestFile]);
  const excess = excessOf(files.map(({ bytes }) => bytes.length));
  if (excess) warnings.push(`${excess}, so QtArch will not open it again`);
  return { files, warnings: [...missing, ...warnings, ...others.warnings, ...ofLinks] };
}

/**
 * Entries are dated `time`, or else now. An update is dated at the zip's next step of time and is not ready before then,
 * so that it is newer than all that was built or unpacked before it, and yet never from the future.
 */
export async function exportZip(
  record: ProjectRecord,
  environment: Environment,
  kind?: ExportKind,
  progress = UNWATCHED,
  time?: EntryTime,
): Promise<Export & { bytes: Uint8Array }> {
  const now = Date.now();
  const due = kind === "update" && !time ? now - (now % TIME_STEP) + TIME_STEP : now;
  const { files, warnings } = await exportFiles(record, environment, kind, partOf(progress, 0, 2));
  const bytes = await pack(files, partOf(progress, 1, 2), time ?? localTime(new Date(due)));
  // The system dates new files by a clock that runs some milliseconds behind.
  if (due > now) await new Promise((done) => setTimeout(done, Math.min(due - Date.now(), TIME_STEP) + 20));
  return { bytes, files, warnings };
}

/** Reads an exported project, or any zip that has .ui files in it. */
export async function readZip(bytes: Uint8Array, file: string): Promise<ProjectRecord> {
  return readUnpacked(await unpack(bytes, file), file);
}

/** The project in a zip's entries. Its `files` leave out all that the next export would write again. */
export function readUnpacked(unpacked: ProjectFile[], file: string): ProjectRecord {
  const entries = withoutTopFolder(unpacked);
  const manifestFile = entries.find((entry) => entry.path === SETTINGS_FILE && isRegular(entry));
  const manifest = manifestFile ? readManifest(manifestFile.bytes, `${file}: ${SETTINGS_FILE}`) : {};
  const listed = (key: string): unknown[] => (Array.isArray(manifest[key]) ? (manifest[key] as unknown[]) : []);
  const places = new Map(listed("forms").map((path, index) => [path, index]));
  const placeOf = ({ path }: ProjectFile): number => places.get(path) ?? places.size;
  const generated = new Set(listed("generated"));

  const forms = entries.filter(isForm).sort((a, b) => placeOf(a) - placeOf(b));
  if (forms.length === 0) throw new InputError(file, "the zip holds no .ui file");
  const isGenerated = ({ path }: ProjectFile): boolean =>
    generated.has(path) || (!!manifestFile && path.startsWith(STARTERS_FOLDER));
  // A starter that nobody has edited is not the user's work yet, so the next export may write a newer one.
  const isUntouched = (entry: ProjectFile): boolean => {
    const sum = (manifest.starters as Loose | undefined)?.[entry.path];
    return sum !== undefined && !entry.mode && sum === checksum(entry.bytes);
  };
  const files = entries.filter(
    (entry) => entry !== manifestFile && !isForm(entry) && !isGenerated(entry) && !isUntouched(entry),
  );
  return {
    format: FORMAT_VERSION,
    ...readSettings(manifest, stemOf(file)),
    forms,
    files,
    modules: readModules(manifest),
  };
}

/** Zipping a folder, as Windows and macOS do it, puts everything one level down. */
function withoutTopFolder(entries: ProjectFile[]): ProjectFile[] {
  const manifest = entries
    .filter(({ path }) => fileNameOf(path) === SETTINGS_FILE)
    .sort((a, b) => a.path.length - b.path.length)[0];
  const top = manifest ? folderOf(manifest.path) : (/^[^/]+\//.exec(entries[0]?.path ?? "")?.[0] ?? "");
  const isShared = entries.every(({ path }) => path.startsWith(top));
  return isShared ? entries.map((entry) => ({ ...entry, path: entry.path.slice(top.length) })) : entries;
}
