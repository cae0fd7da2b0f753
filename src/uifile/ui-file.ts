import type { Element } from "../form/element";
import { Form } from "../form/form";
import { encodeText } from "./encoding";
import { InputError, placeAt } from "./input-error";
import { readXml } from "./xml-reader";
import { writeXml } from "./xml-writer";

const MOST_WIDGETS = 50_000;
const DEEPEST_WIDGET = 200;
const LARGEST_CELL = 10_000;
const CELL_ATTRIBUTES = ["row", "column", "rowspan", "colspan"];

/** A form that is opened for reading is quicker to read, and slower to edit. */
export type Purpose = "reading" | "editing";

export type Refuse = (reason: string, at: Element) => never;

/** Reads a form, or throws an InputError that says where and why it cannot. `file` is only for that message. */
export function readForm(bytes: Uint8Array, file: string, purpose: Purpose = "editing"): Form {
  const { root, style, text } = readXml(bytes, file, explainOtherFormat);
  if (purpose === "reading") root.trackAsOne();
  const refuse: Refuse = (reason, at) => {
    throw new InputError(file, reason, placeAt(text, at.source?.offset ?? 0));
  };
  checkKind(root, refuse);
  checkLimits(root, refuse);
  const form = new Form(root, style, /<(?:enum|set)>\s*\w+::\w+::\w/.test(text));
  checkCustomClasses(form, refuse);
  return form;
}

export function formText(form: Form): string {
  return writeXml(form.ui, form.fileStyle);
}

export function writeForm(form: Form): Uint8Array {
  return encodeText(formText(form), form.fileStyle);
}

function explainOtherFormat(text: string): string | undefined {
  if (text.startsWith("<")) return undefined;
  if (/^import\s+Qt\w*/m.test(text)) return "this is QML; QtArch opens Qt Widgets forms (.ui)";
  if (/^DlgEdit:/.test(text)) return "this is a Qt Architect dialog (.dlg); QtArch opens Qt Designer forms (.ui)";
  return undefined;
}

function checkKind(root: Element, refuse: Refuse): void {
  if (root.tag === "interface") refuse("this is a GTK Builder file, not a Qt Designer form", root);
  if (root.tag === "UI" || (root.tag === "ui" && parseFloat(root.attributes.version ?? "4") < 4)) {
    refuse("this is a Qt 3 form; convert it with Qt 4's uic3 first", root);
  }
  if (root.tag !== "ui") refuse(`this is not a Qt Designer form: its root element is <${root.tag}>, not <ui>`, root);
  if (!root.child("widget")) refuse("the form has no <widget>", root);
}

function checkLimits(root: Element, refuse: Refuse): void {
  let widgets = 0;
  const visit = (element: Element, depth: number): void => {
    if (element.tag === "widget" && ++widgets > MOST_WIDGETS) refuse("the form has over 50,000 widgets", element);
    if (depth > DEEPEST_WIDGET) refuse("widgets are nested over 200 deep", element);
    const { tag, attributes } = element;
    const tooLarge = tag === "item" && CELL_ATTRIBUTES.find((name) => Number(attributes[name] ?? 0) > LARGEST_CELL);
    if (tooLarge) refuse(`the ${tooLarge} is over the limit of 10,000`, element);
    element
      .childrenOf("widget", "layout", "item")
      .forEach((child) => visit(child, depth + Number(child.tag === "widget")));
  };
  visit(root, 0);
}

function checkCustomClasses(form: Form, refuse: Refuse): void {
  const { customClasses } = form;
  for (const entry of form.entries("customwidgets", "customwidget")) {
    const chain = new Set<string>();
    let custom = customClasses.get(entry.textOf("class")?.trim() ?? "");
    // Designer writes a class that extends itself when a plug-in stands in for one of Qt's own.
    for (; custom && custom.base !== custom.name; custom = customClasses.get(custom.base)) {
      if (chain.has(custom.name))
        refuse(`custom widgets extend each other: ${[...chain, custom.name].join(" > ")}`, entry);
      chain.add(custom.name);
    }
  }
}
