import type { DlgWidget } from "../core/widget";
import { DlgAbstractButton } from "../qt/buttons/abstract-button";
import { DlgCheckBox } from "../qt/buttons/check-box";
import { ACCEPTING, DlgDialogButtonBox } from "../qt/buttons/dialog-button-box";
import { DlgPushButton } from "../qt/buttons/push-button";
import { DlgGroupBox } from "../qt/containers/group-box";
import { DlgDialog } from "../qt/windows/dialog";
import { arrowStep, behaviour, isUsable } from "./behaviour";
import { indexAt, mnemonicsOfRow, partsOfRow } from "./parts";
import type { Runtime } from "./runtime";

const REJECTING = ["Cancel", "Close", "Abort"];

/** The buttons of which one is checked at a time, this one among them. */
function rivalsOf(button: DlgAbstractButton): DlgAbstractButton[] {
  const groupOf = (one: DlgAbstractButton): string => one.getText("buttonGroup");
  const group = button.tree.find(groupOf(button));
  const buttons = (group ? button.tree.widgets : (button.parentWidget?.childWidgets ?? [])).filter(
    (one) => one instanceof DlgAbstractButton,
  );
  const isExclusive = (one: DlgAbstractButton): boolean =>
    (group ?? one).getBool(group ? "exclusive" : "autoExclusive");
  return isExclusive(button) ? buttons.filter((one) => groupOf(one) === groupOf(button) && isExclusive(one)) : [];
}

export function click(run: Runtime, button: DlgAbstractButton): void {
  if (!button.isEnabled) return;
  run.emit(button, "pressed()");
  // A tristate box goes from unchecked to partly checked, which counts as checked, and then to checked.
  const becomesPartial = button instanceof DlgCheckBox && button.getBool("tristate") && !button.isChecked;
  if (button.get("partial")) run.change(button, "partial", false);
  else if (button.getBool("checkable") && !(button.isChecked && rivalsOf(button).length > 1)) {
    button.override("partial", becomesPartial);
    run.change(button, "checked", !button.isChecked);
  }
  run.emit(button, "released()");
  run.emit(button, "clicked(bool)", button.isChecked);
  const group = button.tree.find(button.getText("buttonGroup"));
  if (group) run.emit(group, "buttonClicked(QAbstractButton*)", button.name);
}

function clickStandard(run: Runtime, box: DlgDialogButtonBox, part: number): void {
  const key = box.keys[part]!;
  run.emit(box, "clicked(QAbstractButton*)", key);
  if (ACCEPTING.includes(key) || key.startsWith("Yes")) run.emit(box, "accepted()");
  else if (REJECTING.includes(key) || key.startsWith("No")) run.emit(box, "rejected()");
  else if (key === "Help") run.emit(box, "helpRequested()");
}

export function finish(run: Runtime, dialog: DlgWidget, isAccepted: boolean): void {
  run.emit(dialog, isAccepted ? "accepted()" : "rejected()");
  run.emit(dialog, "finished(int)", Number(isAccepted));
  if (dialog === run.tree.root) run.outcome.value = isAccepted ? "accepted" : "rejected";
}

/** Enter presses the button that has the focus, or else the default one. */
function pressDefault(run: Runtime): boolean {
  const focus = run.focus.peek();
  if (focus?.widget instanceof DlgDialogButtonBox) clickStandard(run, focus.widget, focus.part);
  else {
    const usable = run.tree.widgets.filter(isUsable);
    const automatic = usable
      .filter((widget) => widget instanceof DlgPushButton)
      .filter((button) => button.getBool("autoDefault") || button.getBool("default"));
    const box = usable
      .filter((widget) => widget instanceof DlgDialogButtonBox)
      .find(({ keys }) => keys.some((key) => ACCEPTING.includes(key)));
    const button =
      automatic.find((one) => one === focus?.widget) ??
      automatic.find((one) => one.getBool("default")) ??
      (box ? undefined : automatic[0]);
    if (button) click(run, button);
    else if (box)
      clickStandard(
        run,
        box,
        box.keys.findIndex((key) => ACCEPTING.includes(key)),
      );
  }
  return true;
}

function toggleGroup(run: Runtime, group: DlgGroupBox): void {
  if (!group.getBool("checkable")) return;
  run.change(group, "checked", !group.getBool("checked"));
  run.emit(group, "clicked(bool)", group.getBool("checked"));
}

export const BUTTON_BEHAVIOURS = [
  behaviour(DlgAbstractButton, {
    activate: click,
    // Tab stops at the checked one of a set of radio buttons alone, and arrows move among them.
    focusParts: (button) =>
      button.getText("focusPolicy") === "NoFocus" ||
      (!button.isChecked && rivalsOf(button).some((one) => one.isChecked))
        ? []
        : [0],
    key(run, button, keys) {
      const [step, rivals] = [arrowStep(keys), rivalsOf(button).filter((one) => one.isEnabled && !one.isHidden)];
      const next = step && rivals.at((rivals.indexOf(button) + step) % rivals.length);
      if (!next) return false;
      run.setFocus({ widget: next, part: 0 });
      click(run, next);
      return true;
    },
    mnemonics: (run, button) =>
      mnemonicsOfRow([button.getText("text")], () => {
        run.setFocus({ widget: button, part: 0 });
        click(run, button);
      }),
    limit: (button, name, value) => (name === "checked" ? !!value && button.getBool("checkable") : value),
    changed(run, button, name) {
      if (name === "checked") {
        for (const rival of button.isChecked ? rivalsOf(button) : [])
          if (rival !== button) run.change(rival, "checked", false);
        run.emit(button, "toggled(bool)", button.isChecked);
      }
      if (name !== "checked" && name !== "partial") return;
      const state = button.get("partial") ? 1 : button.isChecked ? 2 : 0;
      run.emit(button, "stateChanged(int)", state);
      run.emit(button, "checkStateChanged(Qt::CheckState)", state);
    },
    slots: { click, animateClick: click, toggle: (run, button) => run.change(button, "checked", !button.isChecked) },
  }),
  behaviour(DlgDialogButtonBox, {
    partAt: (box, point) => indexAt(box.row.rectsIn(box.rect), point),
    focusParts: (box) => partsOfRow(box.captions),
    activate: clickStandard,
    mnemonics: (run, box) => mnemonicsOfRow(box.captions, (part) => clickStandard(run, box, part)),
  }),
  behaviour(DlgGroupBox, {
    partAt: (group, point) => indexAt([group.titleRect], point),
    focusParts: (group) => (group.getBool("checkable") ? [0] : []),
    activate: toggleGroup,
    mnemonics: (run, group) => mnemonicsOfRow([group.getText("title")], () => toggleGroup(run, group)),
    changed: (run, group, name) => name === "checked" && run.emit(group, "toggled(bool)", group.getBool("checked")),
  }),
  behaviour(DlgDialog, {
    key(run, dialog, keys) {
      if (keys === "Escape") finish(run, dialog, false);
      return keys === "Escape" || (keys === "Enter" && pressDefault(run));
    },
    slots: {
      accept: (run, dialog) => finish(run, dialog, true),
      reject: (run, dialog) => finish(run, dialog, false),
      close: (run, dialog) => finish(run, dialog, false),
      done: (run, dialog, result: number) => finish(run, dialog, result !== 0),
    },
  }),
];
