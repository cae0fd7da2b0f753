import { CircleQuestionMark, Code, ListChecks, Search, ZoomIn, ZoomOut } from "lucide";
import type { Preferences } from "../../project/storage/preferences";
import { showCommandPalette } from "../dialogs/command-palette";
import { asksWhatsThis } from "../help/whats-this";
import { focusFind } from "../panels/find";
import { focusPaletteSearch } from "../panels/palette";
import { toggled } from "../panels/section";
import { openPanels, PANEL_TITLES, resetPanels, togglePanel, type PanelId } from "../shell/dock-state";
import { TOOLBARS } from "./toolbars";
import { workspace } from "../state/app";
import { preferences, setPreferences } from "../state/preferences";
import { ZOOM_LEVELS } from "../state/session";
import type { Command } from "./registry";

function nextZoom(step: number): number | undefined {
  return ZOOM_LEVELS[ZOOM_LEVELS.indexOf(workspace.session.zoom.value) + step];
}

function zoom(step: number): Pick<Command, "isEnabled" | "run" | "scope" | "needsForm"> {
  return {
    scope: "everywhere",
    needsForm: true,
    isEnabled: () => !!nextZoom(step),
    run: () => (workspace.session.zoom.value = nextZoom(step)!),
  };
}

function theme(label: string, value: Preferences["theme"]): Command {
  return {
    label,
    tip: "The colours of the editor. The form keeps its own.",
    isChecked: () => preferences.value.theme === value,
    run: () => setPreferences({ theme: value }),
  };
}

function panel(id: PanelId): Command {
  return {
    label: PANEL_TITLES[id],
    tip: `Show or hide the ${PANEL_TITLES[id]} panel.`,
    ...(id === "code" && { icon: Code, keys: ["Alt+Shift+C"] }),
    ...(id === "problems" && { icon: ListChecks, keys: ["Alt+Shift+P"] }),
    isChecked: () => openPanels.value.includes(id),
    run: () => togglePanel(id),
  };
}

function toolbar(name: string): Command {
  const hidden = (): ReadonlySet<string> => new Set(preferences.value.hiddenToolbars);
  return {
    label: `${name} Toolbar`,
    tip: "Show or hide this group of tools.",
    isChecked: () => !hidden().has(name),
    run: () => setPreferences({ hiddenToolbars: [...toggled(hidden(), name)] }),
  };
}

function option(label: string, tip: string, name: "largeIcons" | "toolbarText"): Command {
  return {
    label,
    tip,
    isChecked: () => !!preferences.value[name],
    run: () => setPreferences({ [name]: !preferences.value[name] }),
  };
}

export const VIEW_COMMANDS: Record<string, Command> = {
  "view.zoomIn": {
    label: "Zoom In",
    tip: "Show the form larger.",
    icon: ZoomIn,
    keys: ["Ctrl+=", "Ctrl+Shift+="],
    ...zoom(1),
  },
  "view.zoomOut": { label: "Zoom Out", tip: "Show the form smaller.", icon: ZoomOut, keys: ["Ctrl+-"], ...zoom(-1) },
  "view.actualSize": {
    label: "Actual Size",
    tip: "Show the form at the size that it will have.",
    keys: ["Alt+0"],
    run: () => (workspace.session.zoom.value = 1),
  },
  ...Object.fromEntries((Object.keys(PANEL_TITLES) as PanelId[]).map((id) => [`view.${id}`, panel(id)])),
  ...Object.fromEntries(Object.keys(TOOLBARS).map((name) => [`toolbar.${name}`, toolbar(name)])),
  "view.largeIcons": option("Large Icons", "Draw the toolbars' icons larger.", "largeIcons"),
  "view.toolbarText": option("Text Labels", "Show each tool's name beside its icon.", "toolbarText"),
  "view.commands": {
    label: "Command Palette…",
    tip: "Run any command, insert a widget or go to an object or a form, by typing part of its name.",
    keys: ["Ctrl+K"],
    scope: "everywhere",
    run: () => showCommandPalette(),
  },
  "view.goToForm": {
    label: "Go to Form…",
    tip: "Open a form by typing part of its path.",
    keys: ["Ctrl+P"],
    scope: "everywhere",
    run: () => showCommandPalette("forms"),
  },
  "edit.findInProject": {
    label: "Find in Project",
    tip: "Search the texts, names and classes of all forms.",
    keys: ["Ctrl+Shift+F"],
    scope: "everywhere",
    run: focusFind,
  },
  "help.whatsThis": {
    label: "What's This?",
    tip: "Click a command, a panel, a widget or a property to have it explained. Escape ends it.",
    icon: CircleQuestionMark,
    keys: ["Shift+F1"],
    scope: "everywhere",
    isChecked: () => asksWhatsThis.value,
    run: () => (asksWhatsThis.value = !asksWhatsThis.value),
  },
  "view.findWidget": {
    label: "Find Widget",
    tip: "Search the palette; Enter adds the first match.",
    icon: Search,
    keys: ["/"],
    run: focusPaletteSearch,
  },
  "view.themeSystem": theme("System Theme", "system"),
  "view.themeLight": theme("Light Theme", "light"),
  "view.themeDark": theme("Dark Theme", "dark"),
  "view.resetPanels": { label: "Reset Panels", tip: "Put the panels back where they started.", run: resetPanels },
  "help.shortcuts": {
    label: "Keyboard Shortcuts",
    tip: "List every shortcut.",
    keys: ["F1"],
    scope: "everywhere",
    run: async () => (await import("../dialogs/help")).showShortcuts(),
  },
  "help.about": {
    label: "About QtArch",
    tip: "The version, the licence and the credits.",
    run: async () => (await import("../dialogs/help")).showAbout(),
  },
};
