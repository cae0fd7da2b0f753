import { mirror, translate, type Rect } from "../../layout/geometry";
import { DlgAction, listedActions, SEPARATOR, type Listed } from "../core/action";
import { originOf } from "../core/form-geometry";
import { chordOf, qtKeys } from "../core/keys";
import type { DlgObject } from "../core/object";
import { DlgWidget } from "../core/widget";
import { DlgAbstractButton } from "../qt/buttons/abstract-button";
import { DlgMenuBar } from "../qt/windows/menu-bar";
import { DlgStatusBar } from "../qt/windows/status-bar";
import { DlgToolBar } from "../qt/windows/tool-bar";
import { behaviour, isUsable } from "./behaviour";
import { click } from "./buttons";
import { indexAt, mnemonicsOfRow } from "./parts";
import { stepPopup } from "./popups";
import type { PopupEntry, Runtime } from "./runtime";

/** The exclusive group that an action is in. */
function groupOf(action: DlgObject): DlgObject | undefined {
  const element = action.element.ancestor("actiongroup");
  const group = element && action.tree.objectOf(element);
  return group?.getBool("exclusive") && group.getText("exclusionPolicy") !== "None" ? group : undefined;
}

function trigger(run: Runtime, action: DlgObject): void {
  if (!action.getBool("enabled")) return;
  if (action.getBool("checkable"))
    run.change(
      action,
      "checked",
      !action.getBool("checked") || groupOf(action)?.get("exclusionPolicy") === "Exclusive",
    );
  run.emit(action, "triggered(bool)", action.getBool("checked"));
}

function entriesOf(run: Runtime, menu: DlgWidget): PopupEntry[] {
  return listedActions(menu).flatMap((subject): PopupEntry[] => {
    if (subject === SEPARATOR) return [{}];
    const isDisabled = !subject.getBool("enabled");
    if (subject instanceof DlgWidget)
      return [{ text: subject.getText("title"), subject, isDisabled, submenu: () => entriesOf(run, subject) }];
    const checkedMark = groupOf(subject) ? "dot" : "check";
    const mark = subject.getBool("checkable") ? (subject.getBool("checked") ? checkedMark : "none") : undefined;
    const entry = {
      text: subject.getText("text"),
      subject,
      isDisabled,
      mark,
      shortcut: subject.getText("shortcut"),
      run: () => trigger(run, subject),
    } as const;
    return subject.getBool("visible") ? [entry] : [];
  });
}

/** Opens a menu under a rectangle of a bar, or triggers an action. */
function use(run: Runtime, bar: DlgWidget, entry: Listed | undefined, rect: Rect, more = {}): boolean {
  if (entry instanceof DlgAction) trigger(run, entry);
  if (!(entry instanceof DlgWidget) || !entry.getBool("enabled")) return false;
  const below = translate(bar.rightToLeft ? mirror(rect, bar.rect) : rect, originOf(bar));
  run.openPopup({ below, entries: entriesOf(run, entry), current: -1, ...more });
  return true;
}

function openMenu(run: Runtime, bar: DlgMenuBar, index: number, byKey = false): void {
  const { entry, rect } = bar.entries[index] ?? {};
  const onStep = (step: number): void =>
    openMenu(run, bar, (index + step + bar.entries.length) % bar.entries.length, true);
  if (!rect || !use(run, bar, entry, rect, { onStep, onClose: () => bar.override("openEntry", undefined) })) return;
  bar.override("openEntry", index);
  if (byKey) stepPopup(run, 1);
}

/** An action's shortcut works once the action is in a menu, a toolbar or another widget. */
export function triggerShortcut(run: Runtime, keys: string): boolean {
  const wanted = chordOf(qtKeys(keys));
  const hasKeys = (object: DlgObject): boolean => chordOf(object.getText("shortcut")) === wanted;
  const { widgets } = run.tree;
  const action = widgets
    .flatMap(listedActions)
    .filter((entry) => entry instanceof DlgAction)
    .find((one) => hasKeys(one) && one.getBool("enabled"));
  const button = widgets
    .filter((widget) => widget instanceof DlgAbstractButton)
    .find((one) => hasKeys(one) && isUsable(one));
  if (action) trigger(run, action);
  else if (button) click(run, button);
  return !!(action ?? button);
}

export const MENU_BEHAVIOURS = [
  behaviour(DlgAction, {
    changed(run, action, name) {
      if (name !== "checked") return;
      const rivals = action.getBool(name) ? (groupOf(action)?.element.findAll("action") ?? []) : [];
      for (const rival of rivals) if (rival !== action.element) run.change(action.tree.objectOf(rival), name, false);
      run.emit(action, "toggled(bool)", action.get(name));
    },
    slots: {
      trigger,
      toggle: (run, action) => run.change(action, "checked", !action.getBool("checked")),
      setDisabled: (run, action, isDisabled: boolean) => run.change(action, "enabled", !isDisabled),
    },
  }),
  behaviour(DlgMenuBar, {
    partAt: (bar, point) =>
      indexAt(
        bar.entries.map(({ rect }) => rect),
        point,
      ),
    press: (run, bar, _, part) => openMenu(run, bar, part),
    mnemonics: (run, bar) =>
      mnemonicsOfRow(
        bar.entries.map(({ text }) => text),
        (part) => openMenu(run, bar, part, true),
      ),
  }),
  behaviour(DlgToolBar, {
    partAt: (bar, point) =>
      indexAt(
        bar.shownEntries.map(({ rect }) => rect),
        point,
      ),
    subjectOf: (bar, part) => bar.shownEntries[part]?.action,
    activate: (run, bar, part) => use(run, bar, bar.shownEntries[part]!.action, bar.shownEntries[part]!.rect),
  }),
  behaviour(DlgStatusBar, {
    slots: {
      showMessage: (run, bar, text: string) => run.change(bar, "message", text),
      clearMessage: (run, bar) => run.change(bar, "message", ""),
    },
  }),
];
