import type { VNode } from "preact";
import { localRect } from "../../widgets/core/form-geometry";
import { useStable } from "../../widgets/view/hooks";
import { command, run } from "../commands/registry";
import { isPlaceable } from "../edits/structure";
import { workspace } from "../state/app";
import { statusTip } from "../state/notices";
import { CommandButton } from "./command-button";
import { ClearingWarning, SaveState } from "./save-state";

function selectionSummary(): string {
  if (!workspace.formIfAny) return "";
  const { selection, current } = workspace.session;
  if (selection.length > 1) return `${selection.length} objects selected`;
  const { x, y, width, height } = localRect(current);
  return `${current.name} · ${current.className}${isPlaceable(current) ? ` · ${width} × ${height} at ${x}, ${y}` : ""}`;
}

function StatusText(): VNode {
  return <span class="status-text">{useStable(() => statusTip.value || selectionSummary(), [])}</span>;
}

export function StatusBar(): VNode {
  return (
    <footer class="status-bar">
      <StatusText />
      <ClearingWarning />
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
