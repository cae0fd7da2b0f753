/** What the targets' project scaffolds share. */
import { messageOf } from "../uifile/input-error";
import type { ApplicationCode } from "../widgets/core/application";
import type { ForeignClass } from "./form-code";
import type { PlannedStub, ProjectPlan, ScaffoldFile } from "./plan";

/** The application's start-up lines. `quote` makes a string literal of the language. */
export function startUpLines(
  plan: ProjectPlan,
  code: ApplicationCode | undefined,
  quote: (text: string) => string,
): string[] {
  try {
    return [...(code?.startUp?.({ name: quote(plan.name), slug: quote(plan.slug) }) ?? [])];
  } catch (error) {
    plan.warnings.push(`the application's start-up code is left out, because its module failed: ${messageOf(error)}`);
    return [];
  }
}

export function usersFile(path: string, lines: readonly string[]): ScaffoldFile {
  return { path, text: lines.map((line) => `${line}\n`).join(""), owner: "user" };
}

export function generatedFile(path: string, lines: readonly string[]): ScaffoldFile {
  return { ...usersFile(path, lines), owner: "qtarch" };
}

/** The stubs that each header or module must provide. Several classes can share one. */
export function stubsByPlace(
  plan: ProjectPlan,
  placeOf: (foreign: ForeignClass) => string,
): Map<string, PlannedStub[]> {
  const byPlace = new Map<string, PlannedStub[]>();
  for (const stub of plan.stubs) {
    for (const place of new Set(stub.declarations.map(placeOf)))
      byPlace.set(place, [...(byPlace.get(place) ?? []), stub]);
  }
  return byPlace;
}
