import type { ValueType } from "../../form/values";
import generated from "./qt.generated.json";

/** The oldest and the newest Qt release that has something; absent where that is the oldest or newest supported. */
export interface Versions {
  readonly since?: string;
  readonly until?: string;
}

export interface QtProperty extends Versions {
  readonly type: ValueType;
  /** Such as `Qt::Orientation`. */
  readonly enum?: string;
  readonly hidden?: boolean;
  readonly noSetter?: boolean;
}

export interface QtClass {
  readonly base?: string;
  readonly properties: Readonly<Record<string, QtProperty>>;
  /** Of its own properties, and of inherited ones where it differs from its base. */
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly signals: readonly string[];
  readonly slots: readonly string[];
  readonly versions?: Readonly<Record<string, Versions>>;
}

export interface QtEnum {
  readonly keys: Readonly<Record<string, number>>;
  readonly versions?: Readonly<Record<string, Versions>>;
}

export const QT_CLASSES: ReadonlyMap<string, QtClass> = new Map(
  Object.entries(generated.classes as Record<string, QtClass>),
);
export const QT_ENUMS: ReadonlyMap<string, QtEnum> = new Map(Object.entries(generated.enums as Record<string, QtEnum>));

export function enumKeys(name: string): string[] {
  return Object.keys(QT_ENUMS.get(name)?.keys ?? {});
}

export function enumKeyOf(name: string, number: number): string | undefined {
  return Object.entries(QT_ENUMS.get(name)?.keys ?? {}).find(([, value]) => value === number)?.[0];
}

/** `Qt` of `Qt::Orientation`. */
export function enumScope(name: string): string {
  return name.split("::").slice(0, -1).join("::");
}
