import { readForm, formText } from "../../src/uifile/ui-file";
import { WidgetTree } from "../../src/widgets/core/tree";
import { qtRegistry } from "../../src/widgets/qt/module";

export const bytesOf = (text) => new TextEncoder().encode(text);

export function open(source, environment = {}) {
  const form = readForm(typeof source === "string" ? bytesOf(source) : source, "test.ui");
  return new WidgetTree(form, { registry: qtRegistry(), ...environment });
}

export const textOf = (tree) => formText(tree.form);

export function rectOf(tree, name) {
  const { x, y, width, height } = tree.find(name).geometry;
  return [x, y, width, height];
}

/** The lines between the common start and the common end of two texts. */
export function changedLines(before, after) {
  const [removed, added] = [before, after].map((text) => text.split(/(?<=\n)/));
  while (removed.length && removed[0] === added[0]) [removed, added].forEach((lines) => lines.shift());
  while (removed.length && removed.at(-1) === added.at(-1)) [removed, added].forEach((lines) => lines.pop());
  return { removed, added };
}
