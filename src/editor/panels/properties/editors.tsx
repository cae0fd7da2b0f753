import type { VNode } from "preact";
import type { ValueType } from "../../../form/values";
import { POLICIES, type Policy } from "../../../layout/item";
import { enumKeys, QT_ENUMS } from "../../../widgets/catalogue/catalogue";
import type { PropertySpec } from "../../../widgets/core/class-info";
import { parseValueText } from "../../../widgets/core/value-text";
import type { Editor, EditorProps, Editors } from "./editor";
import { CheckField, ChoiceField, CommittedField, Detail, NumberField, Summary } from "./fields";
import { IMAGE_EDITORS } from "./image-editors";
import { LOOK_EDITORS } from "./look-editors";
import { TEXT_EDITORS } from "./text-editors";

function numbers<V extends object>(isReal: boolean, ...fields: (keyof V & string)[]): Editor<V> {
  return {
    line: ({ spec, value, onChange }) =>
      fields.map((field) => (
        <NumberField
          label={`${spec.name} ${field}`}
          isReal={isReal}
          value={value[field] as number}
          onChange={(number, options) => onChange({ ...value, [field]: number }, options)}
        />
      )),
  };
}

/** `pattern` has the names of the value's fields where their numbers go. */
function moment<V extends object>(
  type: ValueType,
  input: "date" | "time" | "datetime-local",
  pattern: string,
): Editor<V> {
  return {
    line: ({ spec, value, onChange }) => (
      <input
        type={input}
        step={1}
        aria-label={spec.name}
        value={pattern.replace(/[a-z]+/g, (field) =>
          String(value[field as keyof V]).padStart(field === "year" ? 4 : 2, "0"),
        )}
        onChange={({ currentTarget: { value: text } }) => {
          const withSeconds = text.replace(/(^|T)\d\d:\d\d$/, "$&:00");
          if (text) onChange(parseValueText(type, withSeconds, value, spec.name) as V, { isTyping: true });
        }}
      />
    ),
  };
}

/** The keys that stand for one bit each, and which of them a value turns on, whatever aliases and unions it uses. */
function flagBits(spec: PropertySpec, value: readonly string[]): { choices: string[]; on: string[] } {
  const bits = QT_ENUMS.get(spec.enum ?? "")?.keys;
  if (!bits) return { choices: [...(spec.keys ?? value)], on: [...value] };
  const isSingle = (bit: number): boolean => bit !== 0 && (bit & (bit - 1)) === 0;
  const choices = Object.keys(bits).filter(
    (key, _, all) => isSingle(bits[key]!) && all.find((other) => bits[other] === bits[key]) === key,
  );
  return { choices, on: choices.filter((key) => value.some((set) => (bits[set] ?? 0) & bits[key]!)) };
}

/** Of each of these groups, an alignment has one key at a time. */
const EXCLUSIVE = [/^Align(Left|Right|HCenter|Justify)$/, /^Align(Top|Bottom|VCenter|Baseline)$/];

function flagDetails({ spec, value, onChange }: EditorProps<readonly string[]>): VNode[] {
  const { choices, on } = flagBits(spec, value);
  const toggle = (key: string, isOn: boolean): void => {
    const rivals = EXCLUSIVE.find((group) => group.test(key));
    const keys = [...on.filter((other) => other !== key && !rivals?.test(other)), ...(isOn ? [key] : [])];
    const none = Object.entries(QT_ENUMS.get(spec.enum ?? "")?.keys ?? {}).find(([, bit]) => bit === 0)?.[0];
    onChange(keys.length || !none ? keys.sort() : [none]);
  };
  return choices.map((key) => (
    <Detail label={key}>
      <CheckField label={`${spec.name} ${key}`} value={on.includes(key)} onChange={(isOn) => toggle(key, isOn)} />
    </Detail>
  ));
}

const AXES = ["horizontal", "vertical"] as const;

export const EDITORS: Editors = {
  ...TEXT_EDITORS,
  ...LOOK_EDITORS,
  ...IMAGE_EDITORS,
  bool: { line: ({ spec, value, onChange }) => <CheckField label={spec.name} value={value} onChange={onChange} /> },
  int: { line: ({ spec, value, onChange }) => <NumberField label={spec.name} value={value} onChange={onChange} /> },
  double: {
    line: ({ spec, value, onChange }) => <NumberField label={spec.name} value={value} onChange={onChange} isReal />,
  },
  enum: {
    line: ({ spec, value, onChange }) =>
      spec.keys?.length ? (
        <ChoiceField label={spec.name} value={value} onChange={onChange} choices={spec.keys} />
      ) : (
        <CommittedField label={spec.name} value={value} onChange={onChange} />
      ),
  },
  flags: { line: ({ value }) => <Summary text={value.join(" | ") || "None"} />, details: flagDetails },
  cursor: {
    line: ({ spec, value, onChange }) => (
      <ChoiceField
        label={spec.name}
        value={value}
        onChange={onChange}
        choices={enumKeys("Qt::CursorShape").filter((key) => !/^(Last|Bitmap|Custom)/.test(key))}
      />
    ),
  },
  point: numbers(false, "x", "y"),
  pointf: numbers(true, "x", "y"),
  size: numbers(false, "width", "height"),
  sizef: numbers(true, "width", "height"),
  rect: numbers(false, "x", "y", "width", "height"),
  rectf: numbers(true, "x", "y", "width", "height"),
  date: moment("date", "date", "year-month-day"),
  time: moment("time", "time", "hour:minute:second"),
  datetime: moment("datetime", "datetime-local", "year-month-dayThour:minute:second"),
  sizepolicy: {
    line: ({ spec, value, onChange }) =>
      AXES.map((axis) => (
        <ChoiceField
          label={`${spec.name} ${axis}`}
          value={value[axis]}
          choices={POLICIES}
          onChange={(policy) => onChange({ ...value, [axis]: policy as Policy })}
        />
      )),
    details: ({ spec, value, onChange }) =>
      AXES.map((axis) => (
        <Detail label={`${axis} stretch`}>
          <NumberField
            label={`${spec.name} ${axis} stretch`}
            value={value[`${axis}Stretch`]}
            onChange={(stretch, options) =>
              stretch >= 0 && stretch <= 255 && onChange({ ...value, [`${axis}Stretch`]: stretch }, options)
            }
          />
        </Detail>
      )),
  },
  locale: {
    line: ({ spec, value, onChange }) =>
      (["language", "country"] as const).map((part) => (
        <CommittedField
          label={`${spec.name} ${part}`}
          value={value[part]}
          onChange={(text) => onChange({ ...value, [part]: text })}
        />
      )),
  },
};
