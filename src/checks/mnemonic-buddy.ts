import { lacksBuddy, suggestedBuddies } from "../widgets/core/focus-edits";
import type { Rule } from "./rule";

export const mnemonicBuddy: Rule = {
  id: "mnemonic-buddy",
  summary: "A label with a mnemonic and no buddy, which shows its & and answers no key",
  find({ tree }) {
    const suggested = suggestedBuddies(tree);
    return tree.widgets.filter(lacksBuddy).map((label) => {
      const buddy = suggested.get(label)?.name;
      return {
        at: label.element,
        message: `${label.name} has a mnemonic and no buddy, so its & shows`,
        fix: buddy ? { label: `Make ${buddy} the buddy`, apply: () => label.set("buddy", buddy) } : undefined,
      };
    });
  },
};
