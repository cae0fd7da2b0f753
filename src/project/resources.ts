/** Finds a project's files by the paths that its forms give. It reads no file but the .qrc files. */
import type { Form } from "../form/form";
import type { InputError } from "../uifile/input-error";
import { fileNameOf, relativePath } from "../uifile/paths";
import { cleanResourcePath } from "../uifile/qrc-file";
import { isResourcePath } from "../widgets/core/image-references";
import { PathIndex, type FileIndex } from "./file-index";
import { qrcContents, type AbsentFile, type ListedFile, type QrcContents } from "./qrc-contents";

export type { AbsentFile, ListedFile };

/** Qt looks for one digit. */
const SCALES = [2, 3, 4, 5, 6, 7, 8, 9];

/** The .qrc files that a form names, as it spells them. */
export function includesOf(form: Form): string[] {
  return form.entries("resources", "include").flatMap(({ attributes }) => attributes.location || []);
}

/** The names under which Qt looks for an image on denser screens, from `a@2x.png` to `a@9x.png`. */
export function scaledNames(path: string): string[] {
  // The `.9` of a nine-patch image counts as a part of its extension.
  const extension = /(\.9)?\.[^./]*$/.exec(path)?.[0] ?? "";
  const stem = path.slice(0, path.length - extension.length);
  return SCALES.map((scale) => `${stem}@${scale}x${extension}`);
}

/** In each method, `includes` are those of the form at `formPath`, and `reference` is a path that it gives. */
export class Resources {
  private allListed: readonly ListedFile[] | undefined;

  /** `qrcs` holds the bytes of the .qrc files by path. `findsByName` is for files that have lost their folders. */
  static of(
    paths: readonly string[],
    qrcs: ReadonlyMap<string, Uint8Array>,
    options: { findsByName: boolean },
  ): Resources {
    const index = new PathIndex(paths, options.findsByName);
    const contents = [...qrcs].map(([path, bytes]) => qrcContents(path, bytes, index));
    return new Resources(index, contents);
  }

  constructor(
    private readonly index: FileIndex,
    readonly qrcs: readonly QrcContents[],
  ) {}

  /** The entries whose file exists, also those that another entry of the same name hides. */
  get listed(): readonly ListedFile[] {
    return (this.allListed ??= this.qrcs.flatMap(({ listed }) => listed));
  }

  /** The entries whose file does not exist. */
  get absent(): readonly AbsentFile[] {
    return this.qrcs.flatMap(({ absent }) => absent);
  }

  /** Why .qrc files cannot be read. */
  get faults(): readonly InputError[] {
    return this.qrcs.flatMap(({ fault }) => fault ?? []);
  }

  /** The .qrc file that a form includes by this location, if the project has it. */
  included(formPath: string, location: string): QrcContents | undefined {
    const path = this.index.fileAt(formPath, location) ?? this.index.standIn(location);
    return this.qrcs.find((qrc) => qrc.path === path);
  }

  /** The .qrc file that has a resource: the first that the form includes, or else the nearest to the form. */
  qrcWith(formPath: string, reference: string, includes: readonly string[] = []): QrcContents | undefined {
    if (!isResourcePath(reference)) return undefined;
    const resource = cleanResourcePath(reference);
    const holders = this.qrcs.filter(({ byResource }) => byResource.has(resource));
    if (holders.length < 2) return holders[0];
    for (const location of includes) {
      const qrc = this.included(formPath, location);
      if (qrc && holders.includes(qrc)) return qrc;
    }
    return holders.sort((a, b) => compareNearness(formPath, a.path, b.path))[0];
  }

  /** The entry behind a resource path. Of several languages it is the one for all others, if there is one. */
  listing(formPath: string, reference: string, includes?: readonly string[]): ListedFile | undefined {
    const files = this.qrcWith(formPath, reference, includes)?.byResource.get(cleanResourcePath(reference));
    return files?.find(({ lang }) => !lang) ?? files?.[0];
  }

  /** The path of the file that is meant, by a resource path or by one from the form's folder. */
  find(formPath: string, reference: string, includes?: readonly string[]): string | undefined {
    const exact = isResourcePath(reference)
      ? this.listing(formPath, reference, includes)?.path
      : this.index.fileAt(formPath, reference);
    return exact ?? this.index.standIn(reference);
  }

  /** The files beside an image that are its versions for denser screens. */
  variantsOf(path: string): string[] {
    return scaledNames(fileNameOf(path)).flatMap((name) => this.index.fileAt(path, `./${name}`) ?? []);
  }

  /** The files that an export needs to show these images in every language and density, with their .qrc files. */
  neededBy(formPath: string, references: readonly string[], includes?: readonly string[]): string[] {
    const needed = references.flatMap((reference) => {
      const qrc = this.qrcWith(formPath, reference, includes);
      if (!qrc) {
        const path = this.find(formPath, reference, includes);
        return path === undefined ? [] : [path, ...this.variantsOf(path)];
      }
      const resource = cleanResourcePath(reference);
      const files = [resource, ...scaledNames(resource)].flatMap((name) => qrc.byResource.get(name) ?? []);
      return [...files.map(({ path }) => path), qrc.path];
    });
    return [...new Set(needed)];
  }
}

/** Fewer steps up come first, then fewer steps down. The name decides a tie, so that the order of a listing does not. */
function compareNearness(origin: string, a: string, b: string): number {
  const toA = relativePath(origin, a).split("/");
  const toB = relativePath(origin, b).split("/");
  return toA.lastIndexOf("..") - toB.lastIndexOf("..") || toA.length - toB.length || (a < b ? -1 : 1);
}
