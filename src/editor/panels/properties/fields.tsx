/** The inputs that property editors are made of. */
import { useSignal } from "@preact/signals";
import { Ellipsis } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { cssColor, parseHexColor, type Color } from "../../../style/color";
import { focusCanvas } from "../../canvas/surface";
import { Icon } from "../../icon";
import { attempt } from "../../state/notices";
import type { ChangeOptions } from "./editor";

interface FieldProps<V> {
  readonly label: string;
  readonly value: V;
  readonly onChange: (value: V, options?: ChangeOptions) => void;
}

const TYPING = { isTyping: true };

/** In a panel, Enter and Escape hand the keys back to the canvas. In a dialog they are the dialog's. */
function leaveOnKey(event: KeyboardEvent): void {
  const isLeaving = event.key === "Escape" || (event.key === "Enter" && !event.shiftKey && !event.isComposing);
  const dialog = (event.target as Element).closest("dialog");
  if (!isLeaving || (dialog && event.key === "Escape")) return;
  event.preventDefault();
  if (!dialog) return focusCanvas();
  (event.target as HTMLElement).blur();
  dialog.querySelector("form")?.requestSubmit();
}

/** Changes the value with each keystroke. Shift+Enter starts a new line. */
export function TextField({
  label,
  value,
  onChange,
  placeholder,
}: FieldProps<string> & { placeholder?: string }): VNode {
  return (
    <textarea
      rows={1}
      wrap="off"
      aria-label={label}
      data-edits-form
      spellcheck={false}
      placeholder={placeholder}
      value={value}
      onInput={({ currentTarget }) => onChange(currentTarget.value, TYPING)}
      onKeyDown={leaveOnKey}
    />
  );
}

/** For a value that is only valid when it is whole, such as a name. */
export function CommittedField({ label, value, onChange }: FieldProps<string>): VNode {
  const draft = useSignal<string | undefined>(undefined);
  return (
    <input
      aria-label={label}
      spellcheck={false}
      autocomplete="off"
      data-uncommitted={draft.value !== undefined || undefined}
      value={draft.value ?? value}
      onInput={({ currentTarget }) => (draft.value = currentTarget.value)}
      onBlur={() => {
        const text = draft.value;
        draft.value = undefined;
        if (text !== undefined && text !== value) onChange(text);
      }}
      onKeyDown={(event) => {
        if (event.key === "Escape") draft.value = undefined;
        leaveOnKey(event);
      }}
    />
  );
}

/** What is half typed, such as a lone minus sign, stays in the field and leaves the value alone. */
export function NumberField({ label, value, onChange, isReal }: FieldProps<number> & { isReal?: boolean }): VNode {
  const draft = useSignal<{ text: string; value: number } | undefined>(undefined);
  const isValid = (number: number): boolean =>
    isReal ? Number.isFinite(number) : Number.isInteger(number) && Math.abs(number) < 2 ** 31;
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return leaveOnKey(event);
    event.preventDefault();
    onChange(Number((value + step * (event.shiftKey ? 10 : 1)).toPrecision(15)), TYPING);
  }
  return (
    <input
      inputMode="decimal"
      aria-label={label}
      title={label}
      data-edits-form
      autocomplete="off"
      value={draft.value?.value === value ? draft.value.text : String(value)}
      onInput={({ currentTarget: { value: text } }) => {
        const number = text.trim() ? Number(text) : NaN;
        draft.value = { text, value: isValid(number) ? number : value };
        if (isValid(number)) onChange(number, TYPING);
      }}
      onBlur={() => (draft.value = undefined)}
      onKeyDown={onKeyDown}
    />
  );
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={value}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
  );
}

export function ChoiceField({
  label,
  value,
  onChange,
  choices,
}: FieldProps<string> & { choices: readonly string[] }): VNode {
  return (
    <select
      aria-label={label}
      title={`${label}: ${value}`}
      data-edits-form
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    >
      {[...new Set([...choices, value])].map((choice) => (
        <option key={choice} value={choice}>
          {choice}
        </option>
      ))}
    </select>
  );
}

export function ColorField({ label, value, onChange, isBlank }: FieldProps<Color> & { isBlank?: boolean }): VNode {
  const opaque = cssColor({ ...value, alpha: 255 });
  const choose = (text: string, options?: ChangeOptions): void => {
    const color = parseHexColor(text.trim().replace(/^#?/, "#"));
    if (color) onChange(text.length > 7 ? color : { ...color, alpha: value.alpha }, options);
  };
  return (
    <>
      <input
        type="color"
        class={isBlank ? "is-blank" : undefined}
        aria-label={label}
        value={opaque}
        onInput={({ currentTarget }) => choose(currentTarget.value, TYPING)}
      />
      <CommittedField label={`${label} as text`} value={isBlank ? "None" : opaque} onChange={(text) => choose(text)} />
    </>
  );
}

/** A line below a property, for one of its parts. */
export function Detail({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="property is-detail">
      <span class="property-name" title={label}>
        {label}
      </span>
      <span class="property-value">{children}</span>
    </div>
  );
}

export function Summary({ text }: { text: string }): VNode {
  return (
    <span class="property-summary" title={text}>
      {text}
    </span>
  );
}

/** Opens the dialog that edits a value at more length. */
export function MoreButton({ label, run }: { label: string; run: () => unknown }): VNode {
  return (
    <button
      type="button"
      class="icon-button property-more"
      aria-label={label}
      title={label}
      onClick={() => attempt(run)}
    >
      <Icon of={Ellipsis} size={13} />
    </button>
  );
}
