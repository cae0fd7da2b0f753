/** Giving a widget another class: a similar one of Qt's, or one of the user's own. These run inside an edit. */
import { isQualifiedName } from "../../codegen/identifiers";
import { EditError, freeName, nameForClass } from "../../form/names";
import type { Value } from "../../form/values";
import { setHeader } from "../../project/project-classes";
import { QT_CLASSES } from "../../widgets/catalogue/catalogue";
import { coerce } from "../../widgets/core/coercion";
import { dropUnusedDeclarations } from "../../widgets/core/custom-classes";
import type { DlgWidget } from "../../widgets/core/widget";
import { COUNTERPARTS } from "../../widgets/qt/families";
import { dropBrokenConnections } from "./connections";

/** What is set, by name, with the `<attribute>` that stores it if it is not a property. */
function settingsOf(widget: DlgWidget): { name: string; attribute?: string; value?: Value }[] {
  const set = widget.specs.filter(({ name }) => name !== "objectName" && widget.isSet(name));
  return set.map(({ name, attribute }) => ({ name, attribute, value: widget.stored(name) }));
}

/** Returns the names of the settings for which the widget, as it now is, has no place. */
function carryOver(widget: DlgWidget, settings: ReturnType<typeof settingsOf>): string[] {
  return settings.flatMap(({ name, attribute, value }) => {
    const names = [name, ...(COUNTERPARTS.find((group) => group.includes(name)) ?? [])];
    const spec = names.map((one) => widget.spec(one)).find(Boolean);
    const keys = spec?.keys;
    const converted = spec && value && coerce(value, spec);
    const fits = converted && (!keys?.length || [converted.value as string].flat().every((key) => keys.includes(key)));
    if (fits && spec.name === name && spec.attribute === attribute && spec.type === value.type) return [];
    (attribute ? widget.attributes : widget.properties).remove(attribute ?? name);
    if (!fits) return name;
    widget.set(
      spec.name,
      spec.type === "int" ? Math.round(converted.value as number) : converted.value,
      value.translation,
    );
    return [];
  });
}

/** Returns what the new class has no place for. */
export function morph(widget: DlgWidget, className: string): string[] {
  const { element, tree, form, name } = widget;
  const before = [widget, ...widget.pages].map((one) => ({ element: one.element, settings: settingsOf(one) }));
  const hasUsualName = name.replace(/_\d+$/, "") === nameForClass(widget.className);
  element.setAttributes({ class: className, native: className === "QWidget" ? "true" : undefined });
  if (hasUsualName)
    tree.objectOf(element).set(
      "objectName",
      freeName(nameForClass(className), (one) => !!form.find(one)),
    );
  const lost = before.flatMap(({ element: own, settings }) => carryOver(tree.widgetOf(own), settings));
  return [...new Set(lost), ...dropBrokenConnections(tree.objectOf(element))];
}

export interface Promotion {
  readonly name: string;
  readonly header: string;
  readonly globalHeader: boolean;
}

export function promote(widget: DlgWidget, { name, header, globalHeader }: Promotion): void {
  const { form, element, type } = widget;
  if (!isQualifiedName(name)) throw new EditError(`"${name}" cannot be the name of a class.`);
  if (QT_CLASSES.has(name) || widget.tree.environment.registry.find(name))
    throw new EditError(`${name} is a class that QtArch has already. Add it from the palette instead.`);
  const declared = form.customClasses.get(name);
  if (declared && widget.tree.environment.registry.resolve(name, form).type !== type)
    throw new EditError(`In this form ${name} is based on ${declared.base}, not on ${type.className}.`);

  const old = element.clone();
  form.declareCustomClass({
    name,
    base: type.className,
    header,
    globalHeader,
    container: widget.childWidgets.length > 0,
  });
  setHeader(form, name, { header, globalHeader });
  element.setAttributes({ class: name });
  dropUnusedDeclarations(form, [old]);
  dropBrokenConnections(widget.tree.objectOf(element));
}

/** Back to its base class. Its own properties stay, as dynamic ones. Returns the connections that had to go. */
export function demote(widget: DlgWidget): string[] {
  const { element, form, tree, properties } = widget;
  const old = element.clone();
  for (const property of properties.elements)
    if (!widget.spec(property.attributes.name ?? "")) property.setAttributes({ stdset: "0" });
  element.setAttributes({ class: widget.type.className });
  dropUnusedDeclarations(form, [old]);
  return dropBrokenConnections(tree.objectOf(element));
}
