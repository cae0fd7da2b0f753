import type { VNode } from "preact";
import { choose, pointAt } from "../../widgets/live/popups";
import type { Popup, Runtime } from "../../widgets/live/runtime";
import { MnemonicText } from "../mnemonic-text";

const MARKS = { check: "✓", dot: "●", none: "" };

function PopupView({ run, level }: { run: Runtime; level: number }): VNode | null {
  const popup: Popup | undefined = run.popups.value[level];
  if (!popup) return null;
  const { below, entries, current, isList } = popup;
  const start = below && (run.tree.root.rightToLeft ? run.tree.root.size.width - below.x - below.width : below.x);
  return (
    <div
      class={isList ? "qt-popup is-list" : "qt-popup"}
      role={isList ? "listbox" : "menu"}
      style={
        below && { insetInlineStart: `${start}px`, top: `${below.y + below.height}px`, minWidth: `${below.width}px` }
      }
      onPointerDown={(event) => event.stopPropagation()}
      onPointerMove={(event) => event.stopPropagation()}
    >
      {entries.map((entry, index) => {
        if (entry.text === undefined) return <hr />;
        return (
          <div class="qt-popup-line">
            <div
              role={isList ? "option" : "menuitem"}
              class={index === current ? "is-current" : undefined}
              aria-disabled={entry.isDisabled}
              ref={(line) => void (isList && index === current && line?.scrollIntoView({ block: "nearest" }))}
              onPointerEnter={() => pointAt(run, level, index, true)}
              onPointerUp={() => choose(run, level, index)}
            >
              {!isList && (
                <span class={entry.mark ? "qt-popup-mark is-checkable" : "qt-popup-mark"}>
                  {entry.mark && MARKS[entry.mark]}
                </span>
              )}
              <span>{isList ? entry.text : <MnemonicText text={entry.text} />}</span>
              <span class="qt-popup-keys">{entry.submenu ? "▸" : entry.shortcut}</span>
            </div>
            {index === current && <PopupView run={run} level={level + 1} />}
          </div>
        );
      })}
    </div>
  );
}

/** The open menus, or a combo box's list. */
export function Popups({ run }: { run: Runtime }): VNode {
  return <PopupView run={run} level={0} />;
}
