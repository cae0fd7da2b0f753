import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { mnemonicOf, withoutMnemonic } from "../../style/text/plain";
import { focusCanvas } from "../canvas/surface";
import { MENU_BAR } from "../commands/menus";
import { isInDialog, isTextField, keysOf } from "../commands/shortcuts";
import { MnemonicText } from "../mnemonic-text";
import { Menu, useDismissal } from "./menu";

export function MenuBar(): VNode {
  const bar = useRef<HTMLDivElement>(null);
  const open = useSignal<{ index: number; by: "key" | "click" | "hover" } | undefined>(undefined);
  const title = (index: number): HTMLElement => bar.current!.children[index] as HTMLElement;
  const close = (): void => {
    open.value = undefined;
    focusCanvas();
  };
  useDismissal(!!open.value, close);

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const keys = keysOf(event);
      const index = MENU_BAR.findIndex(({ label }) => keys === `Alt+${mnemonicOf(label)?.toUpperCase()}`);
      // On a Mac, Option and a letter type a character.
      const types = event.key.length === 1 && !/[a-z]/i.test(event.key) && isTextField(event.target);
      if ((keys !== "F10" && index < 0) || types || event.defaultPrevented || isInDialog()) return;
      event.preventDefault();
      if (index < 0) title(0).focus();
      else open.value = { index, by: "key" };
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const at = open.value?.index ?? [...bar.current!.children].indexOf(event.target as Element);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) {
      const index = (at + step + MENU_BAR.length) % MENU_BAR.length;
      title(index).focus();
      if (open.value) open.value = { index, by: "key" };
    } else if (["ArrowDown", "Enter", " "].includes(event.key)) open.value = { index: at, by: "key" };
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }

  const shown = open.value && MENU_BAR[open.value.index]!;
  return (
    <nav aria-label="Menus" onKeyDown={onKeyDown}>
      <div ref={bar} class="menu-bar" role="menubar">
        {MENU_BAR.map((menu, index) => (
          <div
            role="menuitem"
            tabIndex={index ? -1 : 0}
            aria-haspopup="menu"
            aria-expanded={menu === shown}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() =>
              menu === shown && open.value!.by === "click" ? close() : (open.value = { index, by: "click" })
            }
            onPointerEnter={() => shown && menu !== shown && (open.value = { index, by: "hover" })}
          >
            <MnemonicText text={menu.label} />
          </div>
        ))}
      </div>
      {shown && (
        <Menu
          key={shown.label}
          label={withoutMnemonic(shown.label)}
          entries={shown.entries()}
          anchor={title(open.value!.index)}
          placement="bottom-start"
          focusesFirst={open.value!.by === "key"}
          onDone={close}
        />
      )}
    </nav>
  );
}
