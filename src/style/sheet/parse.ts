/** Reads a Qt style sheet. Like Qt, it keeps the rules before the first fault and drops the rest. */
import { parseDeclarations, splitOutside, unquote } from "../css";

/** What one widget must be, such as `QLabel#title[flat="true"]`. */
export interface Compound {
  readonly type?: string;
  /** `.QFrame` takes QFrame alone, and no subclass. */
  readonly isExact: boolean;
  readonly name?: string;
  readonly properties: readonly { readonly name: string; readonly operator: string; readonly value: string }[];
  /** Whether the compound before it must be its parent, not just an ancestor. */
  readonly isChild: boolean;
}

export interface SheetRule {
  readonly compounds: readonly Compound[];
  readonly subControl: string;
  /** With `!` before those that must not hold. */
  readonly states: readonly string[];
  readonly specificity: number;
  readonly declarations: readonly (readonly [string, string])[];
}

const TOKEN =
  /\s*(>)\s*|(\s+)|(::|[.#:]?)(!?[\w-]+|\*)|\[\s*([\w-]+)\s*(?:([~|^$*]?=)\s*("[^"]*"|'[^']*'|[^\]\s]*)\s*)?\]/y;

function parseSelector(text: string): Omit<SheetRule, "declarations"> | undefined {
  type Open = { -readonly [K in keyof Compound]: Compound[K] };
  const fresh = (isChild: boolean): Open => ({ isExact: false, properties: [], isChild });
  const compounds = [fresh(false)];
  let [subControl, specificity] = ["", 0];
  let states: string[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const [whole, child, space, mark, word, property, operator = "", value = ""] = TOKEN.exec(text) ?? [];
    const compound = compounds.at(-1)!;
    if (whole === undefined) return undefined;
    if (child || space) {
      // Qt looks at the states of the last widget alone.
      states = [];
      compounds.push(fresh(!!child));
    } else if (property)
      compound.properties = [...compound.properties, { name: property, operator, value: unquote(value) }];
    else if (mark === "#") compound.name = word;
    else if (mark === ":") states.push(word!.toLowerCase());
    else if (mark === "::") subControl = word!.toLowerCase();
    else if (word !== "*") Object.assign(compound, { type: word!.replaceAll("--", "::"), isExact: mark === "." });
    specificity += mark === "#" ? 0x100 : mark || property ? 0x10 : word && word !== "*" ? 1 : 0;
  }
  return { compounds, subControl, states, specificity };
}

/** The rules in the order in which they apply: a later one wins. */
export function parseSheet(sheet: string): SheetRule[] {
  const text = sheet.replace(/\/\*[^]*?(\*\/|$)/g, " ");
  const rules: SheetRule[] = [];
  const block = /([^{}]*)\{([^{}]*)(?:\}|$)/y;
  for (let found = block.exec(text); found; found = block.exec(text)) {
    const selectors = splitOutside(found[1]!, /,/).map(parseSelector);
    if (selectors.includes(undefined)) break;
    const declarations = parseDeclarations(found[2]!);
    for (const selector of selectors) rules.push({ ...selector!, declarations });
  }
  if (rules.length) return rules.sort((a, b) => a.specificity - b.specificity);
  // Declarations with no selector are for the widget and everything in it.
  const brace = text.indexOf("{");
  const declarations = parseDeclarations(brace < 0 ? text : text.slice(0, text.lastIndexOf(";", brace) + 1));
  return [{ ...parseSelector("*")!, declarations }];
}
