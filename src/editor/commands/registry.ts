import type { IconNode } from "lucide";
import { attempt } from "../state/notices";

/** Something that the user can ask for. Menus, the toolbar and shortcuts all show and run the same one. */
export interface Command {
  readonly label: string | (() => string);
  /** One sentence for the status bar. */
  readonly tip?: string;
  readonly icon?: IconNode;
  /** Such as `Ctrl+Shift+Z`; Ctrl is Cmd on a Mac. Menus show the first. */
  readonly keys?: readonly string[];
  /**
   * Where the keys work. By default that is anywhere but in a text field. `form` is the canvas and the object tree;
   * `browser` means that the browser turns the keys into an event of their own, as it does for the clipboard.
   */
  readonly scope?: "everywhere" | "form" | "browser";
  /** Whether it is off while no form is shown. */
  readonly needsForm?: boolean;
  readonly isEnabled?: () => boolean;
  readonly isChecked?: () => boolean;
  readonly run: () => unknown;
}

const commands = new Map<string, Command>();
let hasForm = (): boolean => true;

/** Tells the registry how to find out whether a form is shown. */
export function setFormTest(test: () => boolean): void {
  hasForm = test;
}

/** `defaults` hold for each command that does not say otherwise. */
export function register(table: Readonly<Record<string, Command>>, defaults: Partial<Command> = {}): void {
  for (const [id, entry] of Object.entries(table)) commands.set(id, { ...defaults, ...entry });
}

export function command(id: string): Command {
  const found = commands.get(id);
  if (!found) throw new Error(`There is no command ${id}.`);
  return found;
}

export function allCommands(): Command[] {
  return [...commands.values()];
}

export function labelOf({ label }: Command): string {
  return typeof label === "string" ? label : label();
}

export function isEnabled(entry: Command): boolean {
  return (!entry.needsForm || hasForm()) && (entry.isEnabled?.() ?? true);
}

export function run(entry: Command): void {
  if (isEnabled(entry)) attempt(entry.run);
}

export interface Submenu {
  readonly label: string;
  readonly entries: () => readonly MenuEntry[];
}

export const DIVIDER = "-";
/** A command's id, a divider, a command that only this menu has, or a submenu. */
export type MenuEntry = string | Command | Submenu;
