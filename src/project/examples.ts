import { FORMS_FOLDER } from "./project";
import { newRecord, type ProjectRecord } from "./record";

export interface Example {
  readonly name: string;
  readonly fileName: string;
  readonly load: () => Promise<{ default: string }>;
}

export const EXAMPLES: readonly Example[] = [
  { name: "Sign In", fileName: "signindialog.ui", load: () => import("./examples/signindialog.ui?raw") },
  { name: "Settings", fileName: "settingsdialog.ui", load: () => import("./examples/settingsdialog.ui?raw") },
  { name: "Notes", fileName: "noteswindow.ui", load: () => import("./examples/noteswindow.ui?raw") },
  { name: "Player", fileName: "playerwindow.ui", load: () => import("./examples/playerwindow.ui?raw") },
  { name: "Backup", fileName: "backupwizard.ui", load: () => import("./examples/backupwizard.ui?raw") },
  { name: "Invoice", fileName: "invoicedialog.ui", load: () => import("./examples/invoicedialog.ui?raw") },
];

export async function exampleRecord({ name, fileName, load }: Example): Promise<ProjectRecord> {
  return newRecord(name, [{ path: FORMS_FOLDER + fileName, bytes: new TextEncoder().encode((await load()).default) }]);
}
