/** One entry of a menu, a menu bar or a toolbar on the canvas, and the field in which new ones are typed. */
import { useSignal } from "@preact/signals";
import type { ComponentChildren, CSSProperties, VNode } from "preact";
import type { Element as FormElement } from "../../../form/element";
import type { DlgWidget } from "../../../widgets/core/widget";
import { DlgMenu } from "../../../widgets/qt/windows/menu";
import { actionMenu } from "../../commands/object-menus";
import { addEntry, addTyped, captionOf, moveEntry, objectOfEntry, removeEntryOf } from "../../edits/menus";
import { RenameField } from "../../panels/rename-field";
import { showContextMenu } from "../../shell/context-menu";
import { attempt } from "../../state/notices";
import type { Session } from "../../state/session";
import { focusCanvas } from "../surface";
import { dragEntry, dropPlace, type EntryPlace } from "./entry-drag";

const stop = (event: Event): void => event.stopPropagation();

/** Puts the focus in the field of a menu or a bar, once it is drawn. */
export function focusTypeHere({ name }: DlgWidget): void {
  queueMicrotask(() => document.querySelector<HTMLElement>(`[data-type-here="${CSS.escape(name)}"]`)?.focus());
}

function focusNeighbour(from: Element, step: number): void {
  const stops = [...from.closest("[role=group]")!.querySelectorAll<HTMLElement>("button.entry, .type-here")];
  stops[stops.indexOf(from as HTMLElement) + step]?.focus();
}

const stepOf = ({ key }: KeyboardEvent, isAcross?: boolean): number | undefined =>
  (isAcross ? { ArrowLeft: -1, ArrowRight: 1 } : { ArrowUp: -1, ArrowDown: 1 })[key as never];

interface EntryProps extends EntryPlace {
  readonly session: Session;
  readonly style?: CSSProperties;
  readonly children?: ComponentChildren;
}

export function TypeHere({ session, owner, isAcross, style }: EntryProps): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const field = event.currentTarget as HTMLInputElement;
    const text = field.value.trim();
    if (event.key === "Enter" && text && !event.isComposing) {
      field.value = "";
      const made = session.edit(`Add to ${owner.name}`, () => addTyped(owner, text));
      if (made) session.select([made]);
      if (made instanceof DlgMenu) focusTypeHere((session.openMenu.value = made));
    } else if (event.key === "Escape") {
      field.value = "";
      const outer = owner instanceof DlgMenu ? owner.parentWidget : undefined;
      session.openMenu.value = outer instanceof DlgMenu ? outer : undefined;
      if (outer) focusTypeHere(outer);
      else focusCanvas();
    } else if (stepOf(event, isAcross) === -1 && !text) focusNeighbour(field, -1);
    else return;
    event.preventDefault();
  }
  return (
    <input
      {...dropPlace({ owner, isAcross })}
      class="type-here"
      style={style}
      data-type-here={owner.name}
      aria-label={`New entry of ${owner.name}`}
      placeholder="Type here"
      autocomplete="off"
      spellcheck={false}
      onKeyDown={onKeyDown}
      onPointerDown={stop}
      onDblClick={stop}
      onContextMenu={stop}
    />
  );
}

export function Entry({
  session,
  owner,
  entry,
  isAcross,
  style,
  children,
}: EntryProps & { entry: FormElement }): VNode {
  const { tree } = session;
  const object = objectOfEntry(tree, entry);
  const isRenaming = useSignal(false);
  const rename = (): void => void (isRenaming.value = !!object?.spec(captionOf(object)));
  const removeIt = (): void => session.edit(`Remove from ${owner.name}`, () => removeEntryOf(tree, entry));
  function choose(adds = false): void {
    if (adds && object) session.toggle(object);
    else session.select([object ?? owner]);
    session.openMenu.value = [object, owner].find((one) => one instanceof DlgMenu);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const button = event.currentTarget as HTMLElement;
    const step = stepOf(event, isAcross);
    const entries = owner.element.childrenOf("addaction");
    const to = entries.indexOf(entry) + (step ?? 0);
    if (step && (event.ctrlKey || event.metaKey)) {
      if (entries[to]) session.edit("Move Entry", () => moveEntry(entry, owner, entries[to + Number(step > 0)]));
      queueMicrotask(() => button.focus());
    } else if (step) focusNeighbour(button, step);
    else if (event.key === (isAcross ? "ArrowDown" : "ArrowRight") && object instanceof DlgMenu) {
      choose();
      focusTypeHere(object);
    } else if (event.key === "F2") rename();
    else if (event.key === "Delete" || event.key === "Backspace") {
      focusNeighbour(button, 1);
      removeIt();
    } else if (event.key === "Escape") {
      session.openMenu.value = undefined;
      focusCanvas();
    } else return;
    event.preventDefault();
  }

  function onContextMenu(event: MouseEvent): void {
    event.stopPropagation();
    if (!object || !session.isSelected(object)) choose();
    showContextMenu(event, [
      { label: "Change Text", isEnabled: () => !!object, run: rename },
      {
        label: "Insert Separator",
        run: () => session.edit("Insert Separator", () => addEntry(owner, undefined, entry)),
      },
      { label: `Remove from ${owner.name}`, run: removeIt },
      ...actionMenu(),
    ]);
  }

  if (isRenaming.value && object) {
    const property = captionOf(object);
    const onDone = (text: string, byKey: boolean): void => {
      isRenaming.value = false;
      if (text) attempt(() => object.set(property, text));
      if (byKey) focusTypeHere(owner);
    };
    return (
      <RenameField
        label="Text of the entry"
        className="type-here"
        text={object.getText(property)}
        style={style}
        onDone={onDone}
      />
    );
  }
  return (
    <button
      {...dropPlace({ owner, entry, isAcross })}
      class={object ? "entry" : "entry is-separator"}
      style={style}
      tabIndex={-1}
      aria-label={children ? undefined : (object?.name ?? "Separator")}
      data-entry={object?.name}
      aria-pressed={!!object && session.isSelected(object)}
      onPointerDown={(event) => {
        event.stopPropagation();
        if (event.button === 0) dragEntry(session, event, entry);
      }}
      onFocus={({ currentTarget }) => currentTarget.matches(":focus-visible") && session.select([object ?? owner])}
      onClick={(event) => choose(event.shiftKey || event.ctrlKey || event.metaKey)}
      onDblClick={(event) => {
        event.stopPropagation();
        rename();
      }}
      onKeyDown={onKeyDown}
      onContextMenu={onContextMenu}
    >
      {children}
    </button>
  );
}
