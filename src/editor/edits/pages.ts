/** The pages of a tab widget, a stack, a tool box or a wizard. These run inside an edit. */
import type { DlgWidget } from "../../widgets/core/widget";

/** Runs a change of the pages, after which the form still starts on the page that it started on. */
export function keepingStartPage(container: DlgWidget, change: () => void): void {
  if (!container.type.paged || !container.spec("currentIndex")) return change();
  const index = Number(container.saved("currentIndex"));
  const start = container.pages[index];
  change();
  const { pages } = container;
  const now = start && pages.includes(start) ? pages.indexOf(start) : Math.min(index, pages.length - 1);
  if (now !== Number(container.saved("currentIndex"))) container.set("currentIndex", now);
}

export function movePage(container: DlgWidget, page: DlgWidget, to: number): void {
  const others = container.pages.filter((other) => other !== page);
  if (to < 0 || to > others.length || container.pages[to] === page) return;
  const last = others.at(-1)!.element;
  keepingStartPage(container, () =>
    container.element.insert(page.element, others[to]?.element ?? container.element.children[last.index + 1]),
  );
}

/** The property that holds a page's caption or, for a page that shows none, its name. */
export function captionProperty(page: DlgWidget): string {
  return ["tabText", "itemText", "title"].find((name) => page.spec(name)) ?? "objectName";
}
