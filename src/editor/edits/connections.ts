/** Signals and slots: what can be connected, and the edits that do it. */
import { textElement, type Element } from "../../form/element";
import type { Connection } from "../../form/form";
import { EditError } from "../../form/names";
import { addChild, ensureChild, removeEntry } from "../../form/schema";
import { classInfo, versionsOfMember } from "../../widgets/core/class-info";
import { declarationsOf } from "../../widgets/core/custom-classes";
import type { DlgObject } from "../../widgets/core/object";
import { areCompatible, parseSignature, spellSignature } from "../../widgets/core/signatures";
import type { WidgetTree } from "../../widgets/core/tree";
import { DlgWidget } from "../../widgets/core/widget";

export type MemberKind = "signal" | "slot";

/** Where the form declares the signals and slots that the user's own class adds to this object. */
function declarationOf(object: DlgObject): Element | undefined {
  const { form } = object;
  return object === object.tree.root ? form.ui : declarationsOf(form, new Set([object.className]))[0];
}

export function takesOwnMembers(object: DlgObject): boolean {
  return object === object.tree.root || (object.isStandIn && !!declarationOf(object));
}

export function ownMembers(object: DlgObject, kind: MemberKind): string[] {
  return (declarationOf(object)?.child("slots")?.childrenOf(kind) ?? []).map((entry) => entry.text.trim());
}

/** The user's own first, then its class's, then those that every widget has. Only what Qt 5.15 and Qt 6 both have. */
export function membersOf(object: DlgObject, kind: MemberKind): string[] {
  const { info } = object;
  const inherited = info[`${kind}s`].filter((member) => !versionsOfMember(info, member));
  const common = classInfo(DlgWidget)[`${kind}s`];
  const [general, special] = [true, false].map((isCommon) =>
    inherited.filter((member) => common.includes(member) === isCommon).sort(),
  );
  return [...new Set([...ownMembers(object, kind), ...special!, ...general!])];
}

/** The slots, and after them the signals, that can take what the signal gives. */
export function receiversOf(signal: string, receiver: DlgObject): string[] {
  const given = parseSignature(signal);
  return [...membersOf(receiver, "slot"), ...membersOf(receiver, "signal")].filter((member) => {
    const taken = parseSignature(member);
    return given && taken && areCompatible(given, taken);
  });
}

export function connectableObjects(tree: WidgetTree): DlgObject[] {
  // uic leaves out a connection of anything else, an action group included.
  const objects = tree.form.namedElements().filter(({ tag }) => ["widget", "action", "buttongroup"].includes(tag));
  return objects.map((element) => tree.objectOf(element)).filter(({ name }) => name);
}

/** After one end has changed: keeps the signal and the slot where they still fit, and else takes the first that do. */
export function fitted(tree: WidgetTree, connection: Connection): Connection {
  const [sender, receiver] = [tree.find(connection.sender), tree.find(connection.receiver)];
  const pick = (choices: readonly string[], wanted: string): string =>
    choices.includes(wanted) ? wanted : (choices[0] ?? "");
  const signal = sender ? pick(membersOf(sender, "signal"), connection.signal) : connection.signal;
  return {
    ...connection,
    signal,
    slot: receiver ? pick(receiversOf(signal, receiver), connection.slot) : connection.slot,
  };
}

export function addConnection(tree: WidgetTree, connection: Connection): void {
  const isSame = (other: Connection): boolean =>
    Object.entries(connection).every(([part, text]) => other[part as keyof Connection] === text);
  if (tree.form.connections.some(isSame)) throw new EditError("The form has this connection already.");
  tree.form.connect(connection);
}

export function changeConnection(entry: Element, connection: Connection): void {
  for (const [tag, text] of Object.entries(connection) as [string, string][]) {
    if (entry.textOf(tag)?.trim() !== text) ensureChild(entry, tag).setText(text);
  }
}

/** `refresh` stands for `refresh()`. */
export function checkedSignature(text: string): string {
  const signature = parseSignature(text.includes("(") ? text : `${text}()`);
  if (!signature) throw new EditError(`"${text}" is not a signature, such as refresh() or setLevel(int).`);
  return spellSignature(signature);
}

/** Connections to the members that are gone go with them. */
export function setOwnMembers(object: DlgObject, kind: MemberKind, members: readonly string[]): void {
  const declaration = declarationOf(object)!;
  const old = ownMembers(object, kind);
  for (const entry of declaration.child("slots")?.childrenOf(kind) ?? [])
    if (!members.includes(entry.text.trim())) removeEntry(entry);
  for (const member of new Set(members))
    if (!old.includes(member)) addChild(ensureChild(declaration, "slots"), textElement(kind, member));
  const sharers = connectableObjects(object.tree).filter((other) => declarationOf(other) === declaration);
  for (const sharer of sharers) dropConnections(sharer, (member) => old.includes(member) && !members.includes(member));
}

function dropConnections({ form, name }: DlgObject, isGone: (member: string) => boolean): string[] {
  const entries = form.entries("connections", "connection");
  return form.connections.flatMap(({ sender, signal, receiver, slot }, index) => {
    const gone = [sender === name && signal, receiver === name && slot].find((member) => member && isGone(member));
    if (gone) entries[index]!.remove();
    return gone ? `the connection of ${gone}` : [];
  });
}

/** After a change of class. A promoted class may have members that the form does not declare, so it keeps them all. */
export function dropBrokenConnections(object: DlgObject): string[] {
  const known = [...object.info.signals, ...object.info.slots];
  const isKnown = (member: string): boolean =>
    known.includes(spellSignature(parseSignature(member) ?? { name: "", parameters: [] }));
  return takesOwnMembers(object) ? [] : dropConnections(object, (member) => !isKnown(member));
}
