/** Sends the pointer and the keys to a running form. Points are in the form's coordinates. */
import { contains, type Point, type Size } from "../../layout/geometry";
import { mnemonicOf } from "../../style/text/plain";
import { originOf, reveal, widgetAt } from "../core/form-geometry";
import type { DlgObject } from "../core/object";
import { focusChain, takesTabFocus } from "../core/tab-order";
import type { DlgWidget } from "../core/widget";
import { isUsable, type Drag } from "./behaviour";
import { triggerShortcut } from "./menus";
import { popupKey } from "./popups";
import type { Runtime, Target } from "./runtime";

function ancestry(widget: DlgWidget | undefined): DlgWidget[] {
  return widget ? [widget, ...ancestry(widget.parentWidget)] : [];
}

function localPoint(widget: DlgWidget, point: Point): Point {
  const origin = originOf(widget);
  const x = point.x - origin.x;
  return { x: widget.rightToLeft ? widget.size.width - 1 - x : x, y: point.y - origin.y };
}

function tabChain(run: Runtime): Target[] {
  return focusChain(run.tree)
    .filter(isUsable)
    .flatMap((widget) => {
      const byPolicy = takesTabFocus(widget) ? [0] : [];
      return (run.behaviours.of(widget).focusParts?.(widget) ?? byPolicy).map((part) => ({ widget, part }));
    });
}

export class Input {
  private hovered: Target | undefined;
  private held: (Target & { drag: Drag | void }) | undefined;

  constructor(private readonly run: Runtime) {
    run.setFocus(tabChain(run)[0]);
  }

  private targetAt(point: Point): Target | undefined {
    const { root } = this.run.tree;
    if (!contains(root.rect, point)) return undefined;
    const widget = widgetAt(root, point);
    const acts = this.run.behaviours.of(widget);
    return { widget, part: acts.partAt ? (acts.partAt(widget, localPoint(widget, point)) ?? -1) : 0 };
  }

  /** The nearest text of this kind: `toolTip`, `statusTip` or `whatsThis`. With no point, that of the focus. */
  helpAt(kind: string, point?: Point): { subject: DlgObject; text: string } | undefined {
    const target = point ? this.targetAt(point) : this.run.focus.peek();
    const own = target && this.run.behaviours.of(target.widget).subjectOf?.(target.widget, target.part);
    const subject = [...(own ? [own] : []), ...ancestry(target?.widget)].find((object) => object.get(kind));
    return subject && { subject, text: subject.getText(kind) };
  }

  move(point: Point): void {
    if (this.held) return this.held.drag?.(localPoint(this.held.widget, point));
    const target = this.targetAt(point);
    const next = target?.widget.isEnabled ? target : undefined;
    this.run.mark("hover", this.hovered, next);
    this.hovered = next;
    if (this.run.popups.peek().length === 0) this.run.showStatusTip(this.helpAt("statusTip", point)?.subject);
    // While one of a menu bar's menus is open, the pointer opens the others as it passes.
    else if (
      next &&
      next.widget.get("openEntry") !== undefined &&
      ![-1, next.widget.get("openEntry")].includes(next.part)
    )
      this.pressOn(next, point);
  }

  press(point: Point): void {
    const target = this.targetAt(point);
    if (this.run.popups.peek().length) return this.run.closePopups();
    if (!target?.widget.isEnabled) return;
    const { widget, part } = target;
    const hasParts = this.run.behaviours.of(widget).focusParts?.(widget).includes(part);
    if (hasParts || /Click|Strong|Wheel/.test(widget.getText("focusPolicy")))
      this.run.setFocus({ widget, part: hasParts ? part : 0 });
    this.run.mark("pressed", undefined, target);
    this.held = { ...target, drag: this.pressOn(target, point) };
  }

  private pressOn({ widget, part }: Target, point: Point): Drag | void {
    return this.run.behaviours.of(widget).press?.(this.run, widget, localPoint(widget, point), part);
  }

  release(point: Point): void {
    const { held, run } = this;
    this.held = undefined;
    run.mark("pressed", held, undefined);
    const target = this.targetAt(point);
    if (held && held.part >= 0 && target?.widget === held.widget && target.part === held.part) {
      run.behaviours.of(held.widget).activate?.(run, held.widget, held.part);
    }
  }

  wheel(point: Point, distance: Size): boolean {
    const turns = (widget: DlgWidget): boolean =>
      !!this.run.behaviours.of(widget).wheel?.(this.run, widget, distance) || widget.scrollBy(distance);
    return ancestry(this.targetAt(point)?.widget).some((widget) => widget.isEnabled && turns(widget));
  }

  /** False for keys that nothing in the form takes. While `isTyping`, plain letters and Space are the input's. */
  key(keys: string, isTyping: boolean): boolean {
    const { run } = this;
    if (run.popups.peek().length) {
      popupKey(run, keys.replace("Alt+", ""));
      return true;
    }
    if (keys === "Tab" || keys === "Shift+Tab") return this.moveFocus(keys === "Tab" ? 1 : -1);
    if (isTyping && /^(Shift\+)?(.|Space|Left|Right|Home|End|Backspace|Delete)$|^Ctrl\+[ACVXZY]$/.test(keys))
      return false;

    const focused = run.focus.peek();
    const focus = focused && isUsable(focused.widget) ? focused : undefined;
    const acts = focus && run.behaviours.of(focus.widget);
    if (keys === "Enter") acts?.entry?.(run, focus!.widget)?.onFinish?.(true);
    if (keys === "Space" && acts?.activate) {
      acts.activate(run, focus!.widget, focus!.part);
      return true;
    }
    const takes = (widget: DlgWidget): boolean => !!run.behaviours.of(widget).key?.(run, widget, keys);
    const [own, ...outer] = ancestry(focus?.widget ?? run.tree.root);
    return takes(own!) || triggerShortcut(run, keys) || this.pressMnemonic(keys) || outer.some(takes);
  }

  private pressMnemonic(keys: string): boolean {
    const { run } = this;
    const letter = /^Alt\+(.)$/u.exec(keys)?.[1];
    const mnemonics = letter
      ? run.tree.widgets.filter(isUsable).flatMap((widget) => run.behaviours.of(widget).mnemonics?.(run, widget) ?? [])
      : [];
    const found = mnemonics.find(({ text }) => mnemonicOf(text) === letter);
    found?.run();
    return !!found;
  }

  private moveFocus(step: number): boolean {
    const chain = tabChain(this.run);
    const focus = this.run.focus.peek();
    const at = chain.findIndex(({ widget, part }) => widget === focus?.widget && part === focus.part);
    const next = chain.at((at < 0 && step < 0 ? -1 : at + step) % chain.length);
    this.run.setFocus(next);
    if (next) reveal(next.widget);
    return true;
  }
}
