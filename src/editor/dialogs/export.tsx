import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { TARGET_LABELS } from "../../codegen/target-names";
import type { ExportKind } from "../../project/zip";
import { safeFileName } from "../../uifile/paths";
import { download } from "../download";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";
import { withProgress } from "./progress";
import { MainFormField } from "./main-form-field";
import { Choices, LabelledText } from "./questions";

const HINTS: Record<ExportKind, string> = {
  whole:
    "The zip has the forms, their code and a README with the commands to run it. Open it here to get the project back.",
  update:
    "Forms, resources and generated code, to unpack over your project. Your own code stays as it is. " +
    "The next build or run adds a class for each new form and promoted widget, unless you already have one.",
};

function ExportDialog({ close }: { close: () => void }): VNode {
  const { project } = workspace;
  const name = useSignal(project.name);
  const target = useSignal(project.settings.value.target);
  const mainForm = useSignal(project.mainForm ?? "");
  const kind = useSignal<ExportKind>("whole");
  const warnings = useSignal<readonly string[]>([]);

  async function run(): Promise<void> {
    project.configure({ name: name.value.trim(), target: target.value, mainForm: mainForm.value });
    const { exportProject } = await import("../../project/export-project");
    const others = workspace.current.folder ? "resources" : "all";
    const request = { kind: kind.value, others, environment: workspace.environment } as const;
    const result = await withProgress("Exporting", (progress) => exportProject(project, request, progress));
    if (!result) return;
    download(`${safeFileName(project.name, "project")}${kind.value === "update" ? "-update" : ""}.zip`, result.bytes);
    if (result.warnings.length) warnings.value = result.warnings;
    else close();
  }

  if (warnings.value.length) {
    return (
      <Dialog title="Export Project" size="wide" onClose={close}>
        <p role="status">The zip is downloaded. Please note:</p>
        <ul class="warning-list">
          {warnings.value.map((warning) => (
            <li>{warning}</li>
          ))}
        </ul>
      </Dialog>
    );
  }
  return (
    <Dialog title="Export Project" onClose={close} action={{ label: "Export", run }}>
      <LabelledText label="Project name" text={name} isFirst />
      <Choices legend="Target" labels={TARGET_LABELS} choice={target} />
      <Choices legend="Contents" labels={{ whole: "Whole project", update: "Update only" }} choice={kind} />
      {project.formPaths.value.length > 1 && <MainFormField path={mainForm} />}
      <p class="hint">{HINTS[kind.value]}</p>
    </Dialog>
  );
}

export function showExport(): Promise<void> {
  return showDialog((close) => <ExportDialog close={close} />);
}
