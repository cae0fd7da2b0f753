/**
 * The module interface of QtArch, version 1.0. What is declared here keeps working in every later 1.x; whatever else
 * these classes have is not part of it. See docs/modules.md.
 */

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Margins {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Each part runs from 0 to 255. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export interface Font {
  readonly family: string;
  readonly pixelSize: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeOut: boolean;
}

// prettier-ignore
export type PropertyType =
  | "bool" | "int" | "double" | "string" | "cstring" | "keysequence" | "url" | "char" | "stringlist" | "enum" | "flags"
  | "cursor" | "point" | "pointf" | "size" | "sizef" | "rect" | "rectf" | "color" | "font" | "sizepolicy" | "pixmap"
  | "icon" | "brush" | "palette" | "date" | "time" | "datetime" | "locale";

export interface PropertyDeclaration {
  readonly type: PropertyType;
  readonly default?: unknown;
  /** For an enum or flags, the C++ type: `Qt::Orientation`, `KLed::Shape`. */
  readonly enum?: string;
  /** The keys of an enum that is not Qt's own. */
  readonly keys?: readonly string[];
  /** There is no function `setName`, so code goes through `setProperty`. */
  readonly noSetter?: boolean;
}

export type PropertyDeclarations = Readonly<Record<string, PropertyDeclaration>>;

/** What `h` makes; also text, nothing, or an array of views. */
export type View = object | string | number | bigint | boolean | null | undefined;

/** An expression of generated code, in no language yet. */
export type Expr = object;

/** A property's value as the form stores it. */
export interface StoredValue {
  readonly type: PropertyType;
  readonly value: unknown;
}

export interface CodeWriter {
  /** The variable that holds a widget. */
  ref(widget: DlgWidget): Expr;
  /** Calls a method. With translated text among the arguments the call goes to `retranslateUi`. */
  call(target: DlgWidget | Expr, method: string, ...args: Expr[]): void;
  value(value: StoredValue): Expr;
  /** Puts off what `emit` writes until every widget exists. */
  afterWidgets(emit: () => void): void;
  /** Puts off what `emit` writes until the texts are set. */
  afterTranslation(emit: () => void): void;
  warn(widget: DlgWidget, message: string): void;
}

/** A library that CMake must find and link. Both may hold `${QT_VERSION_MAJOR}`. */
export interface CMakeLibrary {
  readonly package: string;
  readonly target: string;
}

export class DlgWidget {
  /** The class's name in C++. */
  static className: string;
  static header?: string;
  /** Without one, Python code makes the widget as its Qt base class and says so. */
  static pythonModule?: string;
  /** Where the class comes from: a library, a package on PyPI, or files beside the module that an export includes. */
  static cmake?: CMakeLibrary;
  static pythonPackage?: string;
  static sources?: readonly string[];
  /** Its own; those of its bases are inherited. */
  static properties?: PropertyDeclarations;
  /** Signatures such as `valueChanged(int)`. */
  static signals?: readonly string[];
  static slots?: readonly string[];
  static propertyPages?: readonly (new (widget: never) => PropertyPage)[];
  /** Whether users can put widgets in it. */
  static readonly container: boolean;
  /** The property that F2 edits. */
  static textProperty?: string;
  /** The size of a new widget outside a layout, where its hint would not do. */
  static initialSize?: Size;

  get name(): string;
  get parentWidget(): DlgWidget | undefined;
  get childWidgets(): readonly DlgWidget[];

  get(name: string): unknown;
  /** `get` for a string or the key of an enum. */
  getText(name: string): string;
  getNumber(name: string): number;
  getBool(name: string): boolean;
  isSet(name: string): boolean;
  /** Throws a TypeError for a value that the property cannot hold. */
  set(name: string, value: unknown): void;
  reset(name: string): void;
  /** Override this to change an inherited default, such as the size policy. */
  defaultOf(name: string): unknown;
  /** Called once, when the user adds the widget. */
  initialize(): void;

  get font(): Font;
  get isEnabled(): boolean;
  /** Its size, at 0, 0. */
  get rect(): Rect;
  /** What its frame or title takes from the room for its layout. */
  get contentsMargins(): Margins;
  sizeHint(): Size;
  minimumSizeHint(): Size;
  hasHeightForWidth(): boolean;
  heightForWidth(width: number): number;
  /** Drawn in a box of its size, behind its children, and again whenever a property that it read changes. */
  view(): View;

  constructorArguments(code: CodeWriter, parent: Expr | undefined): Expr[];
  /** Runs after construction and before its properties are set. */
  emitContents(code: CodeWriter): void;
  emitProperty(code: CodeWriter, name: string, value: StoredValue): void;
  /** Runs when a child that is in no layout is complete. */
  emitChild(code: CodeWriter, child: DlgWidget): void;
}

export class DlgAbstractButton extends DlgWidget {}
export class DlgAbstractSlider extends DlgWidget {}
export class DlgCalendarWidget extends DlgWidget {}
export class DlgComboBox extends DlgWidget {}
export class DlgDateTimeEdit extends DlgWidget {}
export class DlgDialog extends DlgWidget {}
export class DlgDialogButtonBox extends DlgWidget {}
export class DlgDockWidget extends DlgWidget {}
export class DlgDoubleSpinBox extends DlgWidget {}
export class DlgFrame extends DlgWidget {}
export class DlgGroupBox extends DlgWidget {}
export class DlgKeySequenceEdit extends DlgWidget {}
export class DlgLineEdit extends DlgWidget {}
export class DlgMainWindow extends DlgWidget {}
export class DlgMenu extends DlgWidget {}
export class DlgMenuBar extends DlgWidget {}
export class DlgOpenGLWidget extends DlgWidget {}
export class DlgProgressBar extends DlgWidget {}
export class DlgSpinBox extends DlgWidget {}
export class DlgStatusBar extends DlgWidget {}
export class DlgTabWidget extends DlgWidget {}
export class DlgToolBar extends DlgWidget {}
export class DlgWizardPage extends DlgWidget {}
export class DlgAbstractScrollArea extends DlgFrame {}
export class DlgCheckBox extends DlgAbstractButton {}
export class DlgDateEdit extends DlgDateTimeEdit {}
export class DlgDial extends DlgAbstractSlider {}
export class DlgFontComboBox extends DlgComboBox {}
export class DlgLCDNumber extends DlgFrame {}
export class DlgLabel extends DlgFrame {}
export class DlgPushButton extends DlgAbstractButton {}
export class DlgRadioButton extends DlgAbstractButton {}
export class DlgScrollBar extends DlgAbstractSlider {}
export class DlgSlider extends DlgAbstractSlider {}
export class DlgSplitter extends DlgFrame {}
export class DlgStackedWidget extends DlgFrame {}
export class DlgTimeEdit extends DlgDateTimeEdit {}
export class DlgToolBox extends DlgFrame {}
export class DlgToolButton extends DlgAbstractButton {}
export class DlgWizard extends DlgDialog {}
export class DlgAbstractItemView extends DlgAbstractScrollArea {}
export class DlgCommandLinkButton extends DlgPushButton {}
export class DlgGraphicsView extends DlgAbstractScrollArea {}
export class DlgMdiArea extends DlgAbstractScrollArea {}
export class DlgPlainTextEdit extends DlgAbstractScrollArea {}
export class DlgScrollArea extends DlgAbstractScrollArea {}
export class DlgTextEdit extends DlgAbstractScrollArea {}
export class DlgColumnView extends DlgAbstractItemView {}
export class DlgListView extends DlgAbstractItemView {}
export class DlgTableView extends DlgAbstractItemView {}
export class DlgTextBrowser extends DlgTextEdit {}
export class DlgTreeView extends DlgAbstractItemView {}
export class DlgListWidget extends DlgListView {}
export class DlgTableWidget extends DlgTableView {}
export class DlgTreeWidget extends DlgTreeView {}
export class DlgUndoView extends DlgListView {}

export abstract class WidgetModule {
  abstract getName(): string;
  abstract getWidgetNames(): string[];
  abstract newWidget(nameOrIndex: string | number): DlgWidget;
  useToolbar(): boolean;
  /** The URL of an image for the palette and the toolbar. */
  getWidgetPixmap(name: string): string | null;
}

/** A tab of the Properties dialog. It is made with the widget, and keeps what the user enters until `Apply`. */
export abstract class PropertyPage {
  static title?: string;
  constructor(widget: DlgWidget);
  /** Drawn again after each input or click in it, and after `update`. */
  abstract view(): View;
  abstract Apply(widget: DlgWidget): void;
  update(): void;
}

/** What `GetQApplication` returns. Every part is optional. */
export interface Application {
  /** Colours such as `#3daee9` by QPalette role. */
  readonly palette?: Readonly<Record<string, string>>;
  readonly disabledPalette?: Readonly<Record<string, string>>;
  readonly font?: { readonly family?: string; readonly pointSize?: number };
  readonly layoutDirection?: "LeftToRight" | "RightToLeft";
  readonly metrics?: {
    readonly windowMargin?: number;
    readonly childMargin?: number;
    readonly layoutSpacing?: number;
    readonly buttonMargin?: number;
    readonly buttonMinimumWidth?: number;
    readonly indicatorSize?: number;
    readonly scrollBarExtent?: number;
    readonly sliderThickness?: number;
    readonly splitterWidth?: number;
  };
  readonly cpp?: ApplicationCode & { readonly cmake?: readonly CMakeLibrary[] };
  readonly python?: ApplicationCode & { readonly packages?: readonly string[] };
}

export interface ApplicationCode {
  /** A subclass of QApplication. */
  readonly className?: string;
  /** Lines for the top of `main`: includes or imports. */
  readonly includes?: readonly string[];
  /** Lines that run once the variable `application` exists. Both names come as string literals of the language. */
  readonly startUp?: (project: { readonly name: string; readonly slug: string }) => readonly string[];
  /** Texts become `name(text)`, or `withComment(comment, text)`; `include` is the line that brings these in. */
  readonly translate?: { readonly include: string; readonly name: string; readonly withComment?: string };
}

/** Makes a view of an HTML or SVG tag, or of `Part` or `Caption`. It is Preact's `h`. */
export function h<Props>(
  type: string | ((props: Props) => View),
  props?: NoInfer<Props> | null,
  ...children: View[]
): View;

/** A rectangle of a widget's picture; the whole widget if there is no `rect`. */
export function Part(props: {
  readonly look?: "button" | "field" | "base" | "outline";
  readonly rect?: Rect;
  readonly style?: Readonly<Record<string, string | undefined>>;
}): View;

/** Plain text, drawn as Qt places it. It is at the start and vertically centred unless `alignment` says otherwise. */
export function Caption(props: {
  readonly text: string;
  readonly rect: Rect;
  readonly alignment?: { readonly width?: "start" | "center" | "end"; readonly height?: "start" | "center" | "end" };
  /** A QPalette role. Every role is also a CSS variable, such as `var(--Highlight)`. */
  readonly role?: string;
  readonly font?: Font;
  readonly elide?: boolean;
  /** Breaks lines at the width of `rect`. */
  readonly wrap?: boolean;
}): View;

/** The size that Qt measures for plain text, wrapped at `width` if one is given. */
export function textSize(text: string, font: Font, width?: number): Size;
/** As `#rrggbb`, or `#rrggbbaa`. */
export function cssColor(color: Color): string;
export function parseHexColor(text: string): Color | undefined;

export function literal(value: number | boolean | null): Expr;
/** Text that is not translated. */
export function stringOf(text: string): Expr;
/** `enumOf("Qt::Orientation", "Vertical")`; several keys are joined as flags. */
export function enumOf(type: string, ...keys: string[]): Expr;
/** A value such as `QSize(1, 2)`. */
export function valueOf(className: string, ...args: Expr[]): Expr;
export function callOf(target: Expr, method: string, ...args: Expr[]): Expr;
