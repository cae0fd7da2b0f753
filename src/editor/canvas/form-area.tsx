import { Plus, Star, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { isUntouchedTemplate } from "../../project/templates";
import { FORM_TAB_MENU } from "../commands/menus";
import { command, run } from "../commands/registry";
import { Icon } from "../icon";
import { CommandButton } from "../shell/command-button";
import { showContextMenu } from "../shell/context-menu";
import { workspace } from "../state/app";
import { Canvas } from "./canvas";
import { ModeBanner } from "./wiring";

function FormTabs(): VNode {
  const { project, form } = workspace;
  const forms = project.forms.value;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current!.children[forms.indexOf(form)]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [form]);
  function onKeyDown(event: KeyboardEvent): void {
    const index = forms.indexOf(form) + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? NaN);
    if (!forms[index]) return;
    workspace.showForm(forms[index]);
    ((event.currentTarget as Element).children[index] as HTMLElement).focus();
  }
  return (
    <div class="form-tabs">
      <div ref={list} role="tablist" aria-label="Forms" onKeyDown={onKeyDown}>
        {forms.map((entry) => (
          <button
            key={entry}
            role="tab"
            aria-selected={entry === form}
            tabIndex={entry === form ? 0 : -1}
            title={entry === project.mainForm ? "The exported program shows this form" : undefined}
            onClick={() => workspace.showForm(entry)}
            onDblClick={() => run(command("form.rename"))}
            onContextMenu={(event) => {
              workspace.showForm(entry);
              showContextMenu(event, FORM_TAB_MENU);
            }}
          >
            {forms.length > 1 && entry === project.mainForm && <Icon of={Star} size={10} />}
            {entry.fileName}
          </button>
        ))}
      </div>
      <CommandButton entry={command("form.new")}>
        <Icon of={Plus} size={15} />
      </CommandButton>
    </div>
  );
}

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
      <Canvas key={workspace.form} session={workspace.session} />
      <ModeBanner mode={workspace.session.mode.value} />
      <Welcome />
    </>
  );
}
