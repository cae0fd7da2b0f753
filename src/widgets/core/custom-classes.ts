/** The `<customwidget>` entries that let Designer, uic and a QtArch without the module read a form. */
import type { Element } from "../../form/element";
import type { Form } from "../../form/form";
import { removeEntry } from "../../form/schema";
import type { DlgWidget } from "./widget";

export function usualHeader(className: string): string {
  return `${className.replaceAll("::", "_").toLowerCase()}.h`;
}

/** Declares a module's class, and those of its bases that are a module's too. */
export function declareClass(widget: DlgWidget): void {
  const { registry } = widget.tree.environment;
  const known = widget.info.ancestry.filter((name) => registry.find(name));
  known.forEach((name, index) => {
    if (registry.isBuiltIn(name)) return;
    const { header = usualHeader(name), container } = registry.find(name)!.type;
    const bare = header.replace(/^<(.*)>$/, "$1");
    widget.form.declareCustomClass({
      name,
      base: known[index - 1]!,
      header: bare,
      globalHeader: bare !== header,
      container,
    });
  });
}

/** The classes of the widgets in these elements, and the bases that the form declares for them. */
export function classesIn(form: Form, elements: readonly Element[]): Set<string> {
  const names = new Set(
    elements.flatMap((element) => element.findAll("widget")).map((widget) => widget.attributes.class ?? ""),
  );
  // A set's iterator also visits what is added on the way, so this reaches the bases of bases.
  for (const name of names) names.add(form.customClasses.get(name)?.base ?? name);
  return names;
}

export function declarationsOf(form: Form, classes: ReadonlySet<string>): Element[] {
  return form
    .entries("customwidgets", "customwidget")
    .filter((entry) => classes.has(entry.textOf("class")?.trim() ?? ""));
}

/** After `removed` has left the form, drops the declarations that only it needed. */
export function dropUnusedDeclarations(form: Form, removed: readonly Element[]): void {
  const used = classesIn(form, [form.rootElement]);
  declarationsOf(form, new Set([...classesIn(form, removed)].filter((name) => !used.has(name)))).forEach(removeEntry);
}
