import { useSignal } from "@preact/signals";
import { Bold, Italic, Link, RemoveFormatting, Subscript, Superscript, Underline } from "lucide";
import { TextAlignCenter, TextAlignEnd, TextAlignStart } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../../icon";
import { showTextDialog, submitOnCtrlEnter, type EditedText } from "../live";
import { ask } from "../questions";
import { Tabs } from "../tabs";
import { escapeMarkup, markupOf, needsSource, nodesOf } from "./markup";

const FORMATS = [
  ["Bold", Bold, "bold"],
  ["Italic", Italic, "italic"],
  ["Underline", Underline, "underline"],
  ["Subscript", Subscript, "subscript"],
  ["Superscript", Superscript, "superscript"],
  ["Align left", TextAlignStart, "justifyLeft"],
  ["Centre", TextAlignCenter, "justifyCenter"],
  ["Align right", TextAlignEnd, "justifyRight"],
  ["Remove formatting", RemoveFormatting, "removeFormat"],
] as const;
/** By the browser's own number for each size. */
const SIZES = { 1: "Small", 3: "Large", 5: "Larger", 6: "Largest" };

function Formatted({ markup, onChange }: { markup: string; onChange: (markup: string) => void }): VNode {
  const field = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Text with no tag is plain, and its line breaks count.
    field.current!.replaceChildren(
      ...nodesOf(/<\w|<!/.test(markup) ? markup : escapeMarkup(markup).replaceAll("\n", "<br>")),
    );
  }, []);
  // execCommand is the only way to format that the browser's own undo knows of.
  const format = (name: string, value?: string): void => {
    field.current!.focus();
    document.execCommand(name, false, value);
  };
  async function addLink(): Promise<void> {
    const range = getSelection()!.rangeCount ? getSelection()!.getRangeAt(0).cloneRange() : undefined;
    const link = document.createElement("a");
    await ask("Add Link", "Address", "https://", "Add", (address) => (link.dataset.link = address));
    if (!link.dataset.link || !range || !field.current!.contains(range.commonAncestorContainer)) return;
    link.append(range.collapsed ? link.dataset.link : range.extractContents());
    range.insertNode(link);
    onChange(markupOf(field.current!));
  }
  const buttons = [
    ...FORMATS.map(([label, icon, name]) => ({ label, icon, run: () => format(name) })),
    { label: "Add link", icon: Link, run: () => void addLink() },
  ];
  return (
    <>
      <div class="button-row" role="group" aria-label="Format">
        {buttons.map(({ label, icon, run }) => (
          <button
            type="button"
            class="icon-button"
            aria-label={label}
            title={label}
            onMouseDown={(event) => event.preventDefault()}
            onClick={run}
          >
            <Icon of={icon} size={15} />
          </button>
        ))}
        <input
          type="color"
          aria-label="Colour"
          onChange={({ currentTarget }) => format("foreColor", currentTarget.value)}
        />
        <select aria-label="Size" value="" onChange={({ currentTarget }) => format("fontSize", currentTarget.value)}>
          <option value="">Size</option>
          {Object.entries(SIZES).map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      </div>
      <div
        ref={field}
        class="rich-field"
        role="textbox"
        aria-label="Formatted text"
        aria-multiline
        data-first
        contenteditable
        onInput={() => onChange(markupOf(field.current!))}
        onKeyDown={submitOnCtrlEnter}
        onDrop={(event) => event.preventDefault()}
        onPaste={(event) => {
          event.preventDefault();
          format("insertText", event.clipboardData?.getData("text/plain"));
        }}
      />
    </>
  );
}

function RichTextEditor({ value, onChange }: EditedText): VNode {
  const markup = useSignal(value);
  const tab = useSignal(Number(needsSource(value)));
  const change = (text: string): void => onChange((markup.value = text));
  return (
    <Tabs titles={["Formatted", "Source"]} current={tab}>
      {tab.value === 1 ? (
        <textarea
          class="source-field"
          aria-label="Source"
          data-first
          spellcheck={false}
          value={markup.value}
          onInput={({ currentTarget }) => change(currentTarget.value)}
          onKeyDown={submitOnCtrlEnter}
        />
      ) : needsSource(markup.value) ? (
        <p class="empty-state">
          Text with tables, lists, headings, images or code is edited as source. The canvas shows it.
        </p>
      ) : (
        <Formatted markup={markup.value} onChange={change} />
      )}
    </Tabs>
  );
}

export function editRichText(edited: EditedText): Promise<void> {
  return showTextDialog("Rich Text", edited, (change) => <RichTextEditor {...edited} onChange={change} />);
}
