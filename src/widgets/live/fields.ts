import type { DateValue, TimeValue } from "../../form/values";
import { clamp, inset, NO_MARGINS, uniformMargins, type Rect } from "../../layout/geometry";
import { alignmentOf } from "../core/appearance";
import { formRect } from "../core/form-geometry";
import { qtKeys } from "../core/keys";
import type { DlgWidget } from "../core/widget";
import { DlgAbstractSpinBox } from "../qt/inputs/abstract-spin-box";
import { DlgComboBox } from "../qt/inputs/combo-box";
import { DlgDateTimeEdit } from "../qt/inputs/date-time-edit";
import { DlgDoubleSpinBox } from "../qt/inputs/double-spin-box";
import { fieldRect } from "../qt/inputs/field";
import { DlgKeySequenceEdit } from "../qt/inputs/key-sequence-edit";
import { DlgLineEdit } from "../qt/inputs/line-edit";
import { rangeOf, valueInRange } from "../qt/inputs/number-text";
import { DlgTextArea, DOCUMENT_MARGIN } from "../qt/inputs/text-area";
import { arrowStep, behaviour } from "./behaviour";
import type { Runtime } from "./runtime";

const textRect = (widget: DlgWidget, right: number): Rect =>
  inset(fieldRect(widget), { ...NO_MARGINS, left: 2, right });
const wheelStep = (height: number): number => -Math.sign(height);

function stepNumber(run: Runtime, box: DlgAbstractSpinBox, steps: number): void {
  const [minimum, maximum] = rangeOf(box);
  const value = valueInRange(box) + steps * box.getNumber("singleStep");
  const wraps = box.getBool("wrapping") && (value < minimum || value > maximum);
  run.change(box, "value", wraps ? (steps > 0 ? minimum : maximum) : value);
}

const MOMENT_FIELDS = { y: "year", M: "month", d: "day", h: "hour", H: "hour", m: "minute", s: "second" } as const;
type MomentField = (typeof MOMENT_FIELDS)[keyof typeof MOMENT_FIELDS];

/** The fields of a date or time in the order of its format. Left and Right choose the one that steps. */
function sectionsOf(edit: DlgDateTimeEdit): MomentField[] {
  const letters =
    edit
      .getText("displayFormat")
      .replace(/'[^']*'/g, "")
      .match(/[yMdhHms]/g) ?? [];
  return [...new Set(letters.map((letter) => MOMENT_FIELDS[letter as keyof typeof MOMENT_FIELDS]))];
}

function stepMoment(run: Runtime, edit: DlgDateTimeEdit, steps: number): void {
  const field = sectionsOf(edit)[edit.getNumber("currentSectionIndex")];
  if (!field) return;
  const now: DateValue & TimeValue = edit.moment("dateTime", "date", "time");
  const lastDay = (moment: DateValue): number => new Date(Date.UTC(moment.year, moment.month, 0)).getUTCDate();
  const [low, high] = {
    year: [1752, 9999],
    month: [1, 12],
    day: [1, lastDay(now)],
    hour: [0, 23],
    minute: [0, 59],
    second: [0, 59],
  }[field];
  const next = { ...now, [field]: clamp(now[field] + steps, low!, high!) };
  const { year, month, hour, minute, second } = next;
  run.change(edit, "date", { year, month, day: Math.min(next.day, lastDay(next)) });
  run.change(edit, "time", { hour, minute, second });
}

function step(run: Runtime, box: DlgAbstractSpinBox, steps: number | undefined): boolean {
  if (!steps || box.getBool("readOnly")) return false;
  if (box instanceof DlgDateTimeEdit) stepMoment(run, box, steps);
  else stepNumber(run, box, steps);
  return true;
}

function pick(run: Runtime, combo: DlgComboBox, index: number): boolean {
  const entry = combo.entries[index];
  if (!entry) return false;
  run.change(combo, "currentIndex", index);
  run.emit(combo, "activated(int)", index);
  for (const name of ["activated", "textActivated"]) run.emit(combo, `${name}(QString)`, entry.text);
  return true;
}

function openList(run: Runtime, combo: DlgComboBox): boolean {
  const entries = combo.entries.map(({ text }, index) => ({ text, run: () => pick(run, combo, index) }));
  if (entries.length)
    run.openPopup({ below: formRect(combo), entries, current: combo.getNumber("currentIndex"), isList: true });
  return true;
}

export const FIELD_BEHAVIOURS = [
  behaviour(DlgLineEdit, {
    entry: (run, edit) =>
      edit.getBool("readOnly")
        ? undefined
        : {
            rect: textRect(edit, 2 + edit.clearRoom),
            text: edit.getText("text"),
            kind: edit.getText("echoMode").includes("Normal") ? undefined : "password",
            align: alignmentOf(edit.getFlags("alignment")).width,
            maxLength: edit.getNumber("maxLength"),
            onInput(text) {
              run.change(edit, "text", text);
              run.emit(edit, "textEdited(QString)", text);
            },
            onFinish(byEnter) {
              if (byEnter) run.emit(edit, "returnPressed()");
              run.emit(edit, "editingFinished()");
            },
          },
    press: (run, edit, { x }) =>
      void (edit.clearRoom && x > edit.size.width - edit.clearRoom && run.change(edit, "text", "")),
    changed: (run, edit, name) => name === "text" && run.emit(edit, "textChanged(QString)", edit.getText("text")),
    slots: { clear: (run, edit) => run.change(edit, "text", "") },
  }),
  behaviour(DlgTextArea, {
    entry: (run, area) =>
      area.getBool("readOnly")
        ? undefined
        : {
            rect: inset(area.unmirroredViewport, uniformMargins(DOCUMENT_MARGIN)),
            text: area.plainText,
            kind: "multiline",
            onInput: (text) => run.change(area, "plainText", text),
          },
    changed: (run, area, name) => name === "plainText" && run.emit(area, "textChanged()"),
    slots: {
      clear(run, area) {
        area.override("html", "");
        run.change(area, "plainText", "");
      },
      setText: (run, area, text: string) => run.change(area, "plainText", text),
      ...Object.fromEntries(
        ["append", "appendPlainText"].map((name) => [
          name,
          (run: Runtime, area: DlgTextArea, text: string) =>
            run.change(area, "plainText", `${area.plainText}${area.plainText && "\n"}${text}`),
        ]),
      ),
    },
  }),
  behaviour(DlgAbstractSpinBox, {
    entry: (run, box) =>
      box instanceof DlgDateTimeEdit || box.getBool("readOnly")
        ? undefined
        : {
            rect: textRect(box, box.buttonWidth),
            text: (box.get("typed") as string | undefined) ?? box.shownText,
            align: alignmentOf(box.getFlags("alignment")).width,
            onInput(text) {
              const number = parseFloat(text.replace(box.getText("prefix"), "").replaceAll(",", ""));
              if (!Number.isNaN(number)) run.change(box, "value", number);
              box.override("typed", text);
            },
            onFinish() {
              box.override("typed", undefined);
              run.emit(box, "editingFinished()");
            },
          },
    press: (run, box, { x, y }) =>
      void (x >= box.size.width - box.buttonWidth && step(run, box, y < box.size.height / 2 ? 1 : -1)),
    key(run, box, keys) {
      const across = box instanceof DlgDateTimeEdit && arrowStep(keys, "Right", "Left");
      if (across)
        box.override(
          "currentSectionIndex",
          clamp(box.getNumber("currentSectionIndex") + across, 0, sectionsOf(box).length - 1),
        );
      return !!across || step(run, box, { Up: 1, Down: -1, PageUp: 10, PageDown: -10 }[keys]);
    },
    wheel: (run, box, { height }) => step(run, box, wheelStep(height)),
    limit(box, name, value) {
      const decimals = box instanceof DlgDoubleSpinBox ? clamp(box.getNumber("decimals"), 0, 20) : 0;
      return name === "value" ? clamp(Number((value as number).toFixed(decimals)), ...rangeOf(box)) : value;
    },
    changed(run, box, name) {
      if (name === "date" || name === "time") {
        run.emit(box, name === "date" ? "dateChanged(QDate)" : "timeChanged(QTime)", box.get(name));
        run.emit(box, "dateTimeChanged(QDateTime)", box.shownText);
      }
      if (name !== "value") return;
      box.override("typed", undefined);
      run.emit(box, `valueChanged(${box instanceof DlgDoubleSpinBox ? "double" : "int"})`, box.get("value"));
      for (const signal of ["valueChanged", "textChanged"]) run.emit(box, `${signal}(QString)`, box.shownText);
    },
    slots: { stepUp: (run, box) => step(run, box, 1), stepDown: (run, box) => step(run, box, -1) },
  }),
  behaviour(DlgComboBox, {
    entry: (run, combo) =>
      combo.getBool("editable")
        ? {
            rect: textRect(combo, combo.arrowWidth),
            text: combo.has("currentText")
              ? combo.getText("currentText")
              : (combo.entries[combo.getNumber("currentIndex")]?.text ?? ""),
            onInput(text) {
              // The index would otherwise follow the text, through its default.
              combo.override("currentIndex", combo.getNumber("currentIndex"));
              run.change(combo, "currentText", text);
            },
          }
        : undefined,
    press: (run, combo, { x }) =>
      void ((!combo.getBool("editable") || x >= combo.size.width - combo.arrowWidth) && openList(run, combo)),
    key(run, combo, keys) {
      const move = arrowStep(keys, "Down", "Up");
      if (move) pick(run, combo, combo.getNumber("currentIndex") + move);
      return !!move || (["Space", "F4", "Alt+Down"].includes(keys) && openList(run, combo));
    },
    wheel: (run, combo, { height }) => pick(run, combo, combo.getNumber("currentIndex") - wheelStep(height)),
    limit: (combo, name, value) => (name === "currentIndex" && !combo.entries[value as number] ? -1 : value),
    changed(run, combo, name) {
      if (name === "currentIndex") {
        const text = combo.entries[combo.getNumber(name)]?.text ?? "";
        run.emit(combo, "currentIndexChanged(int)", combo.get(name));
        run.emit(combo, "currentIndexChanged(QString)", text);
        run.change(combo, "currentText", text);
      }
      if (name === "currentText")
        for (const signal of ["currentTextChanged", "editTextChanged"])
          run.emit(combo, `${signal}(QString)`, combo.get(name));
    },
    slots: { setEditText: (run, combo, text: string) => run.change(combo, "currentText", text) },
  }),
  behaviour(DlgKeySequenceEdit, {
    key(run, edit, keys) {
      if (!/(Control|Shift|Alt|Meta)$/.test(keys)) run.change(edit, "keySequence", qtKeys(keys));
      return true;
    },
    changed: (run, edit, name) =>
      name === "keySequence" && run.emit(edit, "keySequenceChanged(QKeySequence)", edit.get(name)),
    slots: { clear: (run, edit) => run.change(edit, "keySequence", "") },
  }),
];
