import { effect, signal, untracked } from "@preact/signals-core";
import {
  createDockview,
  type DockviewApi,
  type IContentRenderer,
  type ITabRenderer,
  type SerializedDockview,
} from "dockview";
import { X } from "lucide";
import { render, type FunctionComponent, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { FormArea } from "../canvas/form-area";
import { Icon } from "../icon";
import { FindPanel } from "../panels/find";
import { ObjectTree } from "../panels/object-tree";
import { Palette } from "../panels/palette";
import { PropertyPanel } from "../panels/properties/panel";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { preferences, setPreferences } from "../state/preferences";
import { dock, dockGeneration, openPanels, showPanel, type PanelId } from "./dock-state";

/** For a panel that shows or edits the form in front. */
function ofForm(Panel: FunctionComponent): FunctionComponent {
  return () => (workspace.formIfAny ? <Panel /> : <p class="empty-state">No form is open.</p>);
}

/** For a panel that a first visit does not need. */
function onDemand(load: () => Promise<FunctionComponent>): FunctionComponent {
  const loaded = signal<FunctionComponent | undefined>(undefined);
  return () => {
    useLayoutEffect(() => attempt(async () => (loaded.value = await load())), []);
    return loaded.value ? <loaded.value /> : null;
  };
}

const PANELS: Record<PanelId | "form", FunctionComponent> = {
  form: FormArea,
  forms: onDemand(async () => (await import("../panels/forms/panel")).FormsPanel),
  widgets: Palette,
  objects: ofForm(ObjectTree),
  properties: ofForm(PropertyPanel),
  actions: ofForm(onDemand(async () => (await import("../panels/actions")).ActionPanel)),
  connections: ofForm(onDemand(async () => (await import("../panels/connections")).ConnectionPanel)),
  resources: onDemand(async () => (await import("../panels/resources")).ResourcePanel),
  code: ofForm(onDemand(async () => (await import("../panels/code/panel")).CodePanel)),
  problems: ofForm(onDemand(async () => (await import("../panels/problems")).ProblemPanel)),
  find: FindPanel,
};

function panelRenderer(name: string, whenDocked: (draw: () => void) => void): IContentRenderer {
  const element = document.createElement("div");
  element.className = "panel";
  element.dataset.panel = name;
  const Panel = PANELS[name as PanelId];
  let isGone = false;
  return {
    element,
    init: () => whenDocked(() => isGone || render(<Panel />, element)),
    dispose() {
      isGone = true;
      render(null, element);
    },
  };
}

/** The cross is for the mouse. The View menu does the same from the keyboard. */
function tabRenderer(): ITabRenderer {
  const element = document.createElement("div");
  element.className = "panel-tab";
  return {
    element,
    init({ title, api }) {
      element.dataset.panel = api.id;
      const cross = (
        <span
          class="panel-close"
          title={`Hide ${title}`}
          onPointerDown={(event) => event.preventDefault()}
          onClick={() => api.close()}
        >
          <Icon of={X} size={12} />
        </span>
      );
      render([title, cross], element);
    },
  };
}

function arrange(api: DockviewApi): void {
  api.clear();
  const form = api.addPanel({ id: "form", component: "form", title: "Form", minimumWidth: 170 });
  form.group.header.hidden = true;
  form.group.locked = true;
  (["widgets", "objects", "properties"] as const).forEach(showPanel);
  const [widgets, objects] = [api.getPanel("widgets")!.group.api, api.getPanel("objects")!.group.api];
  objects.setSize({ width: 320, height: Math.round(api.height * 0.38) });
  widgets.setSize({ width: 200 });
  objects.setSize({ width: 320 });
}

/** False for an arrangement that is damaged, or that names a panel which this release does not have. */
function restore(api: DockviewApi, saved: string | undefined): boolean {
  try {
    const layout = JSON.parse(saved ?? "") as SerializedDockview;
    const ids = Object.keys(layout.panels);
    if (!ids.includes("form") || !ids.every((id) => id in PANELS)) return false;
    api.fromJSON(layout);
    return true;
  } catch {
    return false;
  }
}

/** The dock would share a change of the window's width among all panels, but only the form has a use for it. */
function fit(api: DockviewApi, { clientWidth, clientHeight }: HTMLElement): void {
  if (api.width === clientWidth && api.height === clientHeight) return;
  const leftOf = ({ element }: { element: HTMLElement }): number => element.getBoundingClientRect().left;
  const formLeft = leftOf(api.getPanel("form")!.group);
  const sides = api.groups.filter((group) => leftOf(group) !== formLeft).map(({ api }) => ({ api, width: api.width }));
  api.layout(clientWidth, clientHeight);
  // Sizing one side takes from the other first, so it takes two rounds to settle.
  for (const side of [...sides, ...sides]) side.api.setSize({ width: side.width });
}

/** The dock moves panels in the page as others come and go, and an element that is moved forgets how it was scrolled. */
function rememberScrolling(host: HTMLElement): () => void {
  const offsets = new WeakMap<Element, ScrollToOptions>();
  const note = ({ target }: Event): unknown =>
    target instanceof Element && offsets.set(target, { left: target.scrollLeft, top: target.scrollTop });
  host.addEventListener("scroll", note, true);
  return () => {
    for (const element of host.querySelectorAll(".canvas, .panel-scroll, .form-tabs > [role=tablist]"))
      if (offsets.has(element) && !element.scrollLeft && !element.scrollTop) element.scrollTo(offsets.get(element));
  };
}

export function Dock(): VNode {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = host.current!;
    // The dock has the page laid out for each panel that it adds, unless it is not in the page yet.
    const holder = document.createElement("div");
    holder.style.height = "100%";
    let waiting: (() => void)[] | undefined = [];
    const api = (dock.api = createDockview(holder, {
      theme: { name: "qtarch", className: "dockview-theme-light dock" },
      createComponent: ({ name }) => panelRenderer(name, (draw) => (waiting ? waiting.push(draw) : draw())),
      defaultTabComponent: "tab",
      createTabComponent: tabRenderer,
      disableFloatingGroups: true,
      disableAutoResizing: true,
    }));
    api.layout(element.clientWidth, element.clientHeight);
    if (!restore(api, preferences.peek().panels)) arrange(api);
    // Before the dock is in the page, a panel costs no layout.
    const stopOffering = effect(() => {
      if (workspace.callsForFormList.value > 0) untracked(() => showPanel("forms"));
    });
    element.replaceChildren(holder);
    for (const draw of waiting) draw();
    waiting = undefined;
    // The dock's announcements keep their aria-live, but are not alerts among the editor's own messages.
    for (const region of element.querySelectorAll("[aria-live]")) region.removeAttribute("role");
    const list = (): void => void (openPanels.value = api.panels.map(({ id }) => id));
    list();
    if (workspace.callsForFormList.peek() > 0) setPreferences({ panels: JSON.stringify(api.toJSON()) });
    const restoreScrolling = rememberScrolling(element);
    const listener = api.onDidLayoutChange(() => {
      list();
      restoreScrolling();
      setPreferences({ panels: JSON.stringify(api.toJSON()) });
    });
    const watcher = new ResizeObserver(() => fit(api, element));
    watcher.observe(element);
    return () => {
      stopOffering();
      watcher.disconnect();
      listener.dispose();
      api.dispose();
    };
  }, [dockGeneration.value]);
  return <main ref={host} class="dock-host" />;
}
