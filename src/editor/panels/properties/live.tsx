/** Property editors whose changes go straight to the form. Those in one field share an undo step. */
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { PropertySpec } from "../../../widgets/core/class-info";
import { localRect } from "../../../widgets/core/form-geometry";
import type { DlgObject } from "../../../widgets/core/object";
import { describe } from "../../state/session";
import type { Editor, EditorProps } from "./editor";
import { EDITORS } from "./editors";
import { isDecidedByLayout, isResettable } from "./groups";
import { PropertyRow } from "./row";

function useLiveEditing(objects: readonly DlgObject[], spec: PropertySpec) {
  const { name } = spec;
  const object = objects.at(-1)!;
  const burst = useRef({});
  const edit = (verb: string, change: (target: DlgObject) => void, mergeKey?: unknown): void =>
    object.form.edit(`${verb} ${name} of ${describe(objects)}`, () => objects.forEach(change), mergeKey);
  const props: EditorProps<unknown> = {
    object,
    spec,
    value: object.saved(name),
    translation: object.stored(name)?.translation,
    onChange: (value, { isTyping, translation } = {}) =>
      edit("Change", (target) => target.set(name, value, translation), isTyping ? burst.current : undefined),
  };
  return { props, reset: () => edit("Reset", (target) => target.reset(name)), leave: () => void (burst.current = {}) };
}

export function LiveRow({ objects, spec }: { objects: readonly DlgObject[]; spec: PropertySpec }): VNode {
  const { props, reset, leave } = useLiveEditing(objects, spec);
  const isLaidOut = isDecidedByLayout(props.object, spec.name);
  return (
    <PropertyRow
      {...props}
      {...(isLaidOut && { value: localRect(props.object), lockedBecause: "The layout decides this" })}
      isSet={!isLaidOut && props.object.isSet(spec.name)}
      onReset={isResettable(spec.name) ? reset : undefined}
      onLeave={leave}
    />
  );
}

/** The editor alone, for a cell of a table. */
export function LiveValue({ object, name }: { object: DlgObject; name: string }): VNode {
  const { props, leave } = useLiveEditing([object], object.spec(name)!);
  return (
    <div class="property-value" onFocusOut={leave}>
      {(EDITORS[props.spec.type] as Editor<unknown>).line(props)}
    </div>
  );
}
