import { registry, workspace } from "../state/app";
import { creatablesOf, type Creatable } from "../state/creatables";
import { addNearSelection } from "../tools/add-new";
import { pagedContainer } from "./form";
import type { Command } from "./registry";

export interface Submenu {
  readonly label: string;
  readonly entries: () => readonly MenuEntry[];
}

export const DIVIDER = "-";
/** A command's id, a divider, a command that only this menu has, or a submenu. */
export type MenuEntry = string | Command | Submenu;

const ids = (list: string): string[] => list.trim().split(/\s+/);

export function addCommand(creatable: Creatable): Command {
  return {
    label: creatable.label,
    tip: `Add a ${creatable.className} into or after what is selected.`,
    icon: creatable.icon,
    run: () => addNearSelection(workspace.session, creatable),
  };
}

/** A module whose widgets fall into several categories gets a submenu for each. */
function moduleMenus(): Submenu[] {
  return registry.modules.map((module) => ({
    label: module.name,
    entries() {
      const own = creatablesOf(registry).filter((creatable) => creatable.module === module);
      const categories = [...new Set(own.map(({ category }) => category))];
      if (categories.length === 1) return own.map(addCommand);
      return categories.map((label) => ({
        label,
        entries: () => own.filter(({ category }) => category === label).map(addCommand),
      }));
    },
  }));
}

const LAYOUT = "layout.horizontal layout.vertical layout.grid layout.form - layout.break layout.adjustSize";
const PAGES = "form.addPage form.previousPage form.nextPage";
const CLIPBOARD = "edit.cut edit.copy edit.paste edit.duplicate edit.delete";
export const FORM_TAB_MENU = ids("form.rename form.duplicate form.delete form.main - file.download");

export const MENU_BAR: readonly Submenu[] = [
  {
    label: "File",
    entries: () =>
      ids(`file.newProject file.open file.projects - file.settings file.renameProject file.duplicateProject file.deleteProject -
        file.save file.download file.convert file.export`),
  },
  {
    label: "Edit",
    entries: () =>
      ids(
        `edit.undo edit.redo - ${CLIPBOARD} - edit.text edit.rename edit.properties - edit.selectAll edit.selectParent - edit.preferences`,
      ),
  },
  {
    label: "Form",
    entries: () => ids(`form.preview - form.new form.rename form.duplicate form.delete form.main - ${PAGES}`),
  },
  { label: "Layout", entries: () => ids(LAYOUT) },
  { label: "Module", entries: () => [...moduleMenus(), DIVIDER, "module.manage"] },
  {
    label: "View",
    entries: () =>
      ids(
        "view.zoomIn view.zoomOut view.actualSize - view.code view.findWidget view.resetPanels - view.themeSystem view.themeLight view.themeDark",
      ),
  },
  { label: "Help", entries: () => ids("help.shortcuts help.about") },
];

export const TOOL_BAR = ids(
  `form.new file.open file.download - edit.undo edit.redo - ${LAYOUT.replace(" - ", " ")} - form.preview view.code`,
);

export function objectMenu(): MenuEntry[] {
  return [
    ...ids(`edit.text edit.rename edit.selectParent - ${CLIPBOARD} - ${pagedContainer() ? `${PAGES} -` : ""}`),
    { label: "Layout", entries: () => ids(LAYOUT) },
    ...ids("- edit.properties"),
  ];
}
