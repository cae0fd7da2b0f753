import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Connection } from "../../form/form";
import type { DlgObject } from "../../widgets/core/object";
import type { WidgetTree } from "../../widgets/core/tree";
import { addConnection, checkedSignature, connectableObjects, fitted, membersOf } from "../edits/connections";
import { ownMembers, receiversOf, setOwnMembers, takesOwnMembers, type MemberKind } from "../edits/connections";
import { Dialog, showDialog } from "./host";
import { submitOnCtrlEnter } from "./live";

export const CONNECTION_PARTS = { sender: "Sender", signal: "Signal", receiver: "Receiver", slot: "Slot" };

interface PartProps {
  readonly tree: WidgetTree;
  readonly connection: Connection;
  readonly part: keyof Connection;
  readonly size?: number;
  readonly onChange: (connection: Connection) => void;
}

/** One of the four parts of a connection. It offers only what fits the parts before it. */
export function ConnectionPart({ tree, connection, part, size, onChange }: PartProps): VNode {
  const [sender, receiver] = [tree.find(connection.sender), tree.find(connection.receiver)];
  const choices =
    part === "signal"
      ? sender && membersOf(sender, "signal")
      : part === "slot"
        ? receiver && receiversOf(connection.signal, receiver)
        : connectableObjects(tree).map(({ name }) => name);
  return (
    <select
      aria-label={CONNECTION_PARTS[part]}
      size={size}
      data-first={(size && part === "signal") || undefined}
      value={connection[part]}
      onChange={({ currentTarget: { value } }) =>
        onChange(part === "slot" ? { ...connection, slot: value } : fitted(tree, { ...connection, [part]: value }))
      }
    >
      {[...new Set([...(choices ?? []), connection[part]])].map((choice) => (
        <option key={choice} value={choice}>
          {choice}
        </option>
      ))}
    </select>
  );
}

function ConnectDialog({ from, to, close }: { from: DlgObject; to: DlgObject; close: () => void }): VNode {
  const { tree } = from;
  const usual = ["clicked()", "triggered()"].find((signal) => from.info.signals.includes(signal)) ?? "";
  const connection = useSignal(fitted(tree, { sender: from.name, signal: usual, receiver: to.name, slot: "" }));
  const newSlot = useSignal("");
  const receiver = tree.find(connection.value.receiver);
  const takesNew = !!receiver && takesOwnMembers(receiver);
  function run(): void {
    const typed = takesNew && newSlot.value.trim() ? checkedSignature(newSlot.value.trim()) : undefined;
    const { signal } = connection.value;
    tree.form.edit(`Connect ${connection.value.sender}`, () => {
      if (typed && !membersOf(receiver!, "slot").includes(typed))
        setOwnMembers(receiver!, "slot", [...ownMembers(receiver!, "slot"), typed]);
      if (typed && !receiversOf(signal, receiver!).includes(typed))
        throw new Error(`${signal} does not give what ${typed} takes.`);
      addConnection(tree, { ...connection.value, ...(typed && { slot: typed }) });
    });
    close();
  }
  const part = (name: keyof Connection, size?: number): VNode => (
    <label class="field">
      {CONNECTION_PARTS[name]}
      <ConnectionPart
        {...{ tree, size }}
        connection={connection.value}
        part={name}
        onChange={(next) => (connection.value = next)}
      />
    </label>
  );
  return (
    <Dialog title="Connect" size="wide" onClose={close} action={{ label: "Connect", run }}>
      <div class="field-grid">
        {[part("sender"), part("receiver"), part("signal", 12), part("slot", 12)]}
        {takesNew && (
          <label class="field in-second-column">
            Or a new slot of your own
            <input
              placeholder="refresh()"
              spellcheck={false}
              value={newSlot.value}
              onInput={({ currentTarget }) => (newSlot.value = currentTarget.value)}
            />
          </label>
        )}
      </div>
    </Dialog>
  );
}

export function showConnect(from: DlgObject, to: DlgObject): Promise<void> {
  return showDialog((close) => <ConnectDialog {...{ from, to, close }} />);
}

export function showOwnMembers(object: DlgObject): Promise<void> {
  const kinds: MemberKind[] = ["signal", "slot"];
  const texts = new Map(kinds.map((kind) => [kind, ownMembers(object, kind).join("\n")]));
  return showDialog((close) => {
    function run(): void {
      object.form.edit("Change Own Signals and Slots", () => {
        for (const [kind, text] of texts) {
          const lines = text.split("\n").flatMap((line) => line.trim() || []);
          setOwnMembers(
            object,
            kind,
            lines.map((line) => (ownMembers(object, kind).includes(line) ? line : checkedSignature(line))),
          );
        }
      });
      close();
    }
    const title = `Signals and Slots of ${object === object.tree.root ? object.form.className : object.className}`;
    return (
      <Dialog title={title} size="wide" onClose={close} action={{ label: "OK", run }}>
        <div class="field-grid">
          {kinds.map((kind) => (
            <label class="field">
              {kind === "signal" ? "Signals" : "Slots"}
              <textarea
                class="source-field is-short"
                data-first
                spellcheck={false}
                defaultValue={texts.get(kind)}
                onInput={({ currentTarget }) => texts.set(kind, currentTarget.value)}
                onKeyDown={submitOnCtrlEnter}
              />
            </label>
          ))}
          <p class="hint">One a line, such as setLevel(int). An export gives your class each of them to fill in.</p>
        </div>
      </Dialog>
    );
  });
}
