import type { Signature } from "../code/statements";

/** Reads `valueChanged(int)`, dropping `const` and `&` from the parameters as Qt does. */
export function parseSignature(text: string): Signature | undefined {
  const [, name, list] = /^\s*([A-Za-z_]\w*)\s*\(([\w\s:<>,*&]*)\)\s*$/.exec(text) ?? [];
  if (name === undefined || list === undefined) return undefined;
  const parameters = list
    .split(/,(?![^<]*>)/)
    .map((type) =>
      type
        .replace(/\s+/g, " ")
        .trim()
        .replace(/^const (.*?) ?&$/, "$1")
        .replace(/ ?([*&<>,]) ?/g, "$1"),
    )
    .filter((type) => type && type !== "void");
  return { name, parameters };
}

export function spellSignature({ name, parameters }: Signature): string {
  return `${name}(${parameters.join(",")})`;
}

/** A slot may take fewer arguments than the signal gives, but those it takes must match. */
export function areCompatible(signal: Signature, slot: Signature): boolean {
  return slot.parameters.every((type, index) => type === signal.parameters[index]);
}
