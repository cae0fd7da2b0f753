import type { TargetName } from "../codegen/target-names";
import { Form } from "../form/form";
import { lossesOf, type QtMajor } from "../uifile/convert";
import { WidgetTree } from "../widgets/core/tree";
import type { Rule } from "./rule";

const RELEASES: Record<TargetName, QtMajor[]> = { cpp: ["5", "6"], pyside6: ["6"], pyqt6: ["6"], pyqt5: ["5"] };

export const qtVersion: Rule = {
  id: "qt-version",
  summary: "A property, value, signal or slot that the target's Qt lacks",
  find: ({ tree, target }) =>
    RELEASES[target].flatMap((qt) => {
      const copy = new WidgetTree(new Form(tree.form.ui.clone()), tree.environment);
      return lossesOf(copy, qt)
        .filter(({ isOfFormat }) => !isOfFormat)
        .map(({ owner, lack }) => ({
          at: tree.form.find(owner) ?? tree.form.rootElement,
          message: `${owner}: ${lack}`,
        }));
    }),
};
