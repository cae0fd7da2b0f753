import type { Signal } from "@preact/signals-core";
import type { ComponentChildren, VNode } from "preact";

interface TabsProps {
  readonly titles: readonly string[];
  readonly current: Signal<number>;
  /** What the current tab shows. */
  readonly children: ComponentChildren;
}

export function Tabs({ titles, current, children }: TabsProps): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    current.value = (current.value + step + titles.length) % titles.length;
    ((event.currentTarget as Element).children[current.value] as HTMLElement).focus();
  }
  return (
    <>
      <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
        {titles.map((title, index) => (
          <button
            type="button"
            role="tab"
            aria-selected={index === current.value}
            tabIndex={index === current.value ? 0 : -1}
            onClick={() => (current.value = index)}
          >
            {title}
          </button>
        ))}
      </div>
      <div class="tab-panel" role="tabpanel" aria-label={titles[current.value]}>
        {children}
      </div>
    </>
  );
}
