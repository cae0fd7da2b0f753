import { DlgWidget } from "../../widgets/core/widget";
import { ask } from "../dialogs/questions";
import { captionProperty, movePage } from "../edits/pages";
import { remove } from "../edits/place";
import { workspace } from "../state/app";
import type { Command } from "./registry";

/** The selected container of pages, or the nearest one around the selection. */
function pagedContainer(): DlgWidget | undefined {
  const { current } = workspace.session;
  let widget = current instanceof DlgWidget ? current : current.parentWidget;
  while (widget && !widget.addPage) widget = widget.parentWidget;
  return widget;
}

function onPage(
  label: string,
  tip: string,
  act: (container: DlgWidget, page: DlgWidget, index: number) => unknown,
): Command {
  return {
    label,
    tip,
    isEnabled: () => !!pagedContainer()?.currentPage,
    run() {
      const container = pagedContainer()!;
      return act(container, container.currentPage!, container.pages.indexOf(container.currentPage!));
    },
  };
}

function turnPage(label: string, keys: string, step: number): Command {
  const tip = "Look at another page. The page that the form starts on stays as it is.";
  const turn = onPage(label, tip, (container, _, index) => {
    container.override("currentIndex", (index + step + container.pages.length) % container.pages.length);
    workspace.session.select([container]);
  });
  return { ...turn, keys: [keys], scope: "form" };
}

function shiftPage(label: string, keys: string, step: number): Command {
  const shift = onPage(label, "Change the order of the pages.", (container, page, index) => {
    workspace.session.edit(label, () => movePage(container, page, index + step));
    container.override("currentIndex", container.pages.indexOf(page));
  });
  return { ...shift, keys: [keys], scope: "form" };
}

export const PAGE_COMMANDS: Record<string, Command> = {
  "form.addPage": {
    label: "Add Page",
    tip: "Add a page to the selected tab widget, stack, tool box or wizard.",
    isEnabled: () => !!pagedContainer(),
    run: () => workspace.session.show(workspace.session.edit("Add Page", () => pagedContainer()!.addPage!())),
  },
  "form.renamePage": onPage("Rename Page…", "Change the caption of the page in front.", (_, page) =>
    ask("Rename Page", "Caption", page.getText(captionProperty(page)), "Rename", (text) =>
      page.set(captionProperty(page), text),
    ),
  ),
  "form.removePage": onPage("Remove Page", "Remove the page in front, with all that is on it.", (container, page) => {
    workspace.session.edit("Remove Page", () => remove([page]));
    workspace.session.select([container]);
  }),
  "form.previousPage": turnPage("Previous Page", "PageUp", -1),
  "form.nextPage": turnPage("Next Page", "PageDown", 1),
  "form.pageEarlier": shiftPage("Move Page Earlier", "Shift+PageUp", -1),
  "form.pageLater": shiftPage("Move Page Later", "Shift+PageDown", 1),
  "form.startPage": {
    ...onPage(
      "Start on This Page",
      "Make the page in front the one that the program shows first.",
      (container, _, index) => workspace.session.edit("Change Start Page", () => container.set("currentIndex", index)),
    ),
    isEnabled: () => !!pagedContainer()?.currentPage && !!pagedContainer()!.spec("currentIndex"),
    isChecked() {
      const container = pagedContainer();
      return (
        !!container?.currentPage && container.pages[Number(container.saved("currentIndex"))] === container.currentPage
      );
    },
  },
};
