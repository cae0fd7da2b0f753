import { PanelBottomDashed } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import type { Size } from "../../../layout/geometry";
import { DlgWidget } from "../../core/widget";
import { Part } from "../../view/part";
import { Caption } from "../../view/text";

export function sizeGrip({ width, height }: Size): VNode {
  return <Part look="size-grip" rect={{ x: width - 14, y: height - 14, width: 12, height: 12 }} />;
}

export class DlgStatusBar extends DlgWidget {
  static override className = "QStatusBar";
  static override icon = PanelBottomDashed;
  static override category = "";

  override sizeHint(): Size {
    const grip = this.getBool("sizeGripEnabled") ? 17 : 0;
    return { width: 3 + grip, height: Math.max(grip, this.fontMetrics.height) + 5 };
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override defaultOf(name: string): unknown {
    return /^minimum(Size|Width|Height)$/.test(name)
      ? name === "minimumSize"
        ? { width: 0, height: 0 }
        : 0
      : super.defaultOf(name);
  }

  override view(): ComponentChildren {
    const message = (this.get("message") as string | undefined) ?? "";
    return [
      <Caption text={message} rect={{ ...this.rect, x: 6 }} />,
      this.getBool("sizeGripEnabled") && sizeGrip(this.size),
    ];
  }
}
