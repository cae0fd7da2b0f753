import type { ComponentChildren, VNode } from "preact";
import { command, isEnabled, labelOf, run, type Command } from "../commands/registry";
import { showKeys } from "../commands/shortcuts";
import { Icon } from "../icon";
import { statusTip } from "../state/notices";

/** A command as an icon, or as `children`. */
export function CommandButton({ entry, children }: { entry: Command; children?: ComponentChildren }): VNode {
  const label = labelOf(entry).replace("…", "");
  return (
    <button
      class="icon-button"
      aria-label={label}
      title={entry.keys ? `${label} (${showKeys(entry.keys[0]!)})` : label}
      aria-disabled={!isEnabled(entry)}
      aria-pressed={entry.isChecked?.()}
      data-tip={entry.tip ?? ""}
      data-title={label}
      data-leaves-whats-this={entry === command("help.whatsThis") || undefined}
      // The keys stay with the canvas.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => run(entry)}
      onPointerEnter={() => (statusTip.value = entry.tip ?? "")}
      onPointerLeave={() => (statusTip.value = "")}
    >
      {children ?? (entry.icon && <Icon of={entry.icon} size={16} />)}
    </button>
  );
}
