import {
  addMargins,
  clamp,
  inset,
  LAYOUT_MAX,
  NO_SIZE,
  perAxis,
  WIDGET_MAX,
  type Margins,
  type PerAxis,
  type Rect,
  type Size,
} from "./geometry";

export const POLICIES = [
  "Fixed",
  "Minimum",
  "Maximum",
  "Preferred",
  "MinimumExpanding",
  "Expanding",
  "Ignored",
] as const;
export type Policy = (typeof POLICIES)[number];

const canGrow = (policy: Policy): boolean => policy !== "Fixed" && policy !== "Maximum";
const canShrink = (policy: Policy): boolean => policy !== "Fixed" && !policy.startsWith("Minimum");
export const wantsToGrow = (policy: Policy): boolean => policy.endsWith("Expanding");

export type Align = "start" | "center" | "end";
export type Alignment = Partial<PerAxis<Align>>;

/** What a layout knows of one thing that it places. */
export interface Item {
  readonly min: Size;
  readonly hint: Size;
  readonly max: Size;
  readonly expands: PerAxis<boolean>;
  readonly stretch: PerAxis<number>;
  /** Spacers, hidden widgets and layouts of nothing else get no spacing beside them. */
  readonly empty: boolean;
  readonly hidden?: boolean;
  readonly heightForWidth?: (width: number) => number;
}

/** A layout: an item itself, and the rectangles that it gives to its own items, in their order. */
export interface Arrangement extends Item {
  place(rect: Rect): Rect[];
}

/** What a widget says about its size. */
export interface WidgetMeasures {
  readonly hint: Size;
  readonly minHint: Size;
  readonly min: Size;
  readonly max: Size;
  readonly policy: PerAxis<Policy>;
  readonly stretch: PerAxis<number>;
  /** Where the widget's own layout wants to grow. */
  readonly contentExpands?: PerAxis<boolean>;
  readonly heightForWidth?: (width: number) => number;
}

const NEVER: PerAxis<boolean> = { width: false, height: false };

export function hiddenItem(stretch: PerAxis<number>): Item {
  return { min: NO_SIZE, hint: NO_SIZE, max: NO_SIZE, expands: NEVER, stretch, empty: true, hidden: true };
}

export function spacerItem(hint: Size, policy: PerAxis<Policy>): Item {
  return {
    min: perAxis((axis) => (canShrink(policy[axis]) ? 0 : hint[axis])),
    hint,
    max: perAxis((axis) => (canGrow(policy[axis]) ? LAYOUT_MAX : hint[axis])),
    expands: perAxis((axis) => wantsToGrow(policy[axis])),
    stretch: NO_SIZE,
    empty: true,
  };
}

export function widgetItem(widget: WidgetMeasures, alignment: Alignment = {}): Item {
  const { policy, min, max, heightForWidth } = widget;
  const natural = perAxis((axis) => Math.max(widget.hint[axis], widget.minHint[axis]));
  return {
    min: perAxis((axis) => {
      // An explicit minimum wins even when it is below the minimum size hint.
      if (min[axis] > 0) return min[axis];
      if (policy[axis] === "Ignored") return 0;
      return clamp(canShrink(policy[axis]) ? widget.minHint[axis] : natural[axis], 0, max[axis]);
    }),
    hint: perAxis((axis) => (policy[axis] === "Ignored" ? 0 : clamp(natural[axis], min[axis], max[axis]))),
    max: perAxis((axis) => {
      if (alignment[axis]) return LAYOUT_MAX;
      return max[axis] === WIDGET_MAX && !canGrow(policy[axis]) ? Math.max(natural[axis], min[axis]) : max[axis];
    }),
    expands: perAxis(
      (axis) =>
        !alignment[axis] && (wantsToGrow(policy[axis]) || (canGrow(policy[axis]) && !!widget.contentExpands?.[axis])),
    ),
    stretch: widget.stretch,
    empty: false,
    heightForWidth: heightForWidth && ((width) => clamp(heightForWidth(width), min.height, max.height)),
  };
}

export function alignedOffset(align: Align, room: number): number {
  return align === "start" ? 0 : align === "end" ? room : Math.trunc(room / 2);
}

/** Where a widget sits in the cell that its layout gave it. Left alone, it keeps left and centres vertically. */
export function fitWidget(widget: WidgetMeasures, alignment: Alignment, cell: Rect): Rect {
  const item = widgetItem(widget, alignment);
  const wanted = perAxis((axis) =>
    widget.policy[axis] === "Ignored" ? Math.max(widget.hint[axis], widget.min[axis]) : item.hint[axis],
  );
  const width = Math.min(cell.width, item.max.width, alignment.width ? wanted.width : Infinity);
  const wantedHeight = alignment.height ? (item.heightForWidth?.(width) ?? wanted.height) : Infinity;
  const height = Math.min(cell.height, item.max.height, wantedHeight);
  return {
    x: cell.x + alignedOffset(alignment.width ?? "start", cell.width - width),
    y: cell.y + alignedOffset(alignment.height ?? "center", cell.height - height),
    width: clamp(width, widget.min.width, widget.max.width),
    height: clamp(height, widget.min.height, widget.max.height),
  };
}

export function withMargins(inner: Arrangement, margins: Margins): Arrangement {
  const extra = addMargins(NO_SIZE, margins);
  const { heightForWidth } = inner;
  return {
    ...inner,
    min: addMargins(inner.min, margins),
    hint: addMargins(inner.hint, margins),
    max: perAxis((axis) => Math.min(inner.max[axis] + extra[axis], LAYOUT_MAX)),
    heightForWidth: heightForWidth && remembering((width) => heightForWidth(width - extra.width) + extra.height),
    place: (rect) => inner.place(inset(rect, margins)),
  };
}

const REMEMBERED_WIDTHS = 8;

/** Every level of nesting asks the one below for the same few widths. */
function remembering(heightForWidth: (width: number) => number): (width: number) => number {
  const known = new Map<number, number>();
  return (width) => {
    let height = known.get(width);
    if (height === undefined) {
      if (known.size >= REMEMBERED_WIDTHS) known.clear();
      known.set(width, (height = heightForWidth(width)));
    }
    return height;
  };
}
