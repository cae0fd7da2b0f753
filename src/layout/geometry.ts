export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export interface Margins {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A direction, named by the extent that is measured along it. */
export type Axis = "width" | "height";
export type PerAxis<T> = Readonly<Record<Axis, T>>;

/** What "no maximum" is for a widget, and the smaller number that it is inside a layout. */
export const WIDGET_MAX = 16_777_215;
export const LAYOUT_MAX = 524_287;

export const NO_SIZE: Size = { width: 0, height: 0 };
/** The hint of a widget that has no opinion. */
export const NO_HINT: Size = { width: -1, height: -1 };
export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };
export const NO_MARGINS: Margins = uniformMargins(0);

export function uniformMargins(margin: number): Margins {
  return { left: margin, top: margin, right: margin, bottom: margin };
}

export function perAxis<T>(valueOn: (axis: Axis) => T): PerAxis<T> {
  return { width: valueOn("width"), height: valueOn("height") };
}

export function crossAxis(axis: Axis): Axis {
  return axis === "width" ? "height" : "width";
}

export function sizeAlong(axis: Axis, length: number, thickness: number): Size {
  return axis === "width" ? { width: length, height: thickness } : { width: thickness, height: length };
}

export function startOn(axis: Axis, point: Point): number {
  return axis === "width" ? point.x : point.y;
}

/** The part of `rect` that runs from `start` for `length` along the axis. */
export function sliceOf(rect: Rect, axis: Axis, start: number, length: number): Rect {
  return axis === "width" ? { ...rect, x: start, width: length } : { ...rect, y: start, height: length };
}

export function largest(...sizes: Size[]): Size {
  return perAxis((axis) => sizes.reduce((most, size) => Math.max(most, size[axis]), -Infinity));
}

export function smallest(a: Size, b: Size): Size {
  return perAxis((axis) => Math.min(a[axis], b[axis]));
}

export function enlarge(size: Size, width: number, height: number): Size {
  return { width: size.width + width, height: size.height + height };
}

export function addMargins(size: Size, margins: Margins): Size {
  return enlarge(size, margins.left + margins.right, margins.top + margins.bottom);
}

export function rectOf(size: Size): Rect {
  return { x: 0, y: 0, width: size.width, height: size.height };
}

export function inset(rect: Rect, margins: Margins): Rect {
  return {
    x: rect.x + margins.left,
    y: rect.y + margins.top,
    width: rect.width - margins.left - margins.right,
    height: rect.height - margins.top - margins.bottom,
  };
}

export function translate(rect: Rect, by: Point): Rect {
  return { ...rect, x: rect.x + by.x, y: rect.y + by.y };
}

export function contains(rect: Rect, point: Point): boolean {
  return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y && point.y < rect.y + rect.height;
}

export function intersects(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function boundingRect(rects: readonly Rect[]): Rect {
  const x = Math.min(...rects.map((rect) => rect.x));
  const y = Math.min(...rects.map((rect) => rect.y));
  const right = Math.max(...rects.map((rect) => rect.x + rect.width));
  const bottom = Math.max(...rects.map((rect) => rect.y + rect.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** `rect` as a right-to-left layout shows it inside `frame`. */
export function mirror(rect: Rect, frame: Rect): Rect {
  return { ...rect, x: 2 * frame.x + frame.width - rect.x - rect.width };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

export function sum<T>(items: readonly T[], amount: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + amount(item, index), 0);
}

/** The greatest amount, and zero when there is none above it. */
export function most<T>(items: readonly T[], amount: (item: T, index: number) => number): number {
  return items.reduce((found, item, index) => Math.max(found, amount(item, index)), 0);
}

/** Undefined where they share no pixel. */
export function intersection(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
