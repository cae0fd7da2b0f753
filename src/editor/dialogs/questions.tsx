import { signal, type Signal } from "@preact/signals-core";
import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { Dialog, showDialog } from "./host";

export function LabelledText({
  label,
  text,
  isFirst,
  suggestions,
}: {
  label: string;
  text: Signal<string>;
  isFirst?: boolean;
  suggestions?: readonly string[];
}): VNode {
  const listId = useId();
  return (
    <label class="field">
      {label}
      <input
        required
        list={suggestions && listId}
        pattern=".*\S.*"
        data-first={isFirst || undefined}
        autocomplete="off"
        spellcheck={false}
        value={text.value}
        onInput={({ currentTarget }) => (text.value = currentTarget.value)}
      />
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((value) => (
            <option value={value} />
          ))}
        </datalist>
      )}
    </label>
  );
}

interface ChoicesProps<K extends string> {
  readonly legend: string;
  readonly labels: Readonly<Record<K, string>>;
  readonly choice: Signal<K>;
  readonly isFirst?: boolean;
}

export function Choices<K extends string>({ legend, labels, choice, isFirst }: ChoicesProps<K>): VNode {
  return (
    <fieldset class="choices">
      <legend>{legend}</legend>
      {(Object.keys(labels) as K[]).map((key) => (
        <label key={key}>
          <input
            type="radio"
            data-first={(isFirst && key === choice.value) || undefined}
            name={legend}
            checked={key === choice.value}
            onChange={() => (choice.value = key)}
          />
          {labels[key]}
        </label>
      ))}
    </fieldset>
  );
}

/** Asks for a line of text. If `accept` throws, the dialog stays and says why. */
export function ask(
  title: string,
  label: string,
  initial: string,
  verb: string,
  accept: (text: string) => void,
): Promise<void> {
  const text = signal(initial);
  return showDialog((close) => {
    const run = (): void => {
      accept(text.value.trim());
      close();
    };
    return (
      <Dialog title={title} onClose={close} action={{ label: verb, run }}>
        <LabelledText label={label} text={text} isFirst />
      </Dialog>
    );
  });
}

/** The focus starts on Cancel, so that a stray Enter does no harm. */
export async function confirm(title: string, question: ComponentChildren, verb: string): Promise<boolean> {
  const answer = await showDialog<boolean>((close) => (
    <Dialog title={title} onClose={close} action={{ label: verb, run: () => close(true), isDangerous: true }}>
      {typeof question === "string" ? <p>{question}</p> : question}
    </Dialog>
  ));
  return answer === true;
}
