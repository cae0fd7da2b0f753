import { clamp, contains, startOn, type Point } from "../../layout/geometry";
import type { DlgWidget } from "../core/widget";
import { DlgAbstractScrollArea } from "../qt/abstract-scroll-area";
import { DlgAbstractSlider } from "../qt/inputs/abstract-slider";
import { DlgDial } from "../qt/inputs/dial";
import { rangeOf, valueInRange } from "../qt/inputs/number-text";
import { DlgScrollBar } from "../qt/inputs/scroll-bar";
import { DlgSlider } from "../qt/inputs/slider";
import { axisOf } from "../qt/orientation";
import { scrollBarParts, type ScrollBar } from "../view/scroll-bar";
import { arrowStep, behaviour, type Drag } from "./behaviour";
import type { Runtime } from "./runtime";

/** How far a scroll area's arrow button moves it, in pixels. */
const LINE_STEP = 20;

function slideTo(run: Runtime, slider: DlgAbstractSlider, share: number): void {
  const [minimum, maximum] = rangeOf(slider);
  run.change(
    slider,
    "value",
    minimum + (slider.getBool("invertedAppearance") ? 1 - share : share) * (maximum - minimum),
  );
  run.emit(slider, "sliderMoved(int)", slider.get("value"));
}

/** Follows the pointer from the press on. */
function following(run: Runtime, slider: DlgAbstractSlider, start: Point, shareAt: (point: Point) => number): Drag {
  const drag: Drag = (point) => slideTo(run, slider, shareAt(point));
  run.emit(slider, "sliderPressed()");
  drag(start);
  return drag;
}

function stepBy(run: Runtime, slider: DlgAbstractSlider, amount: number | undefined): boolean {
  if (amount) run.change(slider, "value", valueInRange(slider) + amount);
  return !!amount;
}

/** A press on a scroll bar: an arrow moves a line, the track a page, and the handle follows the pointer. */
function pressBar(
  widget: DlgWidget,
  bar: ScrollBar,
  start: Point,
  line: number,
  moveTo: (position: number) => void,
): Drag | void {
  const { axis, position, page, range } = bar;
  const { back, handle, forward, travel } = scrollBarParts(widget, bar);
  const local = { x: start.x - bar.rect.x, y: start.y - bar.rect.y };
  if (contains(handle, local))
    return (point) => moveTo(position + ((startOn(axis, point) - startOn(axis, start)) * range) / Math.max(1, travel));
  const direction = Math.sign(startOn(axis, local) - startOn(axis, handle));
  moveTo(position + direction * (contains(back, local) || contains(forward, local) ? line : page));
}

export function pressScrollBars(area: DlgAbstractScrollArea, point: Point): Drag | void {
  const bar = area.scrollBars.find(({ rect }) => contains(rect, point));
  if (bar)
    return pressBar(area, bar, point, LINE_STEP, (to) =>
      area.scrollBy({ width: 0, height: 0, [bar.axis]: to - area.scrolled[bar.axis] }),
    );
}

export const SLIDER_BEHAVIOURS = [
  behaviour(DlgAbstractSlider, {
    key(run, slider, keys) {
      const [single, page] = [arrowStep(keys, "Up Right", "Down Left"), arrowStep(keys, "PageUp", "PageDown")];
      const toEnd = arrowStep(keys, "End", "Home");
      return stepBy(
        run,
        slider,
        single
          ? single * slider.getNumber("singleStep")
          : page
            ? page * slider.getNumber("pageStep")
            : toEnd && toEnd * 2 ** 32,
      );
    },
    wheel: (run, slider, { height }) =>
      stepBy(
        run,
        slider,
        3 * Math.sign(slider.getBool("invertedControls") ? height : -height) * slider.getNumber("singleStep"),
      ),
    limit: (slider, name, value) => (name === "value" ? clamp(Math.round(value as number), ...rangeOf(slider)) : value),
    changed: (run, slider, name) => name === "value" && run.emit(slider, "valueChanged(int)", slider.get(name)),
  }),
  behaviour(DlgSlider, {
    press: (run, slider, start) =>
      following(run, slider, start, (point) => {
        const [axis, handle] = [axisOf(slider), slider.metrics.sliderThickness];
        const share = (startOn(axis, point) - handle / 2) / Math.max(1, slider.size[axis] - handle);
        return axis === "height" ? 1 - share : share;
      }),
  }),
  behaviour(DlgDial, {
    press: (run, dial, start) =>
      following(run, dial, start, ({ x, y }) => {
        const degrees = (Math.atan2(x - dial.size.width / 2, dial.size.height / 2 - y) * 180) / Math.PI;
        return 0.5 + degrees / (dial.getBool("wrapping") ? 360 : 300);
      }),
  }),
  behaviour(DlgScrollBar, {
    press: (run, scrollBar, point) =>
      pressBar(scrollBar, scrollBar.bar, point, scrollBar.getNumber("singleStep"), (to) =>
        slideTo(run, scrollBar, to / Math.max(1, scrollBar.bar.range)),
      ),
  }),
  behaviour(DlgAbstractScrollArea, { press: (_, area, point) => pressScrollBars(area, point) }),
];
