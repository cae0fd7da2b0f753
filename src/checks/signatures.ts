import type { Connection } from "../form/form";
import type { DlgObject } from "../widgets/core/object";
import { areCompatible, parseSignature, spellSignature } from "../widgets/core/signatures";
import type { WidgetTree } from "../widgets/core/tree";
import type { Rule } from "./rule";

function faultOf(tree: WidgetTree, connection: Connection): string | undefined {
  const [from, to] = [tree.find(connection.sender), tree.find(connection.receiver)];
  const [signal, slot] = [parseSignature(connection.signal), parseSignature(connection.slot)];
  if (!from || !to) return undefined;
  if (!signal || !slot) return `"${signal ? connection.slot : connection.signal}" is not a signature`;
  if (!areCompatible(signal, slot)) return `${connection.signal} does not give what ${connection.slot} takes`;
  // The form's own class and promoted classes can have members that the form does not declare.
  const isKnown = (object: DlgObject): boolean => object !== tree.root && !object.isStandIn;
  if (isKnown(from) && !from.info.signals.includes(spellSignature(signal)))
    return `${from.className} has no signal ${connection.signal}`;
  const hasSlot = [...to.info.slots, ...to.info.signals].includes(spellSignature(slot));
  return isKnown(to) && !hasSlot ? `${to.className} has no slot ${connection.slot}` : undefined;
}

export const signatures: Rule = {
  id: "signature",
  summary: "A connection whose signal or slot does not exist, or whose arguments do not match",
  find({ tree }) {
    const entries = tree.form.entries("connections", "connection");
    return tree.form.connections.flatMap((connection, index) => {
      const fault = faultOf(tree, connection);
      const message = `the connection from ${connection.sender} to ${connection.receiver} fails: ${fault}`;
      return fault ? { at: entries[index]!, message, isError: true } : [];
    });
  },
};
