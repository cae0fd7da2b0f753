import { imageUses } from "../widgets/core/image-references";
import type { Rule } from "./rule";

export const missingImage: Rule = {
  id: "missing-image",
  summary: "An image that is not there",
  find: ({ tree, lacksImage }) =>
    [...imageUses(tree.form)]
      .filter(([path]) => lacksImage(path))
      .map(([path, at]) => ({ at, message: `the image ${path} was not found` })),
};
