import { signal } from "@preact/signals-core";
import { RotateCcw } from "lucide";
import type { VNode } from "preact";
import { EditError } from "../../../form/names";
import { messageOf } from "../../../uifile/input-error";
import { headerSetting } from "../../../widgets/qt/items/headers";
import { Icon } from "../../icon";
import { report } from "../../state/notices";
import { toggled } from "../section";
import type { Editor, EditorProps } from "./editor";
import { EDITORS } from "./editors";

/** By name, so that `font` stays unfolded from one widget to the next. */
const unfolded = signal<ReadonlySet<string>>(new Set());

interface RowProps extends EditorProps<unknown> {
  readonly isSet: boolean;
  readonly lockedBecause?: string;
  readonly onReset?: () => void;
  readonly onLeave?: () => void;
}

export function PropertyRow({ isSet, lockedBecause, onReset, onLeave, ...given }: RowProps): VNode {
  const { name, type } = given.spec;
  const editor = EDITORS[type] as Editor<unknown>;
  const props: EditorProps<unknown> = {
    ...given,
    onChange(value, options) {
      try {
        given.onChange(value, options);
      } catch (error) {
        report(error instanceof TypeError ? new EditError(messageOf(error)) : error);
      }
    },
  };
  const hasDetails = !!editor.details && name !== "objectName";
  const isOpen = hasDetails && unfolded.value.has(name);
  const toggle = (): void => void (unfolded.value = toggled(unfolded.value, name));
  return (
    <div data-property={name} onFocusOut={onLeave}>
      <div class={isSet ? "property is-set" : "property"}>
        {hasDetails && (
          <button
            type="button"
            class="property-twisty twisty"
            aria-label={`Details of ${name}`}
            aria-expanded={isOpen}
            tabIndex={type === "string" ? -1 : 0}
            onClick={toggle}
          />
        )}
        <span class="property-name" title={name}>
          {headerSetting(given.spec)?.setting.replace(/^./, (first) => first.toLowerCase()) ?? name}
        </span>
        <fieldset
          class="property-value"
          disabled={!!lockedBecause}
          title={lockedBecause}
          onClick={({ target }) => (target as Element).matches(".property-summary") && toggle()}
        >
          {editor.line(props)}
        </fieldset>
        {isSet && onReset && (
          <button
            type="button"
            class="icon-button property-reset"
            aria-label={`Reset ${name}`}
            title="Reset to the default"
            onClick={onReset}
          >
            <Icon of={RotateCcw} size={12} />
          </button>
        )}
      </div>
      {isOpen && editor.details?.(props)}
    </div>
  );
}
