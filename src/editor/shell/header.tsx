import { ChevronDown, PackageOpen } from "lucide";
import type { VNode } from "preact";
import { TOOLBAR_MENU } from "../commands/menus";
import { TOOLBARS } from "../commands/toolbars";
import { Icon } from "../icon";
import { preferences } from "../state/preferences";
import { showContextMenu } from "./context-menu";
import { command, labelOf, run } from "../commands/registry";
import { workspace } from "../state/app";
import { CommandButton } from "./command-button";
import { MenuBar } from "./menu-bar";

function ProjectButton(): VNode {
  return (
    <button class="project-button" title="Switch project" onClick={() => run(command("file.projects"))}>
      <span>{workspace.project.name}</span>
      <Icon of={ChevronDown} size={14} />
    </button>
  );
}

function Toolbars(): VNode {
  const { hiddenToolbars, largeIcons, toolbarText } = preferences.value;
  const shown = Object.entries(TOOLBARS).filter(([name]) => !hiddenToolbars?.includes(name));
  return (
    <div
      class={largeIcons || toolbarText ? "toolbars is-roomy" : "toolbars"}
      onContextMenu={(event) => showContextMenu(event, TOOLBAR_MENU)}
    >
      {shown.map(([name, ids]) => (
        <div key={name} class="toolbar" role="toolbar" aria-label={name}>
          <span class="divider" />
          {ids.map(command).map((entry) => (
            <CommandButton entry={entry}>
              {entry.icon && <Icon of={entry.icon} size={largeIcons ? 24 : 16} />}
              {toolbarText && labelOf(entry).replace(/^(Undo|Redo).*|…/, "$1")}
            </CommandButton>
          ))}
        </div>
      ))}
    </div>
  );
}

export function Header(): VNode {
  return (
    <header class="header">
      <h1 class="brand">
        <img src="./icon.svg" alt="QtArch" width={20} height={20} />
      </h1>
      <MenuBar />
      <Toolbars />
      <ProjectButton />
      <button class="button primary" onClick={() => run(command("file.export"))}>
        <Icon of={PackageOpen} size={14} />
        Get Code
      </button>
    </header>
  );
}
