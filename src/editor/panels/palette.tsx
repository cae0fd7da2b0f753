import { signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { createPortal } from "preact/compat";
import { focusCanvas, track } from "../canvas/surface";
import { addCommand } from "../commands/menus";
import { run } from "../commands/registry";
import { Icon } from "../icon";
import { showPanel } from "../shell/dock-state";
import { workspace } from "../state/app";
import { allCreatables, type Creatable } from "../state/creatables";
import { dragNew } from "../tools/add-new";
import { hasLeft } from "../tools/tool";
import { movingFocus } from "./arrow-keys";
import { CreatableIcon } from "./creatable-icon";
import { matches, SearchField } from "./search-field";
import { Section } from "./section";

const SEARCH_ID = "palette-search";
const query = signal("");
const folded = signal<ReadonlySet<string>>(new Set());
const dragged = signal<{ creatable: Creatable; x: number; y: number } | undefined>(undefined);

export function focusPaletteSearch(): void {
  showPanel("widgets");
  document.getElementById(SEARCH_ID)?.focus();
}

function add(creatable: Creatable): void {
  run(addCommand(creatable));
  focusCanvas();
}

/** A press that stays where it is adds the widget, and one that moves drags it. */
function startDrag(event: PointerEvent, creatable: Creatable): void {
  if (event.button !== 0) return;
  if (!workspace.formIfAny) return;
  const { session } = workspace;
  const tool = dragNew(session, creatable);
  let isDrag = false;
  const onEvent = (moved: PointerEvent | undefined): void => {
    isDrag ||= !!moved && hasLeft(event, moved);
    dragged.value = moved && isDrag ? { creatable, x: moved.x, y: moved.y } : undefined;
  };
  track(
    session,
    {
      ...tool,
      move: (pointer) => isDrag && tool.move(pointer),
      release(pointer) {
        if (!isDrag) return add(creatable);
        tool.release(pointer);
        focusCanvas();
      },
    },
    onEvent,
  );
}

function EntryIcon({ creatable }: { creatable: Creatable }): VNode {
  return (
    <CreatableIcon pixmap={creatable.pixmap} otherwise={<Icon of={creatable.icon} size={16} class="is-light" />} />
  );
}

function DragChip(): VNode | null {
  const drag = dragged.value;
  if (!drag) return null;
  return createPortal(
    <div class="drag-chip" style={{ left: `${drag.x}px`, top: `${drag.y}px` }}>
      <EntryIcon creatable={drag.creatable} />
      {drag.creatable.label}
    </div>,
    document.body,
  );
}

export function Palette(): VNode {
  const words = query.value.trim().toLowerCase();
  const found = allCreatables(workspace.project).filter(({ label, className }) => matches(words, label, className));
  const best =
    found.find(({ label }) => label.toLowerCase() === words) ??
    found.find(({ label }) => label.toLowerCase().startsWith(words)) ??
    found[0];
  function onEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !words || !best) return;
    event.preventDefault();
    query.value = "";
    add(best);
  }
  return (
    <div class="panel" onKeyDown={movingFocus(".palette-item")}>
      <SearchField id={SEARCH_ID} label="Search widgets" query={query} onKeyDown={onEnter} />
      <div class="panel-scroll" data-testid="palette">
        {[...new Set(found.map(({ category }) => category))].map((category) => (
          <Section key={category} title={category} folded={folded} forcesOpen={!!words}>
            {found
              .filter((creatable) => creatable.category === category)
              .map((creatable) => (
                <button
                  key={creatable.label}
                  class={words && creatable === best ? "palette-item is-best" : "palette-item"}
                  title={creatable.className}
                  data-class={creatable.className}
                  tabIndex={-1}
                  onPointerDown={(event) => startDrag(event, creatable)}
                  onMouseDown={(event) => event.preventDefault()}
                  onClick={({ detail }) => detail === 0 && add(creatable)}
                >
                  <EntryIcon creatable={creatable} />
                  {creatable.label}
                </button>
              ))}
          </Section>
        ))}
        {found.length === 0 && (
          <p class="empty-state">
            No widget matches “{query.value}”.
            {/menu|tool ?b|status/.test(words) && " Menus and bars are under Form > Main Window."}
          </p>
        )}
      </div>
      <DragChip />
    </div>
  );
}
