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
  accept: (text: string) => unknown,
): Promise<void> {
  const text = signal(initial);
  return showDialog((close) => {
    const run = async (): Promise<void> => {
      await accept(text.value.trim());
      close();
    };
    return (
      <Dialog title={title} onClose={close} action={{ label: verb, run }}>
        <LabelledText label={label} text={text} isFirst />
      </Dialog>
    );
  });
}

/**
 * Offers answers by their labels, of which the last is the main one. Resolves to undefined for Cancel. The focus starts on
 * Cancel where the main answer is dangerous, so that a stray Enter does no harm.
 */
export function choose<K extends string>(
  title: string,
  question: ComponentChildren,
  answers: Readonly<Record<K, string>>,
  isDangerous = true,
): Promise<K | undefined> {
  const others = Object.keys(answers) as K[];
  const main = others.pop()!;
  return showDialog<K>((close) => {
    const buttons = others.map((key) => (
      <button type="button" class="button at-start" onClick={() => close(key)}>
        {answers[key]}
      </button>
    ));
    return (
      <Dialog
        title={title}
        onClose={close}
        extraButtons={buttons}
        action={{ label: answers[main], run: () => close(main), isDangerous }}
      >
        {typeof question === "string" ? <p>{question}</p> : question}
      </Dialog>
    );
  });
}

export async function confirm(title: string, question: ComponentChildren, verb: string): Promise<boolean> {
  return (await choose(title, question, { yes: verb })) === "yes";
}
