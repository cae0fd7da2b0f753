/** What a widget remembers. Each value follows the signals that it was computed from. */
import { computed, signal, type ReadonlySignal, type Signal } from "@preact/signals-core";
import { widgetElementsIn } from "../../form/schema";
import { NO_RECT, type Rect, type Size } from "../../layout/geometry";
import type { Arrangement, WidgetMeasures } from "../../layout/item";
import type { DlgLayout } from "../layouts/layout";
import { contained } from "./faults";
import { freeGeometry, UNKNOWN_MEASURES } from "./placement";
import { stable } from "./stable";
import { Styling } from "./styling";
import type { DlgWidget, Placements } from "./widget";

export interface Links {
  readonly parent: ReadonlySignal<DlgWidget | undefined>;
  readonly layout: ReadonlySignal<DlgLayout | undefined>;
  readonly children: ReadonlySignal<readonly DlgWidget[]>;
}

export function linksOf(widget: DlgWidget): Links {
  return {
    parent: computed(() => {
      const element = widget.element.ancestor("widget");
      return element && widget.tree.widgetOf(element);
    }),
    layout: computed(() => {
      const element = widget.element.child("layout");
      return element && (widget.tree.objectOf(element) as DlgLayout);
    }),
    children: stable(() => widgetElementsIn(widget.element).map((element) => widget.tree.widgetOf(element))),
  };
}

export interface Shown {
  readonly styling: Styling;
  readonly interaction: Signal<{ readonly hover?: number; readonly pressed?: number; readonly focus?: number }>;
  readonly enabled: ReadonlySignal<boolean>;
  readonly rightToLeft: ReadonlySignal<boolean>;
  readonly hidden: ReadonlySignal<boolean>;
  readonly content: ReadonlySignal<Arrangement | undefined>;
  readonly measures: ReadonlySignal<WidgetMeasures>;
  readonly geometry: ReadonlySignal<Rect>;
  readonly size: ReadonlySignal<Size>;
  readonly placements: ReadonlySignal<Placements>;
}

/** The widget's protected methods. */
interface Hooks {
  readonly arrange: () => Arrangement | undefined;
  readonly measure: () => WidgetMeasures;
  readonly place: () => Placements;
}

export function shownOf(widget: DlgWidget, { arrange, measure, place }: Hooks): Shown {
  return {
    styling: new Styling(widget),
    interaction: signal({}),
    enabled: computed(() => widget.getBool("enabled") && (widget.parentWidget?.enablesChildren ?? true)),
    rightToLeft: computed(() => {
      const direction = widget.stored("layoutDirection")?.value ?? "LayoutDirectionAuto";
      if (direction !== "LayoutDirectionAuto") return direction === "RightToLeft";
      return widget.parentWidget?.rightToLeft ?? widget.tree.look.rightToLeft;
    }),
    hidden: computed(() => !widget.getBool("visible")),
    content: computed(arrange),
    measures: stable(() => contained(widget, "size", measure, () => UNKNOWN_MEASURES)),
    geometry: stable(() =>
      widget.isWindow ? freeGeometry(widget) : (widget.parentWidget!.placements.get(widget) ?? NO_RECT),
    ),
    size: stable(() => ({ width: widget.geometry.width, height: widget.geometry.height })),
    placements: computed(() => contained(widget, "layout", place, (): Placements => new Map())),
  };
}
