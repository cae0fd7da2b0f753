import { lastName } from "../form/codecs";
import type { Element } from "../form/element";
import { isIdentifier, nameForClass } from "../form/names";
import { messageOf } from "../uifile/input-error";
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import { callOf, newObject, staticCall, stringOf, type Expr, type Variable } from "../widgets/code/statements";
import { DlgAction, DlgActionGroup, SEPARATOR } from "../widgets/core/action";
import { qtPrototypeOf } from "../widgets/core/faults";
import type { DlgObject } from "../widgets/core/object";
import type { WidgetTree } from "../widgets/core/tree";
import { DlgWidget } from "../widgets/core/widget";
import { DlgLayout } from "../widgets/layouts/layout";
import { DlgSpacer } from "../widgets/layouts/spacer";
import { codeClassOf, foreignClassOf, isHeaderName, lacksBinding } from "./classes";
import { emitConnection } from "./connections";
import type { ForeignClass, FormCode } from "./form-code";
import { Namer, toIdentifier } from "./identifiers";
import { StatementWriter } from "./statement-writer";
import type { Language } from "./target";
import { UnusableValue } from "./values";

export interface BuildOptions {
  readonly language: Language;
  /** The target's keywords, and other names that a variable must not have there. */
  readonly reserved: ReadonlySet<string>;
  /** For a form whose own class name is taken by another form of the project. */
  readonly className?: string;
  /** Where the built program finds an image, by the path that the form gives. */
  readonly imagePaths?: ReadonlyMap<string, string>;
  /** The module that a class is imported from, where it does not follow from the header. */
  readonly pythonImports?: Readonly<Record<string, string>>;
}

export function classPathOf(className: string, reserved: ReadonlySet<string>): string[] {
  const safe = className
    .split("::")
    .filter(Boolean)
    .map((part) => toIdentifier(part, "Form"));
  return safe.length ? safe.map((part) => (reserved.has(part) ? `${part}_` : part)) : ["Form"];
}

/** Walks a form in the order in which its objects must be made, and lets each emit its statements. */
export function buildFormCode(tree: WidgetTree, options: BuildOptions): FormCode {
  return new FormWalk(tree, options).build();
}

class FormWalk {
  private readonly variables = new Map<DlgObject, Variable>();
  private readonly foreignClasses = new Map<string, ForeignClass>();
  private readonly made = new Set<DlgObject>();
  private readonly unbound = new Set<DlgObject>();
  private readonly namer: Namer;
  private readonly code: StatementWriter;

  constructor(
    private readonly tree: WidgetTree,
    private readonly options: BuildOptions,
  ) {
    const { customClasses } = tree.form;
    // A variable named like a class would hide that class.
    const isClass = (name: string): boolean =>
      QT_CLASSES.has(name) || customClasses.has(name) || this.foreignClasses.has(name);
    this.namer = new Namer((name) => options.reserved.has(name) || isClass(name));
    this.code = new StatementWriter(this.variables, this.namer, options.imagePaths ?? new Map());
  }

  build(): FormCode {
    const { tree, code } = this;
    const { form, root } = tree;
    this.declareVariables();
    code.add({ kind: "nameRoot", name: root.name || "Form" });
    this.emitWidget(root);
    this.section(() => code.whenWidgetsExist.forEach((emit) => emit()));
    this.section(() => this.emitTabOrder());
    this.section(() => {
      code.add({ kind: "retranslate" });
      code.whenTranslated.forEach((emit) => emit());
    });
    this.section(() => form.connections.forEach((connection) => emitConnection(code, tree, connection)));
    if (form.ui.attributes.connectslotsbyname !== "false") {
      code.add({ kind: "do", expr: staticCall("QMetaObject", "connectSlotsByName", code.ref(root)) });
    }
    const exportMacro = form.ui.textOf("exportmacro")?.trim() ?? "";
    return {
      classPath: classPathOf(this.options.className ?? form.className, this.options.reserved),
      context: form.className,
      exportMacro: isIdentifier(exportMacro) ? exportMacro : undefined,
      usesTranslationIds: form.ui.attributes.idbasedtr === "true",
      translate: tree.application?.[this.options.language]?.translate,
      root: code.variableOf(root),
      members: [...this.made].map((object) => code.variableOf(object)),
      setup: code.setup,
      retranslate: code.retranslateBody(),
      foreignClasses: this.foreignClasses,
      includes: form
        .entries("includes", "include")
        .map((entry) => ({ header: entry.text.trim(), globalHeader: entry.attributes.location !== "local" }))
        .filter(({ header }) => isHeaderName(header)),
      variables: this.variables,
      warnings: code.warnings,
    };
  }

  /** Objects that have a usable name get it before any name is made up. */
  private declareVariables(): void {
    const objects = this.tree.form.namedElements().map((element) => this.tree.objectOf(element));
    const classes = new Map(objects.map((object) => [object, this.declareClass(object)]));
    const { root } = this.tree;
    const named = new Set(objects.filter((object) => isIdentifier(object.name)));
    for (const object of new Set([...named, ...objects])) {
      const className = classes.get(object)!;
      const isRoot = object === root;
      const wanted = toIdentifier(isRoot ? lastName(object.name) : object.name, "") || nameForClass(className);
      const name = this.namer.claim(wanted);
      if (object.name && name !== object.name && !isRoot) this.code.warn(object, `its variable is called ${name}`);
      this.variables.set(object, { name, className, storage: isRoot ? "root" : "member" });
    }
  }

  private declareClass(object: DlgObject): string {
    const warn = (message: string): void => this.code.warn(object, message);
    const className = codeClassOf(object, this.options.language, warn);
    if (lacksBinding(object, this.options.language)) this.unbound.add(object);
    const foreign =
      object instanceof DlgWidget &&
      !this.foreignClasses.has(className) &&
      foreignClassOf(object, className, this.options.language, warn);
    const { pythonImports = {} } = this.options;
    const chosen = Object.hasOwn(pythonImports, className) && { pythonModule: pythonImports[className] };
    if (foreign) this.foreignClasses.set(className, { ...foreign, ...chosen });
    return className;
  }

  private section(emit: () => void): void {
    this.code.add({ kind: "gap" });
    emit();
  }

  private create(object: DlgObject, args: Expr[]): void {
    const { code } = this;
    const variable = code.variableOf(object);
    code.add({ kind: "gap" });
    if (this.isUnbound(object)) code.add({ kind: "comment", text: `${object.className} has no Python binding.` });
    code.add({ kind: "assign", variable, value: newObject(variable.className, ...args) });
    if (!(object instanceof DlgSpacer)) code.call(object, "setObjectName", stringOf(object.name || variable.name));
    this.made.add(object);
  }

  private isUnbound(object: DlgObject): boolean {
    return this.unbound.has(object);
  }

  /** Whose `emit` functions to call on a widget: its own or, if it is made as its Qt base class, those of that class. */
  private hooksOf<T extends DlgObject>(object: T): T {
    return this.isUnbound(object) && object instanceof DlgWidget ? (qtPrototypeOf(object) as DlgObject as T) : object;
  }

  /** Runs a part of an object's code. A value that cannot be used, or a module that throws, becomes a warning. */
  private attempt(object: DlgObject, what: string, emit: () => void): void {
    try {
      emit();
    } catch (error) {
      const cause =
        error instanceof UnusableValue ? error.message : `the code of ${object.className} failed: ${messageOf(error)}`;
      this.code.warn(object, `${what} is left out: ${cause}`);
    }
  }

  private emitProperties(object: DlgObject): void {
    const names = new Set(object.properties.names);
    if (object.element.child("attribute")) {
      for (const spec of object.info.properties.values())
        if (spec.attribute && object.isSet(spec.name)) names.add(spec.name);
    }
    names.delete("objectName");
    for (const name of names) {
      const value = object.stored(name);
      if (this.isUnbound(object) && !QT_CLASSES.has(object.spec(name)?.owner ?? "QObject")) continue;
      if (value)
        this.attempt(object, name, () => this.hooksOf(object).emitProperty.call(object, this.code, name, value));
      else this.code.warn(object, `${name} is left out: its value is not of a type that fits`);
    }
  }

  private emitWidget(widget: DlgWidget): void {
    const { code, tree } = this;
    const parent = widget.parentWidget;
    const hooks = this.hooksOf(widget);
    if (parent) {
      const takesParent = parent.isParentAtConstruction || widget.isWindow || widget.element.parent !== parent.element;
      let args = takesParent ? [code.ref(parent)] : [];
      this.attempt(
        widget,
        "its own way of construction",
        () => (args = hooks.constructorArguments.call(widget, code, args[0])),
      );
      this.create(widget, args);
    }
    this.attempt(widget, "some of its contents", () => hooks.emitContents.call(widget, code));
    this.emitProperties(widget);
    const groups = parent ? [] : tree.form.entries("buttongroups", "buttongroup");
    this.emitOwned([...widget.element.childrenOf("action", "actiongroup"), ...groups], widget);

    // Asking the element spares each of the many childless widgets the making of its remembered layout and children.
    if (widget.element.child("layout")) this.emitLayout(widget.layout!, [code.ref(widget)]);
    for (const element of widget.element.childrenOf("widget")) {
      const child = tree.widgetOf(element);
      this.emitWidget(child);
      const addPage = tree.form.customClasses.get(widget.className)?.addPageMethod;
      if (addPage && isIdentifier(addPage)) code.call(widget, addPage, code.ref(child));
      else if (!child.isWindow || child.spec("floating")) {
        this.attempt(widget, `handing it ${child.name}`, () => hooks.emitChild.call(widget, code, child));
      }
    }
    this.emitListedActions(widget);
    for (const entry of widget.element.childrenOf("zorder")) {
      const raised = tree.find(entry.text.trim());
      if (raised instanceof DlgWidget && this.made.has(raised)) code.call(raised, "raise");
    }
  }

  private emitOwned(elements: readonly Element[], owner: DlgObject): void {
    for (const element of elements) {
      const object = this.tree.objectOf(element);
      this.create(object, [this.code.ref(owner)]);
      this.emitProperties(object);
      this.emitOwned(element.childrenOf("action", "actiongroup"), object);
    }
  }

  private emitLayout(layout: DlgLayout, args: Expr[]): void {
    this.create(layout, args);
    layout.emitSettings(this.code);
    this.emitProperties(layout);
    for (const slot of layout.slots) {
      const { object } = slot;
      if (object instanceof DlgLayout) this.emitLayout(object, []);
      else if (object instanceof DlgSpacer) this.create(object, object.constructorArguments());
      else this.emitWidget(object);
      layout.emitSlot(this.code, slot);
    }
    layout.emitLists(this.code);
  }

  private emitListedActions(widget: DlgWidget): void {
    const { code, tree } = this;
    const names = widget.element.childrenOf("addaction").map((entry) => entry.attributes.name ?? "");
    const emit = (): void => {
      for (const name of names) {
        const object = tree.find(name);
        if (name === SEPARATOR) {
          if (["QMenu", "QMenuBar", "QToolBar"].some((type) => widget.inherits(type)))
            code.call(widget, "addSeparator");
        } else if (object instanceof DlgAction) code.call(widget, "addAction", code.ref(object));
        else if (object instanceof DlgActionGroup) code.call(widget, "addActions", callOf(code.ref(object), "actions"));
        else if (object?.inherits("QMenu")) code.call(widget, "addAction", callOf(code.ref(object), "menuAction"));
        else code.warn(widget, `it lists ${name}, which is not an action or a menu of the form`);
      }
    };
    if (names.length) code.add({ kind: "gap" });
    if (names.every((name) => !tree.find(name) || this.made.has(tree.find(name)!))) emit();
    else code.afterWidgets(emit);
  }

  private emitTabOrder(): void {
    const { code, tree } = this;
    const stops = tree.form.tabStops.flatMap((name) => {
      const widget = tree.find(name);
      if (widget instanceof DlgWidget) return [code.ref(widget)];
      code.warnings.push(`the tab order names ${name}, which is not a widget of the form`);
      return [];
    });
    stops
      .slice(1)
      .forEach((next, index) =>
        code.add({ kind: "do", expr: staticCall("QWidget", "setTabOrder", stops[index]!, next) }),
      );
  }
}
