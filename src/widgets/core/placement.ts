/** The rules by which a widget is sized when no layout does it. */
import type { SizePolicyValue } from "../../form/values";
import { addMargins, clamp, largest, NO_HINT, NO_RECT, NO_SIZE, perAxis, rectOf } from "../../layout/geometry";
import { WIDGET_MAX, type Margins, type Rect, type Size } from "../../layout/geometry";
import { wantsToGrow, type Arrangement, type WidgetMeasures } from "../../layout/item";
import type { DlgWidget } from "./widget";

const UNSIZED_CHILD: Size = { width: 100, height: 30 };
const UNSIZED_WINDOW: Size = { width: 640, height: 480 };
/** Two thirds of a 1920 by 1080 screen: the most that Qt gives a window that sizes itself. */
export const LARGEST_AUTOMATIC_WINDOW: Size = { width: 1280, height: 720 };

/** For a widget whose module failed to measure it. */
export const UNKNOWN_MEASURES: WidgetMeasures = {
  hint: UNSIZED_CHILD,
  minHint: NO_HINT,
  min: NO_SIZE,
  max: perAxis(() => WIDGET_MAX),
  policy: perAxis(() => "Preferred"),
  stretch: NO_SIZE,
};

export function transposed(policy: SizePolicyValue): SizePolicyValue {
  return { ...policy, horizontal: policy.vertical, vertical: policy.horizontal };
}

export function totalHint(content: Arrangement | undefined, margins: Margins): Size {
  if (!content) return NO_HINT;
  const { width, height } = content.hint;
  return addMargins({ width, height: content.heightForWidth?.(width) ?? height }, margins);
}

export function totalMinimum(content: Arrangement | undefined, margins: Margins): Size {
  return content ? addMargins(content.min, margins) : NO_HINT;
}

const LIMITS = {
  minimum: { both: "minimumSize", width: "minimumWidth", height: "minimumHeight", inSheet: "min" },
  maximum: { both: "maximumSize", width: "maximumWidth", height: "maximumHeight", inSheet: "max" },
} as const;

/** A style sheet's limit replaces the one that the form sets. */
export function ownLimit(widget: DlgWidget, limit: keyof typeof LIMITS): Size {
  const names = LIMITS[limit];
  const [sheets, both] = [widget.styling.rule?.limit(names.inSheet), widget.getSize(names.both)];
  return perAxis((axis) => {
    const single = widget.properties.has(names[axis]) ? widget.stored(names[axis])?.value : undefined;
    return clamp(sheets?.[axis] ?? (single as number | undefined) ?? both[axis], 0, WIDGET_MAX);
  });
}

/** The minimum and maximum size, once the widget's layout has imposed its size constraint. */
export function sizeLimits(widget: DlgWidget): { min: Size; max: Size } {
  let [min, max] = [ownLimit(widget, "minimum"), ownLimit(widget, "maximum")];
  const { content, contentsMargins: margins } = widget;
  const constraint = widget.layout?.getText("sizeConstraint") ?? "SetDefaultConstraint";
  if (content) {
    const needed = totalMinimum(content, margins);
    if (constraint === "SetFixedSize") min = max = totalHint(content, margins);
    if (constraint === "SetMinimumSize" || constraint === "SetMinAndMaxSize") min = needed;
    if (constraint === "SetMaximumSize" || constraint === "SetMinAndMaxSize") max = addMargins(content.max, margins);
    if (constraint === "SetDefaultConstraint" && widget.isWindow) min = perAxis((axis) => min[axis] || needed[axis]);
  }
  // A maximum below the minimum stays as it is: the minimum wins the size, but layouts still align by the maximum.
  return { min, max };
}

export function withinLimits(size: Size, { min, max }: WidgetMeasures): Size {
  return perAxis((axis) => clamp(size[axis], min[axis], max[axis]));
}

/** The size that QWidget::adjustSize gives. */
export function adjustedSize(widget: DlgWidget): Size {
  const { measures, isWindow } = widget;
  let size = measures.hint;
  if (size.width < 0 || size.height < 0) {
    const rects = widget.content ? [] : widget.childWidgets.filter((child) => !child.isWindow).map(freeGeometry);
    const extent = (start: "x" | "y", axis: "width" | "height"): number =>
      Math.max(...rects.map((rect) => rect[start] + rect[axis])) + Math.min(...rects.map((rect) => rect[start]));
    const fallback = isWindow ? UNSIZED_WINDOW : UNSIZED_CHILD;
    size = rects.length ? { width: extent("x", "width"), height: extent("y", "height") } : fallback;
  } else if (isWindow) {
    const expands = measures.contentExpands ?? perAxis((axis) => wantsToGrow(measures.policy[axis]));
    const least = { width: expands.width ? 200 : 0, height: expands.height ? 100 : 0 };
    size = perAxis((axis) => clamp(measures.hint[axis], least[axis], LARGEST_AUTOMATIC_WINDOW[axis]));
  }
  return withinLimits(largest(size, NO_SIZE), measures);
}

/** Where a widget is when nothing lays it out. */
export function freeGeometry(widget: DlgWidget): Rect {
  const stored = widget.has("geometry") ? widget.getAs("rect", "geometry") : undefined;
  const size = stored ? withinLimits(stored, widget.measures) : adjustedSize(widget);
  return widget.isWindow ? rectOf(size) : { ...(stored ?? NO_RECT), ...size };
}

/**
 * The widget as it was when Qt first asked for its hints. Inside a splitter, a scroll area or the like, that is before
 * its texts are set, and a class that never measures again keeps what it found then.
 */
export function whenFirstMeasured<T extends DlgWidget>(widget: T): T {
  for (let inner: DlgWidget = widget; inner.parentWidget; inner = inner.parentWidget) {
    if (inner.parentWidget.measuresEarly(inner)) return widget.tree.untranslated.widgetOf(widget.element) as T;
  }
  return widget;
}
