/** The files that an exported program carries inside it, so that it finds them whatever its working directory. */
import type { EmbeddedFile, ProjectSource } from "../codegen/plan";
import { InputError } from "../uifile/input-error";
import { fileNameOf, hasExtension } from "../uifile/paths";
import { UNWATCHED } from "../uifile/progress";
import { cleanResourcePath } from "../uifile/qrc-file";
import { readForm } from "../uifile/ui-file";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import { WidgetTree, type Environment, type Picture } from "../widgets/core/tree";
import { sameBytes } from "./files/files";
import { pictureOf } from "./pictures";
import { absenceText } from "./qrc-contents";
import type { ProjectFile, ProjectRecord } from "./record";
import { includesOf, Resources, scaledNames, type ListedFile } from "./resources";
import { applicationWith } from "./settings";

/** A program has one tree of resources, into which all of the project's .qrc files and loose images go. */
class ResourceTree {
  readonly found: Resources;
  readonly embedded = new Map<string, EmbeddedFile>();
  private readonly files: ReadonlyMap<string, ProjectFile>;

  constructor(files: readonly ProjectFile[]) {
    this.files = new Map(files.map((file) => [file.path, file]));
    const qrcs = new Map(files.filter(({ path }) => hasExtension(path, "qrc")).map(({ path, bytes }) => [path, bytes]));
    this.found = Resources.of([...this.files.keys()], qrcs, { findsByName: true });
    const taken = new Set<string>();
    for (const qrc of this.found.qrcs) {
      for (const [resource, listed] of qrc.byResource) {
        if (taken.has(resource)) continue;
        taken.add(resource);
        for (const file of listed) this.add(resource, file);
      }
    }
  }

  /** Makes sure that the program has a form's image, and gives its resource path there. */
  embed(formPath: string, reference: string, includes: readonly string[]): string | undefined {
    const path = this.found.find(formPath, reference, includes);
    if (path === undefined) return undefined;
    const qrc = this.found.qrcWith(formPath, reference, includes);
    const named = cleanResourcePath(reference);
    if (qrc?.byResource.get(named)?.every((file) => this.holds(file))) return named;
    // Where another .qrc file has taken the name for other contents, this form's image gets one of its own, as a loose one does.
    const own = qrc ? `project/${qrc.path}/${named.slice(2)}` : `project/${path}`;
    const resource = !qrc && isResourcePath(reference) ? named : cleanResourcePath(own);
    const sources = qrc ? [named, ...scaledNames(named)] : [path, ...scaledNames(path)];
    for (const [index, name] of [resource, ...scaledNames(resource)].entries()) {
      const source = sources[index]!;
      for (const file of qrc ? (qrc.byResource.get(source) ?? []) : [{ path: source }]) this.add(name, file);
    }
    return resource;
  }

  picture(formPath: string, reference: string, includes: readonly string[]): Picture | undefined {
    const file = this.files.get(this.found.find(formPath, reference, includes) ?? "");
    return file && pictureOf(file.bytes);
  }

  private holds({ resource, lang = "", path }: ListedFile): boolean {
    return sameBytes(this.embedded.get(lang + resource)?.bytes, this.files.get(path)?.bytes);
  }

  private add(resource: string, { path, lang, isEmpty }: Pick<EmbeddedFile, "path" | "lang" | "isEmpty">): void {
    const file = this.files.get(path);
    if (file) this.embedded.set((lang ?? "") + resource, { ...file, resource, lang, isEmpty });
  }
}

/** What the generators need of a project, the main form first. Rejects with an InputError if a form cannot be read. */
export async function projectSource(
  record: ProjectRecord,
  environment: Environment,
  progress = UNWATCHED,
): Promise<{ source: ProjectSource; warnings: string[] }> {
  const { name, look, pythonImports } = record;
  const main = record.forms.find(({ path }) => path === record.mainForm) ?? record.forms[0];
  if (!main) throw new InputError(name, "the project has no form");
  const application = applicationWith(environment.application?.(), look);
  const resources = new ResourceTree(record.files);
  const warnings = [
    ...resources.found.faults.map(({ message }) => message),
    ...resources.found.absent.map(absenceText),
  ];
  const forms: ProjectSource["forms"][number][] = [];
  for (const { path, bytes } of [main, ...record.forms.filter((other) => other !== main)]) {
    await progress(forms.length, record.forms.length);
    const form = readForm(bytes, path, "reading");
    const includes = includesOf(form);
    const imagePaths = new Map<string, string>();
    for (const reference of imageReferences(form)) {
      const resource = resources.embed(path, reference, includes);
      if (!resource) warnings.push(`${fileNameOf(path)}: the image ${reference} is not in the project`);
      else if (!isResourcePath(reference) || resource !== cleanResourcePath(reference))
        imagePaths.set(reference, resource);
    }
    const picture = (reference: string): Picture | undefined => resources.picture(path, reference, includes);
    const tree = new WidgetTree(form, { ...environment, picture, application: () => application });
    forms.push({ path, tree, imagePaths });
  }
  return { source: { name, look, pythonImports, forms, resources: resources.embedded }, warnings };
}
