import { Square } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import type { SizePolicyValue } from "../../form/values";
import { inset, NO_MARGINS, sliceOf, uniformMargins, type Margins, type Rect, type Size } from "../../layout/geometry";
import { DlgWidget } from "../core/widget";
import { Part } from "../view/part";

export class DlgFrame extends DlgWidget {
  static override className = "QFrame";
  static override icon = Square;

  static override get container(): boolean {
    return this === DlgFrame;
  }

  static override set container(value: boolean) {
    super.container = value;
  }

  get shape(): string {
    return this.getText("frameShape");
  }

  /** The widest side of its frame, or of the box that a style sheet gives it. */
  get frameWidth(): number {
    const { left, top, right, bottom } = this.contentsMargins;
    return Math.max(left, top, right, bottom);
  }

  private get shapeWidth(): number {
    const { shape } = this;
    if (shape === "NoFrame" || shape === "StyledPanel") return Number(shape === "StyledPanel");
    const line = this.getNumber("lineWidth");
    const shaded = this.getText("frameShadow") === "Plain" ? line : 2 * line + this.getNumber("midLineWidth");
    const widths: Record<string, number> = { Box: shaded, HLine: shaded, VLine: shaded, Panel: line, WinPanel: 2 };
    return Math.max(0, widths[shape] ?? 0);
  }

  override get contentsMargins(): Margins {
    const { shapeWidth } = this;
    return this.styling.frame(shapeWidth) ?? uniformMargins(shapeWidth);
  }

  override initialize(): void {
    if (this.type !== DlgFrame) return super.initialize();
    this.set("frameShape", "StyledPanel");
    this.set("frameShadow", "Raised");
  }

  override defaultOf(name: string): unknown {
    const usual = super.defaultOf(name);
    return name === "sizePolicy" && this.type === DlgFrame ? this.linePolicy(usual as SizePolicyValue) : usual;
  }

  /** A plain frame that is shaped as a line takes a line's size policy. */
  protected linePolicy(usual: SizePolicyValue): SizePolicyValue {
    if (this.shape === "HLine") return { ...usual, horizontal: "Minimum", vertical: "Fixed" };
    return this.shape === "VLine" ? { ...usual, horizontal: "Fixed", vertical: "Minimum" } : usual;
  }

  override sizeHint(): Size {
    if (this.shape === "HLine") return { width: -1, height: 3 };
    return this.shape === "VLine" ? { width: 3, height: -1 } : super.sizeHint();
  }

  override view(): ComponentChildren {
    const { shape, shapeWidth: frameWidth } = this;
    const rule = this.styling.rule;
    const rect = inset(this.rect, rule?.margin ?? NO_MARGINS);
    const shadow = this.getText("frameShadow");
    if (frameWidth === 0 || rule?.hasOwnBorder) return null;
    const [lit, shaded] =
      shadow === "Plain" ? ["WindowText", "WindowText"] : shadow === "Raised" ? ["Light", "Dark"] : ["Dark", "Light"];
    if (shape === "StyledPanel") return <Part look="outline" rect={rect} states={this.liveStates()} />;
    if (shape === "Panel" || shape === "WinPanel") return bevel(rect, frameWidth, lit, shaded);

    const [line, middle] = [this.getNumber("lineWidth"), this.getNumber("midLineWidth")];
    const bands: [number, string, string][] = [[line, lit, shaded]];
    if (shadow !== "Plain") bands.push([middle, "Mid", "Mid"], [line, shaded, lit]);
    const across = shape === "HLine" ? "height" : "width";
    let depth = 0;
    return bands.map(([width, near, far]) => {
      const start = depth;
      depth += width;
      if (shape === "Box") return bevel(inset(rect, uniformMargins(start)), width, near, far);
      const band = sliceOf(rect, across, Math.floor(rect[across] / 2) - Math.floor(frameWidth / 2) + start, width);
      return <Part rect={band} style={{ background: `var(--${near})` }} />;
    });
  }
}

/** A border whose top and left have one palette role, and whose bottom and right have another. */
function bevel(rect: Rect, width: number, near: string, far: string): VNode {
  const borderColor = [near, far, far, near].map((role) => `var(--${role})`).join(" ");
  return <Part look="bevel" rect={rect} style={{ borderWidth: `${width}px`, borderColor }} />;
}
