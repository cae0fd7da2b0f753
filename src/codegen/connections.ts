import type { Connection } from "../form/form";
import { QT_CLASSES, type Versions } from "../widgets/catalogue/catalogue";
import { SIGNAL_SUCCESSORS } from "../widgets/catalogue/changes";
import type { ConnectionEnd, Signature } from "../widgets/code/statements";
import { versionsOfMember } from "../widgets/core/class-info";
import { qtPrototypeOf } from "../widgets/core/faults";
import type { DlgObject } from "../widgets/core/object";
import { areCompatible, parseSignature, spellSignature } from "../widgets/core/signatures";
import type { WidgetTree } from "../widgets/core/tree";
import { DlgWidget } from "../widgets/core/widget";
import type { StatementWriter } from "./statement-writer";

/** Slots that share their name with a function that is not a slot, which the meta-object does not show. */
const HIDDEN_OVERLOADS = new Set([
  "update",
  "repaint",
  "setFocus",
  "edit",
  "open",
  "exec",
  "clear",
  "setSource",
  "setValue",
  "setDate",
  "setTime",
]);

function endOf(code: StatementWriter, object: DlgObject, given: Signature): ConnectionEnd & { versions?: Versions } {
  const variable = code.variableOf(object);
  // A widget that is made as its Qt base class has that class's members alone.
  const isDemoted = object instanceof DlgWidget && QT_CLASSES.has(variable.className);
  const { signals, slots } = isDemoted ? qtPrototypeOf(object).info : object.info;
  const successor = SIGNAL_SUCCESSORS.get(spellSignature(given));
  const spelled = successor && signals.includes(successor) ? successor : spellSignature(given);
  const member = parseSignature(spelled)!;
  const isSignal = signals.includes(spelled);
  if (!isSignal && !slots.includes(spelled)) return { object: variable, member };
  const namesakes = [...new Set(isSignal ? signals : slots)]
    .filter((other) => other.startsWith(member.name))
    .flatMap((other) => parseSignature(other) ?? [])
    .filter(({ name }) => name === member.name);
  // The meta-object lists a default argument as a second, shorter signature. For a signal that is no overload.
  const isOverloaded = isSignal
    ? namesakes.some((other) => !areCompatible(other, member) && !areCompatible(member, other))
    : namesakes.length > 1 || HIDDEN_OVERLOADS.has(member.name);
  const hasDefaults = namesakes.some((other) => other.parameters.length < member.parameters.length);
  return {
    object: variable,
    member,
    owner: variable.className,
    isSignal,
    isOverloaded,
    hasDefaults,
    versions: versionsOfMember(object.info, spelled),
  };
}

export function emitConnection(code: StatementWriter, tree: WidgetTree, connection: Connection): void {
  const [from, to] = [tree.find(connection.sender), tree.find(connection.receiver)];
  const [signal, slot] = [parseSignature(connection.signal), parseSignature(connection.slot)];
  const skip = (reason: string): void =>
    void code.warnings.push(
      `the connection from ${connection.sender} to ${connection.receiver} is left out: ${reason}`,
    );
  if (!from || !to) return skip(`the form has no ${from ? connection.receiver : connection.sender}`);
  if (!signal || !slot) return skip(`${signal ? connection.slot : connection.signal} is not a signature`);
  if (!areCompatible(signal, slot)) return skip(`${connection.signal} does not give what ${connection.slot} takes`);

  const [sender, receiver] = [endOf(code, from, signal), endOf(code, to, slot)];
  // The form's own class and promoted classes can have members that QtArch does not know.
  const isOpen = (object: DlgObject): boolean => object === tree.root || object.isStandIn;
  if (!sender.isSignal && !isOpen(from)) return skip(`${from.className} has no signal ${connection.signal}`);
  if (!receiver.owner && !isOpen(to)) return skip(`${to.className} has no slot ${connection.slot}`);
  code.guarded(sender.versions ?? receiver.versions, () => code.add({ kind: "connect", sender, receiver }));
}
