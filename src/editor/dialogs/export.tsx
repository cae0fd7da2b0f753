import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { TARGET_LABELS, TARGET_NAMES } from "../../codegen/target-names";
import { safeFileName } from "../../uifile/paths";
import { download } from "../files";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";
import { LabelledText } from "./questions";

function ExportDialog({ close }: { close: () => void }): VNode {
  const { project } = workspace;
  const name = useSignal(project.name);
  const target = useSignal(project.settings.value.target);
  const mainForm = useSignal(project.mainForm.path.value);
  const warnings = useSignal<readonly string[]>([]);

  async function run(): Promise<void> {
    project.configure({ name: name.value.trim(), target: target.value, mainForm: mainForm.value });
    const { exportZip } = await import("../../project/zip");
    const result = await exportZip(project);
    download(`${safeFileName(project.name, "project")}.zip`, result.bytes);
    if (result.warnings.length) warnings.value = result.warnings;
    else close();
  }

  if (warnings.value.length) {
    return (
      <Dialog title="Export Project" size="wide" onClose={close}>
        <p role="status">The zip is downloaded. Some things in the forms could not go into the code as they are:</p>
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
      <fieldset class="choices">
        <legend>Target</legend>
        {TARGET_NAMES.map((choice) => (
          <label key={choice}>
            <input
              type="radio"
              name="target"
              checked={choice === target.value}
              onChange={() => (target.value = choice)}
            />
            {TARGET_LABELS[choice]}
          </label>
        ))}
      </fieldset>
      {project.forms.value.length > 1 && (
        <label class="field">
          Form to show at start
          <select value={mainForm.value} onChange={({ currentTarget }) => (mainForm.value = currentTarget.value)}>
            {project.forms.value.map((entry) => (
              <option value={entry.path.value}>{entry.fileName}</option>
            ))}
          </select>
        </label>
      )}
      <p class="hint">
        The zip has the forms, their code and a README with the commands to run it. Open it here to get the project
        back.
      </p>
    </Dialog>
  );
}

export function showExport(): Promise<void> {
  return showDialog((close) => <ExportDialog close={close} />);
}
