/** The dialogs that give a widget what QtArch knows nothing of: a class, or a property. */
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { EditError, isIdentifier } from "../../form/names";
import type { Value, ValueType } from "../../form/values";
import { BLANK_VALUES } from "../../widgets/core/coercion";
import { usualHeader } from "../../widgets/core/custom-classes";
import type { DlgObject } from "../../widgets/core/object";
import type { DlgWidget } from "../../widgets/core/widget";
import { promote } from "../edits/change-class";
import { focusProperty } from "../panels/properties/focus";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";
import { LabelledText } from "./questions";

function PromoteDialog({ widget, close }: { widget: DlgWidget; close: () => void }): VNode {
  const all = [...workspace.project.index.classes.value.values(), ...widget.form.customClasses.values()];
  const known = new Map(
    all.filter(({ base }) => base === widget.type.className).map((custom) => [custom.name, custom]),
  );
  const name = useSignal(widget.isStandIn ? widget.className : "");
  const typedHeader = useSignal<string | undefined>(undefined);
  const chosenGlobal = useSignal<boolean | undefined>(undefined);
  const declared = known.get(name.value.trim());
  const header = typedHeader.value ?? declared?.header ?? (name.value && usualHeader(name.value.trim()));
  const globalHeader = chosenGlobal.value ?? !!declared?.globalHeader;
  function run(): void {
    widget.form.edit(`Promote ${widget.name}`, () =>
      promote(widget, { name: name.value.trim(), header: header.trim(), globalHeader }),
    );
    close();
  }
  return (
    <Dialog title={`Promote ${widget.name}`} onClose={close} action={{ label: "Promote", run }}>
      <LabelledText
        label={`Class, derived from ${widget.type.className}`}
        text={name}
        suggestions={[...known.keys()]}
        isFirst
      />
      <label class="field">
        Header
        <input
          required
          spellcheck={false}
          value={header}
          onInput={({ currentTarget }) => (typedHeader.value = currentTarget.value)}
        />
      </label>
      <label class="check">
        <input
          type="checkbox"
          checked={globalHeader}
          onChange={({ currentTarget }) => (chosenGlobal.value = currentTarget.checked)}
        />
        Include it in angle brackets
      </label>
    </Dialog>
  );
}

export function showPromote(widget: DlgWidget): Promise<void> {
  return showDialog((close) => <PromoteDialog widget={widget} close={close} />);
}

const DYNAMIC_TYPES = "string bool int double stringlist color font size point rect date time datetime url icon pixmap";

function DynamicDialog({ objects, close }: { objects: readonly DlgObject[]; close: (name?: string) => void }): VNode {
  const text = useSignal("");
  const type = useSignal<ValueType>("string");
  function run(): void {
    const name = text.value.trim();
    if (!isIdentifier(name)) throw new EditError("Use letters, digits and _, and no digit first.");
    const owner = objects.find((object) => object.spec(name) ?? object.properties.has(name));
    if (owner) throw new EditError(`${owner.name} has a property ${name} already.`);
    // Such a text is mostly there for a style sheet or for code to match.
    const value = { type: type.value, value: BLANK_VALUES[type.value], translation: { notr: true } } as Value;
    objects[0]!.form.edit(`Add Property ${name}`, () =>
      objects.forEach(({ properties }) => properties.set(name, value, { dynamic: true })),
    );
    close(name);
  }
  return (
    <Dialog title="Add Dynamic Property" onClose={close} action={{ label: "Add", run }}>
      <LabelledText label="Name" text={text} isFirst />
      <label class="field">
        Type
        <select value={type.value} onChange={({ currentTarget }) => (type.value = currentTarget.value as ValueType)}>
          {DYNAMIC_TYPES.split(" ").map((choice) => (
            <option value={choice}>{choice}</option>
          ))}
        </select>
      </label>
    </Dialog>
  );
}

export async function showDynamicProperty(objects: readonly DlgObject[]): Promise<void> {
  const name = await showDialog<string>((close) => <DynamicDialog objects={objects} close={close} />);
  if (name) focusProperty(name);
}
