import { MoveHorizontal } from "lucide";
import type { PerAxis } from "../../layout/geometry";
import { POLICIES, spacerItem, type Item, type Policy } from "../../layout/item";
import { enumOf, literal, type Expr } from "../code/statements";
import { DlgObject } from "../core/object";

export class DlgSpacer extends DlgObject {
  static override className = "Spacer";
  static override tag = "spacer";
  static override icon = MoveHorizontal;
  static override category = "Spacers";
  static override properties = {
    orientation: { type: "enum", enum: "Qt::Orientation", default: "Horizontal" },
    sizeType: { type: "enum", enum: "QSizePolicy::Policy", default: "Expanding" },
    sizeHint: { type: "size" },
    // Only while it waits outside a layout.
    geometry: { type: "rect", hidden: true },
  } as const;

  override get codeClass(): string {
    return "QSpacerItem";
  }

  get isVertical(): boolean {
    return this.getText("orientation") === "Vertical";
  }

  private get policy(): PerAxis<Policy> {
    const along = POLICIES.find((policy) => policy === this.getText("sizeType")) ?? "Expanding";
    return this.isVertical ? { width: "Minimum", height: along } : { width: along, height: "Minimum" };
  }

  get item(): Item {
    return spacerItem(this.getSize("sizeHint"), this.policy);
  }

  protected override storesAsDynamic(name: string): boolean {
    return name === "sizeHint";
  }

  constructorArguments(): Expr[] {
    const { width, height } = this.getSize("sizeHint");
    const policies = [this.policy.width, this.policy.height].map((policy) => enumOf("QSizePolicy::Policy", policy));
    return [literal(width), literal(height), ...policies];
  }
}
