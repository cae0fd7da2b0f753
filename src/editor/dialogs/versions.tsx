import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { keepVersion, listVersions, type FormVersion } from "../../project/storage/versions";
import { fileNameOf } from "../../uifile/paths";
import { readForm } from "../../uifile/ui-file";
import { WidgetTree } from "../../widgets/core/tree";
import { WidgetBox } from "../../widgets/view/widget-box";
import { download } from "../download";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";

const PICTURE = { width: 480, height: 320 };

export function whenText(time: number): string {
  return new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}

function Picture({ version }: { version: FormVersion }): VNode {
  const root = useMemo(() => {
    try {
      return new WidgetTree(readForm(version.bytes, version.path), workspace.form.tree.environment).root;
    } catch {
      return undefined;
    }
  }, [version]);
  if (!root) return <p class="empty-state">This version cannot be read. It can still be downloaded.</p>;
  const scale = Math.min(1, PICTURE.width / root.size.width, PICTURE.height / root.size.height);
  return (
    <div class="form-layer" aria-hidden="true" style={{ scale: String(scale) }}>
      <WidgetBox key={root} widget={root} />
    </div>
  );
}

function VersionsDialog({ versions, close }: { versions: readonly FormVersion[]; close: () => void }): VNode {
  const index = useSignal(
    Math.max(
      0,
      versions.findIndex(({ path }) => path === workspace.form.path.value),
    ),
  );
  const version = versions[index.value];
  if (!version) {
    return (
      <Dialog title="Earlier Versions" onClose={close}>
        <p>
          There are none yet. A version is kept when you first change a form, every five minutes after that, and when
          you delete it.
        </p>
      </Dialog>
    );
  }
  async function run(): Promise<void> {
    const { project, autosave } = workspace;
    const current = project.toRecord().forms.find(({ path }) => path === version!.path);
    if (current) await keepVersion(autosave.id.value, current);
    project.replaceFile(version!);
    workspace.showForm(project.forms.value.find(({ path }) => path.value === version!.path)!);
    close();
  }
  const save = (
    <button type="button" class="button at-start" onClick={() => download(fileNameOf(version.path), version.bytes)}>
      Download
    </button>
  );
  return (
    <Dialog
      title="Earlier Versions"
      size="large"
      onClose={close}
      action={{ label: "Restore", run }}
      extraButtons={save}
    >
      <div class="versions field">
        <select
          size={12}
          aria-label="Versions"
          data-first
          value={index.value}
          onChange={({ currentTarget }) => (index.value = currentTarget.selectedIndex)}
        >
          {versions.map(({ path, time }, at) => (
            <option value={at}>
              {fileNameOf(path)}, until {whenText(time)}
            </option>
          ))}
        </select>
        <div style={{ width: `${PICTURE.width}px`, height: `${PICTURE.height}px` }}>
          <Picture version={version} />
        </div>
      </div>
      <p class="hint">What a restored version replaces is kept here too.</p>
    </Dialog>
  );
}

export async function showVersions(): Promise<void> {
  await workspace.autosave.flush();
  const versions = await listVersions(workspace.autosave.id.value);
  await showDialog((close) => <VersionsDialog versions={versions} close={close} />);
}
