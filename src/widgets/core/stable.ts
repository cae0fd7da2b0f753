import { computed, type ReadonlySignal } from "@preact/signals-core";

/** Plain objects and arrays by their contents; anything else, such as a widget, by identity. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameData(a[key], b[key]));
}

function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value as object | undefined)?.constructor === Object;
}

/** A computed value that stays the same object while its contents do, so that a change stops spreading there. */
export function stable<T>(compute: () => T): ReadonlySignal<T> {
  let last: T;
  return computed(() => {
    const next = compute();
    return sameData(last, next) ? last : (last = next);
  });
}
