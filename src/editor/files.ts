import { hasExtension } from "../uifile/paths";
import { readForm } from "../uifile/ui-file";
import { workspace } from "./state/app";
import { report } from "./state/notices";

export const FILE_INPUT_ID = "open-file";

export function chooseFiles(): void {
  document.getElementById(FILE_INPUT_ID)!.click();
}

async function openFile(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = hasExtension(file.name, "zip") || (bytes[0] === 0x50 && bytes[1] === 0x4b);
  if (!isZip) return workspace.addForm(file.name, readForm(bytes, file.name), true);
  const { readZip } = await import("../project/zip");
  await workspace.create(await readZip(bytes, file.name));
}

/** A form joins the open project, and a zip becomes a project of its own. A bad file is reported and changes nothing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) await openFile(file).catch(report);
}

export function download(fileName: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }));
  link.download = fileName;
  link.click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
