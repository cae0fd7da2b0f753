import { buildFormCode } from "../codegen/build-form-code";
import { targetOf } from "../codegen/generate";
import { lastName } from "../form/codecs";
import { nameOf } from "../form/form";
import { isIdentifier, renameObject } from "../form/names";
import type { Problem, Rule } from "./rule";

export const names: Rule = {
  id: "name",
  summary: "A name that is repeated, is no identifier, or is reserved in the target's language",
  find({ tree, target }) {
    const { form } = tree;
    const options = targetOf(target);
    return form.namedElements().flatMap((at): Problem | [] => {
      const name = nameOf(at);
      // The form's own name may have a namespace.
      const bare = at === form.rootElement ? lastName(name) : name;
      const isRepeated = !!name && form.find(name) !== at;
      const isUnusable = !!name && (!isIdentifier(bare) || options.reserved.has(bare));
      if (!isRepeated && !isUnusable) return [];
      const reason = !isUnusable
        ? "is the name of an earlier object too"
        : isIdentifier(bare)
          ? "is a reserved word"
          : "is not an identifier";
      // The name that generated code gives it already, so that the user's code keeps working.
      const apply = (): void =>
        renameObject(form, at, buildFormCode(tree, options).variables.get(tree.objectOf(at))!.name);
      return { at, message: `"${name}" ${reason}`, isError: isUnusable, fix: { label: "Rename", apply } };
    });
  },
};
