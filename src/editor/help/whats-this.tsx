/** The mode in which a click explains what it lands on, instead of using it. */
import { computePosition, flip, offset, shift } from "@floating-ui/dom";
import { useSignal } from "@preact/signals";
import { signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { contains } from "../../layout/geometry";
import { QT_CLASSES } from "../../widgets/catalogue/catalogue";
import { objectAt } from "../../widgets/core/form-geometry";
import { pointerOf } from "../canvas/surface";
import { PANEL_TITLES, type PanelId } from "../shell/dock-state";
import { registry, workspace } from "../state/app";
import { attempt } from "../state/notices";

export const asksWhatsThis = signal(false);

interface Answer {
  readonly title: string;
  readonly text: string;
  /** The class whose page in Qt's manual says more, and the place on that page. */
  readonly manual?: readonly [className: string, anchor?: string];
  readonly at: DOMRect;
}

async function answerFor(target: Element, click: MouseEvent | undefined): Promise<Answer | undefined> {
  const { CLASS_TEXTS, PANEL_TEXTS, PROPERTY_TEXTS } = await import("./texts");
  const { session } = workspace;
  const subject = target.closest<HTMLElement>("[data-tip], [data-class], [data-property], [data-panel]");
  if (!subject) return undefined;
  const at = click ? new DOMRect(click.x, click.y) : target.getBoundingClientRect();
  const { tip, title = "", property, panel } = subject.dataset;
  if (tip !== undefined) return { at, title, text: tip };
  if (property) {
    const { type = "", owner = "" } = session.current.spec(property) ?? {};
    const text =
      PROPERTY_TEXTS.get(property) ??
      (owner ? `A property of **${owner}**, of type ${type}.` : "A property that the form itself adds.");
    return { at, title: property, text, manual: [owner, `#${property}-prop`] };
  }
  const point = panel === "form" && click && pointerOf(click, session).point;
  const hit = point
    ? contains(session.tree.root.rect, point) && objectAt(session.tree.root, point)
    : panel === "form" && session.current;
  const className = subject.dataset.class ?? (hit ? hit.className : undefined);
  if (!className) return { at, title: PANEL_TITLES[panel as PanelId] ?? "Form", text: PANEL_TEXTS.get(panel!)! };
  const origin = registry.find(className)?.module.name;
  const text =
    CLASS_TEXTS.get(className) ??
    (origin ? `A widget of the module **${origin}**.` : "A class of your own, for which its base class stands in.");
  return { at, title: className, text, manual: [className] };
}

function Bubble({ answer: { title, text, manual, at } }: { answer: Answer }): VNode {
  const bubble = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = bubble.current!;
    const middleware = [offset(10), flip(), shift({ padding: 8 })];
    void computePosition({ getBoundingClientRect: () => at }, element, { strategy: "fixed", middleware }).then(
      ({ x, y }) => Object.assign(element.style, { left: `${x}px`, top: `${y}px` }),
    );
  }, [at]);
  return (
    <div ref={bubble} class="whats-this" role="status" aria-label="What's This">
      <h2>{title}</h2>
      <p>{text.split("**").map((part, index) => (index % 2 ? <strong>{part}</strong> : part))}</p>
      {manual && QT_CLASSES.has(manual[0]) && (
        <a
          href={`https://doc.qt.io/qt-6/${manual[0].toLowerCase()}.html${manual[1] ?? ""}`}
          target="_blank"
          rel="noreferrer"
        >
          {manual[0]} in Qt's manual
        </a>
      )}
    </div>
  );
}

/** It lasts until Escape, so that one thing after another can be asked about. Menus still open, to reach their items. */
export function WhatsThis(): VNode | null {
  const answer = useSignal<Answer | undefined>(undefined);
  const isOn = asksWhatsThis.value;
  useLayoutEffect(() => {
    answer.value = undefined;
    document.documentElement.classList.toggle("asks-whats-this", isOn);
    if (!isOn) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const explain = (event: Event, click?: MouseEvent): void => {
      const target = event.target as Element;
      if (target.closest(".whats-this, [aria-haspopup], [data-leaves-whats-this]")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "pointerdown" || event.type === "keydown")
        attempt(async () => (answer.value = await answerFor(target, click)));
    };
    for (const type of ["pointerdown", "mousedown", "click", "dblclick", "contextmenu"] as const)
      addEventListener(type, (event) => explain(event, event), options);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" || event.key === " ") explain(event);
      if (event.key !== "Escape") return;
      event.preventDefault();
      asksWhatsThis.value = false;
    };
    addEventListener("keydown", onKey, options);
    return () => listening.abort();
  }, [isOn]);
  return isOn && answer.value ? <Bubble answer={answer.value} /> : null;
}
