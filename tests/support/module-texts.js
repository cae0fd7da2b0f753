import { readFileSync } from "node:fs";

/** The example of docs/modules.md, as it stands there. */
export const DOCUMENTED = /```js\n([^]*?)```/.exec(
  readFileSync(new URL("../../docs/modules.md", import.meta.url), "utf8"),
)[1];

/** The smallest whole module. It must keep working as it is for as long as the interface is 1.x. */
export const MINIMAL = `import { DlgLabel, WidgetModule } from "qtarch";

class DlgBadge extends DlgLabel {
  static className = "Badge";
  static header = "badge.h";
  static pythonModule = "badge";
  static properties = { count: { type: "int", default: 0 } }; // its own; QLabel's are inherited
}

class Badges extends WidgetModule {
  getName() { return "Badges"; }
  useToolbar() { return false; }
  getWidgetNames() { return ["Badge"]; }
  getWidgetPixmap(name) { return null; }          // or an image URL
  newWidget(nameOrIndex) { return new DlgBadge(); }
}

export function GetModuleVersion() { return { major: 1, minor: 0 }; }
export function GetWidgetModule() { return new Badges(); }
`;

/** The minimal module under other names, with more members in its class and more text at its end. */
export function variant(name, members = "", more = "") {
  return (
    MINIMAL.replace("  static header", `${members}\n  static header`)
      .replaceAll("Badge", name)
      .replace("DlgLabel, ", "DlgLabel, PropertyPage, h, literal, ") + more
  );
}
