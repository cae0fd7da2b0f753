import { PanelTopDashed } from "lucide";
import type { ComponentChildren } from "preact";
import type { Value } from "../../../form/values";
import {
  crossAxis,
  inset,
  most,
  sizeAlong,
  sliceOf,
  sum,
  uniformMargins,
  type Rect,
  type Size,
} from "../../../layout/geometry";
import type { CodeWriter } from "../../code/writer";
import { listedActions, SEPARATOR } from "../../core/action";
import { iconOf, resolveFont } from "../../core/appearance";
import type { DlgObject } from "../../core/object";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { centeredIn } from "../../view/icon";
import { InnerClass, Part } from "../../view/part";
import { toolButtonHint, ToolButtonView, type ToolFace } from "../buttons/tool-button";
import { axisOf, orientedDefault } from "../orientation";

const MARGIN = 4;
const HANDLE = 9;
const SEPARATOR_SIZE = { width: 6, height: 6 };
const EXTENSION = 12;

export class DlgToolBar extends DlgWidget {
  static override className = "QToolBar";
  static override icon = PanelTopDashed;
  static override category = "";
  static override properties = {
    toolBarArea: { type: "enum", enum: "Qt::ToolBarArea", default: "TopToolBarArea", attribute: "toolBarArea" },
    toolBarBreak: { type: "bool", attribute: "toolBarBreak" },
  } as const;

  override initialize(): void {
    this.set("windowTitle", "Toolbar");
    if (this.mainWindow) this.set("toolBarArea", "TopToolBarArea");
  }

  private get mainWindow(): DlgWidget | undefined {
    const parent = this.parentWidget;
    return parent?.inherits("QMainWindow") ? parent : undefined;
  }

  override defaultOf(name: string): unknown {
    const { mainWindow } = this;
    if (mainWindow && (name === "iconSize" || name === "toolButtonStyle")) return mainWindow.get(name);
    return orientedDefault(this, name, super.defaultOf(name));
  }

  override get(name: string): unknown {
    // A main window turns a toolbar to suit its edge, whatever the form says.
    if (name !== "orientation" || !this.mainWindow) return super.get(name);
    return /Left|Right/.test(this.getText("toolBarArea")) ? "Vertical" : "Horizontal";
  }

  private get handleRoom(): number {
    return this.mainWindow && this.getBool("movable") ? HANDLE : 0;
  }

  get entries(): { action?: DlgObject; face?: ToolFace; size: Size }[] {
    return listedActions(this).flatMap((action) => {
      if (action === SEPARATOR) return [{ size: SEPARATOR_SIZE }];
      const isMenu = action instanceof DlgWidget;
      if (!isMenu && !action.getBool("visible")) return [];
      const style = this.getText("toolButtonStyle");
      const face: ToolFace = {
        // An icon text is shown as it is, so its ampersands mark nothing.
        text: isMenu
          ? action.getText("title")
          : action.getText("iconText").replace(/&/g, action.isSet("iconText") ? "&" : "&&"),
        font: resolveFont(this.font, action.getAs("font", "font")),
        icon: iconOf(action),
        iconSize: this.getSize("iconSize"),
        style:
          style === "ToolButtonTextBesideIcon" && action.get("priority") === "LowPriority"
            ? "ToolButtonIconOnly"
            : style,
        hasMenuButton: isMenu,
      };
      return [{ action, face, size: toolButtonHint(face, this.styling.partRule("", {}, "QToolButton")) }];
    });
  }

  private sizeWith(length: number): Size {
    const axis = axisOf(this);
    const thickness = Math.max(
      HANDLE,
      most(this.entries, ({ size }) => size[crossAxis(axis)]),
    );
    return sizeAlong(axis, length + this.handleRoom + 2 * MARGIN, thickness + 2 * MARGIN);
  }

  override sizeHint(): Size {
    return this.sizeWith(Math.max(0, sum(this.entries, ({ size }) => size[axisOf(this)] + 1) - 1));
  }

  override minimumSizeHint(): Size {
    const [first, ...others] = this.entries;
    return this.sizeWith((first?.size[axisOf(this)] ?? 0) + (others.length ? EXTENSION + 1 : 0));
  }

  private get overflows(): boolean {
    return this.measures.hint[axisOf(this)] > this.size[axisOf(this)];
  }

  /** The buttons and separators that fit, each with its cell. */
  get shownEntries(): (DlgToolBar["entries"][number] & { rect: Rect })[] {
    const axis = axisOf(this);
    const inner = inset(this.rect, uniformMargins(MARGIN));
    const end = MARGIN + inner[axis] - (this.overflows ? EXTENSION : 0);
    let start = MARGIN + this.handleRoom;
    return this.entries.flatMap((entry) => {
      const rect = sliceOf(inner, axis, start, entry.size[axis]);
      start += entry.size[axis] + 1;
      return start - 1 > end ? [] : { ...entry, rect };
    });
  }

  override view(): ComponentChildren {
    const axis = axisOf(this);
    const inner = inset(this.rect, uniformMargins(MARGIN));
    return [
      this.mainWindow && <Part look="tool-bar" control="" />,
      this.handleRoom > 0 && (
        <Part look="grip" rect={centeredIn(sliceOf(inner, axis, 2, HANDLE), sizeAlong(axis, 6, 18))} />
      ),
      <InnerClass.Provider value="QToolButton">
        {this.shownEntries.map(({ action, face, size, rect }, index) => {
          if (!action || !face)
            return <Part look="separator" rect={centeredIn(rect, sizeAlong(axis, 1, inner[crossAxis(axis)] - 8))} />;
          const disabled = !action.getBool("enabled");
          const states = {
            ...(!disabled && this.liveStates(index)),
            flat: true,
            checked: !!action.get("checked"),
            disabled,
          };
          return <ToolButtonView face={face} rect={centeredIn(rect, size)} states={states} />;
        })}
      </InnerClass.Provider>,
      this.overflows && <Glyph name="more" rect={sliceOf(inner, axis, MARGIN + inner[axis] - EXTENSION, EXTENSION)} />,
    ];
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    // The main window writes these when it takes the toolbar.
    if (!this.spec(name)?.attribute) super.emitProperty(code, name, value);
  }
}
