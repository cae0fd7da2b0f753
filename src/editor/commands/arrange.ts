import { AlignCenterHorizontal, AlignCenterVertical, AlignEndHorizontal, AlignEndVertical } from "lucide";
import { AlignStartHorizontal, AlignStartVertical, BringToFront, SendToBack, type IconNode } from "lucide";
import { translate, type Axis } from "../../layout/geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { align, distribute, restack } from "../edits/arrange";
import { cellHolding, growSpan, shiftInLayout } from "../edits/in-layout";
import { isFree, layoutHolding } from "../edits/structure";
import { workspace } from "../state/app";
import { describe } from "../state/session";
import type { Command } from "./registry";

/** The selected objects that are placed freely beside the last of them. */
function free(): DlgObject[] {
  const objects = workspace.session.movable.filter(isFree);
  return objects.filter((object) => object.parentWidget === objects.at(-1)!.parentWidget);
}

function onFree(
  label: string,
  tip: string,
  least: number,
  change: (objects: DlgObject[]) => void,
  icon?: IconNode,
): Command {
  return {
    ...{ label, tip, icon },
    isEnabled: () => free().length >= least,
    run: () => workspace.session.edit(label, () => change(free())),
  };
}

function aligning(label: string, axis: Axis, share: number, icon: IconNode): Command {
  return onFree(label, "Line up two or more freely placed widgets.", 2, (objects) => align(objects, axis, share), icon);
}

function distributing(label: string, axis: Axis): Command {
  return onFree(label, "Make the gaps between three or more freely placed widgets equal.", 3, (objects) =>
    distribute(objects, axis),
  );
}

function stacking(label: string, to: "front" | "back", keys: string, icon: IconNode): Command {
  const change = (objects: DlgObject[]): void => {
    const widgets = objects.filter((object) => object instanceof DlgWidget);
    if (widgets.length) restack(widgets, to);
  };
  return { ...onFree(label, "Choose which of the widgets that overlap is on top.", 1, change, icon), keys: [keys] };
}

function arrowCommands([direction, axis, sign]: readonly [string, Axis, number]): [string, Command][] {
  const nudge = (pixels: number, modifier: string): Command => ({
    label: `Move ${direction} by ${pixels}`,
    tip: "Move the freely placed widgets that are selected.",
    keys: [modifier + direction],
    scope: "form",
    isEnabled: () => free().length > 0,
    run() {
      const by = axis === "width" ? { x: sign * pixels, y: 0 } : { x: 0, y: sign * pixels };
      const shift = (object: DlgObject): void =>
        object.set("geometry", translate(object.getAs("rect", "geometry"), by));
      workspace.session.edit(`Move ${describe(free())}`, () => free().forEach(shift), workspace.session.selection);
    },
  });
  const step = (object: DlgObject): number => (axis === "width" && object.parentWidget!.rightToLeft ? -sign : sign);
  const inLayout = (
    label: string,
    keys: string,
    applies: (object: DlgObject) => unknown,
    change: typeof growSpan,
  ): Command => ({
    label,
    tip: "Change the place that the selected widget has in its layout.",
    keys: [keys],
    scope: "form",
    isEnabled: () => !!applies(workspace.session.current),
    run() {
      const { current } = workspace.session;
      workspace.session.edit(`${label}: ${current.name}`, () => change(current, axis, step(current)));
    },
  });
  const spanLabel = `Span ${sign > 0 ? "One More" : "One Less"} ${axis === "width" ? "Column" : "Row"}`;
  return [
    [`edit.nudge${direction}1`, nudge(1, "")],
    [`edit.nudge${direction}10`, nudge(10, "Shift+")],
    [
      `layout.shift${direction}`,
      inLayout(`Move ${direction} in Layout`, `Ctrl+${direction}`, layoutHolding, shiftInLayout),
    ],
    [`layout.span${direction}`, inLayout(spanLabel, `Ctrl+Shift+${direction}`, cellHolding, growSpan)],
  ];
}

const DIRECTIONS = [
  ["Left", "width", -1],
  ["Right", "width", 1],
  ["Up", "height", -1],
  ["Down", "height", 1],
] as const;

export const ARRANGE_COMMANDS: Record<string, Command> = {
  "arrange.left": aligning("Align Left", "width", 0, AlignStartVertical),
  "arrange.centers": aligning("Align Centres", "width", 0.5, AlignCenterVertical),
  "arrange.right": aligning("Align Right", "width", 1, AlignEndVertical),
  "arrange.top": aligning("Align Top", "height", 0, AlignStartHorizontal),
  "arrange.middles": aligning("Align Middles", "height", 0.5, AlignCenterHorizontal),
  "arrange.bottom": aligning("Align Bottom", "height", 1, AlignEndHorizontal),
  "arrange.across": distributing("Distribute Horizontally", "width"),
  "arrange.down": distributing("Distribute Vertically", "height"),
  "arrange.front": stacking("Bring to Front", "front", "Ctrl+]", BringToFront),
  "arrange.back": stacking("Send to Back", "back", "Ctrl+[", SendToBack),
  ...Object.fromEntries(DIRECTIONS.flatMap(arrowCommands)),
};
