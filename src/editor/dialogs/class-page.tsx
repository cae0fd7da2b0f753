import type { ComponentChildren } from "preact";
import type { Translation } from "../../form/values";
import type { PropertySpec } from "../../widgets/core/class-info";
import { PropertyPage } from "../../widgets/core/property-page";
import type { DlgWidget } from "../../widgets/core/widget";
import { isDecidedByLayout, isResettable } from "../panels/properties/groups";
import { PropertyRow } from "../panels/properties/row";

/** The page that every class gets with no work: an editor for each property that it declares. */
export class ClassPage extends PropertyPage {
  /** An entry with no value stands for a reset. */
  private readonly pending = new Map<string, { value?: unknown; translation?: Translation }>();

  constructor(
    private readonly widget: DlgWidget,
    private readonly specs: readonly PropertySpec[],
  ) {
    super(widget);
  }

  private note(name: string, change: { value?: unknown; translation?: Translation }): void {
    this.pending.set(name, change);
    this.update();
  }

  view(): ComponentChildren {
    const { widget } = this;
    const editable = this.specs.filter(({ name }) => !isDecidedByLayout(widget, name));
    if (editable.length === 0) return <p class="empty-state">This class adds no properties.</p>;
    return editable.map((spec) => {
      const { name } = spec;
      const change = this.pending.get(name);
      const translation = change?.translation ?? widget.stored(name)?.translation;
      return (
        <PropertyRow
          key={name}
          object={widget}
          spec={spec}
          value={change ? (change.value ?? widget.defaultOf(name)) : widget.saved(name)}
          translation={translation}
          isSet={change ? change.value !== undefined : widget.isSet(name)}
          onChange={(value, options) => this.note(name, { value, translation: options?.translation ?? translation })}
          onReset={isResettable(name) ? () => this.note(name, {}) : undefined}
        />
      );
    });
  }

  Apply(widget: DlgWidget): void {
    for (const [name, { value, translation }] of this.pending) {
      if (value === undefined) widget.reset(name);
      else widget.set(name, value, translation);
    }
  }
}
