import type { DlgWidget } from "../widgets/core/widget";
import type { Command } from "./command";
import { forEachFile, openForm } from "./files";
import { MODULE_OPTIONS } from "./modules";

function shownWidgets(widget: DlgWidget): DlgWidget[] {
  return [widget, ...widget.childWidgets.filter((child) => !child.isWindow && !child.isHidden).flatMap(shownWidgets)];
}

export const layout: Command = {
  name: "layout",
  synopsis: "FILE...",
  summary: "Print a JSON line for each form, with every widget's [x, y, width, height] in its parent.",
  example: "qtarch layout login.ui",
  options: MODULE_OPTIONS,
  run: ({ operands, environment }) =>
    forEachFile(operands, (file) => {
      const rects = shownWidgets(openForm(file, environment, "reading").tree.root).map(
        ({ name, geometry: { x, y, width, height } }) => [name, [x, y, width, height]],
      );
      console.log(JSON.stringify({ file, widgets: Object.fromEntries(rects) as unknown }));
    }),
};
