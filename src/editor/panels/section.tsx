import type { Signal } from "@preact/signals-core";
import { toChildArray, type ComponentChildren, type VNode } from "preact";

interface SectionProps {
  readonly title: string;
  /** The titles of the sections that are folded. */
  readonly folded: Signal<ReadonlySet<string>>;
  /** While a search is on, every match shows. */
  readonly forcesOpen: boolean;
  readonly children: ComponentChildren;
}

export function toggled<T>(set: ReadonlySet<T>, member: T): Set<T> {
  const next = new Set(set);
  if (!next.delete(member)) next.add(member);
  return next;
}

export function Section({ title, folded, forcesOpen, children }: SectionProps): VNode {
  const isOpen = forcesOpen || !folded.value.has(title);
  return (
    <div
      class="section"
      style={{ "--lines": 1 + (isOpen ? toChildArray(children).length : 0) }}
      role="group"
      aria-label={title}
    >
      <button
        class="section-title"
        aria-expanded={isOpen}
        onClick={() => (folded.value = toggled(folded.value, title))}
      >
        <span class="twisty" />
        {title}
      </button>
      {isOpen && children}
    </div>
  );
}
