import { SquareDashed } from "lucide";
import type { ComponentChildren } from "preact";
import type { Value } from "../../form/values";
import { addMargins, inset, NO_MARGINS, NO_SIZE, perAxis, rectOf } from "../../layout/geometry";
import type { Axis, Margins, Point, Rect, Size } from "../../layout/geometry";
import type { Arrangement, WidgetMeasures } from "../../layout/item";
import { metricsOf, type Font, type FontMetrics } from "../../style/font";
import type { StyleMetrics } from "../../style/look";
import type { Palette } from "../../style/palette";
import type { States } from "../../style/sheet/cascade";
import { literal, type Expr } from "../code/statements";
import type { CodeWriter } from "../code/writer";
import type { DlgLayout } from "../layouts/layout";
import type { CMakeLibrary } from "./application";
import { specsOf, type PropertyDeclarations, type PropertySpec } from "./class-info";
import { contained, qtPrototypeOf, wholePixels } from "./faults";
import { DlgObject } from "./object";
import { freeGeometry, sizeLimits, totalHint, totalMinimum } from "./placement";
import type { PropertyPageClass } from "./property-page";
import type { Styling } from "./styling";
import { linksOf, shownOf, type Links, type Shown } from "./widget-memos";

/** Rectangles in a widget's own coordinates, for the widgets, layouts and spacers that it holds. */
export type Placements = Map<DlgObject, Rect>;

/**
 * QWidget, and the base of every widget class. A subclass overrides `sizeHint`, `view` and the `emit` functions as it
 * needs. The getters are remembered and follow the form's signals, so an edit recomputes only what it affects.
 */
export class DlgWidget extends DlgObject {
  static override className = "QWidget";
  static override icon = SquareDashed;
  static override category = "Containers";
  /** The C++ header and the Python module of a class that is not Qt's. */
  static header?: string;
  static pythonModule?: string;
  /** Where such a class comes from: a library, a package on PyPI, or files beside its module. */
  static cmake?: CMakeLibrary;
  static pythonPackage?: string;
  static sources?: readonly string[];
  static propertyPages?: readonly PropertyPageClass[];
  /** The size of a new widget outside a layout, where its hint would not do. */
  static initialSize?: Size;
  /** The property that F2 edits. */
  static textProperty?: string;
  /** Whether it belongs at the end of a layout, so that a click in the palette adds before it. */
  static staysLast = false;
  /** Whether its children are pages, of which one shows at a time. */
  static paged = false;
  /** Whether it places its children itself, so that a plain QWidget in it is more than a holder for a layout. */
  static hostsChildren = false;
  /** Properties that it adds to each of its children, such as a tab's title. */
  static childProperties?: PropertyDeclarations;

  /** Whether users can put widgets in it. A plain QWidget is a container; a subclass has to say so. */
  static get container(): boolean {
    return this === DlgWidget;
  }

  /** A compiler may turn a subclass's field into an assignment. */
  static set container(value: boolean) {
    Object.defineProperty(this, "container", { value, writable: true, configurable: true });
  }

  #madeLinks: Links | undefined;
  #madeShown: Shown | undefined;

  // Both are made at their first use: generating code, and a page that is not in front, need little of them.
  get #links(): Links {
    return (this.#madeLinks ??= linksOf(this));
  }

  get #shown(): Shown {
    return (this.#madeShown ??= shownOf(this, {
      arrange: () => this.arrangeContent(),
      measure: () => this.measure(),
      place: () => this.placeChildren(),
    }));
  }

  get styling(): Styling {
    return this.#shown.styling;
  }

  /** In a preview, the number of the part that is under the pointer, held down or focused. A whole widget is part 0. */
  get interaction(): Shown["interaction"] {
    return this.#shown.interaction;
  }

  override get type(): typeof DlgWidget {
    return this.constructor as typeof DlgWidget;
  }

  // The tree

  override get parentWidget(): DlgWidget | undefined {
    return this.isAttached ? this.#links.parent.value : undefined;
  }

  get layout(): DlgLayout | undefined {
    return this.#links.layout.value;
  }

  /** Those in its layout and those that are not, in the order of the file. */
  get childWidgets(): readonly DlgWidget[] {
    return this.#links.children.value;
  }

  /** The children that no layout holds. */
  get directChildren(): DlgWidget[] {
    return this.childWidgets.filter((child) => child.element.parent === this.element);
  }

  get isWindow(): boolean {
    return !this.parentWidget;
  }

  get isContainer(): boolean {
    if (!this.isStandIn || this.type !== DlgWidget) return this.type.container;
    return this.isWindow || this.childWidgets.length > 0 || !!this.form.customClasses.get(this.className)?.container;
  }

  /** Designer wraps a layout that is placed freely in a plain QWidget, and uic gives that layout no margins. */
  get isLayoutHolder(): boolean {
    const parent = this.parentWidget;
    if (!parent || this.className !== "QWidget" || "native" in this.element.attributes) return false;
    return !parent.type.hostsChildren && !this.form.customClasses.get(parent.className)?.container;
  }

  get pages(): DlgWidget[] {
    return this.type.paged ? this.directChildren.filter((child) => !child.isWindow) : [];
  }

  get currentPage(): DlgWidget | undefined {
    const { pages } = this;
    return pages[Number(this.get("currentIndex"))] ?? pages[0];
  }

  /** The page whose tab or header is at this point. */
  pageAt(_point: Point): DlgWidget | undefined {
    return undefined;
  }

  /** Adds an empty page, in a container that has pages or subwindows. */
  addPage?(): DlgWidget;

  override initialize(): void {
    if (this.type.paged) for (let count = 0; count < 2; count++) this.addPage?.();
  }

  /** The child that takes what users put in this widget: a scroll area's contents, a main window's centre. */
  get innerContainer(): DlgWidget | undefined {
    return this.currentPage;
  }

  /** Whether a widget belongs directly in this one, as a dock does in a main window, whatever it was dropped on. */
  adopts(_child: DlgWidget): boolean {
    return false;
  }

  /** For a container that lines up its children without a layout, the direction of that line. */
  get sequenceAxis(): Axis | undefined {
    return undefined;
  }

  /** The text that F2 edits, and where it is shown. */
  inlineText(): { object: DlgWidget; property: string; rect: Rect } | undefined {
    const property = this.type.textProperty;
    return property ? { object: this, property, rect: this.rect } : undefined;
  }

  /** False for a page that is not in front. */
  showsChild(child: DlgWidget): boolean {
    return !this.type.paged || child === this.currentPage;
  }

  // Properties

  override get specs(): PropertySpec[] {
    return [...super.specs, ...this.specsFromParent];
  }

  override spec(name: string): PropertySpec | undefined {
    return super.spec(name) ?? this.specsFromParent.find((spec) => spec.name === name);
  }

  private get specsFromParent(): PropertySpec[] {
    const type = this.parentWidget?.type;
    return type?.childProperties ? specsOf(type.className, type.childProperties) : [];
  }

  override defaultOf(name: string): unknown {
    if (name === "visible") return true;
    return name === "currentIndex" && this.pages.length === 0 && this.type.paged ? -1 : super.defaultOf(name);
  }

  // Appearance, with what is inherited

  get font(): Font {
    return this.styling.font;
  }

  get fontMetrics(): FontMetrics {
    return metricsOf(this.font);
  }

  get palette(): Palette {
    return this.styling.palette;
  }

  get metrics(): StyleMetrics {
    return this.tree.look.metrics;
  }

  get isEnabled(): boolean {
    return this.#shown.enabled.value;
  }

  get enablesChildren(): boolean {
    return this.isEnabled;
  }

  get rightToLeft(): boolean {
    return this.#shown.rightToLeft.value;
  }

  get isHidden(): boolean {
    return this.#shown.hidden.value;
  }

  /** The pseudo-states of one of its parts that come from the pointer and the keyboard in a preview. */
  liveStates(part = 0): States {
    const { hover, pressed, focus } = this.interaction.value;
    return { hover: hover === part, pressed: pressed === part, focus: focus === part };
  }

  get states(): States {
    return { ...this.styling.restingStates, ...this.liveStates() };
  }

  // Size

  /** What the frame or the title takes from the room for its layout. */
  get contentsMargins(): Margins {
    return NO_MARGINS;
  }

  /** What arranges its children: its layout or, for a container with rules of its own, those. */
  get content(): Arrangement | undefined {
    return this.#shown.content.value;
  }

  protected arrangeContent(): Arrangement | undefined {
    return this.layout?.arrangement;
  }

  /** -1 in a direction where it has no preference. */
  sizeHint(): Size {
    return totalHint(this.content, this.contentsMargins);
  }

  minimumSizeHint(): Size {
    return totalMinimum(this.content, this.contentsMargins);
  }

  hasHeightForWidth(): boolean {
    return !!this.content?.heightForWidth;
  }

  heightForWidth(width: number): number {
    const extra = addMargins(NO_SIZE, this.contentsMargins);
    return (this.content?.heightForWidth?.(width - extra.width) ?? 0) + extra.height;
  }

  /** Whether it asks a child for its size hints as soon as it is given the child. Showing a first page does that. */
  measuresEarly(child: DlgWidget): boolean {
    return this.pages[0] === child;
  }

  get measures(): WidgetMeasures {
    return this.#shown.measures.value;
  }

  protected measure(): WidgetMeasures {
    const policy = this.getAs("sizepolicy", "sizePolicy");
    const hint = (method: "sizeHint" | "minimumSizeHint"): Size => {
      const ask = (hooks: DlgWidget) => (): Size => {
        const size = hooks[method].call(this);
        return perAxis((axis) => wholePixels(size[axis]));
      };
      return contained(this, method, ask(this), () => ask(qtPrototypeOf(this))());
    };
    const heightForWidth = (width: number): number =>
      contained(
        this,
        "heightForWidth",
        () => wholePixels(this.heightForWidth(width)),
        () => 0,
      );
    return {
      hint: hint("sizeHint"),
      minHint: hint("minimumSizeHint"),
      ...sizeLimits(this),
      policy: { width: policy.horizontal, height: policy.vertical },
      stretch: { width: policy.horizontalStretch, height: policy.verticalStretch },
      contentExpands: this.content?.expands,
      heightForWidth: this.hasHeightForWidth() ? heightForWidth : undefined,
    };
  }

  // Geometry

  /** In its parent widget. */
  get geometry(): Rect {
    return this.#shown.geometry.value;
  }

  get size(): Size {
    return this.#shown.size.value;
  }

  get rect(): Rect {
    return rectOf(this.size);
  }

  get contentsRect(): Rect {
    return inset(this.rect, this.contentsMargins);
  }

  get placements(): ReadonlyMap<DlgObject, Rect> {
    return this.#shown.placements.value;
  }

  protected placeChildren(): Placements {
    const placements: Placements = new Map();
    for (const child of this.directChildren) if (!child.isWindow) placements.set(child, freeGeometry(child));
    this.layout?.place(this.contentsRect, placements);
    return placements;
  }

  /** The part of it in which children show. */
  get viewport(): Rect {
    return this.rect;
  }

  /** Scrolls what it holds, as far as it can. False if nothing moved. */
  scrollBy(_distance: Size): boolean {
    return false;
  }

  /** What it draws, in a box of its size, behind its children. */
  view(): ComponentChildren {
    return null;
  }

  // Generated code

  /** The arguments of its constructor. */
  constructorArguments(_code: CodeWriter, parent: Expr | undefined): Expr[] {
    return parent ? [parent] : [];
  }

  /** False where a child is made with no parent and then handed over by `emitChild`. */
  get isParentAtConstruction(): boolean {
    return !this.type.hostsChildren;
  }

  /** Runs after construction and before its properties are set: for items, and whatever else they depend on. */
  emitContents(_code: CodeWriter): void {}

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (value.type === "rect" && name === "geometry" && !this.parentWidget) {
      code.call(this, "resize", literal(value.value.width), literal(value.value.height));
    } else if (name === "currentIndex") {
      code.afterTranslation(() => code.setProperty(this, name, value));
    } else {
      super.emitProperty(code, name, value);
    }
  }

  /** Runs when a child that is in no layout is complete, to hand it to this widget. */
  emitChild(_code: CodeWriter, _child: DlgWidget): void {}
}
