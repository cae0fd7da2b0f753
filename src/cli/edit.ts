import { realpathSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { InputError } from "../uifile/input-error";
import { hasExtension } from "../uifile/paths";
import { UsageError, type Command } from "./command";
import { portOption } from "./site";
import { inputError } from "./system-errors";

function locate(path: string): { top: string; form?: string } {
  try {
    const real = realpathSync.native(path);
    if (statSync(real).isDirectory()) return { top: real };
    if (!hasExtension(real, "ui")) throw new InputError(path, "it is neither a folder nor a .ui file");
    return { top: dirname(real), form: basename(real) };
  } catch (error) {
    throw inputError(path, error);
  }
}

async function openBrowser(address: string): Promise<void> {
  const explain = (): void => console.error("No browser could be started. Open the address yourself.");
  try {
    const { default: open } = await import("open");
    const opener = await open(address);
    opener.on("error", explain).on("exit", (status) => status && explain());
  } catch {
    explain();
  }
}

export const edit: Command = {
  name: "edit",
  synopsis: "[PATH] [--port N] [--no-open]",
  summary:
    "Open the editor on a folder, or on one form in its folder, and print its address. Ctrl+S saves in place.\n" +
    "    PATH is the current folder unless given. A folder gets the same port each time; --port 0 picks a free one.",
  example: "qtarch edit .",
  options: { port: { type: "string" }, "no-open": { type: "boolean" } },
  async run(invocation) {
    const [path = ".", ...others] = invocation.operands;
    if (others.length) throw new UsageError(`edit takes one folder or form, but got "${others[0]}" too`);
    const port = portOption(invocation);
    const { top, form } = locate(path);
    const { serveFolder } = await import("./edit/server");
    const { address, busyPort } = await serveFolder(top, form, port);
    console.log(`QtArch is at ${address}`);
    console.log(`Editing ${top}. Press Ctrl+C to stop; the browser keeps what is not saved.`);
    const gitTop = (await import("./disk-folder")).gitTopOf(top);
    if (gitTop && gitTop !== top)
      console.log(
        `Files above it are out of reach. For the whole repository and its unsaved work: qtarch edit ${gitTop}`,
      );
    if (busyPort) {
      console.error(
        `warning: this folder's usual port, ${busyPort}, is in use, perhaps by another qtarch edit. ` +
          "Forms that were left unsaved there show again once it is free.",
      );
    }
    if (!invocation.options["no-open"]) await openBrowser(address);
    return true;
  },
};
