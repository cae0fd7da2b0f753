import { signal } from "@preact/signals-core";
import { Box, type IconNode } from "lucide";
import { Element } from "../../form/element";
import { nameOf, type Form } from "../../form/form";
import { renameObject } from "../../form/names";
import { PropertySet } from "../../form/properties";
import type { Translation, Value, ValueType, ValueTypes } from "../../form/values";
import type { Size } from "../../layout/geometry";
import type { CodeWriter } from "../code/writer";
import { classInfo, type ClassInfo, type PropertyDeclarations, type PropertySpec } from "./class-info";
import { BLANK_VALUES, coerce, toValue } from "./coercion";
import type { WidgetTree } from "./tree";
import type { DlgWidget } from "./widget";

/** Texts that forms often leave marked for translation, and that no translator would change. */
const CODE_TEXTS = new Set(["objectName", "styleSheet", "displayFormat", "inputMask", "buttonGroup", "pageId"]);

const NO_OVERRIDES: ReadonlyMap<string, unknown> = new Map();

/** A widget, layout, spacer or action: a typed, retained view of its element in the form. */
export abstract class DlgObject {
  static className = "QObject";
  /** Its own properties. Those of Qt's classes come from the catalogue. */
  static properties?: PropertyDeclarations;
  static signals?: readonly string[];
  static slots?: readonly string[];
  /** For the palette and the object tree. */
  static icon: IconNode = Box;
  static category = "";
  /** What new objects are called, where that does not follow from the class name. */
  static baseName?: string;
  /** The tag of its element. */
  static tag = "widget";

  private home: WidgetTree | undefined;
  private storage: { info: ClassInfo; element: Element; properties: PropertySet; attributes: PropertySet } | undefined;
  private readonly overrides = signal(NO_OVERRIDES);

  /** @internal Makes this the view of `element`. Until then it has an element of its own, in no form. */
  attach(tree: WidgetTree | undefined, element: Element): this {
    this.home = tree;
    this.storage = {
      info: this.info,
      element,
      properties: new PropertySet(element),
      attributes: new PropertySet(element, "attribute"),
    };
    return this;
  }

  private get stores(): NonNullable<DlgObject["storage"]> {
    if (!this.storage) {
      const { tag, className } = this.type;
      this.attach(undefined, new Element(tag, tag === "widget" || tag === "layout" ? { class: className } : {}));
    }
    return this.storage!;
  }

  get type(): typeof DlgObject {
    return this.constructor as typeof DlgObject;
  }

  get info(): ClassInfo {
    return this.storage?.info ?? classInfo(this.type);
  }

  get element(): Element {
    return this.stores.element;
  }

  get properties(): PropertySet {
    return this.stores.properties;
  }

  get attributes(): PropertySet {
    return this.stores.attributes;
  }

  get tree(): WidgetTree {
    if (!this.home) throw new Error(`This ${this.type.className} is not in a form yet.`);
    return this.home;
  }

  protected get isAttached(): boolean {
    return this.home !== undefined;
  }

  get form(): Form {
    return this.tree.form;
  }

  get name(): string {
    return nameOf(this.element);
  }

  /** The class that the form names. It differs from `type.className` when this object only stands in for it. */
  get className(): string {
    return this.element.attributes.class ?? this.type.className;
  }

  /** The class that generated code creates. */
  get codeClass(): string {
    return this.className;
  }

  get isStandIn(): boolean {
    return this.className !== this.type.className;
  }

  get parentWidget(): DlgWidget | undefined {
    const element = this.home && this.element.ancestor("widget");
    return element && this.tree.widgetOf(element);
  }

  inherits(className: string): boolean {
    return this.className === className || this.info.ancestry.includes(className);
  }

  /** Every property that can be set, in the order of the property editor. */
  get specs(): PropertySpec[] {
    return [...this.info.properties.values()];
  }

  spec(name: string): PropertySpec | undefined {
    return (this.storage ?? this).info.properties.get(name);
  }

  /** The value that the form holds, if it holds one of a type that fits. */
  stored(name: string): Value | undefined {
    const spec = this.spec(name);
    const { attributes, properties } = this.storage ?? this.stores;
    const value = spec?.attribute ? attributes.get(spec.attribute) : properties.get(name);
    return value && spec ? coerce(value, spec) : value;
  }

  isSet(name: string): boolean {
    const attribute = this.spec(name)?.attribute;
    return attribute ? this.attributes.has(attribute) : this.properties.has(name);
  }

  /** Whether it is set, or is being shown with a value of its own. */
  has(name: string): boolean {
    return this.isSet(name) || this.overrides.value.get(name) !== undefined;
  }

  /** The value when the form sets none. A class overrides this where that depends on other properties. */
  defaultOf(name: string): unknown {
    const spec = this.spec(name);
    return spec && (spec.default ?? (spec.type === "enum" ? spec.keys?.[0] : undefined) ?? BLANK_VALUES[spec.type]);
  }

  /** The value that the document gives the property, leaving aside what is only being shown. */
  saved(name: string): unknown {
    return name === "objectName" ? this.name : (this.stored(name)?.value ?? this.defaultOf(name));
  }

  get(name: string): unknown {
    const shown = this.overrides.value.get(name);
    if (shown !== undefined && shown !== null) return shown;
    const saved = this.saved(name);
    const stored = typeof saved === "string" && this.home?.environment.translate ? this.stored(name) : undefined;
    return stored?.type === "string" && !CODE_TEXTS.has(name) ? this.tree.textOf(stored) : saved;
  }

  /** `get`, for a property that is known to have this type. */
  getAs<T extends ValueType>(_type: T, name: string): ValueTypes[T] {
    return this.get(name) as ValueTypes[T];
  }

  /** A string, or the key of an enum. */
  getText(name: string): string {
    return this.getAs("string", name);
  }

  getNumber(name: string): number {
    return this.getAs("double", name);
  }

  getBool(name: string): boolean {
    return this.getAs("bool", name);
  }

  getFlags(name: string): readonly string[] {
    return this.getAs("flags", name);
  }

  getSize(name: string): Size {
    return this.getAs("size", name);
  }

  /** Stores a property: one undo step, or part of the edit that is open. */
  set(name: string, data: unknown, translation?: Translation): void {
    const spec = this.spec(name);
    const current = this.properties.get(name);
    if (!spec && !current) throw new TypeError(`${this.className} has no property "${name}"`);
    const value = toValue(data, spec ?? { name, type: current!.type }, !!this.home?.form.scopesEnums);
    // An enum keeps the spelling that it has in the file.
    const scope = this.stored(name)?.scope ?? value.scope;
    this.edit(`Change ${name}`, () => {
      if (name !== "objectName") this.store(name, { ...value, scope, translation });
      else if (this.home) renameObject(this.form, this.element, data as string);
      else this.element.setAttributes({ name: data as string });
    });
  }

  reset(name: string): void {
    this.edit(`Reset ${name}`, () => this.store(name, undefined));
  }

  /** Shows a value without storing it: the page that the user is looking at, or what is typed in a preview. */
  override(name: string, data: unknown): void {
    this.overrides.value = new Map(this.overrides.peek()).set(name, data);
  }

  protected store(name: string, value: Value | undefined): void {
    const spec = this.spec(name);
    const [set, key] = spec?.attribute ? [this.attributes, spec.attribute] : [this.properties, name];
    if (!value) return set.remove(key);
    const order = [...this.info.properties.keys()];
    const rank = (other: string): number => (order.includes(other) ? order.indexOf(other) : order.length);
    // A style sheet is not text for translators.
    const translation = value.translation ?? (name === "styleSheet" && !set.has(key) ? { notr: true } : undefined);
    set.set(key, { ...value, translation }, spec?.attribute ? {} : { rank, dynamic: this.storesAsDynamic(name) });
    if (this.overrides.peek().has(name)) this.override(name, undefined);
  }

  /** Whether uic must go through `setProperty`, because there is no function `setName`. */
  protected storesAsDynamic(name: string): boolean {
    return !!this.spec(name)?.noSetter;
  }

  private edit(label: string, change: () => void): void {
    if (this.home) this.form.edit(label, change);
    else change();
  }

  /** Called once, when the user adds a new object, to give it its first text and contents. */
  initialize(): void {}

  emitProperty(code: CodeWriter, name: string, value: Value): void {
    code.setProperty(this, name, value);
  }
}
