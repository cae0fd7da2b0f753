/** The files that an exported program carries inside it, so that it finds them whatever its working directory. */
import type { ProjectSource } from "../codegen/plan";
import { InputError } from "../uifile/input-error";
import { fileNameOf } from "../uifile/paths";
import { UNWATCHED } from "../uifile/progress";
import { cleanResourcePath } from "../uifile/qrc-file";
import { readForm } from "../uifile/ui-file";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import { WidgetTree, type Environment, type Picture } from "../widgets/core/tree";
import { pictureOf } from "./pictures";
import type { ProjectFile, ProjectRecord } from "./record";
import { Resources } from "./resources";
import { applicationWith } from "./settings";

/** What the generators need of a project, the main form first. Rejects with an InputError if a form cannot be read. */
export async function projectSource(
  record: ProjectRecord,
  environment: Environment,
  progress = UNWATCHED,
): Promise<{ source: ProjectSource; warnings: string[] }> {
  const { name, look, pythonImports } = record;
  const main = record.forms.find(({ path }) => path === record.mainForm) ?? record.forms[0];
  if (!main) throw new InputError(name, "the project has no form");
  const application = applicationWith(environment.application?.(), look);
  const found = new Resources(record.files);
  const resources = new Map<string, ProjectFile>(found.listed);
  const warnings: string[] = [];
  const forms: ProjectSource["forms"][number][] = [];
  for (const { path, bytes } of [main, ...record.forms.filter((other) => other !== main)]) {
    await progress(forms.length, record.forms.length);
    const form = readForm(bytes, path, "reading");
    const imagePaths = new Map<string, string>();
    for (const reference of imageReferences(form)) {
      const file = found.find(path, reference);
      if (!file) {
        warnings.push(`${fileNameOf(path)}: the image ${reference} is not in the project`);
        continue;
      }
      const resource = cleanResourcePath(isResourcePath(reference) ? reference : `project/${file.path}`);
      resources.set(resource, file);
      if (!isResourcePath(reference)) imagePaths.set(reference, resource);
    }
    const picture = (reference: string): Picture | undefined => {
      const file = found.find(path, reference);
      return file && pictureOf(file.bytes);
    };
    const tree = new WidgetTree(form, { ...environment, picture, application: () => application });
    forms.push({ path, tree, imagePaths });
  }
  return { source: { name, look, pythonImports, forms, resources }, warnings };
}
