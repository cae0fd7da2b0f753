/** Changes to a project's images and .qrc files. Each is one undo step, and a .qrc file changes only in the lines that must. */
import { Element, textElement } from "../form/element";
import { DESIGNER_STYLE, type Form } from "../form/form";
import { EditError } from "../form/names";
import { addChild, ensureChild } from "../form/schema";
import { ICON_STATES } from "../form/values";
import { encodeText } from "../uifile/encoding";
import { fileNameOf, folderOf, hasExtension, insidePath, relativePath } from "../uifile/paths";
import { cleanResourcePath, resourceOf } from "../uifile/qrc-file";
import { readXml } from "../uifile/xml-reader";
import { writeXml } from "../uifile/xml-writer";
import { imageMentions, imageReferences, isResourcePath } from "../widgets/core/image-references";
import { isAbsolutePath } from "./file-index";
import { sameBytes } from "./files/files";
import { FORMS_FOLDER, type Project } from "./project";
import type { ProjectForm } from "./project-form";
import type { ProjectFile } from "./record";
import { includesOf, type ListedFile } from "./resources";

const FIRST_QRC = "resources.qrc";
const NEW_STYLE = { ...DESIGNER_STYLE, prolog: "" };
const FIRST_PREFIX = "/images";

type NewFiles = Map<string, Uint8Array | undefined>;

function editQrc(project: Project, files: NewFiles, path: string, change: (root: Element) => void): void {
  const old = files.get(path) ?? project.copy.bytesOf(path);
  const { root, style } = old ? readXml(old, path) : { root: new Element("RCC"), style: NEW_STYLE };
  change(root);
  files.set(path, encodeText(writeXml(root, style), style));
}

function cleanPrefix(prefix = ""): string {
  return cleanResourcePath(prefix).slice(1);
}

function groupOf(root: Element, prefix: string): Element {
  const found = root
    .childrenOf("qresource")
    .find(({ attributes }) => !attributes.lang && cleanPrefix(attributes.prefix) === prefix);
  return found ?? addChild(root, new Element("qresource", { prefix }));
}

function entriesOf(root: Element, resource: string): Element[] {
  return root.findAll("file").filter((entry) => resourceOf(entry) === resource);
}

function refuseFolderEntry({ viaFolder, qrc, path }: ListedFile): void {
  if (viaFolder) throw new EditError(`${fileNameOf(qrc)} lists the whole folder that ${fileNameOf(path)} is in.`);
}

/**
 * The .qrc file for a form's new images: one that it includes, or else the one that most forms include, or the nearest.
 * It may not exist yet.
 */
export function qrcFor(project: Project, entry: ProjectForm | undefined): string {
  const formPath = entry?.path.value ?? `${FORMS_FOLDER}_`;
  const resources = project.resources.value;
  const included = (entry ? includesOf(entry.form) : []).flatMap((one) => resources.included(formPath, one) ?? []);
  const uses = [...project.index.rows.value].flatMap(([path, { includes }]) =>
    includes.map((one) => resources.included(path, one)),
  );
  const ranked = resources.qrcs.map((qrc) => ({
    path: qrc.path,
    uses: uses.filter((used) => used === qrc).length,
    distance: relativePath(formPath, qrc.path).split("/").length,
  }));
  ranked.sort((a, b) => b.uses - a.uses || a.distance - b.distance);
  return (included[0] ?? ranked[0])?.path ?? project.freePath(folderOf(formPath) + FIRST_QRC);
}

/** Designer finds a form's images through the .qrc files that it names. Runs inside an edit. */
export function includeQrc(form: Form, location: string): void {
  const isNamed = includesOf(form).some((other) => other.replace(/^\.\//, "") === location);
  if (!isNamed) addChild(ensureChild(form.ui, "resources"), new Element("include", { location }));
}

/**
 * Adds or replaces images and .qrc files; those that are there must be in memory. A new image is listed in a .qrc file,
 * unless one lists it already or a form names it some other way. Resolves to the paths that changed.
 */
export async function addResources(
  project: Project,
  added: readonly ProjectFile[],
  qrc: string,
  prefix?: string,
): Promise<string[]> {
  await Promise.all([project.index.update(), project.copy.load(project.qrcPaths.value)]);
  const files: NewFiles = new Map(added.map(({ path, bytes }) => [path, bytes]));
  const resources = project.resourcesWith(added);
  const known = new Set(resources.listed.map(({ path }) => path));
  for (const [formPath, { images, includes }] of project.index.rows.value)
    for (const path of resources.neededBy(formPath, images, includes)) known.add(path);
  const replaces = ({ path, bytes }: ProjectFile): boolean =>
    !!project.copy.infoOf(path) && !sameBytes(project.copy.bytesOf(path), bytes);
  const unlisted = added.filter((file) => !hasExtension(file.path, "qrc") && !known.has(file.path) && !replaces(file));
  if (unlisted.length > 0) {
    editQrc(project, files, qrc, (root) => {
      const last = root.childrenOf("qresource").findLast(({ attributes }) => !attributes.lang);
      const group = groupOf(root, prefix ?? (last ? cleanPrefix(last.attributes.prefix) : FIRST_PREFIX));
      for (const { path } of unlisted) addChild(group, textElement("file", relativePath(qrc, path)));
    });
  }
  return project.history.change(`Add ${added.length === 1 ? fileNameOf(added[0]!.path) : `${added.length} Files`}`, {
    files,
  });
}

/** Changes the paths of .qrc files wherever a form names them. Runs inside an edit. */
function retargetQrcs(form: Form, movedTo: (location: string) => string | undefined): void {
  const places = [
    ...form.entries("resources", "include").map((element) => ({ element, name: "location" })),
    ...form.ui.findAll("iconset", "pixmap").map((element) => ({ element, name: "resource" })),
  ];
  for (const { element, name } of places) {
    const location = element.attributes[name];
    if (location) element.setAttributes({ [name]: movedTo(location) ?? location });
  }
}

/** Changes the paths of images wherever a form names them. Runs inside an edit. */
function retarget(form: Form, movedTo: (reference: string) => string | undefined): void {
  for (const element of form.ui.findAll("pixmap", "iconset", "string", ...ICON_STATES)) {
    let text = element.tag === "string" ? element.text : (movedTo(element.text.trim()) ?? element.text);
    for (const mention of element.tag === "string" ? imageMentions(text) : []) {
      const path = movedTo(mention.path);
      if (path) text = text.replaceAll(mention.text, () => mention.text.replace(mention.path, () => path));
    }
    element.setText(text);
  }
}

/**
 * For a form that has gone to another folder: its relative paths lead where they led from `oldPath`. If that changes any,
 * its undo steps end, because they would bring the old paths back.
 */
export function followMove(project: Project, entry: ProjectForm, oldPath: string): void {
  const { form, path } = entry;
  const revision = form.history.revision.value;
  const references = imageReferences(form);
  const moved = (reference: string): string | undefined => {
    const isRelative = !isResourcePath(reference) && !isAbsolutePath(reference);
    const target = isRelative && insidePath(folderOf(oldPath) + reference);
    return target ? relativePath(path.value, target) : undefined;
  };
  form.edit("Update Paths", () => {
    retarget(form, (reference) => (references.includes(reference) ? moved(reference) : undefined));
    retargetQrcs(form, moved);
  });
  if (form.history.revision.value !== revision) project.copy.putBytes(path.value, entry.bytes);
}

/** Gives a prefix of a .qrc file another name or, with `only`, moves one file of it. Every form that names them follows. */
export async function movePrefix(
  project: Project,
  { qrc, prefix: from }: Pick<ListedFile, "qrc" | "prefix">,
  wanted: string,
  only?: ListedFile,
): Promise<void> {
  const prefix = cleanPrefix(wanted);
  if (prefix === from) return;
  if (only) refuseFolderEntry(only);
  await project.index.update();
  const resources = project.resources.value;
  const own = resources.listed.filter((file) => file.qrc === qrc && file.prefix === from);
  const moved = new Map<string, string>();
  for (const { resource } of only ? [only] : own) {
    const to = cleanResourcePath(`${prefix}/${resource.slice(from.length + 1)}`);
    if (resources.listed.some((file) => file.resource === to)) throw new EditError(`There is already a ${to}.`);
    moved.set(resource, to);
  }
  const movedTo = (formPath: string, reference: string): string | undefined => {
    const holder = resources.qrcWith(formPath, reference, project.index.rows.value.get(formPath)?.includes);
    const to = holder?.path === qrc ? moved.get(cleanResourcePath(reference)) : undefined;
    return to && reference.startsWith("qrc:") ? `qrc${to}` : to;
  };
  const paths = [...project.index.rows.value]
    .filter(([path, { images }]) => images.some((reference) => movedTo(path, reference)))
    .map(([path]) => path);
  await project.copy.load(paths);

  const files: NewFiles = new Map();
  editQrc(project, files, qrc, (root) => {
    if (!only) {
      for (const group of root.childrenOf("qresource"))
        if (cleanPrefix(group.attributes.prefix) === from) group.setAttributes({ prefix });
      return;
    }
    for (const entry of entriesOf(root, only.resource)) {
      const old = entry.parent!;
      const group = old.attributes.lang
        ? addChild(root, new Element("qresource", { ...old.attributes, prefix }))
        : groupOf(root, prefix);
      addChild(group, entry);
      if (old.children.length === 0) old.remove();
    }
  });
  const edit = (form: Form, path: string): void => retarget(form, (reference) => movedTo(path, reference));
  project.history.change(only ? "Move to Prefix" : "Rename Prefix", { files, forms: { paths, edit } });
}

/** Takes an image out of every .qrc file and, with `deletesFile`, out of the project. */
export async function removeImage(project: Project, path: string, deletesFile: boolean): Promise<void> {
  await project.copy.load([path]);
  const files: NewFiles = new Map(deletesFile ? [[path, undefined]] : []);
  for (const file of project.resources.value.listed.filter((listed) => listed.path === path)) {
    if (!deletesFile) refuseFolderEntry(file);
    editQrc(project, files, file.qrc, (root) => entriesOf(root, file.resource).forEach((entry) => entry.remove()));
  }
  project.history.change(`Remove ${fileNameOf(path)}`, { files });
}

/** Where a file from outside should go in order to be what a form lacks. The path is free. */
export function placeFor(project: Project, entry: ProjectForm, lacking: string, fileName: string): string {
  const formPath = entry.path.value;
  const absent = project.resources.value.absent.find(({ resource }) => resource === cleanResourcePath(lacking));
  const named = isResourcePath(lacking) ? absent && folderOf(absent.qrc) + absent.file : folderOf(formPath) + lacking;
  const sameKind = named && named.split(".").at(-1)!.toLowerCase() === fileName.split(".").at(-1)!.toLowerCase();
  const folder = folderOf(isResourcePath(lacking) ? qrcFor(project, entry) : formPath);
  return project.freePath((sameKind && insidePath(named)) || folder + fileName);
}

/**
 * Makes the file at `path` the image or the .qrc file that a form lacks; `bytes` are for one that is new to the project.
 * A resource that no .qrc file lists yet is listed under the name that the form uses. Otherwise the form is changed.
 */
export function locate(project: Project, entry: ProjectForm, lacking: string, path: string, bytes?: Uint8Array): void {
  const formPath = entry.path.value;
  const files: NewFiles = new Map(bytes && [[path, bytes]]);
  const resources = project.resourcesWith(bytes ? [{ path, bytes }] : []);
  const listed = resources.listed.find((file) => file.path === path);
  const pointTo = (form: Form, to: string): void => retarget(form, (one) => (one === lacking ? to : undefined));
  let edit: (form: Form) => void;
  if (hasExtension(path, "qrc")) {
    const location = relativePath(formPath, path);
    edit = (form) => retargetQrcs(form, (old) => (old === lacking ? location : undefined));
  } else if (resources.find(formPath, lacking, includesOf(entry.form)) === path) edit = () => undefined;
  else if (!isResourcePath(lacking)) edit = (form) => pointTo(form, relativePath(formPath, path));
  else if (listed) {
    edit = (form) => {
      pointTo(form, listed.resource);
      includeQrc(form, relativePath(formPath, listed.qrc));
    };
  } else {
    const resource = cleanResourcePath(lacking);
    const qrc = resources.absent.find((file) => file.resource === resource)?.qrc ?? qrcFor(project, entry);
    editQrc(project, files, qrc, (root) => {
      entriesOf(root, resource).forEach((old) => old.remove());
      const group = groupOf(root, cleanPrefix(folderOf(resource)));
      addChild(group, textElement("file", relativePath(qrc, path), { alias: fileNameOf(resource) }));
    });
    edit = (form) => includeQrc(form, relativePath(formPath, qrc));
  }
  project.history.change(`Locate ${fileNameOf(lacking)}`, { files, forms: { paths: [formPath], edit } });
}
