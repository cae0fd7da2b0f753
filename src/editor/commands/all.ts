import { ARRANGE_COMMANDS } from "./arrange";
import { CLIPBOARD_COMMANDS } from "./clipboard";
import { EDIT_COMMANDS } from "./edit";
import { FILE_COMMANDS } from "./file";
import { FORM_COMMANDS } from "./form";
import { LAYOUT_COMMANDS } from "./layout";
import { PAGE_COMMANDS } from "./pages";
import { register } from "./registry";
import { VIEW_COMMANDS } from "./view";
import { WIDGET_COMMANDS } from "./widget";
import { WIRING_COMMANDS } from "./wiring";

export function registerCommands(): void {
  [FILE_COMMANDS, EDIT_COMMANDS, CLIPBOARD_COMMANDS, FORM_COMMANDS, LAYOUT_COMMANDS, VIEW_COMMANDS].forEach(register);
  [ARRANGE_COMMANDS, PAGE_COMMANDS, WIDGET_COMMANDS, WIRING_COMMANDS].forEach(register);
}
