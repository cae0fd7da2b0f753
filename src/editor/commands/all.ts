import { workspace } from "../state/app";
import { ARRANGE_COMMANDS } from "./arrange";
import { CLIPBOARD_COMMANDS } from "./clipboard";
import { EDIT_COMMANDS } from "./edit";
import { FILE_COMMANDS } from "./file";
import { FORM_COMMANDS } from "./form";
import { LAYOUT_COMMANDS } from "./layout";
import { PAGE_COMMANDS } from "./pages";
import { register, setFormTest } from "./registry";
import { VIEW_COMMANDS } from "./view";
import { WIDGET_COMMANDS } from "./widget";
import { WIRING_COMMANDS } from "./wiring";

export function registerCommands(): void {
  setFormTest(() => !!workspace.formIfAny);
  for (const table of [FILE_COMMANDS, FORM_COMMANDS, VIEW_COMMANDS]) register(table);
  const editing = [
    EDIT_COMMANDS,
    CLIPBOARD_COMMANDS,
    LAYOUT_COMMANDS,
    ARRANGE_COMMANDS,
    PAGE_COMMANDS,
    WIDGET_COMMANDS,
    WIRING_COMMANDS,
  ];
  for (const table of editing) register(table, { needsForm: true });
}
