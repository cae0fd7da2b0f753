import { inset, intersects, uniformMargins } from "../layout/geometry";
import type { DlgWidget } from "../widgets/core/widget";
import type { Rule } from "./rule";

/** Neighbours that were placed by hand often share a pixel or two of their empty edges. */
const SLACK = uniformMargins(2);

export const overlap: Rule = {
  id: "overlap",
  summary: "Widgets that lie over each other",
  find: ({ tree }) =>
    tree.widgets.flatMap((parent) => {
      // In a layout, widgets only share a cell on purpose, for code to show one at a time.
      const free = parent.type.hostsChildren || parent.sequenceAxis ? [] : parent.directChildren;
      const isBackdrop = (widget: DlgWidget): boolean => widget.isContainer && widget.childWidgets.length === 0;
      const shown = free.filter(
        (child) => !child.isWindow && !child.isHidden && child.isSet("geometry") && !isBackdrop(child),
      );
      return shown.flatMap((widget, index) => {
        const core = inset(widget.geometry, SLACK);
        const below = shown.slice(0, index).find((other) => intersects(core, inset(other.geometry, SLACK)));
        return below ? { at: widget.element, message: `${widget.name} lies over ${below.name}` } : [];
      });
    }),
};
