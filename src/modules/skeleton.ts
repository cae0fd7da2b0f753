/** Fills in modules/template for `qtarch new-module`. */
import readme from "../../modules/template/README.md?raw";
import header from "../../modules/template/stripelabel.h?raw";
import script from "../../modules/template/stripelabel.js?raw";
import python from "../../modules/template/stripelabel.py?raw";
import { qtModuleOf } from "../codegen/python/syntax";
import { classInfo } from "../widgets/core/class-info";
import type { DlgWidget } from "../widgets/core/widget";

export function skeletonFiles(name: string, base: typeof DlgWidget): Record<string, string> {
  const stem = name.toLowerCase();
  const scrolls = classInfo(base).ancestry.includes("QAbstractScrollArea");
  const replacements: Record<string, string> = {
    StripeLabel: name,
    stripelabel: stem,
    '"Template"': JSON.stringify(name),
    QLabel: base.className,
    DlgLabel: `Dlg${base.className.slice(1)}`,
    "PySide6.QtWidgets import QLabel": `${qtModuleOf(base.className, "PySide6")} import ${base.className}`,
    // A scroll area is painted through its viewport.
    ...(scrolls && { "painter(this)": "painter(viewport())", "QPainter(self)": "QPainter(self.viewport())" }),
  };
  const pattern = new RegExp(
    Object.keys(replacements)
      .map((text) => text.replace(/[().]/g, "\\$&"))
      .join("|"),
    "g",
  );
  const files = { "README.md": readme, [`${stem}.js`]: script, [`${stem}.h`]: header, [`${stem}.py`]: python };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(pattern, (found) => replacements[found]!)]),
  );
}
