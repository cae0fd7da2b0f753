import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { isFormPath, isProjectFile } from "../../project/files/kinds";
import { IMAGE_EXTENSIONS, pictureOf } from "../../project/pictures";
import { ProjectForm } from "../../project/project-form";
import { listVersions, type FormVersion } from "../../project/storage/versions";
import { fileNameOf, hasExtension } from "../../uifile/paths";
import { readForm } from "../../uifile/ui-file";
import type { WidgetTree } from "../../widgets/core/tree";
import { download } from "../download";
import { FormPicture } from "../form-picture";
import { matches, SearchField } from "../panels/search-field";
import { workspace } from "../state/app";
import { whenText } from "../when-text";
import { Dialog, showDialog } from "./host";

const MOST_TEXT_BYTES = 100_000;
const PICTURE = { width: 380, height: 300 };

function treeOf({ bytes, path }: FormVersion): WidgetTree | undefined {
  const { project } = workspace;
  try {
    return isFormPath(path) ? new ProjectForm(path, readForm(bytes, path), bytes, project).tree : undefined;
  } catch {
    return undefined;
  }
}

/** A form is drawn and an image shown. Anything else, a form that cannot be read included, is shown as text. */
function Picture({ version }: { version: FormVersion }): VNode {
  const tree = useMemo(() => treeOf(version), [version]);
  if (tree) return <FormPicture tree={tree} room={PICTURE} />;
  const image = hasExtension(version.path, ...IMAGE_EXTENSIONS) && pictureOf(version.bytes);
  if (image) return <img src={image.url} alt="" />;
  return (
    <pre role="region" aria-label="Text" tabIndex={0}>
      {new TextDecoder().decode(version.bytes.subarray(0, MOST_TEXT_BYTES))}
    </pre>
  );
}

function VersionsDialog({ versions, close }: { versions: readonly FormVersion[]; close: () => void }): VNode {
  const query = useSignal("");
  const chosen = useSignal(versions.find(({ path }) => path === workspace.forms.front.value));
  const shown = versions.filter(({ path }) => matches(query.value, path));
  const version = shown.find((one) => one === chosen.value) ?? shown[0];
  if (versions.length === 0) {
    return (
      <Dialog title="Earlier Versions" onClose={close}>
        <p>
          There are none yet. A version is kept when you first change a file, every five minutes after that, and when
          you delete it or save over it.
        </p>
      </Dialog>
    );
  }
  async function run(): Promise<void> {
    const { path, bytes } = version!;
    await workspace.current.replace(path, bytes);
    if (isFormPath(path)) await workspace.forms.show(path);
    close();
  }
  const save = version && (
    <button type="button" class="button at-start" onClick={() => download(fileNameOf(version.path), version.bytes)}>
      Download
    </button>
  );
  return (
    <Dialog
      title="Earlier Versions"
      size="large"
      onClose={close}
      action={version && isProjectFile(version.path) ? { label: "Restore", run } : undefined}
      extraButtons={save}
    >
      <SearchField label="Filter by file name" query={query} />
      <div class="versions field">
        <select
          size={12}
          aria-label="Versions"
          data-first
          value={shown.indexOf(version!)}
          onChange={({ currentTarget }) => (chosen.value = shown[currentTarget.selectedIndex])}
        >
          {shown.map(({ path, time }, at) => (
            <option value={at} title={path}>
              {whenText(time, true)} · {fileNameOf(path)}
            </option>
          ))}
        </select>
        <div style={{ width: `${PICTURE.width}px`, height: `${PICTURE.height}px` }}>
          {version ? <Picture version={version} /> : <p class="empty-state">No matching files</p>}
        </div>
      </div>
      <p class="hint">
        {version && `${version.path}, as it was until that time. `}Restoring keeps the current version here too.
      </p>
    </Dialog>
  );
}

export async function showVersions(): Promise<void> {
  await workspace.autosave.flush();
  const versions = await listVersions(workspace.current.id);
  await showDialog((close) => <VersionsDialog versions={versions} close={close} />);
}
