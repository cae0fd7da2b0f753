import { Signal } from "@preact/signals-core";
import type { Source } from "./source";
import { perform, type StepOwner } from "./steps";

export type Attributes = Readonly<Record<string, string>>;

/** The tag of a comment or a processing instruction: kept for its source alone. */
export const COMMENT = "#comment";

export const NO_ATTRIBUTES: Attributes = Object.freeze({});
const NO_CHILDREN: readonly Element[] = [];

/** The revision of an element and of all that is in it. */
class SharedRevision extends Signal<number> {}

/**
 * A node of a .ui document. The document is this tree and nothing else, so what QtArch does not understand is as safe
 * as what it does. Reads are tracked by signals; the four writes are the primitives that a transaction records.
 */
export class Element {
  /** Set on the root of a form, whose tree may only change inside a transaction. */
  owner: StepOwner | undefined = undefined;
  /** Whether it, or anything in it, has been written to since it was read, even if that was undone. */
  isTouched = false;
  private ownAttributes: Attributes;
  private ownChildren: readonly Element[];
  private ownText: string;
  private ownParent: Element | undefined;
  private revision: Signal<number> | undefined;

  constructor(
    readonly tag: string,
    attributes: Attributes = NO_ATTRIBUTES,
    children: readonly Element[] = NO_CHILDREN,
    text = "",
    readonly source?: Source,
  ) {
    this.ownAttributes = attributes;
    this.ownChildren = children;
    this.ownText = text;
    for (let index = 0; index < children.length; index++) children[index]!.ownParent = this;
  }

  get attributes(): Attributes {
    return this.track().ownAttributes;
  }

  get children(): readonly Element[] {
    return this.track().ownChildren;
  }

  get text(): string {
    return this.track().ownText;
  }

  get parent(): Element | undefined {
    return this.track().ownParent;
  }

  get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  get root(): Element {
    return this.parent?.root ?? this;
  }

  /** The first child with this tag and, if given, this `name` attribute. */
  child(tag: string, name?: string): Element | undefined {
    const { children } = this;
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!;
      if (child.tag === tag && (name === undefined || child.attributes.name === name)) return child;
    }
    return undefined;
  }

  childrenOf(...tags: string[]): Element[] {
    const { children } = this;
    const found: Element[] = [];
    for (let index = 0; index < children.length; index++)
      if (tags.includes(children[index]!.tag)) found.push(children[index]!);
    return found;
  }

  textOf(tag: string): string | undefined {
    return this.child(tag)?.text;
  }

  ancestor(tag: string): Element | undefined {
    const { parent } = this;
    return !parent || parent.tag === tag ? parent : parent.ancestor(tag);
  }

  contains(other: Element | undefined): boolean {
    return other !== undefined && (other === this || this.contains(other.parent));
  }

  /** This element and all below it that have one of the tags, in document order. */
  findAll(...tags: string[]): Element[] {
    return this.collect(new Set(tags), []);
  }

  private collect(tags: ReadonlySet<string>, found: Element[]): Element[] {
    if (tags.has(this.tag)) found.push(this);
    const { children } = this;
    for (let index = 0; index < children.length; index++) children[index]!.collect(tags, found);
    return found;
  }

  /** A detached copy, to be written in fresh formatting. */
  clone(): Element {
    const children = this.children.map((child) => child.clone());
    return new Element(this.tag, this.attributes, children, this.text, this.tag === COMMENT ? this.source : undefined);
  }

  /**
   * Before the first read, lets one signal stand for this element and all that is in it. Reading is then quicker, but
   * any write has everything computed again.
   */
  trackAsOne(): void {
    this.revision ??= new SharedRevision(0);
  }

  /** Sets the given attributes; `undefined` removes one. The others keep their values and their order. */
  setAttributes(changes: Readonly<Record<string, string | undefined>>): void {
    const before = this.ownAttributes;
    if (Object.entries(changes).every(([name, value]) => before[name] === value)) return;
    const entries = Object.entries({ ...before, ...changes }).filter(([, value]) => value !== undefined);
    this.swap(before, Object.fromEntries(entries) as Attributes, (attributes) => (this.ownAttributes = attributes));
  }

  setText(text: string): void {
    if (text !== this.ownText) this.swap(this.ownText, text, (value) => (this.ownText = value));
  }

  /** Puts `child` before `next`, or last. A child that is elsewhere in a tree moves. */
  insert(child: Element, next?: Element): void {
    if (child === next) return;
    if (child.contains(this)) throw new Error(`A <${child.tag}> cannot be put inside itself.`);
    child.remove();
    const index = next ? this.ownChildren.indexOf(next) : this.ownChildren.length;
    if (index < 0) throw new Error(`The place for a <${child.tag}> is not in this <${this.tag}>.`);
    this.swap(false, true, (present) => this.hold(child, index, present));
  }

  remove(): void {
    const parent = this.ownParent;
    const index = parent?.ownChildren.indexOf(this) ?? -1;
    parent?.swap(true, false, (present) => parent.hold(this, index, present));
  }

  replaceWith(replacement: Element): void {
    this.ownParent?.insert(replacement, this);
    this.remove();
  }

  private hold(child: Element, index: number, present: boolean): void {
    this.ownChildren = present ? this.ownChildren.toSpliced(index, 0, child) : this.ownChildren.toSpliced(index, 1);
    child.ownParent = present ? this : undefined;
    child.touch();
  }

  private swap<T>(before: T, after: T, assign: (value: T) => void): void {
    const change = (value: T) => (): void => {
      assign(value);
      this.touch();
    };
    perform(change(after), change(before), this.findOwner());
  }

  private markTouched(): void {
    this.isTouched = true;
    if (this.ownParent && !this.ownParent.isTouched) this.ownParent.markTouched();
  }

  private findOwner(): StepOwner | undefined {
    return this.owner ?? this.ownParent?.findOwner();
  }

  private track(): this {
    void (this.revision ?? this.makeRevision()).value;
    return this;
  }

  /** The fields of a value are read together, so they share its signal. */
  private makeRevision(): Signal<number> {
    const parent = this.ownParent;
    const shares = parent && (parent.revision instanceof SharedRevision || parent.ownParent?.tag === "property");
    return (this.revision = shares ? (parent.revision ?? parent.makeRevision()) : new Signal(0));
  }

  private touch(): void {
    this.markTouched();
    if (this.revision) this.revision.value = this.revision.peek() + 1;
  }
}

export function textElement(tag: string, text: string | number | boolean, attributes?: Attributes): Element {
  return new Element(tag, attributes, [], String(text));
}
