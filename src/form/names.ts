/** Object names, and the places in a form that refer to an object by its name. */
import type { Element } from "./element";
import { nameOf, type Form } from "./form";
import { NAMED_TAGS, removeEntry } from "./schema";

/** An edit that cannot be made. The message is for the user. */
export class EditError extends Error {}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `pushButton` for QPushButton, `lcdNumber` for QLCDNumber, `plot` for Charts::Plot. */
export function nameForClass(className: string): string {
  const bare = className
    .split("::")
    .at(-1)!
    .replace(/^[QK](?=[A-Z])/, "");
  return bare.replace(/^[A-Z]+(?=[A-Z][a-z]|$)|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

/** `wanted` if it is free, or else the first free one of `wanted_2`, `wanted_3`, ... */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const stem = wanted.replace(/_\d+$/, "");
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${stem}_${number}`;
  return name;
}

interface Reference {
  readonly element: Element;
  readonly name: string;
  retarget(name: string): void;
  /** Removes the whole thing that makes the reference: the connection, the tab stop, the buddy property. */
  drop(): void;
}

export function referencesIn(scope: Element): Reference[] {
  const byText = (holder: Element, drop: () => void, element = holder): Reference => ({
    element,
    name: holder.text.trim(),
    retarget: (name) => holder.setText(name),
    drop,
  });
  const tags = ["sender", "receiver", "tabstop", "zorder", "addaction", "property", "attribute"];
  return scope.findAll(...tags).flatMap((element): Reference[] => {
    const { name = "" } = element.attributes;
    const drop = (): void => element.remove();
    switch (element.tag) {
      case "addaction":
        return [{ element, name, retarget: (to) => element.setAttributes({ name: to }), drop }];
      case "zorder":
        return [byText(element, drop)];
      case "tabstop":
        return [byText(element, () => removeEntry(element))];
      case "property":
      case "attribute": {
        const refers = name === (element.tag === "property" ? "buddy" : "buttonGroup");
        return refers ? element.childrenOf("cstring", "string").map((value) => byText(value, drop, element)) : [];
      }
      default:
        return [byText(element, () => element.parent?.remove())];
    }
  });
}

function setName(element: Element, name: string): void {
  const property = element.child("property", "objectName") ?? element.child("property", "spacerName");
  property?.children[0]?.setText(name);
  if (!property || element.attributes.name !== undefined) element.setAttributes({ name });
}

export function renameObject(form: Form, element: Element, name: string): void {
  const oldName = nameOf(element);
  if (name === oldName) return;
  if (!isIdentifier(name)) {
    throw new EditError(`"${name}" cannot be an object name: use letters, digits and _, and no digit first.`);
  }
  if (form.find(name)) throw new EditError(`The form already has an object named "${name}".`);
  // Of two objects with one name, references mean the first.
  const isReferredTo = form.find(oldName) === element;
  setName(element, name);
  if (isReferredTo)
    for (const reference of referencesIn(form.ui)) if (reference.name === oldName) reference.retarget(name);

  const classElement = form.ui.child("class");
  if (element === form.rootElement && classElement) {
    const parts = classElement.text.trim().split("::");
    if (parts.at(-1) === oldName.split("::").at(-1)) classElement.setText(parts.with(-1, name).join("::"));
  }
}

/** After `removed` has left the form, drops whatever still points into it. */
export function dropReferencesTo(form: Form, removed: readonly Element[]): void {
  const names = removed.flatMap((element) => element.findAll(...NAMED_TAGS)).map(nameOf);
  const gone = new Set(names.filter((name) => name && !form.find(name)));
  for (const reference of referencesIn(form.ui)) if (gone.has(reference.name)) reference.drop();
}

/**
 * Before `arrivals` enter the form, gives their objects names that it does not have yet. References among them
 * follow; one that would point at nothing is dropped.
 */
export function makeNamesUnique(form: Form, arrivals: readonly Element[]): void {
  const renamed = new Map<string, string>();
  const taken = new Set<string>();
  for (const element of arrivals.flatMap((arrival) => arrival.findAll(...NAMED_TAGS))) {
    const oldName = nameOf(element);
    const wanted = oldName || nameForClass(element.attributes.class ?? element.tag);
    const name = freeName(wanted, (candidate) => taken.has(candidate) || !!form.find(candidate));
    taken.add(name);
    if (!renamed.has(oldName)) renamed.set(oldName, name);
    setName(element, name);
  }
  for (const reference of arrivals.flatMap(referencesIn)) {
    const name = renamed.get(reference.name);
    if (name) reference.retarget(name);
    else if (reference.name !== "separator" && !form.find(reference.name)) reference.drop();
  }
}
