import { Minus } from "lucide";
import type { SizePolicyValue, Value } from "../../../form/values";
import { enumOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { DlgFrame } from "../frame";

/** Designer's name for a QFrame that is a sunken line. */
export class DlgLine extends DlgFrame {
  static override className = "Line";
  static override icon = Minus;
  static override category = "Display";
  static override initialSize = { width: 120, height: 3 };
  static override properties = {
    orientation: { type: "enum", enum: "Qt::Orientation", default: "Horizontal" },
  } as const;

  override get codeClass(): string {
    return this.isStandIn ? this.className : "QFrame";
  }

  override initialize(): void {
    this.set("orientation", "Horizontal");
  }

  override defaultOf(name: string): unknown {
    if (name === "frameShape") return this.getText("orientation") === "Vertical" ? "VLine" : "HLine";
    if (name === "frameShadow") return "Sunken";
    return name === "sizePolicy" ? this.linePolicy(super.defaultOf(name) as SizePolicyValue) : super.defaultOf(name);
  }

  override emitContents(code: CodeWriter): void {
    if (!this.isSet("frameShape")) code.call(this, "setFrameShape", enumOf("QFrame::Shape", this.shape));
    if (!this.isSet("frameShadow")) code.call(this, "setFrameShadow", enumOf("QFrame::Shadow", "Sunken"));
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (name !== "orientation") super.emitProperty(code, name, value);
  }
}
