const QT_KEY_NAMES: Record<string, string> = {
  Escape: "Esc",
  Delete: "Del",
  Insert: "Ins",
  PageUp: "PgUp",
  PageDown: "PgDown",
  Enter: "Return",
};

/** Keys with the browser's names, such as `Ctrl+Delete`, as QKeySequence spells them. */
export function qtKeys(keys: string): string {
  return keys.replace(/\w+$/, (key) => QT_KEY_NAMES[key] ?? key);
}

/** The same for every spelling of a shortcut, whatever its case, its spaces and the order of its keys. */
export function chordOf(keys: string): string {
  return keys.toLowerCase().replace(/\s/g, "").split("+").sort().join("+");
}
