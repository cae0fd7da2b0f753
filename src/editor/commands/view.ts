import { Code, Search, ZoomIn, ZoomOut } from "lucide-preact";
import type { Preferences } from "../../project/storage/preferences";
import { showAbout, showShortcuts } from "../dialogs/help";
import { focusPaletteSearch } from "../panels/palette";
import { resetPanels, showsCode } from "../shell/dock-state";
import { workspace } from "../state/app";
import { preferences, setPreferences } from "../state/preferences";
import { ZOOM_LEVELS } from "../state/session";
import type { Command } from "./registry";

function nextZoom(step: number): number | undefined {
  return ZOOM_LEVELS[ZOOM_LEVELS.indexOf(workspace.session.zoom.value) + step];
}

function zoom(step: number): Pick<Command, "isEnabled" | "run" | "scope"> {
  return {
    scope: "everywhere",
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
  "view.code": {
    label: "Code",
    tip: "Show the form's .ui text and generated source as you edit.",
    icon: Code,
    keys: ["Alt+Shift+C"],
    isChecked: () => showsCode.value,
    run: () => (showsCode.value = !showsCode.value),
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
    run: showShortcuts,
  },
  "help.about": { label: "About QtArch", tip: "The version, the licence and the credits.", run: showAbout },
};
