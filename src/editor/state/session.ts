import { computed, signal } from "@preact/signals-core";
import type { Element } from "../../form/element";
import type { Point, Rect } from "../../layout/geometry";
import { isOnCanvas, reveal } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { stable } from "../../widgets/core/stable";
import type { WidgetTree } from "../../widgets/core/tree";
import { DlgWidget } from "../../widgets/core/widget";
import { itemKindOf } from "../../widgets/qt/families";
import type { Drop } from "../edits/drop";
import { isMovable, isPlaceable, outermost } from "../edits/structure";

/** What a tool shows while the pointer is down. Rectangles are in the form's coordinates. */
export interface Feedback {
  readonly drop?: Drop;
  readonly ghosts?: readonly Rect[];
  readonly band?: Rect;
  readonly guides?: readonly Rect[];
  readonly wire?: readonly [from: Point, to: Point];
}

/** What a press on the canvas edits. */
export type Mode = "widgets" | "connections" | "buddies" | "tabOrder";

/** What outlasts a form that is read again. Objects go by their names. */
export interface ViewState {
  readonly zoom: number;
  readonly mode: Mode;
  readonly selection: readonly string[];
  /** The pages of tabs and stacks that are being looked at. */
  readonly pages: readonly string[];
}

export const ZOOM_LEVELS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

/** How one form is being looked at and worked on. None of it is in the document. */
export class Session {
  readonly zoom = signal(1);
  readonly hovered = signal<DlgObject | undefined>(undefined);
  readonly feedback = signal<Feedback>({});
  readonly isEditingText = signal(false);
  readonly mode = signal<Mode>("widgets");
  /** The place in the tab order that the next click gives. */
  readonly nextTabStop = signal(0);
  /** The menus that hold this object, or are it, are open for editing. */
  readonly openMenu = signal<DlgObject | undefined>(undefined);
  /** Elements, because they outlast an object whose class is replaced, and come back with an undo. */
  private readonly chosen = signal<readonly Element[]>([]);
  private readonly selectedObjects = stable(() => {
    const present = this.chosen.value.filter((element) => element.root === this.tree.form.ui);
    return present.length ? present.map((element) => this.tree.objectOf(element)) : [this.tree.root];
  });
  private readonly selectedSet = computed(() => new Set(this.selection));

  constructor(
    readonly tree: WidgetTree,
    view?: ViewState,
  ) {
    if (!view) return;
    this.zoom.value = view.zoom;
    this.mode.value = view.mode;
    const named = (names: readonly string[]): DlgObject[] => names.flatMap((name) => tree.find(name) ?? []);
    const selection = named(view.selection);
    for (const object of [...named(view.pages), ...selection]) if (isPlaceable(object)) reveal(object);
    this.select(selection);
  }

  get view(): ViewState {
    const turned = this.tree.widgets.filter(
      (widget) => widget.pages.length > 1 && widget.currentPage && isOnCanvas(widget),
    );
    return {
      zoom: this.zoom.value,
      mode: this.mode.value,
      selection: this.selection.map(({ name }) => name),
      pages: turned.map((widget) => widget.currentPage!.name),
    };
  }

  /** Never empty: with nothing else selected, it is the form. */
  get selection(): readonly DlgObject[] {
    return this.selectedObjects.value;
  }

  get current(): DlgObject {
    return this.selection.at(-1)!;
  }

  /** The selected objects that can be dragged, copied or cut. */
  get movable(): DlgObject[] {
    return outermost(this.selection.filter(isMovable));
  }

  /** Whether the current object has a text that is edited where it stands, and no items that would be edited instead. */
  get hasInlineText(): boolean {
    const { current } = this;
    return current instanceof DlgWidget && !itemKindOf(current) && !!current.inlineText() && isOnCanvas(current);
  }

  enter(mode: Mode): void {
    [this.mode.value, this.nextTabStop.value] = [mode, 0];
  }

  isSelected(object: DlgObject): boolean {
    return this.selectedSet.value.has(object);
  }

  select(objects: readonly DlgObject[]): void {
    this.chosen.value = objects.map((object) => object.element);
    if (!objects.some((object) => object.inherits("QAction") || object.inherits("QMenu")))
      this.openMenu.value = undefined;
  }

  toggle(object: DlgObject): void {
    const others = this.selection.filter((other) => other !== object && other !== this.tree.root);
    this.select(this.isSelected(object) ? others : [...others, object]);
  }

  /** Selects, and brings into view what is on another page or scrolled away. */
  show(object: DlgObject): void {
    this.select([object]);
    this.openMenu.value = object;
    if (isPlaceable(object) && (object.parentWidget || !isOnCanvas(object))) reveal(object);
  }

  edit<T>(label: string, change: () => T, mergeKey?: unknown): T {
    return this.tree.form.edit(label, change, mergeKey);
  }
}

/** For the label of an undo step. */
export function describe(objects: readonly DlgObject[]): string {
  return objects.length === 1 ? objects[0]!.name || objects[0]!.className : `${objects.length} Objects`;
}
