import { computePosition, flip, shift, size, type Placement, type ReferenceElement } from "@floating-ui/dom";
import { useSignal } from "@preact/signals";
import { Check, ChevronRight } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import {
  command,
  isEnabled,
  labelOf,
  run,
  DIVIDER,
  type Command,
  type MenuEntry,
  type Submenu,
} from "../commands/registry";
import { showKeys } from "../commands/shortcuts";
import { Icon } from "../icon";
import { statusTip } from "../state/notices";

interface MenuProps {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
  readonly anchor: ReferenceElement;
  readonly placement: Placement;
  /** Whether the first item takes the focus, as it does for a menu that was opened with a key. */
  readonly focusesFirst: boolean;
  /** Closes every menu. */
  readonly onDone: () => void;
  /** Closes this submenu alone. */
  readonly onBack?: () => void;
}

export function Menu({ label, entries, anchor, placement, focusesFirst, onDone, onBack }: MenuProps): VNode {
  const menu = useRef<HTMLDivElement>(null);
  const open = useSignal<{ submenu: Submenu; item: HTMLElement; byKey: boolean } | undefined>(undefined);
  const items = (): HTMLElement[] => [...menu.current!.querySelectorAll<HTMLElement>(":scope > [role^=menuitem]")];

  useLayoutEffect(() => {
    const element = menu.current!;
    const limit = size({
      padding: 8,
      apply: ({ availableHeight }) => void (element.style.maxHeight = `${availableHeight}px`),
    });
    void computePosition(anchor, element, {
      placement,
      strategy: "fixed",
      middleware: [flip(), shift({ padding: 8, crossAxis: !(anchor instanceof Element) }), limit],
    }).then(({ x, y }) => Object.assign(element.style, { left: `${x}px`, top: `${y}px` }));
    if (focusesFirst) items()[0]?.focus();
    else if (!onBack) element.focus();
    return () => void (statusTip.value = "");
  }, [anchor, focusesFirst]);

  function onKeyDown(event: KeyboardEvent): void {
    const all = items();
    const at = all.indexOf(document.activeElement as HTMLElement);
    const following = [...all.slice(at + 1), ...all.slice(0, at + 1)];
    const next =
      {
        ArrowDown: following[0],
        ArrowUp: all.at(Math.max(at, 0) - 1),
        Home: all[0],
        End: all.at(-1),
      }[event.key] ??
      (event.key.length === 1
        ? following.find((item) => item.textContent.toLowerCase().startsWith(event.key))
        : undefined);
    if (next) next.focus();
    else if (event.key === "Enter" || event.key === " " || (event.key === "ArrowRight" && all[at]?.ariaHasPopup))
      all[at]?.click();
    else if (onBack && (event.key === "ArrowLeft" || event.key === "Escape")) onBack();
    else if (event.key === "Escape" || event.key === "Tab") onDone();
    // These two move along the menu bar.
    else if (event.key === "ArrowLeft" || event.key === "ArrowRight") return;
    event.preventDefault();
    event.stopPropagation();
  }

  const submenuItem = (submenu: Submenu): VNode => (
    <div
      role="menuitem"
      tabIndex={-1}
      aria-haspopup="menu"
      aria-expanded={open.value?.submenu.label === submenu.label}
      onPointerEnter={({ currentTarget: item }) => {
        item.focus();
        open.value = { submenu, item, byKey: false };
      }}
      onClick={({ currentTarget: item, detail }) => (open.value = { submenu, item, byKey: detail === 0 })}
    >
      <span class="menu-icon" />
      <span class="menu-label">{submenu.label}</span>
      <Icon of={ChevronRight} size={14} />
    </div>
  );

  const commandItem = (entry: Command): VNode => {
    const checked = entry.isChecked?.();
    const icon = checked ? Check : entry.icon;
    return (
      <div
        role={checked === undefined ? "menuitem" : "menuitemcheckbox"}
        tabIndex={-1}
        aria-checked={checked}
        data-tip={entry.tip ?? ""}
        data-title={labelOf(entry)}
        aria-disabled={!isEnabled(entry)}
        aria-keyshortcuts={entry.keys?.[0]?.replace("Ctrl", "Control")}
        onFocus={() => (statusTip.value = entry.tip ?? "")}
        onPointerEnter={({ currentTarget }) => {
          currentTarget.focus();
          open.value = undefined;
        }}
        onClick={() => {
          if (!isEnabled(entry)) return;
          onDone();
          run(entry);
        }}
      >
        <span class="menu-icon">{icon && <Icon of={icon} size={14} />}</span>
        <span class="menu-label">{labelOf(entry)}</span>
        {entry.keys && <kbd aria-hidden="true" data-keys={showKeys(entry.keys[0]!)} />}
      </div>
    );
  };

  const child = open.value;
  return (
    <>
      <div ref={menu} class="menu" role="menu" aria-label={label} tabIndex={-1} onKeyDown={onKeyDown}>
        {entries.map((entry) => {
          if (entry === DIVIDER) return <div role="separator" />;
          if (typeof entry === "string") return commandItem(command(entry));
          return "entries" in entry ? submenuItem(entry) : commandItem(entry);
        })}
      </div>
      {child && (
        <Menu
          key={child.submenu.label}
          label={child.submenu.label}
          entries={child.submenu.entries()}
          anchor={child.item}
          placement="right-start"
          focusesFirst={child.byKey}
          onDone={onDone}
          onBack={() => {
            child.item.focus();
            open.value = undefined;
          }}
        />
      )}
    </>
  );
}

/** Calls `close` on a press outside every menu, or when the window loses the focus. */
export function useDismissal(isOpen: boolean, close: () => void): void {
  useLayoutEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const onPress = ({ target }: Event): void => {
      if (!(target as Element).closest("[role=menu], [role=menubar]")) close();
    };
    addEventListener("pointerdown", onPress, { capture: true, signal: listening.signal });
    addEventListener("blur", close, { signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);
}
