import { PANEL_TITLES } from "../shell/dock-state";
import { registry, workspace } from "../state/app";
import { creatablesOf, type Creatable } from "../state/creatables";
import { addNearSelection } from "../tools/add-new";
import { selectionMenus } from "./object-menus";
import { command, DIVIDER, isEnabled, type Command, type MenuEntry, type Submenu } from "./registry";
import { TOOLBARS } from "./toolbars";

const ids = (list: string): string[] => list.trim().split(/\s+/);
const submenu = (label: string, list: string): Submenu => ({ label, entries: () => ids(list) });

export function addCommand(creatable: Creatable): Command {
  return {
    label: creatable.label,
    tip: `Add a ${creatable.className} into or after what is selected.`,
    icon: creatable.icon,
    needsForm: true,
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

const LAYOUT = `layout.horizontal layout.vertical layout.splitAcross layout.splitDown layout.grid layout.form -
  layout.break layout.simplify layout.adjustSize`;
const CLIPBOARD = "edit.cut edit.copy edit.paste edit.duplicate edit.delete";
const ARRANGE = submenu(
  "Arrange",
  `arrange.left arrange.centers arrange.right arrange.top arrange.middles arrange.bottom - arrange.across arrange.down -
  arrange.front arrange.back`,
);
const PLACE = submenu(
  "Place in Layout",
  `layout.shiftLeft layout.shiftRight layout.shiftUp layout.shiftDown -
  layout.spanRight layout.spanLeft layout.spanDown layout.spanUp`,
);
const PAGES = submenu(
  "Pages",
  `form.addPage form.renamePage form.removePage - form.previousPage form.nextPage - form.pageEarlier form.pageLater -
  form.startPage`,
);
const WINDOW = submenu("Main Window", "window.menu window.toolBar window.dock window.statusBar window.central");
const WIDGET = "widget.items widget.styleSheet widget.dynamicProperty widget.promote widget.demote";

export const FORM_TAB_MENU = ids(
  "form.close form.closeOthers - form.revert form.rename form.duplicate form.delete form.main - form.copyPath file.download",
);
export const TOOLBAR_MENU = [
  ...Object.keys(TOOLBARS).map((name) => `toolbar.${name}`),
  ...ids("- view.largeIcons view.toolbarText"),
];

/** `&` marks the letter that opens a menu with Alt. */
export const MENU_BAR: readonly Submenu[] = [
  submenu(
    "&File",
    `file.newProject file.open file.openFolder file.projects -
    file.settings file.renameProject file.duplicateProject file.deleteProject -
    file.save file.unsaved file.saveToFolder file.writesCode file.download file.convert file.export -
    file.versions file.backUp`,
  ),
  {
    label: "&Edit",
    entries: () => [
      ...ids(`edit.undo edit.redo - ${CLIPBOARD} - edit.text edit.rename edit.properties`),
      { label: "Widget", entries: () => [...ids(WIDGET), ...selectionMenus()] },
      ...ids(
        `- edit.selectAll edit.selectParent edit.findInProject -
        mode.widgets mode.connections mode.buddies mode.tabOrder - edit.preferences`,
      ),
    ],
  },
  {
    label: "F&orm",
    entries: () => [
      ...ids(
        "form.preview - form.new form.rename form.duplicate form.delete form.main - form.revert form.close form.closeOthers -",
      ),
      ...[PAGES, WINDOW],
      ...ids("- form.connect form.ownMembers form.assignBuddies form.readingOrder - form.promotedClasses"),
    ],
  },
  { label: "&Layout", entries: () => [...ids(LAYOUT), DIVIDER, PLACE, ARRANGE] },
  { label: "&Module", entries: () => [...moduleMenus(), DIVIDER, "module.manage"] },
  {
    label: "&View",
    entries: () => [
      ...ids("view.commands view.goToForm view.findWidget - view.zoomIn view.zoomOut view.actualSize -"),
      ...Object.keys(PANEL_TITLES).map((id) => `view.${id}`),
      "view.resetPanels",
      { label: "Toolbars", entries: () => TOOLBAR_MENU },
      ...ids("- view.themeSystem view.themeLight view.themeDark"),
    ],
  },
  submenu("&Help", "help.shortcuts help.about - help.whatsThis"),
];

/** A context menu leaves out what does not apply. */
export function objectMenu(): MenuEntry[] {
  const applies = (id: MenuEntry): boolean => typeof id === "string" && id !== DIVIDER && isEnabled(command(id));
  const isForm = workspace.session.current === workspace.form.tree.root;
  return [
    ...ids(`edit.text edit.rename edit.selectParent - ${CLIPBOARD} -`),
    submenu("Layout", LAYOUT),
    ...[PLACE, ARRANGE, PAGES, ...(isForm || applies("window.toolBar") ? [WINDOW] : [])].filter(({ entries }) =>
      entries().some(applies),
    ),
    ...selectionMenus(),
    DIVIDER,
    ...ids(`form.connect ${WIDGET} edit.properties`).filter(applies),
  ];
}
