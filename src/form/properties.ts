import { computed, type ReadonlySignal } from "@preact/signals-core";
import { fieldsOf, readValue, valueElementOf, writeValue } from "./codecs";
import { COMMENT, Element } from "./element";
import { addChild } from "./schema";
import { unrecorded } from "./steps";
import type { Value } from "./values";

export interface StoreOptions {
  /** A dynamic property, or one with no `setName` function, is marked `stdset="0"`. */
  readonly dynamic?: boolean;
  /** Where a property comes in Designer's order, to place a new one among the others. */
  readonly rank?: (name: string) => number;
}

interface Entry {
  readonly property: Element;
  value: ReadonlySignal<Value | undefined> | undefined;
}

/** The `<property>` or the `<attribute>` children of one element, as values. */
export class PropertySet {
  /** Each value is followed on its own, so that a change of one does not even stir what depends on the others. */
  private table: ReadonlySignal<ReadonlyMap<string, Entry>> | undefined;

  constructor(
    readonly owner: Element,
    private readonly tag: "property" | "attribute" = "property",
  ) {}

  get elements(): Element[] {
    return this.owner.childrenOf(this.tag);
  }

  /** In the order of the file, which is the order in which Qt sets them. */
  get names(): string[] {
    return [...this.entries.keys()];
  }

  get(name: string): Value | undefined {
    const entry = this.entries.get(name);
    return entry && (entry.value ??= computed(() => readValue(valueElementOf(entry.property)))).value;
  }

  has(name: string): boolean {
    return this.elementOf(name) !== undefined;
  }

  isDynamic(name: string): boolean {
    return this.elementOf(name)?.attributes.stdset === "0";
  }

  /** Changes as little of the text as will make the property hold `value`. */
  set(name: string, value: Value, { dynamic, rank }: StoreOptions = {}): void {
    const property = this.elementOf(name);
    if (property) return setValueOf(property, value);
    const wanted = unrecorded(() => writeValue(value));
    const added = new Element(this.tag, { name, ...(dynamic && { stdset: "0" }) }, [wanted]);
    const next = rank && this.elements.find((other) => rank(other.attributes.name ?? "") > rank(name));
    if (next) this.owner.insert(added, next);
    else addChild(this.owner, added);
  }

  remove(name: string): void {
    for (const property of this.elements) if (property.attributes.name === name) property.remove();
  }

  /** Of two with one name the last counts, as it does in Qt. */
  private get entries(): ReadonlyMap<string, Entry> {
    this.table ??= computed(() => {
      const entries = new Map<string, Entry>();
      for (const property of this.owner.children)
        if (property.tag === this.tag) entries.set(property.attributes.name ?? "", { property, value: undefined });
      return entries;
    });
    return this.table.value;
  }

  private elementOf(name: string): Element | undefined {
    return this.entries.get(name)?.property;
  }
}

/** Makes a `<property>` or an `<attribute>` hold a value. A text keeps its translation's settings unless it has its own. */
export function setValueOf(property: Element, value: Value): void {
  const current = valueElementOf(property);
  const wanted = unrecorded(() =>
    writeValue({ ...value, translation: value.translation ?? readValue(current)?.translation }),
  );
  if (current) reconcile(current, wanted, fieldsOf(value.type));
  else property.insert(wanted);
}

/** Edits `current` until it says what `wanted` says. Children outside `fields` are not the value's, and stay. */
function reconcile(current: Element, wanted: Element, fields?: readonly string[]): void {
  if (current.tag !== wanted.tag) return current.replaceWith(wanted.clone());
  const dropped = Object.keys(current.attributes).filter((name) => VALUE_ATTRIBUTES.has(name));
  current.setAttributes({ ...Object.fromEntries(dropped.map((name) => [name, undefined])), ...wanted.attributes });
  if (current.text !== wanted.text) current.setText(wanted.text);

  const unmatched = current.children.filter((child) => (fields ? fields.includes(child.tag) : child.tag !== COMMENT));
  for (const child of wanted.children) {
    const index = unmatched.findIndex((old) => old.tag === child.tag && old.attributes.role === child.attributes.role);
    if (index < 0) addChild(current, child.clone());
    else reconcile(unmatched.splice(index, 1)[0]!, child);
  }
  for (const leftover of unmatched) leftover.remove();
}

/** The optional attributes that values account for; any other stays through an edit. */
const VALUE_ATTRIBUTES = new Set(["notr", "comment", "extracomment", "id", "alpha", "theme", "resource"]);
