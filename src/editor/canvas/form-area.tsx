import { X } from "lucide";
import type { VNode } from "preact";
import { isUntouchedTemplate } from "../../project/templates";
import { command, run } from "../commands/registry";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { Canvas } from "./canvas";
import { FolderBanner, NoForm } from "./form-state";
import { FormTabs } from "./form-tabs";
import { ModeBanner } from "./wiring";

function Welcome(): VNode | null {
  if (!workspace.isFirstVisit.value || workspace.form.form.history.undoLabel || !isUntouchedTemplate(workspace.form))
    return null;
  const leave = (): void => void (workspace.isFirstVisit.value = false);
  const choose = (id: string) => (): void => {
    leave();
    run(command(id));
  };
  return (
    <aside class="welcome" aria-label="Getting started">
      <p>
        <strong>This dialog is ready.</strong> Drag a widget onto it, or click one in the palette.
      </p>
      <button class="button" onClick={choose("file.newProject")}>
        Templates and examples
      </button>
      <button class="button" onClick={choose("file.open")}>
        Use a .ui file
      </button>
      <button class="icon-button" aria-label="Hide this hint" onClick={leave}>
        <Icon of={X} size={14} />
      </button>
    </aside>
  );
}

export function FormArea(): VNode {
  return (
    <>
      <FormTabs />
      <FolderBanner />
      {workspace.formIfAny ? (
        // By path, so that a form that is read again stays scrolled as it was.
        <Canvas key={`${workspace.current.id} ${workspace.forms.front.value}`} session={workspace.session} />
      ) : (
        <NoForm />
      )}
      <ModeBanner mode={workspace.session.mode.value} />
      <Welcome />
    </>
  );
}
