/** The images and .qrc files that a form names, found on disk from where the form lies. */
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Form } from "../form/form";
import { isAbsolutePath } from "../project/file-index";
import { pictureOf } from "../project/pictures";
import { qrcContents, unreadableText, type QrcContents } from "../project/qrc-contents";
import type { ProjectFile } from "../project/record";
import { includesOf, Resources } from "../project/resources";
import { fileNameOf, folderOf, hasExtension, insidePath, relativePath } from "../uifile/paths";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import type { Picture } from "../widgets/core/tree";
import { diskFolder } from "./disk-folder";
import { DISK_INDEX, diskPath, withShortPaths } from "./disk-index";
import { projectTopOf } from "./repository";

/** Where an export puts what would lie outside it. */
const OUTSIDERS = "resources/";

// Hundreds of forms share a few .qrc files, and a command is over too soon for them to change.
const bytesByPath = new Map<string, Uint8Array | undefined>();
const qrcsByPath = new Map<string, QrcContents | undefined>();
const qrcsByTop = new Map<string, Promise<QrcContents[]>>();

function bytesAt(path: string): Uint8Array | undefined {
  if (!bytesByPath.has(path)) {
    try {
      bytesByPath.set(path, readFileSync(path));
    } catch {
      bytesByPath.set(path, undefined);
    }
  }
  return bytesByPath.get(path);
}

function qrcAt(path: string): QrcContents | undefined {
  if (!qrcsByPath.has(path)) {
    const bytes = bytesAt(path);
    qrcsByPath.set(path, bytes && qrcContents(path, bytes, DISK_INDEX));
  }
  return qrcsByPath.get(path);
}

async function qrcsBelow(top: string): Promise<QrcContents[]> {
  const { walkFolder } = await import("../project/files/walk");
  const { paths } = await walkFolder(diskFolder(top));
  return paths.filter((path) => hasExtension(path, "qrc")).flatMap((path) => qrcAt(diskPath(top, path)) ?? []);
}

function sharedFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0]!);
  for (const path of paths) while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

/** Its paths are those of `diskPath`. It knows the form's own .qrc files, and after `searchProject` the others too. */
export class FormFiles {
  readonly formPath: string;
  /** Of `projectFiles`. */
  readonly warnings: string[] = [];
  private readonly includes: readonly string[];
  private known: Resources | undefined;

  constructor(
    formPath: string,
    private readonly form: Form,
  ) {
    this.formPath = diskPath(formPath);
    this.includes = includesOf(form);
  }

  get resources(): Resources {
    return (this.known ??= new Resources(DISK_INDEX, this.ownQrcs()));
  }

  /** Whether the form includes a .qrc file that can be read. */
  get hasOwnQrc(): boolean {
    return this.ownQrcs().some(({ fault }) => !fault);
  }

  /** Takes in the project's other .qrc files, if the form has a resource path that its own lack. */
  async searchProject(): Promise<void> {
    if (imageReferences(this.form).every((reference) => !isResourcePath(reference) || this.find(reference))) return;
    const top = projectTopOf(dirname(this.formPath));
    if (top === undefined) return;
    if (!qrcsByTop.has(top)) qrcsByTop.set(top, qrcsBelow(top));
    const others = await qrcsByTop.get(top)!;
    this.known = new Resources(DISK_INDEX, [...new Set([...this.resources.qrcs, ...others])]);
  }

  find(reference: string): string | undefined {
    return this.resources.find(this.formPath, reference, this.includes);
  }

  picture(reference: string): Picture | undefined {
    const path = this.find(reference);
    return path === undefined ? undefined : this.pictureAt(path);
  }

  /** What an export needs that has the form in `folder`: whole .qrc files, and the loose files that are images. */
  projectFiles(folder: string): ProjectFile[] {
    const { resources, formPath, includes } = this;
    const qrcs = new Set<QrcContents>();
    const loose: ProjectFile[] = [];
    for (const location of includes) {
      const qrc = resources.included(formPath, location);
      if (qrc && !qrc.fault) qrcs.add(qrc);
      else this.warnings.push(withShortPaths(unreadableText(location, qrc)));
    }
    for (const reference of imageReferences(this.form)) {
      const qrc = resources.qrcWith(formPath, reference, includes);
      if (qrc) qrcs.add(qrc);
      for (const path of qrc ? [] : resources.neededBy(formPath, [reference])) {
        // The export finds one that is outside it by its name.
        const inside = isAbsolutePath(reference) ? undefined : this.placeIn(folder, path);
        if (this.pictureAt(path)) loose.push({ path: inside ?? OUTSIDERS + fileNameOf(path), bytes: bytesAt(path)! });
      }
    }
    return [...[...qrcs].flatMap((qrc) => this.qrcFiles(qrc, folder)), ...loose];
  }

  /** A .qrc file and its files move together, so that its entries still lead to them. */
  private qrcFiles(qrc: QrcContents, folder: string): ProjectFile[] {
    const paths = [...new Set([qrc.path, ...qrc.listed.map(({ path }) => path)])];
    const isInside = paths.every((path) => this.placeIn(folder, path));
    const top = isInside ? undefined : projectTopOf(dirname(this.formPath));
    // Paths from the project's top keep apart the many .qrc files of one name.
    const origin = sharedFolder(top === undefined ? paths : [...paths, diskPath(top, "_")]);
    return paths.flatMap((path) => {
      const bytes = bytesAt(path);
      const place = isInside ? this.placeIn(folder, path)! : OUTSIDERS + path.slice(origin.length).replace(":", "");
      return bytes ? { path: place, bytes } : [];
    });
  }

  private placeIn(folder: string, path: string): string | undefined {
    return insidePath(folder + relativePath(this.formPath, path));
  }

  private pictureAt(path: string): Picture | undefined {
    const bytes = bytesAt(path);
    return bytes && pictureOf(bytes);
  }

  private ownQrcs(): QrcContents[] {
    const paths = new Set(this.includes.flatMap((location) => DISK_INDEX.fileAt(this.formPath, location) ?? []));
    return [...paths].flatMap((path) => qrcAt(path) ?? []);
  }
}
