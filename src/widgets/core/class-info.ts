import type { ValueType } from "../../form/values";
import { enumKeys, QT_CLASSES, type Versions } from "../catalogue/catalogue";

/** An entry of a class's `static properties`. */
export interface PropertyDeclaration extends Versions {
  readonly type: ValueType;
  readonly default?: unknown;
  /** For an enum or flags, the C++ type: `Qt::Orientation`, `KLed::Shape`. */
  readonly enum?: string;
  /** The keys of an enum that is not Qt's own. */
  readonly keys?: readonly string[];
  /** There is no function `setName`, so code goes through `setProperty`. */
  readonly noSetter?: boolean;
  /** Its text is the name of another widget of the form. */
  readonly namesWidget?: boolean;
  /** Kept out of the property editor unless the form sets it. */
  readonly hidden?: boolean;
  /** The name of the `<attribute>` that stores it, for what is not a property in Qt. */
  readonly attribute?: string;
}

export type PropertyDeclarations = Readonly<Record<string, PropertyDeclaration>>;

export interface PropertySpec extends PropertyDeclaration {
  readonly name: string;
  /** The class that declares it. */
  readonly owner: string;
}

export interface Described {
  readonly className: string;
  readonly properties?: PropertyDeclarations;
  readonly signals?: readonly string[];
  readonly slots?: readonly string[];
}

export interface ClassInfo {
  /** From QObject down to the class itself. */
  readonly ancestry: readonly string[];
  /** Inherited ones first. */
  readonly properties: ReadonlyMap<string, PropertySpec>;
  readonly signals: readonly string[];
  readonly slots: readonly string[];
}

const NOTHING: ClassInfo = { ancestry: [], properties: new Map(), signals: [], slots: [] };
const known = new WeakMap<Described, ClassInfo>();

export function specsOf(owner: string, declarations: PropertyDeclarations): PropertySpec[] {
  return Object.entries(declarations).map(([name, declared]) => ({
    ...declared,
    keys: declared.keys ?? (declared.enum ? enumKeys(declared.enum) : undefined),
    name,
    owner,
  }));
}

/** What a class declares and inherits. For Qt's classes the catalogue supplies most of it. */
export function classInfo(type: Described): ClassInfo {
  let info = known.get(type);
  if (!info) known.set(type, (info = describe(type)));
  return info;
}

function describe(type: Described): ClassInfo {
  const parent = Object.getPrototypeOf(type) as Partial<Described>;
  const base = parent.className ? classInfo(parent as Described) : NOTHING;
  const own = <K extends keyof Described>(key: K) => (Object.hasOwn(type, key) ? type[key] : undefined);
  const isNewClass = type.className !== parent.className;
  const qt = isNewClass ? QT_CLASSES.get(type.className) : undefined;

  const properties = new Map(base.properties);
  for (const spec of specsOf(type.className, qt?.properties ?? {})) properties.set(spec.name, spec);
  for (const [name, value] of Object.entries(qt?.defaults ?? {})) {
    properties.set(name, { ...properties.get(name)!, default: value });
  }
  for (const spec of specsOf(type.className, own("properties") ?? {})) properties.set(spec.name, spec);
  return {
    ancestry: isNewClass ? [...base.ancestry, type.className] : base.ancestry,
    properties,
    signals: [...base.signals, ...(qt?.signals ?? []), ...(own("signals") ?? [])],
    slots: [...base.slots, ...(qt?.slots ?? []), ...(own("slots") ?? [])],
  };
}

/** The releases of Qt that have a signal or a slot. */
export function versionsOfMember({ ancestry }: ClassInfo, signature: string): Versions | undefined {
  return ancestry.map((name) => QT_CLASSES.get(name)?.versions?.[signature]).find(Boolean);
}
