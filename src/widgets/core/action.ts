import { CircleDot, Group, Zap } from "lucide";
import { withoutMnemonic } from "../../style/text/plain";
import { DlgObject } from "./object";
import type { DlgWidget } from "./widget";

export class DlgAction extends DlgObject {
  static override className = "QAction";
  static override tag = "action";
  static override icon = Zap;

  override defaultOf(name: string): unknown {
    const fromText = name === "iconText" || name === "toolTip";
    return fromText ? withoutMnemonic(this.getText("text").replaceAll("...", "")).trim() : super.defaultOf(name);
  }
}

export class DlgActionGroup extends DlgObject {
  static override className = "QActionGroup";
  static override tag = "actiongroup";
  static override icon = Group;
  static override properties = { exclusive: { type: "bool", default: true, hidden: true } } as const;
}

export class DlgButtonGroup extends DlgObject {
  static override className = "QButtonGroup";
  static override tag = "buttongroup";
  static override icon = CircleDot;
}

export const SEPARATOR = "separator";
export type Listed = DlgObject | typeof SEPARATOR;

/** What a menu, menu bar or toolbar lists: actions, submenus and separators. */
export function listedActions(widget: DlgWidget): Listed[] {
  return widget.element.childrenOf("addaction").flatMap(({ attributes: { name = "" } }): Listed[] => {
    const object = widget.tree.find(name);
    if (object instanceof DlgActionGroup) return object.element.findAll("action").map((e) => widget.tree.objectOf(e));
    const isListable = object instanceof DlgAction || object?.inherits("QMenu");
    return name === SEPARATOR ? [SEPARATOR] : isListable ? [object!] : [];
  });
}
