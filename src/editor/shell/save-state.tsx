/** What the status bar says of saving. */
import { effect, signal } from "@preact/signals-core";
import { CircleAlert, CircleCheck, CircleDashed, CircleDot, TriangleAlert, X } from "lucide";
import type { VNode } from "preact";
import { useStable } from "../../widgets/view/hooks";
import { command, isEnabled, run } from "../commands/registry";
import { showKeys } from "../commands/shortcuts";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { preferences, setPreferences } from "../state/preferences";

const mayBeCleared = signal(false);

/** Without it, a browser that is short of room may clear the site's data. Firefox asks the user, so it waits for an edit. */
export function askForPersistence(): void {
  let hasAsked = false;
  const ask = async (): Promise<void> => {
    hasAsked = true;
    const isGranted = await navigator.storage?.persist?.().catch(() => false);
    if (isGranted || preferences.peek().wasToldOfClearing) return;
    mayBeCleared.value = true;
    setPreferences({ wasToldOfClearing: true });
  };
  // A folder's work is on disk, or marked as unsaved.
  effect(() => void (workspace.autosave.hasStoredWork.value && !workspace.current.folder && !hasAsked && ask()));
}

function Link({ id, children }: { id: string; children: string }): VNode {
  return (
    <button class="link" onClick={() => run(command(id))}>
      {children}
    </button>
  );
}

export function ClearingWarning(): VNode | null {
  if (!mayBeCleared.value || workspace.current.folder) return null;
  return (
    <span class="save-state is-warning" data-testid="clearing-warning" aria-live="polite">
      <Icon of={TriangleAlert} size={13} />
      This browser may clear your projects.
      <Link id="file.backUp">Download a backup</Link>
      {isEnabled(command("file.saveToFolder")) && <Link id="file.saveToFolder">Save to a folder</Link>}
      <button class="icon-button" aria-label="Hide this warning" onClick={() => (mayBeCleared.value = false)}>
        <Icon of={X} size={12} />
      </button>
    </span>
  );
}

export function SaveState(): VNode {
  const { current, autosave } = workspace;
  const state = autosave.state.value;
  const unsaved = useStable(() => current.unsavedPaths.length, [current]);
  if (state.kind === "failed" && (!current.folder || unsaved > 0)) {
    return (
      <span class="save-state is-failed" data-testid="save-state" role="alert">
        <Icon of={CircleAlert} size={13} />
        Not saved: {state.reason}.
        {current.folder ? (
          <Link id="file.save">Save to the folder</Link>
        ) : (
          <Link id="file.export">Download the project</Link>
        )}
      </span>
    );
  }
  if (unsaved > 0) {
    return (
      <button
        class="save-state"
        data-testid="save-state"
        aria-busy={state.kind === "saving"}
        title={`${showKeys("Ctrl+S")} saves to the folder. Click to see the files.`}
        onClick={() => run(command("file.unsaved"))}
      >
        <Icon of={CircleDot} size={9} class="unsaved-mark" />
        {unsaved} unsaved {unsaved === 1 ? "file" : "files"}
      </button>
    );
  }
  const isSaving = state.kind === "saving" && !current.folder;
  return (
    <span class="save-state" data-testid="save-state">
      <Icon of={isSaving ? CircleDashed : CircleCheck} size={13} />
      {isSaving ? "Saving…" : "Saved"}
    </span>
  );
}
