import { useSignal } from "@preact/signals";
import { signal } from "@preact/signals-core";
import { Plus } from "lucide";
import type { RefObject, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { command } from "../../commands/registry";
import { Icon } from "../../icon";
import { CommandButton } from "../../shell/command-button";
import { workspace } from "../../state/app";
import type { Session } from "../../state/session";
import { matches, SearchField } from "../search-field";
import { Section } from "../section";
import { wantedProperty } from "./focus";
import { propertyGroups } from "./groups";
import { LiveRow } from "./live";

const FIRST_ROWS = 20;
const query = signal("");
const folded = signal<ReadonlySet<string>>(new Set());

/** Unfolds the group that has the property which a command asked for, and puts the keys in its field. */
function useWantedFocus(panel: RefObject<HTMLElement | null>, group: string | undefined): void {
  const wanted = wantedProperty.value;
  useLayoutEffect(() => {
    if (!wanted) return;
    folded.value = new Set([...folded.value].filter((title) => title !== group));
    if (!matches(query.value, wanted)) query.value = "";
    const field = panel.current!.querySelector<HTMLInputElement>(`[data-property="${wanted}"] :is(input, textarea)`);
    field?.focus();
    field?.select();
    wantedProperty.value = undefined;
  }, [wanted]);
}

/**
 * How many rows to make. They are half the work of switching forms, so those that can be in view come first, and the
 * others after that frame.
 */
function useRowBudget(session: Session): number {
  const filled = useSignal<Session | undefined>(undefined);
  useEffect(() => void (filled.value = session), [session]);
  return filled.value === session ? Infinity : FIRST_ROWS;
}

export function PropertyPanel(): VNode {
  const { session } = workspace;
  const { selection, current } = session;
  const panel = useRef<HTMLDivElement>(null);
  const wanted = wantedProperty.value;
  let room = useRowBudget(session);
  const groups = propertyGroups(selection)
    .map((group) => ({
      ...group,
      specs: group.specs.filter(({ name }) => name === wanted || (matches(query.value, name) && room-- > 0)),
    }))
    .filter(({ specs }) => specs.length);

  useWantedFocus(panel, groups.find(({ specs }) => specs.some(({ name }) => name === wanted))?.title);

  return (
    <>
      <div class="filter-row">
        <SearchField label="Filter properties" query={query} />
        <CommandButton entry={command("widget.dynamicProperty")}>
          <Icon of={Plus} size={14} />
        </CommandButton>
      </div>
      {/* The place in the list is worth keeping only from one object to another of its class. */}
      <div key={current.className} ref={panel} class="panel-scroll" data-testid="properties">
        <div key={current}>
          {groups.map(({ title, objects, specs }) => (
            <Section key={title} title={title} folded={folded} forcesOpen={!!query.value || !!wanted}>
              {specs.map((spec) => (
                // Chromium's autofill reads all the fields of a form at each key, and takes those outside any for one form.
                <form
                  key={spec.name}
                  class="property-form"
                  autocomplete="off"
                  onSubmit={(event) => event.preventDefault()}
                >
                  <LiveRow objects={objects} spec={spec} />
                </form>
              ))}
            </Section>
          ))}
        </div>
        {groups.length === 0 && <p class="empty-state">No property matches “{query.value}”.</p>}
      </div>
    </>
  );
}
