/** Property editors whose changes go straight to the form. Those in one field share an undo step. */
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { PropertySpec } from "../../../widgets/core/class-info";
import { localRect } from "../../../widgets/core/form-geometry";
import type { DlgObject } from "../../../widgets/core/object";
import { useStable } from "../../../widgets/view/hooks";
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
  // Setting a property for the first time stirs all of the object's others, whose editors need not be drawn again.
  const { value, translation, isLaidOut, isSet } = useStable(() => {
    const isLaidOut = isDecidedByLayout(object, name);
    const value = isLaidOut ? localRect(object) : object.saved(name);
    return {
      value,
      translation: object.stored(name)?.translation,
      isLaidOut,
      isSet: !isLaidOut && object.isSet(name),
    };
  }, [object, name]);
  const props: EditorProps<unknown> = {
    object,
    spec,
    value,
    translation,
    onChange: (next, options) =>
      edit(
        "Change",
        (target) => target.set(name, next, options?.translation),
        options?.isTyping ? burst.current : undefined,
      ),
  };
  return {
    props,
    isLaidOut,
    isSet,
    reset: () => edit("Reset", (target) => target.reset(name)),
    leave: () => void (burst.current = {}),
  };
}

export function LiveRow({ objects, spec }: { objects: readonly DlgObject[]; spec: PropertySpec }): VNode {
  const { props, isLaidOut, isSet, reset, leave } = useLiveEditing(objects, spec);
  return (
    <PropertyRow
      {...props}
      lockedBecause={isLaidOut ? "The layout decides this" : undefined}
      isSet={isSet}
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
