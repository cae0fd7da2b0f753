import { suggestedBuddies, takesBuddy } from "../widgets/core/focus-edits";
import type { Rule } from "./rule";

export const mnemonicBuddy: Rule = {
  id: "mnemonic-buddy",
  summary: "A label with a mnemonic and no buddy, which shows its & and answers no key",
  find({ tree }) {
    const suggested = suggestedBuddies(tree);
    // Not an entity, a query in an address, or a name such as R&D.
    const hasMnemonic = (text: string): boolean =>
      !/<\w|:\/\//.test(text) && /(?<!&|\b[A-Z]+)&(?!\w+;)[\p{L}\d]|\b[A-Z]&[a-z]/u.test(text);
    return tree.widgets
      .filter((label) => takesBuddy(label) && !label.getText("buddy") && hasMnemonic(label.getText("text")))
      .map((label) => {
        const buddy = suggested.get(label)?.name;
        return {
          at: label.element,
          message: `${label.name} has a mnemonic and no buddy, so its & shows`,
          fix: buddy ? { label: `Make ${buddy} the buddy`, apply: () => label.set("buddy", buddy) } : undefined,
        };
      });
  },
};
