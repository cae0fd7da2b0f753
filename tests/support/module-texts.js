import { readFileSync } from "node:fs";

/** The example of docs/modules.md, as it stands there. */
export const DOCUMENTED = /```js\n([^]*?)```/.exec(
  readFileSync(new URL("../../docs/modules.md", import.meta.url), "utf8"),
)[1];

/** The smallest whole module. It must keep working as it is for as long as the interface is 1.x. */
export const MINIMAL = readFileSync(new URL("../fixtures/module-1.0/minimal.js", import.meta.url), "utf8");

/** The minimal module under other names, with more members in its class and more text at its end. */
export function variant(name, members = "", more = "") {
  return (
    MINIMAL.replace("  static header", `${members}\n  static header`)
      .replaceAll("Badge", name)
      .replace("DlgLabel, ", "DlgLabel, PropertyPage, h, literal, ") + more
  );
}
