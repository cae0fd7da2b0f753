/** Widgets as the XML that Qt Designer copies and pastes. */
import { Element } from "../../form/element";
import { DESIGNER_STYLE, type Form } from "../../form/form";
import { makeNamesUnique } from "../../form/names";
import { PropertySet } from "../../form/properties";
import type { Rect } from "../../layout/geometry";
import { readForm } from "../../uifile/ui-file";
import { writeXml } from "../../uifile/xml-writer";
import { classesIn, declarationsOf } from "../../widgets/core/custom-classes";
import { formRect, heldSpacer } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { WidgetTree } from "../../widgets/core/tree";
import { DlgLayout } from "../../widgets/layouts/layout";
import type { Destination } from "./destination";
import { prepared, putAll } from "./place";

const SPACER = "Spacer";
const CARRIER = "__qt_fake_top_level";

function withCustomClasses(form: Form, elements: readonly Element[]): Element[] {
  return declarationsOf(form, classesIn(form, elements));
}

export function copyText(objects: readonly DlgObject[]): string {
  const copies = objects.map((object) => {
    const own = (heldSpacer(object) ?? object).element.clone();
    // On the clipboard Designer spells a spacer as a widget.
    const copy = own.tag === "spacer" ? new Element("widget", { class: SPACER, ...own.attributes }, own.children) : own;
    const carried =
      object instanceof DlgLayout ? new Element("widget", { class: "QWidget", name: "layoutWidget" }, [copy]) : copy;
    new PropertySet(carried).set(
      "geometry",
      { type: "rect", value: formRect(object) },
      { rank: (name) => Number(name !== "geometry") },
    );
    return carried;
  });
  const custom = withCustomClasses(objects[0]!.form, copies).map((entry) => entry.clone());
  const sections = [
    new Element("widget", { name: CARRIER }, copies),
    ...(custom.length ? [new Element("customwidgets", {}, custom)] : []),
  ];
  return writeXml(new Element("ui", { version: "4.0" }, sections), DESIGNER_STYLE);
}

/** What clipboard text holds, as objects of a form of their own. Throws an InputError if it is not a form's XML. */
export function readCopied(text: string, into: WidgetTree): DlgObject[] {
  const tree = new WidgetTree(readForm(new TextEncoder().encode(text), "The clipboard"), into.environment);
  return tree.form.rootElement.childrenOf("widget").map((element) => {
    const { class: className, name = "" } = element.attributes;
    const children = (): Element[] => element.children.map((child) => child.clone());
    return tree.objectOf(className === SPACER ? new Element("spacer", { name }, children()) : element);
  });
}

/** Runs inside an edit. */
export function paste(tree: WidgetTree, copied: readonly DlgObject[], wanted: Destination): DlgObject[] {
  const destination = prepared(wanted);
  const intoLayout = destination.parent instanceof DlgLayout;
  const elements = copied.map(({ element, name }) => {
    const layout = intoLayout && /^layoutWidget/.test(name) ? element.child("layout") : undefined;
    return (layout ?? element).clone();
  });
  const source = copied[0]!.form;
  for (const entry of withCustomClasses(source, elements))
    tree.form.declareCustomClass(source.customClasses.get(entry.textOf("class")!.trim())!);
  makeNamesUnique(tree.form, elements);
  putAll(
    tree,
    elements,
    destination,
    copied.map((object) => object.properties.get("geometry")?.value as Rect | undefined),
  );
  return elements.map((element) => tree.objectOf(element));
}
