import { enlarge, type Axis, type Size } from "../layout/geometry";
import { lookOf } from "../widgets/core/application";
import { showTogether } from "../widgets/core/form-geometry";
import { WidgetTree } from "../widgets/core/tree";
import type { DlgWidget } from "../widgets/core/widget";
import { DlgAbstractButton } from "../widgets/qt/buttons/abstract-button";
import { DlgLabel } from "../widgets/qt/display/label";
import { textSize, withoutMnemonic } from "../style/text/plain";
import type { Rule } from "./rule";

/** The commonest step of the systems' text scaling. */
const LARGER = 1.25;
/** The frame of a button, and the box and gap of a check box, which its text cannot use. */
const [BUTTON_FRAME, INDICATOR] = [4, 18];
/** Lost from the side bearings and the leading, where nothing is drawn. */
const SLACK = 2;

/** Whether it stays this small however large the window is made. */
function isConfined(widget: DlgWidget | undefined, axis: Axis): boolean {
  if (!widget) return false;
  const parent = widget.parentWidget;
  const isFree =
    !!parent && widget.element.parent === parent.element && !parent.type.hostsChildren && !parent.sequenceAxis;
  return isFree || widget.measures.max[axis] <= widget.size[axis] || isConfined(parent, axis);
}

/** The least that shows all of its text; nothing for a widget whose text is not there to be read. */
function roomForText(widget: DlgWidget): Size | undefined {
  if (widget instanceof DlgLabel)
    return widget.getBool("wordWrap")
      ? { width: 0, height: widget.heightForWidth(widget.size.width) }
      : widget.measures.minHint;
  if (!(widget instanceof DlgAbstractButton)) return undefined;
  const text = withoutMnemonic(widget.getText("text"));
  // A button with an icon, an arrow or a single sign is meant to show just that.
  if (widget.shownIcon || [...text].length < 2 || (widget.get("arrowType") ?? "NoArrow") !== "NoArrow")
    return undefined;
  return enlarge(textSize(text, widget.font), widget.defaultOf("checkable") ? INDICATOR : BUTTON_FRAME, 0);
}

function isClipped(widget: DlgWidget): boolean {
  const { size } = widget;
  // A promoted class may elide its text, and an ignored hint is a request to cut it.
  if (widget.isStandIn || !widget.spec("text") || widget.measures.policy.width === "Ignored") return false;
  if (!size.width || !size.height || !widget.getText("text").trim() || !showTogether(widget, widget)) return false;
  const room = roomForText(widget);
  return (
    !!room && (["width", "height"] as const).some((axis) => room[axis] > size[axis] + SLACK && isConfined(widget, axis))
  );
}

export const clippedText: Rule = {
  id: "clipped-text",
  summary: "A label or a button that is too small for its text",
  find: ({ tree }) =>
    tree.widgets
      .filter(isClipped)
      .map(({ element, name }) => ({ at: element, message: `the text of ${name} does not fit` })),
};

export const clippedLarge: Rule = {
  id: "clipped-large-font",
  summary: "A label or a button that is too small for its text at a font a quarter larger",
  find({ tree }) {
    const own = tree.application;
    const application = {
      ...own,
      font: { ...own?.font, pointSize: Math.round(lookOf(own).font.pixelSize * 0.75 * LARGER) },
    };
    const larger = new WidgetTree(tree.form, { ...tree.environment, application: () => application });
    return larger.widgets
      .filter((widget) => isClipped(widget) && !isClipped(tree.widgetOf(widget.element)))
      .map(({ element, name }) => ({ at: element, message: `the text of ${name} does not fit at a larger font` }));
  },
};
