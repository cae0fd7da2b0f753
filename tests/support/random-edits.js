/** Every kind of edit, driven by numbers, for seeded tests. */
import fc from "fast-check";
import { align, distribute, restack } from "../../src/editor/edits/arrange";
import { demote, morph, promote } from "../../src/editor/edits/change-class";
import { copyText, paste, readCopied } from "../../src/editor/edits/clipboard";
import { addConnection, connectableObjects, fitted, membersOf } from "../../src/editor/edits/connections";
import { destinationNear } from "../../src/editor/edits/destination";
import { assignBuddies, tabInReadingOrder } from "../../src/widgets/core/focus-edits";
import { setActionGroup, setButtonGroup } from "../../src/editor/edits/groups";
import { cellHolding, growSpan, shiftInLayout, simplify } from "../../src/editor/edits/in-layout";
import { addItem, addTrack, ensureCell, removeTrack, setRole } from "../../src/editor/edits/items";
import { breakLayout, layOut, layoutSubject } from "../../src/editor/edits/lay-out";
import { actionsOf, addTyped, moveEntry, removeEntryOf } from "../../src/editor/edits/menus";
import { movePage } from "../../src/editor/edits/pages";
import { remove } from "../../src/editor/edits/place";
import { breakSplitter, layOutInSplitter } from "../../src/editor/edits/splitter";
import { isFree, isMovable, layoutHolding } from "../../src/editor/edits/structure";
import { creatablesOf } from "../../src/editor/state/creatables";
import { EditError } from "../../src/form/names";
import { DlgBoxLayout } from "../../src/widgets/layouts/box";
import { LAYOUT_CLASSES } from "../../src/widgets/layouts/classes";
import { DlgLayout } from "../../src/widgets/layouts/layout";
import { itemKindOf, similarClasses } from "../../src/widgets/qt/families";

export function pasteInto({ session, tree }, text) {
  const copied = readCopied(text, tree);
  const destination = destinationNear(session.current, copied);
  return destination ? session.edit("Paste", () => paste(tree, copied, destination)) : [];
}

function editItems(widget, choice) {
  const text = { type: "string", value: `item ${choice}` };
  const kind = itemKindOf(widget);
  if (kind === "combo" || kind === "list") return setRole(addItem(widget.element), 0, "text", text);
  addTrack(widget, "column");
  if (kind === "table") addTrack(widget, "row");
  setRole(kind === "table" ? ensureCell(widget, 0, 0) : addItem(widget.element), kind === "tree" ? 1 : 0, "text", text);
  if (choice % 3 === 0) removeTrack(widget, "column", 0);
}

function editsFor(driver, { from, to, choice }) {
  const { session, tree } = driver;
  const pick = (list, salt = 0) => list[(choice + salt) % list.length];
  /** An edit of one of the objects that it applies to, if there is any. */
  const on = (objects, change) => () => objects().length && session.edit("Edit", () => change(pick(objects())));
  const widgets = (applies) => () => tree.widgets.filter(applies);
  const label = pick(creatablesOf(tree.environment.registry)).label;
  const subject = () => [layoutSubject(session.current)].filter((one) => one instanceof DlgLayout);
  const [axis, step] = [pick(["width", "height"]), choice % 4 < 2 ? 1 : -1];
  const freeBeside = (widget) => widget.parentWidget.directChildren.filter(isFree);
  const menus = widgets((widget) => widget.inherits("QMenu"));
  const entries = () => menus().flatMap((menu) => menu.element.childrenOf("addaction"));
  return [
    () => driver.drop(label, to),
    () => driver.add(label),
    () => driver.drag(from, to),
    () => driver.drag(from, from),
    () => session.edit("Lay Out", () => layOut(session.selection, pick(LAYOUT_CLASSES))),
    () => session.edit("Split", () => layOutInSplitter(session.selection, axis)),
    () => session.edit("Delete", () => remove(session.movable)),
    () => session.movable.length && pasteInto(driver, copyText(session.movable)),
    () => session.edit("Wire", () => pick([assignBuddies, tabInReadingOrder])(tree)),
    on(subject, (layout) => (choice % 2 || layout instanceof DlgBoxLayout ? breakLayout(layout) : simplify(layout))),
    on(
      widgets((widget) => widget.sequenceAxis && isMovable(widget)),
      breakSplitter,
    ),
    on(widgets(layoutHolding), (widget) => shiftInLayout(widget, axis, step)),
    on(widgets(cellHolding), (widget) => growSpan(widget, axis, step)),
    on(widgets(isFree), (widget) => restack([widget], step > 0 ? "front" : "back")),
    on(
      widgets((widget) => isFree(widget) && freeBeside(widget).length > 2),
      (widget) => pick([align, distribute])(freeBeside(widget), axis, 0.5),
    ),
    on(
      widgets((widget) => isMovable(widget) && similarClasses(widget).length),
      (widget) => morph(widget, pick(similarClasses(widget))),
    ),
    on(
      widgets((widget) => isMovable(widget) && widget.className !== "Line"),
      (widget) =>
        widget.isStandIn ? demote(widget) : promote(widget, { name: `My${widget.className}`, header: "mine.h" }),
    ),
    on(
      widgets((widget) => widget.pages.length > 1),
      (widget) => (choice % 3 ? movePage(widget, widget.pages[0], 1) : remove([widget.pages[0]])),
    ),
    on(
      widgets((widget) => widget.spec("buttonGroup")),
      (button) => setButtonGroup([button], pick(["new", undefined])),
    ),
    on(widgets(itemKindOf), (widget) => editItems(widget, choice)),
    on(menus, (menu) => addTyped(menu, pick(["&Open… Ctrl+O", "-", "More >", "日本"]))),
    on(entries, (entry) => (choice % 2 ? removeEntryOf(tree, entry) : moveEntry(entry, pick(menus(), 1)))),
    on(
      () => actionsOf(tree),
      (action) => (choice % 3 ? setActionGroup([action], pick(["new", undefined])) : remove([action])),
    ),
    on(
      () => connectableObjects(tree),
      (object) => object.set("objectName", `renamed${choice}`),
    ),
    on(
      () => connectableObjects(tree),
      (sender) => {
        const receiver = pick(connectableObjects(tree), 3).name;
        addConnection(
          tree,
          fitted(tree, { sender: sender.name, signal: pick(membersOf(sender, "signal")), receiver, slot: "" }),
        );
      },
    ),
  ];
}

const point = fc.record({ x: fc.nat(460), y: fc.nat(370) });

export const randomEdits = fc.array(fc.record({ kind: fc.nat(999), from: point, to: point, choice: fc.nat(1000) }), {
  minLength: 20,
  maxLength: 50,
});

/** An edit that is refused with a reason is passed over. */
export function applyEdits(driver, edits) {
  for (const edit of edits) {
    try {
      const all = editsFor(driver, edit);
      all[edit.kind % all.length]();
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
    }
  }
}
