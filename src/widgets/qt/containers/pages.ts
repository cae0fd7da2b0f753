/** What the containers of pages share. */
import { Element } from "../../../form/element";
import { freeName } from "../../../form/names";
import { addChild } from "../../../form/schema";
import { largest, LAYOUT_MAX, most, NO_SIZE, perAxis, type Rect } from "../../../layout/geometry";
import { widgetItem, type Arrangement } from "../../../layout/item";
import { callOf, isTranslated, stringOf, type Expr } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { iconOf } from "../../core/appearance";
import { withinLimits } from "../../core/placement";
import type { DlgWidget, Placements } from "../../core/widget";

/** Adds a plain widget that a container needs to be of use: a page, or the contents of a scroll area. */
export function addPlainChild(parent: DlgWidget, wantedName: string, className = "QWidget"): DlgWidget {
  const name = freeName(wantedName, (candidate) => !!parent.form.find(candidate));
  return parent.tree.widgetOf(addChild(parent.element, new Element("widget", { class: className, name })));
}

/** Pages on top of each other: as large as the largest needs. */
export function stackOf(pages: readonly DlgWidget[]): Arrangement {
  const measures = pages.map((page) => page.measures);
  const min = largest(NO_SIZE, ...measures.map((page) => widgetItem(page).min));
  const heightAt = (width: number): number => most(measures, (page) => page.heightForWidth?.(width) ?? 0);
  return {
    min,
    hint: perAxis((axis) => most(measures, (page) => (page.policy[axis] === "Ignored" ? 0 : page.hint[axis]))),
    max: perAxis(() => LAYOUT_MAX),
    // A stack's layout keeps QLayout's answer: it can use more room both ways.
    expands: perAxis(() => true),
    stretch: NO_SIZE,
    empty: pages.length === 0,
    heightForWidth: measures.some((page) => page.heightForWidth)
      ? (width) => Math.max(heightAt(width), min.height)
      : undefined,
    place: (rect) => pages.map(() => rect),
  };
}

export function placePages(pages: readonly DlgWidget[], rect: Rect): Placements {
  return new Map(pages.map((page) => [page, { ...rect, ...withinLimits(rect, page.measures) }]));
}

/**
 * Adds a page with a caption and perhaps an icon. `noun` is the word in the container's functions and in the names
 * of the page's properties: `Tab` for `addTab`, `setTabText` and `tabText`.
 */
export function emitCaptionedPage(code: CodeWriter, container: DlgWidget, page: DlgWidget, noun: string): void {
  const prefix = noun.toLowerCase();
  const valueOf = (role: string): Expr | undefined => {
    const stored = page.stored(prefix + role);
    return stored && code.value(stored);
  };
  const text = valueOf("Text") ?? stringOf("");
  const icon = iconOf(page, `${prefix}Icon`) ? [valueOf("Icon")!] : [];
  code.call(container, `add${noun}`, code.ref(page), ...icon, isTranslated(text) ? stringOf("") : text);
  const index = callOf(code.ref(container), "indexOf", code.ref(page));
  if (isTranslated(text)) code.call(container, `set${noun}Text`, index, text);
  for (const role of ["ToolTip", "WhatsThis"]) {
    const value = valueOf(role);
    if (value) code.call(container, `set${noun}${role}`, index, value);
  }
}
