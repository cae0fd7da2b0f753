import type { WidgetTree } from "../core/tree";
import { Behaviours } from "./behaviour";
import { BUTTON_BEHAVIOURS } from "./buttons";
import { CONTAINER_BEHAVIOURS } from "./containers";
import { FIELD_BEHAVIOURS } from "./fields";
import { Input } from "./input";
import { ITEM_VIEW_BEHAVIOURS } from "./item-views";
import { MENU_BEHAVIOURS } from "./menus";
import { Runtime } from "./runtime";
import { SLIDER_BEHAVIOURS } from "./sliders";

const BEHAVIOURS = new Behaviours(
  [
    BUTTON_BEHAVIOURS,
    CONTAINER_BEHAVIOURS,
    FIELD_BEHAVIOURS,
    ITEM_VIEW_BEHAVIOURS,
    MENU_BEHAVIOURS,
    SLIDER_BEHAVIOURS,
  ].flat(),
);

/** `tree` must be the preview's own, since its objects will hold the preview's values. */
export function startForm(tree: WidgetTree): { run: Runtime; input: Input } {
  const run = new Runtime(tree, BEHAVIOURS);
  return { run, input: new Input(run) };
}
