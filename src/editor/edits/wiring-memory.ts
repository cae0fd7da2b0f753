/** The clipboard's XML has no connections, buddies or tab order, and a cut takes those of its objects from the form. */
import { nameOf } from "../../form/form";
import { NAMED_TAGS } from "../../form/schema";
import { setTabOrder } from "../../widgets/core/focus-edits";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import type { WidgetTree } from "../../widgets/core/tree";

/** Call before the cut. What it returns pastes, inside an edit, and wires the objects again if they are coming back. */
export function rememberWiring(objects: readonly DlgObject[]): <T>(into: WidgetTree, paste: () => T) => T {
  const { tree, form } = objects[0]!;
  const names = new Set(objects.flatMap(({ element }) => element.findAll(...NAMED_TAGS).map(nameOf)));
  const connections = form.connections.filter(({ sender, receiver }) => names.has(sender) || names.has(receiver));
  const buddies = tree.widgets
    .map((label) => ({ label: label.name, buddy: label.stored("buddy")?.value as string }))
    .filter(({ buddy }) => names.has(buddy));
  const { tabStops } = form;
  const otherStops = String(tabStops.filter((name) => !names.has(name)));

  return (into, paste) => {
    // A paste whose names are taken gets other names, which makes it a copy and not the object that was cut.
    const isReturn = into === tree && ![...names].some((name) => form.find(name));
    const hasSameStops = String(form.tabStops) === otherStops;
    const pasted = paste();
    if (!isReturn) return pasted;
    for (const connection of connections)
      if (form.find(connection.sender) && form.find(connection.receiver)) form.connect(connection);
    for (const { label, buddy } of buddies) {
      const object = tree.find(label);
      if (object?.spec("buddy") && !object.getText("buddy")) object.set("buddy", buddy);
    }
    const stops = tabStops.map((name) => tree.find(name)).filter((stop) => stop instanceof DlgWidget);
    if (hasSameStops && tabStops.some((name) => names.has(name))) setTabOrder(tree, stops);
    return pasted;
  };
}
