import { readFileSync } from "node:fs";
import { readForm, type Purpose } from "../uifile/ui-file";
import { WidgetTree, type Environment, type Picture } from "../widgets/core/tree";
import { UsageError } from "./command";
import { withShortPaths } from "./disk-index";
import { FormFiles } from "./form-files";
import { inputError } from "./system-errors";

export function readInput(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw inputError(path, error);
  }
}

export function openForm(
  path: string,
  environment: Environment,
  purpose: Purpose,
): { tree: WidgetTree; files: FormFiles } {
  const form = readForm(readInput(path), path, purpose);
  const files = new FormFiles(path, form);
  const picture = (reference: string): Picture | undefined => files.picture(reference);
  return { tree: new WidgetTree(form, { ...environment, picture }), files };
}

/** Runs `work` on each file in turn. One that fails is reported, and the others still go through. */
export async function forEachFile(
  paths: readonly string[],
  work: (path: string) => Promise<void> | void,
): Promise<boolean> {
  if (paths.length === 0) throw new UsageError("name at least one .ui file");
  // A mistake in a settings file stops each of its forms, and is said once.
  const reported = new Set<string>();
  for (const path of paths) {
    try {
      await work(path);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const { message, file } = inputError(path, error);
      if (!reported.has(message)) console.error(file === path ? message : withShortPaths(message));
      reported.add(message);
    }
  }
  return reported.size === 0;
}
