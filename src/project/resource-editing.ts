/** Changes to a project's images and .qrc files. A .qrc file changes only in the lines that must. */
import { Element, textElement } from "../form/element";
import { DESIGNER_STYLE, type Form } from "../form/form";
import { EditError } from "../form/names";
import { addChild, ensureChild } from "../form/schema";
import { ICON_STATES } from "../form/values";
import { encodeText } from "../uifile/encoding";
import { fileNameOf, hasExtension, relativePath } from "../uifile/paths";
import { cleanResourcePath, resourceOf } from "../uifile/qrc-file";
import { readXml } from "../uifile/xml-reader";
import { writeXml } from "../uifile/xml-writer";
import { imageMentions, imageReferences, isResourcePath } from "../widgets/core/image-references";
import { FORMS_FOLDER, type Project } from "./project";
import type { ListedFile } from "./resources";

const FIRST_QRC = `${FORMS_FOLDER}resources.qrc`;
const NEW_STYLE = { ...DESIGNER_STYLE, prolog: "" };
const FIRST_PREFIX = "/images";

function editQrc(project: Project, path: string, change: (root: Element) => void): void {
  const files = project.files.value;
  const stored = files.find((file) => file.path === path);
  const { root, style } = stored ? readXml(stored.bytes, path) : { root: new Element("RCC"), style: NEW_STYLE };
  change(root);
  const file = { path, bytes: encodeText(writeXml(root, style), style) };
  project.files.value = stored ? files.with(files.indexOf(stored), file) : [...files, file];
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

/** Lists an image in the project's first .qrc file, unless one lists it already or a form names it some other way. */
export function listImage(project: Project, path: string): void {
  const resources = project.resources.value;
  const isNamed = project.forms.value.some((entry) =>
    imageReferences(entry.form).some((reference) => resources.find(entry.path.value, reference) === path),
  );
  if (isNamed || [...resources.listed.values()].some((file) => file.path === path)) return;
  const qrc = project.files.value.find((file) => hasExtension(file.path, "qrc"))?.path ?? FIRST_QRC;
  editQrc(project, qrc, (root) => {
    const last = root.childrenOf("qresource").at(-1);
    addChild(
      groupOf(root, last ? cleanPrefix(last.attributes.prefix) : FIRST_PREFIX),
      textElement("file", relativePath(qrc, path)),
    );
  });
}

function retarget(form: Form, moved: ReadonlyMap<string, string>): void {
  const movedTo = (path: string): string | undefined =>
    isResourcePath(path) ? moved.get(cleanResourcePath(path)) : undefined;
  form.edit("Move Images", () => {
    for (const element of form.ui.findAll("pixmap", "iconset", "string", ...ICON_STATES)) {
      let text = element.tag === "string" ? element.text : (movedTo(element.text.trim()) ?? element.text);
      for (const mention of element.tag === "string" ? imageMentions(text) : []) {
        const path = movedTo(mention.path);
        if (path) text = text.replaceAll(mention.text, () => mention.text.replace(mention.path, () => path));
      }
      element.setText(text);
    }
  });
}

/** Moves images of one .qrc file under another prefix, and updates every form that names them. */
export function moveToPrefix(project: Project, images: readonly ListedFile[], wanted: string): void {
  const prefix = cleanPrefix(wanted);
  const moved = new Map<string, string>();
  editQrc(project, images[0]!.qrc, (root) => {
    for (const { resource } of images.filter((image) => image.prefix !== prefix)) {
      for (const entry of entriesOf(root, resource)) {
        const old = entry.parent!;
        addChild(
          old.attributes.lang
            ? addChild(root, new Element("qresource", { ...old.attributes, prefix }))
            : groupOf(root, prefix),
          entry,
        );
        if (old.children.length === 0) old.remove();
        if (project.resources.value.listed.some((file) => file.resource === resourceOf(entry)))
          throw new EditError(`There is already a ${resourceOf(entry)}.`);
        moved.set(resource, resourceOf(entry));
      }
    }
  });
  for (const { form } of project.forms.value) retarget(form, moved);
}

export function removeImage(project: Project, path: string): void {
  for (const { qrc, resource } of [...project.resources.value.listed.values()].filter((file) => file.path === path))
    editQrc(project, qrc, (root) => entriesOf(root, resource).forEach((entry) => entry.remove()));
  project.files.value = project.files.value.filter((file) => file.path !== path);
}

/** Designer finds a form's images through the .qrc files that it names. Runs inside an edit. */
export function includeQrc(form: Form, location: string): void {
  const isNamed = form
    .entries("resources", "include")
    .some(({ attributes }) => fileNameOf(attributes.location ?? "") === fileNameOf(location));
  if (!isNamed) addChild(ensureChild(form.ui, "resources"), new Element("include", { location }));
}
