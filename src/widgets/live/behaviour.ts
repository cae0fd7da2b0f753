/** How a class acts in a preview. A class without a behaviour of its own acts as its base does. */
import type { Point, Rect, Size } from "../../layout/geometry";
import type { Align } from "../../layout/item";
import { isOnCanvas } from "../core/form-geometry";
import type { DlgObject } from "../core/object";
import type { DlgWidget } from "../core/widget";
import type { Runtime } from "./runtime";

/** Gets each point, in the widget's coordinates, until the button comes up. */
export type Drag = (point: Point) => void;

/** Text that is typed into a real input, laid over the widget while it has the focus. */
export interface TextEntry {
  readonly rect: Rect;
  readonly text: string;
  readonly kind?: "password" | "multiline";
  readonly align?: Align;
  readonly maxLength?: number;
  onInput(text: string): void;
  /** Enter was pressed, or the focus left. */
  onFinish?(byEnter: boolean): void;
}

export interface Mnemonic {
  /** With its `&`. */
  readonly text: string;
  readonly run: () => void;
}

/** Points are in the widget's coordinates, as in a left-to-right form. A part is a button or a tab inside a widget. */
export interface Behaviour<W extends DlgObject> {
  partAt?(widget: W, point: Point): number | undefined;
  /** The parts that Tab stops at, where its focus policy does not say. */
  focusParts?(widget: W): number[];
  /** The object whose tool tip, status tip and What's This text a part shows. */
  subjectOf?(widget: W, part: number): DlgObject | undefined;
  press?(run: Runtime, widget: W, point: Point, part: number): Drag | void;
  /** A click, or Space. */
  activate?(run: Runtime, widget: W, part: number): void;
  /** `keys` are spelled as in `Ctrl+Shift+Tab`. False passes them on to the parent. */
  key?(run: Runtime, widget: W, keys: string): boolean;
  wheel?(run: Runtime, widget: W, distance: Size): boolean;
  mnemonics?(run: Runtime, widget: W): Mnemonic[];
  entry?(run: Runtime, widget: W): TextEntry | undefined;
  /** The value that a property takes when it is given this one. */
  limit?(widget: W, name: string, value: unknown): unknown;
  /** Emits what a property's change emits. */
  changed?(run: Runtime, widget: W, name: string): void;
  /** Slots that do more than set the property that they are named after. */
  readonly slots?: Readonly<Record<string, (run: Runtime, widget: W, ...args: never[]) => void>>;
}

export type BehaviourEntry = readonly [type: object, behaviour: Behaviour<DlgObject>];

export function behaviour<W extends DlgObject>(type: abstract new () => W, acts: Behaviour<W>): BehaviourEntry {
  return [type, acts as Behaviour<DlgObject>];
}

export class Behaviours {
  private readonly own: ReadonlyMap<object, Behaviour<DlgObject>>;

  constructor(entries: readonly BehaviourEntry[]) {
    this.own = new Map(entries);
  }

  of(object: DlgObject): Behaviour<DlgObject> {
    return this.ofClass(object.type);
  }

  private ofClass(type: object | null): Behaviour<DlgObject> {
    if (!type) return {};
    const [base, own] = [this.ofClass(Object.getPrototypeOf(type) as object | null), this.own.get(type)];
    return { ...base, ...own, slots: { ...base.slots, ...own?.slots } };
  }
}

/** One or minus one for an arrow key that steps forward or back, and otherwise undefined. */
export function arrowStep(keys: string, forward = "Down Right", back = "Up Left"): number | undefined {
  return forward.split(" ").includes(keys) ? 1 : back.split(" ").includes(keys) ? -1 : undefined;
}

export function isUsable(widget: DlgWidget): boolean {
  return widget.isEnabled && isOnCanvas(widget);
}
