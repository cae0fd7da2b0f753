import { clamp, inset, startOn, uniformMargins, type Point } from "../../layout/geometry";
import { DlgWidget } from "../core/widget";
import { itemOf } from "../layouts/layout";
import { DlgSplitter } from "../qt/containers/splitter";
import { DlgTabWidget } from "../qt/containers/tab-widget";
import { DlgToolBox } from "../qt/containers/tool-box";
import { DlgLabel } from "../qt/display/label";
import { DlgLCDNumber } from "../qt/display/lcd-number";
import { DlgProgressBar } from "../qt/display/progress-bar";
import { axisOf } from "../qt/orientation";
import { DlgDockWidget } from "../qt/windows/dock-widget";
import { DlgWizard } from "../qt/windows/wizard";
import { arrowStep, behaviour, type Behaviour } from "./behaviour";
import { finish } from "./buttons";
import { indexAt, mnemonicsOfRow, partsOfRow } from "./parts";
import type { Runtime } from "./runtime";

const pageIndex = (container: DlgWidget): number => container.pages.indexOf(container.currentPage!);

/** For a container whose pages have captions to click, in the property with this name. */
function captioned(property: string): Behaviour<DlgWidget> {
  return {
    partAt(container, { x, y }: Point) {
      const page = container.pageAt({ x: container.rightToLeft ? container.size.width - 1 - x : x, y });
      return page && container.pages.indexOf(page);
    },
    press: (run, container, _, part) => void (part >= 0 && run.change(container, "currentIndex", part)),
    mnemonics: (run, container) =>
      mnemonicsOfRow(
        container.pages.map((page) => page.getText(property)),
        (part) => run.change(container, "currentIndex", part),
      ),
  };
}

function pressWizardButton(run: Runtime, wizard: DlgWizard, part: number): void {
  const fromEnd = wizard.captions.length - part;
  if (fromEnd === 1 || (fromEnd === 2 && wizard.currentPage === wizard.pages.at(-1)))
    finish(run, wizard, fromEnd === 2);
  else if (fromEnd <= 3) run.change(wizard, "currentIndex", pageIndex(wizard) + (fromEnd === 2 ? 1 : -1));
  else run.emit(wizard, "helpRequested()");
}

const setVisible = (isVisible: boolean) => (run: Runtime, widget: DlgWidget) => {
  if (widget === run.tree.root) run.outcome.value = isVisible ? undefined : "closed";
  else run.change(widget, "visible", isVisible);
};

export const CONTAINER_BEHAVIOURS = [
  behaviour(DlgWidget, {
    limit: (widget, name, value) =>
      name === "currentIndex" && widget.type.paged && !widget.pages[value as number] ? pageIndex(widget) : value,
    changed: (run, widget, name) =>
      name === "currentIndex" && run.emit(widget, "currentChanged(int)", widget.get(name)),
    slots: {
      show: setVisible(true),
      hide: setVisible(false),
      close: setVisible(false),
      setHidden: (run, widget, isHidden: boolean) => setVisible(!isHidden)(run, widget),
      setDisabled: (run, widget, isDisabled: boolean) => run.change(widget, "enabled", !isDisabled),
      setFocus: (run, widget) => run.setFocus({ widget, part: 0 }),
    },
  }),
  behaviour(DlgTabWidget, {
    ...captioned("tabText"),
    key(run, tabs, keys) {
      const step =
        arrowStep(keys, "Ctrl+Tab Ctrl+PageDown", "Ctrl+Shift+Tab Ctrl+PageUp") ??
        (run.focus.peek()?.widget === tabs ? arrowStep(keys) : undefined);
      if (step) run.change(tabs, "currentIndex", (pageIndex(tabs) + step + tabs.pages.length) % tabs.pages.length);
      return !!step;
    },
  }),
  behaviour(DlgToolBox, captioned("itemText")),
  behaviour(DlgSplitter, {
    partAt: (splitter, point) =>
      indexAt(
        splitter.handleRects.map((rect) => inset(rect, uniformMargins(-1))),
        point,
      ),
    press(run, splitter, start, part) {
      if (part < 0) return;
      const axis = axisOf(splitter);
      const sizes = splitter.panes.map((pane) => pane.size[axis]);
      const [before, after] = [sizes[part]!, sizes[part + 1]!];
      const least = (index: number): number => itemOf(splitter.panes[index]!).min[axis];
      return (point) => {
        const shift = clamp(startOn(axis, point) - startOn(axis, start), least(part) - before, after - least(part + 1));
        run.change(splitter, "sizes", sizes.toSpliced(part, 2, before + shift, after - shift));
        run.emit(splitter, "splitterMoved(int,int)", startOn(axis, splitter.handleRects[part]!), part + 1);
      };
    },
  }),
  behaviour(DlgWizard, {
    partAt: (wizard, point) => indexAt(wizard.buttons.rectsIn(wizard.buttonArea), point),
    focusParts: (wizard) => partsOfRow(wizard.captions),
    activate: pressWizardButton,
    mnemonics: (run, wizard) => mnemonicsOfRow(wizard.captions, (part) => pressWizardButton(run, wizard, part)),
    key(run, wizard, keys) {
      const fromEnd = { Escape: 1, Enter: 2 }[keys];
      if (fromEnd) pressWizardButton(run, wizard, wizard.captions.length - fromEnd);
      return !!fromEnd;
    },
  }),
  behaviour<DlgDockWidget>(DlgDockWidget, {
    partAt: (dock, { x, y }) =>
      dock.buttons[0] === "cross" && y < dock.contentsRect.y && x > dock.size.width - 16 ? 0 : undefined,
    activate: setVisible(false),
    changed: (run, dock, name) => name === "visible" && run.emit(dock, "visibilityChanged(bool)", dock.get(name)),
  }),
  behaviour(DlgLabel, {
    mnemonics: (run, label) =>
      label.buddy?.isEnabled
        ? mnemonicsOfRow([label.getText("text")], () => run.setFocus({ widget: label.buddy!, part: 0 }))
        : [],
    slots: {
      setNum: (run, label, number: number) => run.change(label, "text", String(number)),
      clear: (run, label) => run.change(label, "text", ""),
    },
  }),
  behaviour(DlgLCDNumber, {
    slots: { display: (run, lcd, value: number | string) => run.change(lcd, "value", Number(value) || 0) },
  }),
  behaviour(DlgProgressBar, {
    changed: (run, bar, name) => name === "value" && run.emit(bar, "valueChanged(int)", bar.get(name)),
    slots: { reset: (run, bar) => run.change(bar, "value", bar.getNumber("minimum") - 1) },
  }),
];
