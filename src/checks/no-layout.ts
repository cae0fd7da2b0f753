import type { Rule } from "./rule";

export const noLayout: Rule = {
  id: "no-layout",
  summary: "A form with no layout of its own, whose widgets do not follow its size",
  find({ tree }) {
    let top = tree.root;
    while (top.innerContainer && !top.type.paged) top = top.innerContainer;
    const isLoose =
      !top.layout &&
      !top.type.hostsChildren &&
      !top.sequenceAxis &&
      top.directChildren.some((child) => !child.isWindow);
    return isLoose
      ? [{ at: top.element, message: `${top.name} has no layout, so its widgets do not follow the window's size` }]
      : [];
  },
};
