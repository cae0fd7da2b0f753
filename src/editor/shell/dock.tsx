import { effect } from "@preact/signals-core";
import { createDockview, type DockviewApi, type IContentRenderer } from "dockview";
import { render, type FunctionComponent, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { FormArea } from "../canvas/form-area";
import { CodePanel } from "../panels/code/panel";
import { ObjectTree } from "../panels/object-tree";
import { Palette } from "../panels/palette";
import { PropertyPanel } from "../panels/properties/panel";
import { dockGeneration, showsCode, wantedPanel } from "./dock-state";

const PANELS: Record<string, FunctionComponent> = {
  form: FormArea,
  widgets: Palette,
  objects: ObjectTree,
  properties: PropertyPanel,
  code: CodePanel,
};

function panelRenderer(name: string): IContentRenderer {
  const element = document.createElement("div");
  element.className = "panel";
  const Panel = PANELS[name]!;
  return { element, init: () => render(<Panel />, element), dispose: () => render(null, element) };
}

/** A tab with no close button: a panel can move, and cannot be lost. */
function tabRenderer() {
  const element = document.createElement("div");
  element.className = "panel-tab";
  return { element, init: ({ title }: { title: string }) => void (element.textContent = title) };
}

function arrange(dock: DockviewApi): void {
  const add = (
    id: string,
    title: string,
    position?: { referencePanel: string; direction: "left" | "right" | "below" },
  ) => dock.addPanel({ id, component: id, title, position, minimumWidth: 170 });
  const form = add("form", "Form");
  form.group.header.hidden = true;
  form.group.locked = true;
  const widgets = add("widgets", "Widgets", { referencePanel: "form", direction: "left" });
  const objects = add("objects", "Objects", { referencePanel: "form", direction: "right" });
  add("properties", "Properties", { referencePanel: "objects", direction: "below" });
  objects.group.api.setSize({ width: 320, height: Math.round(dock.height * 0.33) });
  widgets.group.api.setSize({ width: 200 });
  objects.group.api.setSize({ width: 320 });
}

function showCode(dock: DockviewApi, isShown: boolean): void {
  const panel = dock.getPanel("code");
  if (!isShown) return panel?.api.close();
  const position = { referencePanel: "form", direction: "below" };
  dock.addPanel({ id: "code", component: "code", title: "Code", position, initialHeight: dock.height * 0.4 });
}

export function Dock(): VNode {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = host.current!;
    const dock = createDockview(element, {
      theme: { name: "qtarch", className: "dockview-theme-light dock" },
      createComponent: ({ name }) => panelRenderer(name),
      defaultTabComponent: "tab",
      createTabComponent: tabRenderer,
      disableFloatingGroups: true,
    });
    dock.layout(element.clientWidth, element.clientHeight);
    arrange(dock);
    // The dock's announcements keep their aria-live, but are not alerts among the editor's own messages.
    for (const region of element.querySelectorAll("[aria-live]")) region.removeAttribute("role");
    const stop = effect(() => dock.getPanel(wantedPanel.value?.id ?? "")?.api.setActive());
    const stopCode = showsCode.subscribe((isShown) => showCode(dock, isShown));
    return () => {
      stop();
      stopCode();
      dock.dispose();
    };
  }, [dockGeneration.value]);
  return <main ref={host} class="dock-host" />;
}
