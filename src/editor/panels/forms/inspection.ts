/** The thumbnails and problem counts of the forms whose rows are in view. */
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { peekForm } from "../../../project/form-index";
import type { Project } from "../../../project/project";
import { includesOf } from "../../../project/resources";
import { InputError } from "../../../uifile/input-error";
import { WidgetTree } from "../../../widgets/core/tree";
import { useStable } from "../../../widgets/view/hooks";
import { sketchOf, type Sketch } from "./sketch";

export interface Inspection {
  readonly fault?: string;
  readonly sketch?: Sketch;
  readonly problems?: number;
  readonly hasErrors?: boolean;
}

/** Laying out and checking a large form takes several frames, so it waits until the user has paused for so long. */
const QUIET_MILLISECONDS = 350;

const results = new WeakMap<Project, Map<string, { key: string; inspection: Inspection }>>();
let queue = Promise.resolve();
let lastInput = 0;
for (const type of ["keydown", "pointerdown", "pointermove"])
  addEventListener(
    type,
    (event) => void ((event as PointerEvent).buttons !== 0 && (lastInput = performance.now())),
    true,
  );

async function quiet(): Promise<void> {
  do
    await new Promise((resolve) =>
      setTimeout(resolve, Math.max(0, lastInput + QUIET_MILLISECONDS - performance.now())),
    );
  while (performance.now() - lastInput < QUIET_MILLISECONDS);
}

/** The form to draw or to check, whether or not it is open. */
export async function treeAt(project: Project, path: string): Promise<WidgetTree | InputError> {
  const form = await peekForm(project, path);
  if (form instanceof InputError) return form;
  const picture = (reference: string): ReturnType<Project["pictureAt"]> => {
    const found = project.findImage(path, reference, includesOf(form));
    return found === undefined ? undefined : project.pictureAt(found);
  };
  return (
    project.openedForm(path)?.tree ?? new WidgetTree(form, { ...project.environment, picture, onFault: undefined })
  );
}

async function inspect(project: Project, path: string): Promise<Inspection> {
  const [tree, { checkForm }] = await Promise.all([treeAt(project, path), import("../../../checks/check")]);
  if (tree instanceof InputError) return { fault: tree.message };
  const { target, disabledRules } = project.settings.value;
  const includes = includesOf(tree.form);
  const lacksImage = (reference: string): boolean => project.findImage(path, reference, includes) === undefined;
  const findings = checkForm({ tree, target, lacksImage }, disabledRules);
  return { sketch: sketchOf(tree.root), problems: findings.length, hasErrors: findings.some(({ isError }) => isError) };
}

/** The last result, until a newer one is worked out. */
export function useInspection(project: Project, path: string): Inspection | undefined {
  if (!results.has(project)) results.set(project, new Map());
  const known = results.get(project)!;
  const arrivals = useSignal(0);
  const key = useStable(() => {
    const { target, disabledRules } = project.settings.value;
    const surroundings = [project.resources.value.listed.length, project.environment.registry.modules.length];
    return [project.copy.revisionOf(path), target, ...disabledRules, ...surroundings].join();
  }, [project, path]);
  useEffect(() => {
    let isWanted = known.get(path)?.key !== key;
    queue = queue.then(async () => {
      if (isWanted) await quiet();
      if (!isWanted) return;
      // A form that trips up a check still has its row.
      known.set(path, { key, inspection: await inspect(project, path).catch(() => ({})) });
      arrivals.value++;
    });
    return () => void (isWanted = false);
  }, [project, path, key]);
  void arrivals.value;
  return known.get(path)?.inspection;
}
