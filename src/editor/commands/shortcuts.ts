import { allCommands, isEnabled, run } from "./registry";

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);
const KEY_NAMES: Record<string, string> = {
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  ArrowDown: "Down",
  " ": "Space",
  "+": "=",
};

/** The keys of an event, spelled as commands and QKeySequence spell them. */
export function keysOf(event: KeyboardEvent): string {
  // Alt on a Mac, and Shift on a digit, change the character; the key's place still says which it is.
  const byPlace = /^[a-z]$/i.test(event.key) ? undefined : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const key = byPlace ?? KEY_NAMES[event.key] ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  const held = [(IS_MAC ? event.metaKey : event.ctrlKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
  return [...held.filter(Boolean), key].join("+");
}

export function showKeys(keys: string): string {
  return IS_MAC ? keys.replace("Ctrl+", "⌘").replace("Alt+", "⌥").replace("Shift+", "⇧") : keys.replace(/=$/, "+");
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches("textarea, select, input:not([type=checkbox], [type=radio], [type=color], [type=file])")
  );
}

export function isInDialog(): boolean {
  return document.querySelector("dialog[open]") !== null;
}

export function listenForShortcuts(): void {
  document.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.isComposing) return;
    const keys = keysOf(event);
    const target = event.target as Element;
    const applies = {
      everywhere: true,
      // A field that edits the form as it is typed in has no undo of its own to protect.
      usual: !isTextField(target) || (keys.startsWith("Ctrl") && target.hasAttribute("data-edits-form")),
      form: !isTextField(target) && (target === document.body || !!target.closest("[data-form-keys]")),
      browser: false,
    };
    const found = allCommands().find((entry) => entry.keys?.includes(keys) && applies[entry.scope ?? "usual"]);
    if (!found || isInDialog() || (found.scope === "form" && !isEnabled(found))) return;
    event.preventDefault();
    run(found);
  });
}
