import { renameObject } from "../form/names";
import { readForm, writeForm } from "../uifile/ui-file";
import { FORMS_FOLDER } from "./project";
import type { ProjectForm } from "./project-form";
import { sameBytes } from "./files/files";
import type { ProjectFile } from "./record";
import dialog from "./templates/dialog.ui?raw";
import mainWindow from "./templates/mainwindow.ui?raw";
import widget from "./templates/widget.ui?raw";

export const TEMPLATES = {
  dialog: { label: "Dialog", className: "Dialog", text: dialog },
  widget: { label: "Widget", className: "Form", text: widget },
  mainWindow: { label: "Main Window", className: "MainWindow", text: mainWindow },
};

export type TemplateName = keyof typeof TEMPLATES;

export function templateFile(name: TemplateName): ProjectFile {
  const { className, text } = TEMPLATES[name];
  return { path: `${FORMS_FOLDER}${className.toLowerCase()}.ui`, bytes: new TextEncoder().encode(text) };
}

/** A copy of a form under another class name. */
export function copyOfForm(bytes: Uint8Array, className: string): Uint8Array {
  const form = readForm(bytes, className);
  form.edit("Rename", () => renameObject(form, form.rootElement, className));
  return writeForm(form);
}

export function isUntouchedTemplate(entry: ProjectForm): boolean {
  const { path, bytes } = templateFile("dialog");
  return entry.path.value === path && sameBytes(entry.bytes, bytes) && !entry.form.history.redoLabel;
}
