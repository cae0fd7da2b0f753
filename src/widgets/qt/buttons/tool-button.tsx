import { SquareMousePointer } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import type { IconValue } from "../../../form/values";
import { enlarge, rectOf, type Rect, type Size } from "../../../layout/geometry";
import { metricsOf, type Font } from "../../../style/font";
import type { States } from "../../../style/sheet/cascade";
import type { StyleRule } from "../../../style/sheet/rule";
import { captionSize } from "../../../style/text/plain";
import { sizeAround } from "../../core/styling";
import { useWidget } from "../../view/context";
import { Glyph, type GlyphName } from "../../view/glyph";
import { centeredIn, Icon } from "../../view/icon";
import { Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";
import { DlgAbstractButton } from "./abstract-button";

const MENU_ARROW_WIDTH = 12;
const GAP = 4;
const ARROWS: Record<string, GlyphName> = { UpArrow: "up", DownArrow: "down", LeftArrow: "left", RightArrow: "right" };

export interface ToolFace {
  readonly text: string;
  readonly font: Font;
  readonly icon?: IconValue;
  readonly iconSize: Size;
  readonly arrow?: GlyphName;
  /** A key of Qt::ToolButtonStyle. */
  readonly style: string;
  readonly hasMenuButton?: boolean;
}

function arrangementOf({ text, icon, arrow, style }: ToolFace): "icon" | "text" | "beside" | "under" {
  if (style === "ToolButtonTextOnly" || (!icon && !arrow && text)) return "text";
  if (!icon && !arrow) return "icon";
  return style === "ToolButtonTextBesideIcon" ? "beside" : style === "ToolButtonTextUnderIcon" ? "under" : "icon";
}

export function toolButtonHint(face: ToolFace, rule: StyleRule | undefined): Size {
  const { iconSize: icon, font } = face;
  const text = enlarge(captionSize(face.text, font), 2 * metricsOf(font).advance(" "), 0);
  const inner = {
    icon,
    text,
    beside: { width: icon.width + GAP + text.width, height: Math.max(icon.height, text.height) },
    under: { width: Math.max(icon.width, text.width), height: icon.height + GAP + text.height },
  }[arrangementOf(face)];
  const fallsBack = rule?.background?.gradient ? 2 : 0;
  const contents = enlarge(inner, face.hasMenuButton ? MENU_ARROW_WIDTH : 0, 0);
  return sizeAround(rule, contents, (size) => enlarge(size, 8 + fallsBack, 7 + fallsBack), { width: 3, height: 3 });
}

export function ToolButtonView({ face, rect, states }: { face: ToolFace; rect: Rect; states: States }): VNode {
  const arrangement = arrangementOf(face);
  // In a toolbar, one action can be disabled while the palette stays that of the enabled bar.
  const isBarEnabled = useWidget().isEnabled;
  const box = { ...rectOf(rect), width: rect.width - (face.hasMenuButton ? MENU_ARROW_WIDTH : 0) };
  const [iconWidth, iconHeight] = [face.iconSize.width + 2 * GAP, face.iconSize.height + 2 * GAP];
  const iconBox =
    arrangement === "beside"
      ? { ...box, width: iconWidth }
      : arrangement === "under"
        ? { ...box, height: iconHeight }
        : box;
  const textBox =
    arrangement === "beside"
      ? { ...box, x: iconWidth - 2, width: box.width - iconWidth + 2 }
      : arrangement === "under"
        ? { ...box, y: iconHeight - 2, height: box.height - iconHeight }
        : box;
  const menuBox = { ...box, x: box.width - 1, width: MENU_ARROW_WIDTH + 1 };
  return (
    <Part
      look="button"
      control=""
      rect={rect}
      states={states}
      style={states.disabled && isBarEnabled ? { opacity: 0.4 } : undefined}
    >
      {arrangement !== "text" &&
        (face.arrow ? (
          <Glyph name={face.arrow} rect={iconBox} role="ButtonText" />
        ) : (
          <Icon icon={face.icon} rect={centeredIn(iconBox, face.iconSize)} on={states.checked} />
        ))}
      {arrangement !== "icon" && (
        <Caption
          text={face.text}
          font={face.font}
          rect={textBox}
          alignment={arrangement === "beside" ? undefined : CENTERED}
          role="ButtonText"
          mnemonic
        />
      )}
      {face.hasMenuButton && (
        <Part look="button" rect={menuBox} states={{ flat: states.flat }}>
          <Glyph name="smallDown" rect={rectOf(menuBox)} role="ButtonText" />
        </Part>
      )}
    </Part>
  );
}

export class DlgToolButton extends DlgAbstractButton {
  static override className = "QToolButton";
  static override icon = SquareMousePointer;

  private get face(): ToolFace {
    return {
      text: this.getText("text"),
      font: this.font,
      icon: this.shownIcon,
      iconSize: this.getSize("iconSize"),
      arrow: ARROWS[this.getText("arrowType")],
      style: this.getText("toolButtonStyle"),
      hasMenuButton: this.getText("popupMode") === "MenuButtonPopup",
    };
  }

  override initialize(): void {
    this.set("text", "...");
  }

  override sizeHint(): Size {
    return toolButtonHint(this.face, this.styling.rule);
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): ComponentChildren {
    const states = { ...this.states, flat: this.getBool("autoRaise") };
    return <ToolButtonView face={this.face} rect={this.rect} states={states} />;
  }
}
