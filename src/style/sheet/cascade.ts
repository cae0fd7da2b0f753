import type { Font } from "../font";
import type { ColorGroup } from "../palette";
import type { Compound, SheetRule } from "./parse";
import { StyleRule } from "./rule";

export type States = Readonly<Record<string, boolean | undefined>>;

/** A widget, as selectors see it. */
export interface Styled {
  readonly name: string;
  readonly className: string;
  readonly parent: Styled | undefined;
  inherits(className: string): boolean;
  /** As text; undefined where there is no such property. */
  property(name: string): string | undefined;
}

function isCompound({ type, isExact, name, properties }: Compound, widget: Styled): boolean {
  if (type && !(isExact ? widget.className === type : widget.inherits(type))) return false;
  if (name && widget.name !== name) return false;
  return properties.every(({ name: property, operator, value }) => {
    const actual = widget.property(property);
    if (actual === undefined || !operator) return actual !== undefined;
    const tests: Record<string, boolean> = {
      ...{
        "=": actual === value,
        "~=": actual.split(/[\s,]+/).includes(value),
        "|=": `${actual}-`.startsWith(`${value}-`),
      },
      ...{ "^=": actual.startsWith(value), "$=": actual.endsWith(value), "*=": actual.includes(value) },
    };
    return tests[operator];
  });
}

function matches({ compounds }: SheetRule, widget: Styled): boolean {
  // Every ancestor that can stand for the compound just matched. A set, so that no chain is tried twice.
  let candidates = [widget];
  for (let index = compounds.length - 1; ; index--) {
    const compound = compounds[index]!;
    const found = candidates.filter((candidate) => isCompound(compound, candidate));
    if (found.length === 0 || index === 0) return found.length > 0;
    candidates = found.flatMap(({ parent }) => parent ?? []);
    if (!compound.isChild) {
      candidates = [];
      for (let outer = found[0]!.parent; outer; outer = outer.parent) candidates.push(outer);
    }
  }
}

/** The rules that reach one widget: its ancestors' sheets first, so that a nearer sheet wins whatever its specificity. */
export class Cascade {
  private readonly rules: readonly SheetRule[];
  private readonly resolved = new Map<string, StyleRule | undefined>();
  private readonly inners = new Map<string, Cascade>();

  constructor(
    private readonly sheets: readonly SheetRule[],
    private readonly widget: Styled,
    private readonly font: Font,
    private readonly colors: ColorGroup,
  ) {
    this.rules = sheets.filter((rule) => matches(rule, widget));
  }

  /** Undefined where no rule applies. */
  rule(subControl: string, states: States): StyleRule | undefined {
    const holds = (state: string): boolean => (state[0] === "!" ? !states[state.slice(1)] : !!states[state]);
    const applying = this.rules.map((rule) => rule.subControl === subControl && rule.states.every(holds));
    const key = applying.map(Number).join("");
    if (!this.resolved.has(key)) {
      const declarations = this.rules.flatMap((rule, index) => (applying[index] ? rule.declarations : []));
      this.resolved.set(key, declarations.length ? new StyleRule(declarations, this.font, this.colors) : undefined);
    }
    return this.resolved.get(key);
  }

  /** For a widget that Qt makes inside this one, such as a scroll bar. `ancestry` starts with its class. */
  inner(ancestry: readonly string[]): Cascade {
    const className = ancestry[0]!;
    let cascade = this.inners.get(className);
    if (!cascade) {
      const part: Styled = {
        name: "",
        className,
        parent: this.widget,
        inherits: (name) => ancestry.includes(name),
        property: () => undefined,
      };
      this.inners.set(className, (cascade = new Cascade(this.sheets, part, this.font, this.colors)));
    }
    return cascade;
  }
}
