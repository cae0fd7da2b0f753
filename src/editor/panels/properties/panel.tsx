import { signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PropertySpec } from "../../../widgets/core/class-info";
import { localRect } from "../../../widgets/core/form-geometry";
import type { DlgObject } from "../../../widgets/core/object";
import { workspace } from "../../state/app";
import { describe } from "../../state/session";
import { matches, SearchField } from "../search-field";
import { Section } from "../section";
import { wantedProperty } from "./focus";
import { isDecidedByLayout, isResettable, propertyGroups } from "./groups";
import { PropertyRow } from "./row";

const query = signal("");
const folded = signal<ReadonlySet<string>>(new Set());

/** Edits go straight to the form, and those in one field share an undo step while the selection stays. */
function LiveRow({ objects, spec }: { objects: readonly DlgObject[]; spec: PropertySpec }): VNode {
  const { name } = spec;
  const object = objects.at(-1)!;
  const burst = useRef({});
  const isLaidOut = isDecidedByLayout(object, name);
  const edit = (verb: string, change: (target: DlgObject) => void, mergeKey?: unknown): void =>
    object.form.edit(`${verb} ${name} of ${describe(objects)}`, () => objects.forEach(change), mergeKey);
  return (
    <PropertyRow
      object={object}
      spec={spec}
      value={isLaidOut ? localRect(object) : object.saved(name)}
      translation={object.stored(name)?.translation}
      isSet={!isLaidOut && object.isSet(name)}
      lockedBecause={isLaidOut ? "The layout decides this" : undefined}
      onChange={(value, { isTyping, translation } = {}) =>
        edit("Change", (target) => target.set(name, value, translation), isTyping ? burst.current : undefined)
      }
      onReset={!isResettable(name) ? undefined : () => edit("Reset", (target) => target.reset(name))}
      onLeave={() => (burst.current = {})}
    />
  );
}

export function PropertyPanel(): VNode {
  const { selection, current } = workspace.session;
  const panel = useRef<HTMLDivElement>(null);
  const wanted = wantedProperty.value;
  const groups = propertyGroups(selection)
    .map((group) => ({
      ...group,
      specs: group.specs.filter(({ name }) => name === wanted || matches(query.value, name)),
    }))
    .filter(({ specs }) => specs.length);

  useLayoutEffect(() => {
    if (!wanted) return;
    const owner = groups.find(({ specs }) => specs.some(({ name }) => name === wanted))?.title;
    folded.value = new Set([...folded.value].filter((title) => title !== owner));
    if (!matches(query.value, wanted)) query.value = "";
    const field = panel.current!.querySelector<HTMLInputElement>(`[data-property="${wanted}"] :is(input, textarea)`);
    field?.focus();
    field?.select();
    wantedProperty.value = undefined;
  }, [wanted]);

  return (
    <>
      <SearchField label="Filter properties" query={query} />
      <div ref={panel} class="panel-scroll" data-testid="properties">
        <div key={current}>
          {groups.map(({ title, objects, specs }) => (
            <Section key={title} title={title} folded={folded} forcesOpen={!!query.value || !!wanted}>
              {specs.map((spec) => (
                <LiveRow key={spec.name} objects={objects} spec={spec} />
              ))}
            </Section>
          ))}
        </div>
        {groups.length === 0 && <p class="empty-state">No property matches “{query.value}”.</p>}
      </div>
    </>
  );
}
