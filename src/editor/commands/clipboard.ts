import { ClipboardPaste, Copy, CopyPlus, Scissors } from "lucide";
import { EditError } from "../../form/names";
import { localRect } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { copyText, paste, readCopied } from "../edits/clipboard";
import { destinationAfter, destinationNear } from "../edits/destination";
import { rememberWiring } from "../edits/wiring-memory";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { describe } from "../state/session";
import { deleteObjects } from "./edit";
import type { Command } from "./registry";
import { isInDialog, isTextField } from "./shortcuts";

/** For a browser that does not let a menu item read the system's clipboard. */
let lastCopied = "";
let pasteWhatWasCut: ReturnType<typeof rememberWiring> | undefined;

const hasMovable = (): boolean => workspace.session.movable.length > 0;

function take(cuts: boolean): string {
  const objects = workspace.session.movable;
  lastCopied = copyText(objects);
  pasteWhatWasCut = cuts ? rememberWiring(objects) : undefined;
  if (cuts) deleteObjects(objects, "Cut");
  return lastCopied;
}

function pasteText(text: string, isDuplicate = false): void {
  const { session } = workspace;
  const copied = /<ui[\s>]/.test(text) ? readCopied(text, session.tree) : [];
  if (copied.length === 0) throw new EditError("The clipboard holds no widgets.");
  const original = session.movable.at(-1);
  let destination = isDuplicate ? destinationAfter(original!, copied) : destinationNear(session.current, copied);
  if (!destination) throw new EditError("There is no place to paste here. Select a container first.");
  if (isDuplicate && destination.kind === "free") {
    const { x, y } = localRect(session.movable[0]!);
    destination = { ...destination, point: { x: x + 10, y: y + 10 } };
  }
  const label = `${isDuplicate ? "Duplicate" : "Paste"} ${describe(copied)}`;
  const put = (): DlgObject[] => paste(session.tree, copied, destination);
  // Windows gives a clipboard's text other line ends.
  const wiring = text.replaceAll("\r\n", "\n") === lastCopied ? pasteWhatWasCut : undefined;
  session.select(session.edit(label, () => wiring?.(session.tree, put) ?? put()));
}

async function toSystemClipboard(text: string): Promise<void> {
  await navigator.clipboard?.writeText(text).catch(() => undefined);
}

export function listenForClipboard(): void {
  const isOurs = (event: Event): boolean => !!workspace.formIfAny && !isTextField(event.target) && !isInDialog();
  for (const type of ["copy", "cut"] as const) {
    document.addEventListener(type, (event) => {
      if (!isOurs(event) || !hasMovable() || getSelection()?.toString()) return;
      event.preventDefault();
      attempt(() => event.clipboardData?.setData("text/plain", take(type === "cut")));
    });
  }
  document.addEventListener("paste", (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    attempt(() => pasteText(event.clipboardData?.getData("text/plain") ?? ""));
  });
}

export const CLIPBOARD_COMMANDS: Record<string, Command> = {
  "edit.cut": {
    label: "Cut",
    tip: "Move what is selected to the clipboard.",
    icon: Scissors,
    keys: ["Ctrl+X"],
    scope: "browser",
    isEnabled: hasMovable,
    run: () => toSystemClipboard(take(true)),
  },
  "edit.copy": {
    label: "Copy",
    tip: "Copy what is selected, as XML that Qt Designer can paste too.",
    icon: Copy,
    keys: ["Ctrl+C"],
    scope: "browser",
    isEnabled: hasMovable,
    run: () => toSystemClipboard(take(false)),
  },
  "edit.paste": {
    label: "Paste",
    tip: "Add the widgets on the clipboard, into or after what is selected.",
    icon: ClipboardPaste,
    keys: ["Ctrl+V"],
    scope: "browser",
    run: async () => pasteText((await navigator.clipboard?.readText().catch(() => undefined)) ?? lastCopied),
  },
  "edit.duplicate": {
    label: "Duplicate",
    tip: "Add a copy of what is selected beside it.",
    icon: CopyPlus,
    keys: ["Ctrl+D"],
    isEnabled: hasMovable,
    run: () => pasteText(copyText(workspace.session.movable), true),
  },
};
