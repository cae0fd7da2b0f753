import type { VNode } from "preact";
import { focusCanvas } from "../canvas/surface";
import { addCommand } from "../commands/menus";
import { CreatableIcon } from "../panels/creatable-icon";
import { CommandButton } from "../shell/command-button";
import { registry } from "../state/app";
import { creatablesOf } from "../state/creatables";

/** A toolbar for each module that asks for one. */
export function ModuleToolbars(): VNode {
  return (
    <section class="module-toolbars" aria-label="Modules' toolbars" onClick={focusCanvas}>
      {registry.modules
        .filter(({ usesToolbar }) => usesToolbar)
        .map((module) => (
          <div key={module} class="toolbar" role="toolbar" aria-label={module.name}>
            <span class="toolbar-title">{module.name}</span>
            {creatablesOf(registry)
              .filter((creatable) => creatable.module === module)
              .map((creatable) => (
                <CommandButton entry={addCommand(creatable)}>
                  <CreatableIcon
                    pixmap={creatable.pixmap}
                    otherwise={<span class="toolbar-text">{creatable.label}</span>}
                  />
                </CommandButton>
              ))}
          </div>
        ))}
    </section>
  );
}
