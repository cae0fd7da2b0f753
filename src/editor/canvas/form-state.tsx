/** What the form area says when a folder or a form is not as it should be. */
import { CircleAlert, TriangleAlert } from "lucide";
import type { VNode } from "preact";
import { InputError } from "../../uifile/input-error";
import { fileNameOf } from "../../uifile/paths";
import { command, labelOf, run } from "../commands/registry";
import { discardChanges, save } from "../commands/saving";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";

function Banner({ text, actions }: { text: string; actions: Record<string, () => unknown> }): VNode {
  return (
    <div class="banner" role="status">
      <Icon of={TriangleAlert} size={15} />
      <p>{text}</p>
      {Object.entries(actions).map(([label, action]) => (
        <button class="button" onClick={() => attempt(action)}>
          {label}
        </button>
      ))}
    </div>
  );
}

export function FolderBanner(): VNode | null {
  const { folder, drafts } = workspace.current;
  const path = workspace.forms.front.value ?? "";
  if (folder?.fault.value) {
    const text = `${folder.fault.value} Unsaved changes are kept in this browser.`;
    return <Banner text={text} actions={{ Reconnect: () => folder.connect() }} />;
  }
  const onDisk = drafts?.unsaved.value.get(path)?.onDisk;
  if (!onDisk) return null;
  const happened =
    onDisk === "changed" ? "changed both here and on disk" : "changed here, and deleted or moved on disk";
  return (
    <Banner
      text={`${fileNameOf(path)} was ${happened}.`}
      actions={{
        [onDisk === "changed" ? "Use Disk Version" : "Discard Mine"]: () => discardChanges(path),
        "Save Mine…": () => save([path]),
      }}
    />
  );
}

function CommandLink({ id }: { id: string }): VNode {
  return (
    <button class="button" onClick={() => run(command(id))}>
      {labelOf(command(id))}
    </button>
  );
}

/** In place of the canvas. */
export function NoForm(): VNode {
  const { forms, project, current } = workspace;
  const path = forms.front.value;
  const shown = forms.shown.value;
  const isReached = !current.folder?.fault.value;
  if (path === undefined) {
    const hasForms = project.formPaths.value.length > 0;
    return (
      <div class="no-form">
        <h2>{hasForms || !isReached ? "No form is open" : `${project.name} has no forms`}</h2>
        <div class="button-row">
          {hasForms && <CommandLink id="view.goToForm" />}
          <CommandLink id="form.new" />
        </div>
      </div>
    );
  }
  const isBroken = shown instanceof InputError;
  if (!isBroken && project.copy.infoOf(path)) return <div class="no-form" aria-busy />;
  return (
    <div class="no-form" role="alert">
      <Icon of={CircleAlert} size={28} class="fault is-light" />
      <h2>{`${fileNameOf(path)} ${isBroken || !isReached ? "cannot be opened" : "was deleted or moved"}`}</h2>
      {isBroken && <p>{shown.message}</p>}
      {current.folder && (
        <p class="hint">QtArch leaves the file as it is, and shows the form as soon as it can be read.</p>
      )}
      <div class="button-row">
        <CommandLink id="file.versions" />
        {project.copy.bytesOf(path) && <CommandLink id="file.download" />}
        <CommandLink id="form.close" />
      </div>
    </div>
  );
}
