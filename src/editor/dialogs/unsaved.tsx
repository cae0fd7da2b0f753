import { Undo2 } from "lucide";
import type { VNode } from "preact";
import type { UnsavedFile } from "../../project/storage/draft-files";
import { discardChanges, save } from "../commands/saving";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { Dialog, showDialog } from "./host";

const KINDS = { changed: "Changed", added: "New", deleted: "To be deleted", renamed: "Renamed" };

function stateText({ kind, movedFrom, onDisk }: UnsavedFile = { kind: "changed" }): string {
  return [KINDS[kind], movedFrom && ` from ${movedFrom}`, onDisk && `, and ${onDisk} on disk`].filter(Boolean).join("");
}

function UnsavedDialog({ close }: { close: () => void }): VNode {
  const unsaved = workspace.current.drafts!.unsaved.value;
  const paths = workspace.current.unsavedPaths.sort();
  function run(): void {
    close();
    attempt(save);
  }
  return (
    <Dialog title="Unsaved Changes" size="wide" onClose={close} closeLabel="Close" action={{ label: "Save All", run }}>
      <ul class="file-list">
        {paths.map((path) => (
          <li key={path}>
            <span>{path}</span>
            <span class="hint">{stateText(unsaved.get(path))}</span>
            <button
              type="button"
              class="icon-button"
              title="Discard changes"
              aria-label={`Discard changes to ${path}`}
              onClick={() => attempt(() => discardChanges(path))}
            >
              <Icon of={Undo2} size={14} />
            </button>
          </li>
        ))}
      </ul>
      <p class="hint">
        {paths.length
          ? "What you discard is kept under File > Earlier Versions."
          : "Everything is saved to the folder."}
      </p>
    </Dialog>
  );
}

export async function showUnsaved(): Promise<void> {
  await workspace.autosave.flush();
  await showDialog((close) => <UnsavedDialog close={close} />);
}
