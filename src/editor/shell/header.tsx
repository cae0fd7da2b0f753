import { ChevronDown, PackageOpen } from "lucide-preact";
import type { VNode } from "preact";
import { DIVIDER, TOOL_BAR } from "../commands/menus";
import { command, run } from "../commands/registry";
import { workspace } from "../state/app";
import { CommandButton } from "./command-button";
import { MenuBar } from "./menu-bar";

function ProjectButton(): VNode {
  return (
    <button class="project-button" title="Switch project" onClick={() => run(command("file.projects"))}>
      <span>{workspace.project.name}</span>
      <ChevronDown size={14} />
    </button>
  );
}

export function Header(): VNode {
  return (
    <header class="header">
      <h1 class="brand">
        <img src="./icon.svg" alt="QtArch" width={20} height={20} />
      </h1>
      <MenuBar />
      <div class="toolbar" role="toolbar" aria-label="Main">
        {[DIVIDER, ...TOOL_BAR].map((id) =>
          id === DIVIDER ? <span class="divider" /> : <CommandButton entry={command(id)} />,
        )}
      </div>
      <ProjectButton />
      <button class="button primary" onClick={() => run(command("file.export"))}>
        <PackageOpen size={14} />
        Get Code
      </button>
    </header>
  );
}
