import { suggestedBuddies } from "../widgets/core/focus-edits";
import type { DlgWidget } from "../widgets/core/widget";
import { isInput } from "../widgets/qt/families";
import type { Rule } from "./rule";

export const unlabelled: Rule = {
  id: "unlabelled",
  summary: "An input that a screen reader has no name for",
  find({ tree }) {
    const named = new Set(tree.widgets.map((widget) => widget.stored("buddy")?.value));
    const labels = new Map([...suggestedBuddies(tree)].map(([label, input]) => [input, label]));
    // Qt names what lies in a group box after it, which is enough for one input and no more.
    const isNamedByGroup = ({ parentWidget: parent }: DlgWidget): boolean =>
      !!parent?.stored("title")?.value && parent.childWidgets.filter(isInput).length === 1;
    return tree.widgets
      .filter((widget) => isInput(widget) && !widget.get("readOnly") && widget.getText("focusPolicy") !== "NoFocus")
      .filter((input) => !named.has(input.name) && !input.getText("accessibleName") && !isNamedByGroup(input))
      .map((input) => {
        const label = labels.get(input);
        // With a buddy, a label would stop showing an & that it has.
        const isSafe = label && !/&\s/.test(label.getText("text"));
        return {
          at: input.element,
          message: `${input.name} is no label's buddy and has no accessibleName`,
          fix: isSafe
            ? { label: `Make it the buddy of ${label.name}`, apply: () => label.set("buddy", input.name) }
            : undefined,
        };
      });
  },
};
