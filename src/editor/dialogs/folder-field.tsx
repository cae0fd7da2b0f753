import type { Signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { folderOf } from "../../uifile/paths";
import { workspace } from "../state/app";
import { LabelledText } from "./questions";

/** How the field shows the start of a path. */
export function folderText(folder: string): string {
  return folder.slice(0, -1) || ".";
}

/** Where a form goes. A project in the browser has no folders to choose from. */
export function FolderField({ text }: { text: Signal<string> }): VNode | null {
  if (!workspace.current.folder) return null;
  const folders = new Set(workspace.project.formPaths.value.map((path) => folderText(folderOf(path))));
  return <LabelledText label="Folder" text={text} suggestions={[...folders]} />;
}
