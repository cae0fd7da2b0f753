import type { VNode } from "preact";
import type { Translation } from "../../../form/values";
import { qtKeys } from "../../../widgets/core/keys";
import { useStable } from "../../../widgets/view/hooks";
import { keysOf } from "../../commands/shortcuts";
import { canBeBuddy } from "../../../widgets/core/focus-edits";
import { takesRichText } from "../../../widgets/qt/families";
import type { EditorProps, Editors } from "./editor";
import { CheckField, ChoiceField, CommittedField, Detail, MoreButton, TextField } from "./fields";

function translationDetails({ spec, value, translation = {}, onChange }: EditorProps<string>): VNode {
  const change = (part: Translation, isTyping = true): void =>
    onChange(value, { isTyping, translation: { ...translation, ...part } });
  const note = (label: string, key: "comment" | "extracomment" | "id"): VNode => (
    <Detail label={label}>
      <TextField
        label={`${spec.name} ${label}`}
        value={translation[key] ?? ""}
        onChange={(text) => change({ [key]: text })}
      />
    </Detail>
  );
  return (
    <>
      <Detail label="translatable">
        <CheckField
          label={`${spec.name} translatable`}
          value={!translation.notr}
          onChange={(on) => change({ notr: !on }, false)}
        />
      </Detail>
      {note("disambiguation", "comment")}
      {note("comment", "extracomment")}
      {note("id", "id")}
    </>
  );
}

function KeySequenceField({ spec, value, onChange }: EditorProps<string>): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const keys = keysOf(event);
    if (["Tab", "Shift+Tab", "Escape"].includes(keys) || ["Control", "Shift", "Alt", "Meta"].includes(event.key))
      return;
    event.preventDefault();
    onChange(keys === "Backspace" ? "" : qtKeys(keys));
  }
  return <input aria-label={spec.name} readOnly placeholder="Press keys" value={value} onKeyDown={onKeyDown} />;
}

function committed({ spec, value, onChange }: EditorProps<string>): VNode {
  return <CommittedField label={spec.name} value={value} onChange={onChange} />;
}

function WidgetChoice({ object: { tree }, spec, value, onChange }: EditorProps<string>): VNode {
  const names = useStable(() => tree.widgets.filter(canBeBuddy).map((widget) => widget.name), [tree]);
  return <ChoiceField label={spec.name} value={value} onChange={onChange} choices={names} />;
}

function longTextButton({ object, spec: { name, owner }, value, onChange }: EditorProps<string>): VNode | null {
  const edited = { object, name, value, onChange };
  if (name === "styleSheet")
    return (
      <MoreButton
        label="Edit the style sheet"
        run={async () => (await import("../../dialogs/style-sheet")).editStyleSheet(edited)}
      />
    );
  const run = async (): Promise<void> => (await import("../../dialogs/rich-text/rich-text")).editRichText(edited);
  // An item's roles are edited within an edit of the widget's, and have no owner.
  return takesRichText(object, name) && owner ? <MoreButton label={`Edit ${name} as rich text`} run={run} /> : null;
}

export const TEXT_EDITORS: Pick<Editors, "string" | "cstring" | "keysequence" | "url" | "char" | "stringlist"> = {
  string: {
    line: (props) =>
      props.spec.name === "objectName"
        ? committed(props)
        : [<TextField label={props.spec.name} value={props.value} onChange={props.onChange} />, longTextButton(props)],
    details: translationDetails,
  },
  cstring: {
    line: (props) => (props.spec.namesWidget ? <WidgetChoice {...props} /> : committed(props)),
  },
  keysequence: {
    line: (props) => <KeySequenceField {...props} />,
    details: (props) => [
      <Detail label="as text">
        {committed({ ...props, spec: { ...props.spec, name: `${props.spec.name} as text` } })}
      </Detail>,
      translationDetails(props),
    ],
  },
  url: { line: committed },
  char: { line: (props) => committed({ ...props, onChange: (text) => props.onChange(text.charAt(0)) }) },
  stringlist: {
    line: ({ spec, value, onChange }) => (
      <TextField
        label={spec.name}
        placeholder="One a line"
        value={value.join("\n")}
        onChange={(text, options) => onChange(text ? text.split("\n") : [], options)}
      />
    ),
  },
};
