import { PanelBottom } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { boxLayout } from "../../../layout/box";
import { NO_SIZE, perAxis, WIDGET_MAX, type Axis, type Rect } from "../../../layout/geometry";
import { fitWidget, spacerItem, widgetItem, type Arrangement, type WidgetMeasures } from "../../../layout/item";
import { DlgWidget } from "../../core/widget";
import { InnerClass } from "../../view/part";
import { axisOf, orientedDefault } from "../orientation";
import { pushButtonHint, PushButtonView } from "./push-button";

export const STRETCH = "";
const ANSWERS = "Yes YesToAll Ok Save SaveAll Open Retry Ignore Discard No NoToAll Abort Close Cancel Apply".split(" ");
/** The order of the buttons where the desktop has no convention of its own. */
const ORDER = {
  width: ["Reset", "RestoreDefaults", STRETCH, ...ANSWERS, "Help"],
  height: [...ANSWERS, "Reset", "RestoreDefaults", "Help", STRETCH],
};
const CAPTIONS: Record<string, string> = {
  ...{ Ok: "OK", Yes: "&Yes", YesToAll: "Yes to &All", No: "&No", NoToAll: "N&o to All" },
  ...{ SaveAll: "Save All", RestoreDefaults: "Restore Defaults" },
};
export const ACCEPTING = ["Ok", "Save", "SaveAll", "Open", "Retry", "Ignore"];

/** Push buttons that are part of one widget, in a row or a column with stretches between them. */
export interface ButtonRow {
  readonly arrangement: Arrangement;
  /** Undefined for a stretch. */
  readonly rectsIn: (rect: Rect) => (Rect | undefined)[];
}

export function buttonRow(widget: DlgWidget, captions: readonly string[], axis: Axis): ButtonRow {
  const measures = captions.map((text): WidgetMeasures | undefined => {
    const hint = pushButtonHint(widget, { text }, widget.styling.partRule("", {}, "QPushButton"));
    const policy = { width: "Minimum", height: "Fixed" } as const;
    const max = perAxis(() => WIDGET_MAX);
    return text === STRETCH ? undefined : { hint, minHint: hint, min: NO_SIZE, max, policy, stretch: NO_SIZE };
  });
  const stretch = spacerItem(
    NO_SIZE,
    perAxis((on) => (on === axis ? "Expanding" : "Minimum")),
  );
  const items = measures.map((button) => (button ? widgetItem(button) : stretch));
  const arrangement = boxLayout(items, { axis, spacing: widget.metrics.layoutSpacing });
  const rectsIn = (rect: Rect): (Rect | undefined)[] =>
    arrangement.place(rect).map((cell, index) => measures[index] && fitWidget(measures[index], {}, cell));
  return { arrangement, rectsIn };
}

/** The buttons of a row. Each is the part with its own number, so it has its own hover and focus. */
export function buttonRowView(
  widget: DlgWidget,
  captions: readonly string[],
  rects: readonly (Rect | undefined)[],
  defaultIndex: number,
  disabledIndex?: number,
): VNode {
  return (
    <InnerClass.Provider value="QPushButton">
      {rects.map(
        (rect, index) =>
          rect && (
            <PushButtonView
              text={captions[index]!}
              rect={rect}
              states={
                index === disabledIndex
                  ? { disabled: true }
                  : { ...widget.liveStates(index), default: index === defaultIndex }
              }
            />
          ),
      )}
    </InnerClass.Provider>
  );
}

export class DlgDialogButtonBox extends DlgWidget {
  static override className = "QDialogButtonBox";
  static override icon = PanelBottom;
  static override category = "Buttons";
  static override baseName = "buttonBox";
  static override staysLast = true;

  /** Keys of QDialogButtonBox::StandardButton, and stretches, in the order that they are shown in. */
  get keys(): string[] {
    const chosen = this.getFlags("standardButtons");
    const keys = ORDER[axisOf(this)].filter((key) => key === STRETCH || chosen.includes(key));
    return this.getBool("centerButtons") ? [STRETCH, ...keys.filter((key) => key !== STRETCH), STRETCH] : keys;
  }

  get captions(): string[] {
    return this.keys.map((key) => CAPTIONS[key] ?? key);
  }

  get row(): ButtonRow {
    return buttonRow(this, this.captions, axisOf(this));
  }

  override initialize(): void {
    this.set("standardButtons", ["Cancel", "Ok"]);
  }

  override defaultOf(name: string): unknown {
    return orientedDefault(this, name, super.defaultOf(name));
  }

  protected override arrangeContent(): Arrangement {
    return this.row.arrangement;
  }

  override view(): ComponentChildren {
    const accepting =
      this.tree.root.inherits("QDialog") && this.isEnabled ? this.keys.findIndex((key) => ACCEPTING.includes(key)) : -1;
    return buttonRowView(this, this.captions, this.row.rectsIn(this.rect), accepting);
  }
}
