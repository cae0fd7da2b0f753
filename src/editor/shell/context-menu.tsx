import type { VirtualElement } from "@floating-ui/dom";
import { signal } from "@preact/signals-core";
import type { VNode } from "preact";
import type { MenuEntry } from "../commands/registry";
import { Menu, useDismissal } from "./menu";

const shown = signal<{ entries: readonly MenuEntry[]; anchor: VirtualElement; opener: Element | null } | undefined>(
  undefined,
);

export function showContextMenu(event: MouseEvent, entries: readonly MenuEntry[]): void {
  event.preventDefault();
  // A button that was pressed with a key has no pointer to go by.
  const place =
    event.type === "click"
      ? (event.currentTarget as Element).getBoundingClientRect()
      : new DOMRect(event.clientX, event.clientY);
  const anchor = { getBoundingClientRect: () => place };
  shown.value = { entries, anchor, opener: document.activeElement };
}

function close(): void {
  (shown.value?.opener as HTMLElement | null)?.focus({ preventScroll: true });
  shown.value = undefined;
}

export function ContextMenuHost(): VNode | null {
  const menu = shown.value;
  useDismissal(!!menu, close);
  if (!menu) return null;
  return (
    <Menu
      label="Context"
      entries={menu.entries}
      anchor={menu.anchor}
      placement="bottom-start"
      focusesFirst={false}
      onDone={close}
    />
  );
}
