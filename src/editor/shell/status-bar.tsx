import { CircleAlert, CircleCheck, CircleDashed } from "lucide";
import type { VNode } from "preact";
import { localRect } from "../../widgets/core/form-geometry";
import { useStable } from "../../widgets/view/hooks";
import { command, run } from "../commands/registry";
import { showKeys } from "../commands/shortcuts";
import { isPlaceable } from "../edits/structure";
import { linkedFolder } from "../folders";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { statusTip } from "../state/notices";
import { CommandButton } from "./command-button";

function selectionSummary(): string {
  const { selection, current } = workspace.session;
  if (selection.length > 1) return `${selection.length} objects selected`;
  const { x, y, width, height } = localRect(current);
  return `${current.name} · ${current.className}${isPlaceable(current) ? ` · ${width} × ${height} at ${x}, ${y}` : ""}`;
}

function SaveState(): VNode {
  const state = workspace.autosave.state.value;
  if (state.kind !== "failed") {
    return (
      <span class="save-state" data-testid="save-state">
        {state.kind === "saved" ? <Icon of={CircleCheck} size={13} /> : <Icon of={CircleDashed} size={13} />}
        {state.kind !== "saved"
          ? "Saving…"
          : linkedFolder.value
            ? `Saved here; ${showKeys("Ctrl+S")} writes to ${linkedFolder.value.handle.name}`
            : "Saved"}
      </span>
    );
  }
  return (
    <span class="save-state is-failed" data-testid="save-state" role="alert">
      <Icon of={CircleAlert} size={13} />
      Not saved: {state.reason}.
      <button class="link" onClick={() => run(command("file.export"))}>
        Download the project
      </button>
    </span>
  );
}

function StatusText(): VNode {
  return <span class="status-text">{useStable(() => statusTip.value || selectionSummary(), [])}</span>;
}

export function StatusBar(): VNode {
  return (
    <footer class="status-bar">
      <StatusText />
      <SaveState />
      <CommandButton entry={command("view.zoomOut")} />
      <button
        class="icon-button zoom-level"
        title="Back to actual size"
        onClick={() => run(command("view.actualSize"))}
      >
        {Math.round(workspace.session.zoom.value * 100)}%
      </button>
      <CommandButton entry={command("view.zoomIn")} />
    </footer>
  );
}
