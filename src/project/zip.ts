/** A project as a zip: its forms, the code generated from them, the user's files and a manifest. */
import { generateProject } from "../codegen/generate";
import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, stemOf } from "../uifile/paths";
import { pack, unpack } from "./archive";
import { projectSource } from "./embedded";
import { IMAGE_EXTENSIONS } from "./pictures";
import { partOf, UNWATCHED } from "../uifile/progress";
import type { Environment } from "../widgets/core/tree";
import { checksum } from "./files/files";
import { FORMAT_VERSION, readModules, type ProjectFile, type ProjectRecord } from "./record";
import { readManifest } from "./repository-settings";
import { readSettings, type Loose } from "./settings";

const MANIFEST = "qtarch.json";

/** An update has only what QtArch owns: the forms, their images, the generated code and the manifest. */
export type ExportKind = "whole" | "update";

export async function exportFiles(
  record: ProjectRecord,
  environment: Environment,
  kind: ExportKind = "whole",
  progress = UNWATCHED,
): Promise<{ files: ProjectFile[]; warnings: string[] }> {
  const { forms, files: kept, ...settings } = record;
  const { source, warnings: missing } = await projectSource(record, environment, partOf(progress, 0, 2));
  const { files: scaffold, warnings } = await generateProject(source, settings.target, partOf(progress, 1, 2));

  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const generated = scaffold
    .filter(({ owner }) => owner === "qtarch")
    .map(({ path, text }) => ({ path, bytes: encode(text) }));
  const starters = scaffold
    .filter(({ owner, path }) => owner === "user" && !kept.some((file) => file.path === path))
    .map(({ path, text }) => ({ path, bytes: encode(text) }));
  const manifest = {
    ...settings,
    forms: forms.map(({ path }) => path),
    generated: generated.map(({ path }) => path),
    starters: Object.fromEntries(starters.map(({ path, bytes }) => [path, checksum(bytes)])),
  };
  const images = [...source.resources.values()].filter(({ path }) => hasExtension(path, ...IMAGE_EXTENSIONS));
  const all = [
    ...(kind === "whole" ? [...kept, ...starters] : images),
    ...generated,
    ...forms,
    { path: MANIFEST, bytes: encode(`${JSON.stringify(manifest, null, 2)}\n`) },
  ];
  return { files: [...new Map(all.map((file) => [file.path, file])).values()], warnings: [...missing, ...warnings] };
}

export async function exportZip(
  record: ProjectRecord,
  environment: Environment,
  kind?: ExportKind,
  progress = UNWATCHED,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { files, warnings } = await exportFiles(record, environment, kind, partOf(progress, 0, 2));
  return { bytes: await pack(files, partOf(progress, 1, 2)), warnings };
}

/** Reads an exported project, or any zip that has .ui files in it. */
export async function readZip(bytes: Uint8Array, file: string): Promise<ProjectRecord> {
  return readUnpacked(await unpack(bytes, file), file);
}

export function readUnpacked(unpacked: ProjectFile[], file: string): ProjectRecord {
  const entries = withoutTopFolder(unpacked);
  const manifestFile = entries.find(({ path }) => path === MANIFEST);
  const manifest = manifestFile ? readManifest(manifestFile.bytes, `${file}: ${MANIFEST}`) : {};
  const listed = (key: string): unknown[] => (Array.isArray(manifest[key]) ? (manifest[key] as unknown[]) : []);
  const order = (path: string): number =>
    listed("forms").includes(path) ? listed("forms").indexOf(path) : entries.length;

  const forms = entries.filter(({ path }) => hasExtension(path, "ui")).sort((a, b) => order(a.path) - order(b.path));
  if (forms.length === 0) throw new InputError(file, "the zip holds no .ui file");
  // A starter that nobody has edited is not the user's work yet, so the next export may write a newer one.
  const isUntouched = (entry: ProjectFile): boolean => {
    const sum = (manifest.starters as Loose | undefined)?.[entry.path];
    return sum !== undefined && sum === checksum(entry.bytes);
  };
  const files = entries.filter(
    (entry) =>
      entry !== manifestFile &&
      !forms.includes(entry) &&
      !listed("generated").includes(entry.path) &&
      !isUntouched(entry),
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
    .filter(({ path }) => fileNameOf(path) === MANIFEST)
    .sort((a, b) => a.path.length - b.path.length)[0];
  const top = manifest ? folderOf(manifest.path) : (/^[^/]+\//.exec(entries[0]?.path ?? "")?.[0] ?? "");
  const isShared = entries.every(({ path }) => path.startsWith(top));
  return isShared ? entries.map(({ path, bytes }) => ({ path: path.slice(top.length), bytes })) : entries;
}
