import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { showImagePicker } from "./image-picker";
import { showTextDialog, submitOnCtrlEnter, type EditedText } from "./live";

const SNIPPETS = {
  Colour: "color: #1f6feb;",
  Background: "background-color: #f0f4fa;",
  Gradient: "background: qlineargradient(x1: 0, y1: 0, x2: 0, y2: 1, stop: 0 #ffffff, stop: 1 #d8e2f0);",
  Border: "border: 1px solid #8a919c;\nborder-radius: 4px;",
  Padding: "padding: 4px 8px;",
  Font: "font: bold 11pt;",
};

/** The slips for which Qt drops the rest of a sheet without a word. */
function slipIn(text: string): string | undefined {
  const bare = text.replace(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g, (found) => found.replace(/[^\n]/g, " "));
  const open: number[] = [];
  const at = (index: number): string => `line ${bare.slice(0, index).split("\n").length}`;
  for (const { 0: bracket, index } of bare.matchAll(/[{}()[\]]/g)) {
    if ("{([".includes(bracket)) open.push(index);
    else if (bare[open.pop() ?? -1] !== "{(["["})]".indexOf(bracket)])
      return `The ${bracket} on ${at(index)} closes nothing.`;
  }
  return open.length ? `The ${bare[open.at(-1)!]} on ${at(open.at(-1)!)} is not closed.` : undefined;
}

function SheetEditor({ object, value, onChange }: EditedText): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const text = useSignal(value);
  const changed = (): void => onChange((text.value = field.current!.value));
  function insert(snippet: string): void {
    const element = field.current!;
    const startsLine = /(^|\n)[ \t]*$/.test(element.value.slice(0, element.selectionStart));
    element.setRangeText(`${startsLine ? "" : "\n"}${snippet}\n`, element.selectionStart, element.selectionEnd, "end");
    element.focus();
    changed();
  }
  async function insertImage(): Promise<void> {
    const image = await showImagePicker(false);
    if (image?.path) insert(`image: url("${image.path}");`);
  }
  return (
    <>
      <div class="button-row" role="group" aria-label="Insert">
        {Object.entries({ Rule: `${object.className} {\n}`, ...SNIPPETS }).map(([label, snippet]) => (
          <button type="button" class="button" onClick={() => insert(snippet)}>
            {label}
          </button>
        ))}
        <button type="button" class="button" onClick={() => void insertImage()}>
          Image…
        </button>
      </div>
      <textarea
        ref={field}
        class="source-field"
        aria-label="Style sheet"
        data-first
        spellcheck={false}
        value={text.value}
        onInput={changed}
        onKeyDown={submitOnCtrlEnter}
      />
      <p class={slipIn(text.value) ? "fault" : "hint"} role="status">
        {slipIn(text.value) ?? "The canvas follows as you type. Ctrl+Enter is OK."}
      </p>
    </>
  );
}

export function editStyleSheet(edited: EditedText): Promise<void> {
  return showTextDialog("Style Sheet", edited, (change) => <SheetEditor {...edited} onChange={change} />);
}
