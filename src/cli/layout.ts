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
  run: ({ operands, surroundingsOf }) =>
    forEachFile(operands, async (file) => {
      const { environment } = await surroundingsOf(file);
      const { tree, files } = openForm(file, environment, "reading");
      await files.searchProject();
      const rects = shownWidgets(tree.root).map(({ name, geometry: { x, y, width, height } }) => [
        name,
        [x, y, width, height],
      ]);
      console.log(JSON.stringify({ file, widgets: Object.fromEntries(rects) as unknown }));
    }),
};
