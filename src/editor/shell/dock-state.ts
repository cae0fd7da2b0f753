/** Which panels are open, and where each goes when it opens. */
import { signal } from "@preact/signals-core";
import type { DockviewApi } from "dockview";
import { setPreferences } from "../state/preferences";

export const PANEL_TITLES = {
  forms: "Forms",
  widgets: "Widgets",
  objects: "Objects",
  properties: "Properties",
  actions: "Actions",
  connections: "Connections",
  resources: "Resources",
  code: "Code",
  problems: "Problems",
  find: "Find",
};
export type PanelId = keyof typeof PANEL_TITLES;

const UNDER_FORM: readonly string[] = ["actions", "connections", "resources", "code", "problems", "find"];

/** Room for a thumbnail, a file name and its marks. */
const FORMS_WIDTH = 260;

export const dock: { api?: DockviewApi } = {};
export const openPanels = signal<readonly string[]>([]);
/** Rises when the panels are to be put back. */
export const dockGeneration = signal(0);

function placeOf(api: DockviewApi, id: PanelId) {
  const beside = (referencePanel: string, direction: string, size: object) => ({
    position: { referencePanel, direction },
    ...size,
  });
  if (UNDER_FORM.includes(id)) {
    const neighbour = UNDER_FORM.find((other) => api.getPanel(other));
    return neighbour
      ? beside(neighbour, "within", {})
      : beside("form", "below", { initialHeight: Math.round(api.height * 0.36) });
  }
  if (id === "forms" && api.getPanel("widgets")) return beside("widgets", "above", {});
  if (id === "widgets" && api.getPanel("forms")) return beside("forms", "below", {});
  if (id === "widgets" || id === "forms") return beside("form", "left", { initialWidth: 200 });
  const other = id === "objects" ? "properties" : "objects";
  return api.getPanel(other)
    ? beside(other, id === "objects" ? "above" : "below", {})
    : beside("form", "right", { initialWidth: 320 });
}

/** Opens a panel, or brings it to the front of its group. */
export function showPanel(id: PanelId): void {
  const api = dock.api!;
  const panel = api.getPanel(id);
  if (panel) {
    if (!panel.api.isVisible) panel.api.setActive();
    return;
  }
  const right = api.getPanel("properties")?.group.api;
  const rightWidth = right?.width;
  const { group } = api.addPanel({
    id,
    component: id,
    title: PANEL_TITLES[id],
    minimumWidth: 170,
    ...placeOf(api, id),
  });
  if (id !== "forms" || group.api.width >= FORMS_WIDTH) return;
  group.api.setSize({ width: FORMS_WIDTH });
  right?.setSize({ width: rightWidth });
}

export function togglePanel(id: PanelId): void {
  const panel = dock.api!.getPanel(id);
  if (panel?.api.isVisible) panel.api.close();
  else showPanel(id);
}

export function resetPanels(): void {
  setPreferences({ panels: undefined });
  dockGeneration.value++;
}
