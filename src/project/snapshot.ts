import { InputError } from "../uifile/input-error";
import { UNWATCHED } from "../uifile/progress";
import type { Project } from "./project";
import { FORMAT_VERSION, usedModules, type ProjectFile, type ProjectRecord } from "./record";

/** How many files are asked for at once. */
const BATCH = 64;

/** What the forms need, and what the .qrc files hold for the program's own code. */
function resourcePaths(project: Project): Set<string> {
  const resources = project.resources.value;
  const named = [...project.index.rows.value].flatMap(([path, { images, includes }]) =>
    resources.neededBy(path, images, includes),
  );
  return new Set([...project.qrcPaths.value, ...resources.listed.map(({ path }) => path), ...named]);
}

/**
 * The project as plain data, as it is in this tab. With `resources`, its other files are only those that a program needs:
 * a repository's pictures for its manual are not. With a list of paths, it has those alone.
 */
export async function snapshot(
  project: Project,
  choice: "all" | "resources" | readonly string[] = "all",
  progress = UNWATCHED,
): Promise<ProjectRecord> {
  const { copy, index, formPaths } = project;
  await Promise.all([copy.load(project.qrcPaths.value), index.update()]);
  const forms = new Set(formPaths.value);
  const wanted = new Set(
    choice === "all" ? copy.paths.value : choice === "resources" ? [...forms, ...resourcePaths(project)] : choice,
  );
  const paths = copy.paths.value.filter((path) => wanted.has(path));
  const read = async (path: string): Promise<ProjectFile> => {
    const bytes = await copy.read(path);
    if (!bytes) throw new InputError(path, "it was removed while the project was being read");
    return { ...copy.infoOf(path), path, bytes };
  };
  const files: ProjectFile[] = [];
  while (files.length < paths.length) {
    await progress(files.length, paths.length);
    files.push(...(await Promise.all(paths.slice(files.length, files.length + BATCH).map(read))));
  }
  const { registry } = project.environment;
  return {
    format: FORMAT_VERSION,
    ...project.settings.value,
    mainForm: project.mainForm ?? "",
    forms: files.filter(({ path }) => forms.has(path)),
    files: files.filter(({ path }) => !forms.has(path)),
    modules: usedModules(project.knownModules.value, registry, (name) => index.classes.value.has(name)),
  };
}
