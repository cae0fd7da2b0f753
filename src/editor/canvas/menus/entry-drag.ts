/** Dragging an entry, or an action from its panel, to a place in a menu, the menu bar or a toolbar. */
import { signal } from "@preact/signals-core";
import type { Element as FormElement } from "../../../form/element";
import type { DlgObject } from "../../../widgets/core/object";
import type { DlgWidget } from "../../../widgets/core/widget";
import { DlgMenu } from "../../../widgets/qt/windows/menu";
import { addEntry, moveEntry, objectOfEntry } from "../../edits/menus";
import type { Session } from "../../state/session";
import { hasLeft } from "../../tools/tool";
import { followPointer } from "../surface";

/** With no entry, the end of the list. */
export interface EntryPlace {
  readonly owner: DlgWidget;
  readonly entry?: FormElement;
  readonly isAcross?: boolean;
}

const places = new WeakMap<Element, EntryPlace>();
export const isDraggingEntry = signal(false);
/** The element that the drop would go before or after. */
const entryDrop = signal<(EntryPlace & { readonly isAfter: boolean }) | undefined>(undefined);

/** The attributes that make an element a place to drop on. */
export function dropPlace(place: EntryPlace): { ref: (element: Element | null) => void; "data-drop"?: string } {
  const drop = entryDrop.value;
  const isAimedAt = drop?.owner === place.owner && drop.entry === place.entry;
  return {
    ref: (element: Element | null) => void (element && places.set(element, place)),
    "data-drop": isAimedAt ? `${drop.isAfter ? "after" : "before"}${place.isAcross ? "-across" : ""}` : undefined,
  };
}

function aim({ clientX, clientY }: PointerEvent): typeof entryDrop.value {
  const element = document.elementsFromPoint(clientX, clientY).find((one) => places.has(one));
  if (!element) return undefined;
  const [place, box] = [places.get(element)!, element.getBoundingClientRect()];
  const isLate = place.isAcross ? clientX > box.left + box.width / 2 : clientY > box.top + box.height / 2;
  return { ...place, isAfter: !!place.entry && isLate };
}

/** `source` is an entry, which moves, or an action, which is listed once more. */
export function dragEntry(session: Session, start: PointerEvent, source: FormElement | DlgObject): void {
  const isEntry = "tag" in source;
  const isMenu = isEntry && objectOfEntry(session.tree, source) instanceof DlgMenu;
  let drop: typeof entryDrop.value;
  function onEvent(event: PointerEvent | undefined): void {
    isDraggingEntry.value = !!event && (isDraggingEntry.value || hasLeft(start, event));
    entryDrop.value = event && isDraggingEntry.value ? (drop = aim(event)) : undefined;
    const over = event && drop?.entry && objectOfEntry(session.tree, drop.entry);
    if (over instanceof DlgMenu && !isMenu) session.openMenu.value = over;
  }
  function release(): void {
    if (!drop) return;
    const { owner, entry, isAfter } = drop;
    const entries = owner.element.childrenOf("addaction");
    const before = entry && entries[entries.indexOf(entry) + Number(isAfter)];
    // An action that is dragged from a menu to a toolbar is wanted in both.
    const copied = isEntry
      ? owner.spec("toolBarArea") && source.parent !== owner.element && objectOfEntry(session.tree, source)
      : source;
    if (copied) session.edit(`Add ${copied.name} to ${owner.name}`, () => addEntry(owner, copied, before));
    else session.edit("Move Entry", () => moveEntry(source as FormElement, owner, before));
  }
  followPointer(session, onEvent, release);
}
