import type { CSSProperties, VNode } from "preact";
import { memo } from "preact/compat";
import { useErrorBoundary } from "preact/hooks";
import { cssVariables, type ColorGroup } from "../../style/palette";
import { contained, faultMessage } from "../core/faults";
import { isInView, shownChildren } from "../core/form-geometry";
import { sameData } from "../core/stable";
import { ruleColors } from "../core/styling";
import type { DlgWidget } from "../core/widget";
import { WidgetContext } from "./context";
import { usePlacement, useStable } from "./hooks";
import { Part } from "./part";
import { SheetBox } from "./sheet-box";
import { Caption, CENTERED } from "./text";

function colorsOf(widget: DlgWidget): ColorGroup {
  return widget.palette[widget.isEnabled ? "active" : "disabled"];
}

/** A widget and all that is in it. It redraws when a signal that it read changes, and not when its parent redraws. */
export const WidgetBox = memo(function WidgetBox({ widget }: { widget: DlgWidget }): VNode {
  const box = usePlacement(widget);
  const isSeen = useStable(() => isInView(widget), [widget]);
  const parent = widget.parentWidget;
  const colors = colorsOf(widget);
  const recolored = !parent || !sameData(colors, colorsOf(parent));
  const style: CSSProperties = {
    direction: widget.rightToLeft ? "rtl" : "ltr",
    ...(recolored && cssVariables(colors)),
  };
  const classes = [
    "q-widget",
    recolored && "q-palette",
    (!parent || widget.getBool("autoFillBackground")) && "is-filled",
    !widget.isEnabled && "is-disabled",
  ];
  return (
    <div ref={box} class={classes.filter(Boolean).join(" ")} style={style} data-object-name={widget.name}>
      {isSeen && (
        <WidgetContext.Provider value={widget}>
          <Face widget={widget} />
        </WidgetContext.Provider>
      )}
      <Children widget={widget} />
    </div>
  );
});

function View({ widget }: { widget: DlgWidget }): VNode {
  const failed = (): VNode => <FaultView widget={widget} />;
  // Caught here, where the signals that it read are still followed, a view that failed is tried again after an edit.
  return <>{contained(widget, "view", () => widget.view(), failed)}</>;
}

function FaultView({ widget }: { widget: DlgWidget }): VNode {
  return (
    <Part look="fault">
      <Caption text={`${widget.className} failed`} rect={widget.rect} alignment={CENTERED} elide />
    </Part>
  );
}

/** A component that a module's view returns can throw as well. */
const Face = memo(function Face({ widget }: { widget: DlgWidget }): VNode {
  const [error] = useErrorBoundary((thrown) => widget.tree.reportFault(faultMessage(widget, "view", thrown))) as [
    unknown,
    unknown,
  ];
  const view = error ? <FaultView widget={widget} /> : <View widget={widget} />;
  const rule = widget.styling.cascade?.rule("", widget.states);
  if (!rule) return view;
  // A sheet's colours are for this widget alone, so its children are outside the element that has them.
  return (
    <div class="q-styled q-palette" style={cssVariables(ruleColors(rule))}>
      {rule.isDrawn && <SheetBox rule={rule} rect={widget.rect} />}
      {view}
    </div>
  );
});

/** What of its children a widget hides beyond its own edges, as a `clip-path`. */
function clipOf({ viewport, size }: DlgWidget): string | undefined {
  const { x, y } = viewport;
  const sides = [y, size.width - x - viewport.width, size.height - y - viewport.height, x];
  return sides.some(Boolean) ? `inset(${sides.join("px ")}px)` : undefined;
}

const Children = memo(function Children({ widget }: { widget: DlgWidget }): VNode | null {
  const { children, clipPath } = useStable(() => {
    const shown = shownChildren(widget);
    return { children: shown, clipPath: shown.length ? clipOf(widget) : undefined };
  }, [widget]);
  if (children.length === 0) return null;
  return (
    <div class={clipPath ? "q-children is-clipped" : "q-children"} style={{ clipPath }}>
      {children.map((child) => (
        <WidgetBox key={child} widget={child} />
      ))}
    </div>
  );
});
