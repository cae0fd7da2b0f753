import { createContext, type ComponentChildren, type CSSProperties, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { rectOf, type Rect } from "../../layout/geometry";
import { cssVariables } from "../../style/palette";
import type { States } from "../../style/sheet/cascade";
import type { StyleRule } from "../../style/sheet/rule";
import { ruleColors } from "../core/styling";
import { useWidget } from "./context";
import { rectStyle, SheetBox } from "./sheet-box";

export interface PartProps {
  /** A class of fusion.css, without its `q-`. */
  readonly look?: string;
  /** In the widget, or in the part around it; the whole widget if left out. Mirrored in a right-to-left form. */
  readonly rect?: Rect;
  /** What style sheets call it: a sub-control's name, or an empty one for the widget's own panel. */
  readonly control?: string;
  readonly states?: States;
  readonly style?: CSSProperties;
  readonly children?: ComponentChildren;
}

/** The class of the widget that Qt would make inside the real one to draw these parts, such as QScrollBar. */
export const InnerClass = createContext<string | undefined>(undefined);

export function useRule(control: string | undefined, states?: States): StyleRule | undefined {
  const [widget, innerClass] = [useWidget(), useContext(InnerClass)];
  return control === undefined ? undefined : widget.styling.partRule(control, states, innerClass);
}

/** A rectangle of a widget's picture, in Fusion's look or in that of a style sheet. */
export function Part({ look, rect, control, states: given, style, children }: PartProps): VNode {
  const widget = useWidget();
  const box = rect ?? widget.rect;
  // A sheet's box for the widget itself is drawn before its view, whatever that view is.
  const isOwnPanel = !useContext(InnerClass) && control === "";
  const states: States = { ...(isOwnPanel && widget.states), ...given };
  const rule = useRule(control, states);
  const isReplaced = control
    ? rule?.isDrawn
    : rule?.hasOwnBorder || !!rule?.background?.gradient || !!rule?.backgroundImage;
  const colors = isOwnPanel ? {} : ruleColors(rule);
  const classes = [
    "q",
    look && !isReplaced && `q-${look}`,
    Object.keys(colors).length > 0 && "q-palette",
    ...Object.keys(states).map((state) => states[state] && `is-${state}`),
  ];
  return (
    <div class={classes.filter(Boolean).join(" ")} style={{ ...rectStyle(box), ...cssVariables(colors), ...style }}>
      {rule && isReplaced && !isOwnPanel && <SheetBox rule={rule} rect={rectOf(box)} />}
      {isReplaced && look === "field" && !rule?.background && <div class="q-under" />}
      {children}
    </div>
  );
}
