import { referencesIn } from "../form/names";
import { SEPARATOR } from "../widgets/core/action";
import type { Rule } from "./rule";

const KINDS: Record<string, string> = {
  ...{ sender: "a connection's sender", receiver: "a connection's receiver", tabstop: "a tab stop" },
  ...{ zorder: "an entry of the stacking order", addaction: "an entry of a menu or toolbar" },
  ...{ property: "a buddy", attribute: "a button group" },
};

export const references: Rule = {
  id: "reference",
  summary: "A buddy, tab stop, action, button group or connection that points at nothing",
  find: ({ tree: { form } }) =>
    referencesIn(form.ui)
      .filter(({ name, element }) => name && !form.find(name) && !(name === SEPARATOR && element.tag === "addaction"))
      .map((reference) => ({
        at: reference.element,
        message: `${KINDS[reference.element.tag]} is "${reference.name}", which the form does not have`,
        fix: { label: "Remove", apply: () => reference.drop() },
      })),
};
