import { batch, signal } from "@preact/signals-core";
import type { Rect } from "../../layout/geometry";
import type { DlgObject } from "../core/object";
import { areCompatible, parseSignature } from "../core/signatures";
import { sameData } from "../core/stable";
import type { WidgetTree } from "../core/tree";
import type { DlgWidget } from "../core/widget";
import type { Behaviours } from "./behaviour";

export interface Target {
  readonly widget: DlgWidget;
  readonly part: number;
}

/** A line of a menu or of a combo box's list; one with no text is a separator. */
export interface PopupEntry {
  readonly text?: string;
  readonly subject?: DlgObject;
  readonly shortcut?: string;
  readonly mark?: "check" | "dot" | "none";
  readonly isDisabled?: boolean;
  readonly submenu?: () => PopupEntry[];
  readonly run?: () => void;
}

export interface Popup {
  /** In the form's coordinates. A submenu opens beside its parent's current line instead. */
  readonly below?: Rect;
  readonly entries: readonly PopupEntry[];
  readonly current: number;
  readonly isList?: boolean;
  /** Left and Right, in a menu of a menu bar. */
  readonly onStep?: (step: number) => void;
  readonly onClose?: () => void;
}

const LOG_LENGTH = 200;
/** Qt would overflow its stack on a loop of signals that never settles. */
const DEEPEST_SIGNAL = 50;

/** A form alive. Every change is an override on the objects of its own tree, so the document never changes. */
export class Runtime {
  readonly focus = signal<Target | undefined>(undefined);
  readonly popups = signal<readonly Popup[]>([]);
  readonly log = signal<readonly string[]>([]);
  /** How the window was closed, once it has been. */
  readonly outcome = signal<string | undefined>(undefined);
  private depth = 0;

  constructor(
    readonly tree: WidgetTree,
    readonly behaviours: Behaviours,
  ) {}

  note(line: string): void {
    this.log.value = [...this.log.peek().slice(1 - LOG_LENGTH), line];
  }

  change(object: DlgObject, name: string, wanted: unknown): void {
    const acts = this.behaviours.of(object);
    const value = acts.limit?.(object, name, wanted) ?? wanted;
    if (sameData(object.get(name), value)) return;
    batch(() => {
      object.override(name, value);
      acts.changed?.(this, object, name);
    });
  }

  /** `signature` is the signal's longest; a connection may name a shorter one. */
  emit(sender: DlgObject, signature: string, ...args: unknown[]): void {
    const emitted = parseSignature(signature)!;
    for (const connection of this.tree.form.connections) {
      const [named, slot] = [parseSignature(connection.signal), parseSignature(connection.slot)];
      const receiver = this.tree.find(connection.receiver);
      if (
        connection.sender !== sender.name ||
        named?.name !== emitted.name ||
        !areCompatible(emitted, named) ||
        !slot ||
        !receiver
      )
        continue;
      if (this.depth >= DEEPEST_SIGNAL) return this.note("These connections go round in a loop that never ends.");
      const given = args.slice(0, slot.parameters.length);
      const spell = (values: unknown[]): string => values.map((value) => JSON.stringify(value)).join(", ");
      const act = this.slotOf(receiver, connection.slot, slot.name, given);
      const source = `${sender.name}.${named.name}(${spell(args.slice(0, named.parameters.length))})`;
      this.note(
        `${source} → ${receiver.name}.${slot.name}(${spell(given)})${act ? "" : ", which only the built program runs"}`,
      );
      this.depth++;
      act?.();
      this.depth--;
    }
  }

  private slotOf(receiver: DlgObject, signature: string, name: string, args: unknown[]): (() => void) | undefined {
    const { slots = {} } = this.behaviours.of(receiver);
    if (Object.hasOwn(slots, name)) return () => slots[name]!(this, receiver, ...(args as never[]));
    if (receiver.info.signals.includes(signature)) return () => this.emit(receiver, signature, ...args);
    const property = /^set([A-Z])(\w*)$/.exec(name);
    const spec = property && receiver.spec(property[1]!.toLowerCase() + property[2]!);
    return spec && args.length === 1 && typeof args[0] === typeof receiver.get(spec.name)
      ? () => this.change(receiver, spec.name, args[0])
      : undefined;
  }

  /** Moves one of the marks that views draw, such as the hover, from one target to another. */
  mark(kind: "hover" | "pressed" | "focus", from: Target | undefined, to: Target | undefined): void {
    if (from?.widget === to?.widget && from?.part === to?.part) return;
    batch(() => {
      if (from) from.widget.interaction.value = { ...from.widget.interaction.peek(), [kind]: undefined };
      if (to) to.widget.interaction.value = { ...to.widget.interaction.peek(), [kind]: to.part };
    });
  }

  setFocus(target: Target | undefined): void {
    const old = this.focus.peek();
    if (old?.widget === target?.widget && old?.part === target?.part) return;
    batch(() => {
      if (old) this.behaviours.of(old.widget).entry?.(this, old.widget)?.onFinish?.(false);
      this.mark("focus", old, target);
      this.focus.value = target;
    });
  }

  openPopup(popup: Popup, level = 0): void {
    this.closePopups(level);
    this.popups.value = [...this.popups.peek(), popup];
  }

  closePopups(level = 0): void {
    const open = this.popups.peek();
    if (open.length <= level) return;
    this.popups.value = open.slice(0, level);
    for (const popup of open.slice(level)) popup.onClose?.();
  }

  showStatusTip(subject: DlgObject | undefined): void {
    const bar = this.tree.root.directChildren.find((child) => child.inherits("QStatusBar"));
    if (bar) this.change(bar, "message", subject?.get("statusTip") ?? "");
  }
}
