/** The promoted classes that a project's forms share. */
import { isHeaderName } from "../codegen/classes";
import { Element, textElement } from "../form/element";
import type { Form } from "../form/form";
import { EditError } from "../form/names";
import { addChild } from "../form/schema";
import { declarationsOf } from "../widgets/core/custom-classes";
import type { DeclaredClass } from "./form-index";
import type { Project } from "./project";

export interface Header {
  readonly header: string;
  readonly globalHeader: boolean;
}

/** The class, after those of its bases that are the project's own too. */
export function lineageOf(name: string, classes: ReadonlyMap<string, DeclaredClass>): DeclaredClass[] {
  const lineage: DeclaredClass[] = [];
  for (let next = classes.get(name); next && !lineage.includes(next); next = classes.get(next.base))
    lineage.unshift(next);
  return lineage;
}

/** Declares those that the form does not declare yet, as the other forms do. Runs inside an edit. */
export function declareAll(form: Form, lineage: readonly DeclaredClass[]): void {
  for (const declared of lineage.filter(({ name }) => !form.customClasses.has(name))) {
    form.declareCustomClass(declared);
    const members = [
      ...declared.signals.map((signature) => textElement("signal", signature)),
      ...declared.slots.map((signature) => textElement("slot", signature)),
    ];
    if (members.length) addChild(declarationsOf(form, new Set([declared.name]))[0]!, new Element("slots", {}, members));
  }
}

/** Runs inside an edit. */
export function setHeader(form: Form, className: string, { header, globalHeader }: Header): void {
  if (!isHeaderName(header)) throw new EditError(`"${header}" cannot be the name of a header.`);
  for (const declaration of declarationsOf(form, new Set([className]))) {
    let element = declaration.child("header");
    if (!element) {
      element = new Element("header");
      declaration.insert(
        element,
        declaration.children.find(({ tag }) => tag !== "class" && tag !== "extends"),
      );
    }
    if (element.text.trim() !== header) element.setText(header);
    if ((element.attributes.location === "global") !== globalHeader)
      element.setAttributes({ location: globalHeader ? "global" : undefined });
  }
}

/** Gives classes other headers in every form, as one undo step. Resolves to the paths of the forms that changed. */
export async function changeHeaders(project: Project, headers: ReadonlyMap<string, Header>): Promise<string[]> {
  await project.index.update();
  const names = [...headers.keys()];
  const paths = [...new Set(names.flatMap((name) => project.index.classes.value.get(name)?.forms ?? []))];
  await project.copy.load(paths);
  const edit = (form: Form): void => headers.forEach((header, name) => setHeader(form, name, header));
  const label = names.length === 1 ? `Change Header of ${names[0]}` : "Change Headers";
  return project.history.change(label, { forms: { paths, edit } });
}
