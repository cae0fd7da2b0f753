import { CLIPBOARD_COMMANDS } from "./clipboard";
import { EDIT_COMMANDS } from "./edit";
import { FILE_COMMANDS } from "./file";
import { FORM_COMMANDS } from "./form";
import { LAYOUT_COMMANDS } from "./layout";
import { register } from "./registry";
import { VIEW_COMMANDS } from "./view";

export function registerCommands(): void {
  [FILE_COMMANDS, EDIT_COMMANDS, CLIPBOARD_COMMANDS, FORM_COMMANDS, LAYOUT_COMMANDS, VIEW_COMMANDS].forEach(register);
}
