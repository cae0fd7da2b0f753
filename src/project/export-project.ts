import { partOf, type Progress } from "../uifile/progress";
import type { Environment } from "../widgets/core/tree";
import type { Project } from "./project";
import type { ProjectFile } from "./record";
import { snapshot } from "./snapshot";
import { exportZip, type ExportKind } from "./zip";

export interface ExportRequest {
  readonly kind: ExportKind;
  /** Which files go along with the forms. */
  readonly others: "all" | "resources";
  /** The one without the project's own look, which the export adds. */
  readonly environment: Environment;
}

/** An open project as a zip. A form that cannot be read gets a warning and no code, and still goes into the zip. */
export async function exportProject(
  project: Project,
  { kind, others, environment }: ExportRequest,
  progress: Progress,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const record = await snapshot(project, others, partOf(progress, 0, 2));
  const faultOf = ({ path }: ProjectFile): string | undefined => project.index.rows.value.get(path)?.fault;
  const broken = record.forms.filter(faultOf);
  const forms = record.forms.filter((form) => !faultOf(form));
  if (forms.length === 0) throw new Error(broken[0] ? faultOf(broken[0]) : "The project has no form.");
  const files = [...record.files, ...broken];
  const { bytes, warnings } = await exportZip({ ...record, forms, files }, environment, kind, partOf(progress, 1, 2));
  return { bytes, warnings: [...broken.map((form) => faultOf(form)!), ...warnings] };
}
