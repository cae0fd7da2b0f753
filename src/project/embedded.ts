/** The files that an exported program carries inside it, so that it finds them whatever its working directory. */
import type { ProjectSource } from "../codegen/plan";
import { cleanResourcePath } from "../uifile/qrc-file";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import type { Project } from "./project";
import type { ProjectFile } from "./record";

export function projectSource(project: Project): { source: ProjectSource; warnings: string[] } {
  const { name, look, pythonImports } = project.settings.value;
  const found = project.resources.value;
  const resources = new Map<string, ProjectFile>(found.listed);
  const warnings: string[] = [];
  const main = project.mainForm;
  const forms = [main, ...project.forms.value.filter((entry) => entry !== main)].map((entry) => {
    const imagePaths = new Map<string, string>();
    for (const reference of imageReferences(entry.form)) {
      const file = found.find(entry.path.value, reference);
      if (!file) {
        warnings.push(`${entry.fileName}: the image ${reference} is not in the project`);
        continue;
      }
      const resource = cleanResourcePath(isResourcePath(reference) ? reference : `project/${file.path}`);
      resources.set(resource, file);
      if (!isResourcePath(reference)) imagePaths.set(reference, resource);
    }
    return { path: entry.path.value, tree: entry.tree, imagePaths };
  });
  return { source: { name, look, pythonImports, forms, resources }, warnings };
}
