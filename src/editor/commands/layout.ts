import { Shrink, SquareSplitHorizontal, SquareSplitVertical, Ungroup, type IconNode } from "lucide";
import type { Axis } from "../../layout/geometry";
import { adjustedSize } from "../../widgets/core/placement";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgBoxLayout, DlgHBoxLayout, DlgVBoxLayout } from "../../widgets/layouts/box";
import type { LayoutClass } from "../../widgets/layouts/classes";
import { DlgFormLayout } from "../../widgets/layouts/form";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import { DlgLayout } from "../../widgets/layouts/layout";
import { simplify } from "../edits/in-layout";
import { breakLayout, layOut, layoutSubject } from "../edits/lay-out";
import { breakSplitter, layOutInSplitter } from "../edits/splitter";
import { isFree, isMovable } from "../edits/structure";
import { workspace } from "../state/app";
import type { Command } from "./registry";

function layOutAs(label: string, keys: string, Type: LayoutClass): Command {
  return {
    label,
    tip: "Arrange the selected widgets, or what is in the selected container.",
    icon: Type.icon,
    keys: [keys],
    scope: "everywhere",
    run() {
      const { session } = workspace;
      const layout = session.edit(label, () => layOut(session.selection, Type));
      session.select([layout.parentLayout ? layout : layout.parentWidget!]);
    },
  };
}

function splitAs(label: string, keys: string, axis: Axis, icon: IconNode): Command {
  return {
    ...{ label, icon, keys: [keys], scope: "everywhere" },
    tip: "Put the selected widgets side by side, with handles between them that the user can drag.",
    run: () =>
      workspace.session.select([
        workspace.session.edit(label, () => layOutInSplitter(workspace.session.selection, axis)),
      ]),
  };
}

function selectedSplitter(): DlgWidget | undefined {
  const { current } = workspace.session;
  return current instanceof DlgWidget && current.sequenceAxis && isMovable(current) ? current : undefined;
}

function breakable(): DlgLayout | undefined {
  const subject = layoutSubject(workspace.session.current);
  return subject instanceof DlgLayout ? subject : undefined;
}

function adjustable(): DlgWidget[] {
  const widgets = workspace.session.selection.filter((object) => object instanceof DlgWidget);
  return widgets.filter((widget) => isFree(widget) || !widget.parentWidget);
}

export const LAYOUT_COMMANDS: Record<string, Command> = {
  "layout.horizontal": layOutAs("Lay Out Horizontally", "Ctrl+1", DlgHBoxLayout),
  "layout.vertical": layOutAs("Lay Out Vertically", "Ctrl+2", DlgVBoxLayout),
  "layout.splitAcross": splitAs("Lay Out Horizontally in a Splitter", "Ctrl+3", "width", SquareSplitHorizontal),
  "layout.splitDown": splitAs("Lay Out Vertically in a Splitter", "Ctrl+4", "height", SquareSplitVertical),
  "layout.grid": layOutAs("Lay Out in a Grid", "Ctrl+5", DlgGridLayout),
  "layout.form": layOutAs("Lay Out as a Form", "Ctrl+6", DlgFormLayout),
  "layout.break": {
    label: "Break Layout",
    tip: "Remove the layout and leave its widgets where they are.",
    icon: Ungroup,
    keys: ["Ctrl+0"],
    scope: "everywhere",
    isEnabled: () => !!(selectedSplitter() ?? breakable()),
    run() {
      const splitter = selectedSplitter();
      workspace.session.select(
        workspace.session.edit("Break Layout", () => (splitter ? breakSplitter(splitter) : breakLayout(breakable()!))),
      );
    },
  },
  "layout.simplify": {
    label: "Simplify Grid",
    tip: "Remove the rows and columns in which nothing starts.",
    isEnabled: () => !!breakable() && !(breakable() instanceof DlgBoxLayout),
    run: () => workspace.session.edit("Simplify Grid", () => simplify(breakable()!)),
  },
  "layout.adjustSize": {
    label: "Adjust Size",
    tip: "Give the form, or a freely placed widget, the size that its contents ask for.",
    icon: Shrink,
    keys: ["Ctrl+J"],
    scope: "everywhere",
    isEnabled: () => adjustable().length > 0,
    run: () =>
      workspace.session.edit("Adjust Size", () => {
        for (const widget of adjustable())
          widget.set("geometry", { ...widget.getAs("rect", "geometry"), ...adjustedSize(widget) });
      }),
  },
};
