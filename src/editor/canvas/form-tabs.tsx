import { CircleDot, Plus, Star, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { fileNameOf, folderOf } from "../../uifile/paths";
import { useStable } from "../../widgets/view/hooks";
import { FORM_TAB_MENU } from "../commands/menus";
import { command, run } from "../commands/registry";
import { closeForms } from "../commands/saving";
import { Icon } from "../icon";
import { CommandButton } from "../shell/command-button";
import { showContextMenu } from "../shell/context-menu";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";

const MIDDLE_BUTTON = 1;

function FormTab({ path, hasNamesake }: { path: string; hasNamesake: boolean }): VNode {
  const { project, forms, current } = workspace;
  const isFront = path === forms.front.value;
  const isUnsaved = useStable(() => current.isUnsaved(path), [current, path]);
  const isMain = !current.folder && project.formPaths.value.length > 1 && path === project.mainForm;
  function close(event: Event): void {
    event.stopPropagation();
    attempt(() => closeForms([path]));
  }
  return (
    <button
      role="tab"
      aria-selected={isFront}
      tabIndex={isFront ? 0 : -1}
      title={isMain ? `${path}\nThe exported program shows this form` : path}
      onClick={() => attempt(() => forms.show(path))}
      onAuxClick={(event) => event.button === MIDDLE_BUTTON && close(event)}
      onPointerUp={(event) => event.button === MIDDLE_BUTTON && event.preventDefault()}
      onDblClick={() => run(command("form.rename"))}
      onContextMenu={(event) => {
        attempt(() => forms.show(path));
        showContextMenu(event, FORM_TAB_MENU);
      }}
    >
      {isMain && <Icon of={Star} size={10} />}
      {fileNameOf(path)}
      {hasNamesake && <span class="hint">{fileNameOf(folderOf(path).slice(0, -1))}</span>}
      <span class="tab-close" title="Close" onClick={close} onDblClick={(event) => event.stopPropagation()}>
        {isUnsaved && <Icon of={CircleDot} size={9} class="unsaved-mark" label="Unsaved" />}
        <Icon of={X} size={12} />
      </span>
    </button>
  );
}

export function FormTabs(): VNode {
  const { forms } = workspace;
  const paths = forms.paths.value;
  const at = paths.indexOf(forms.front.value ?? "");
  const names = paths.map(fileNameOf);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => list.current!.children[at]?.scrollIntoView({ block: "nearest", inline: "nearest" }), [at, paths]);
  function onKeyDown(event: KeyboardEvent): void {
    const index = at + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? NaN);
    if (!paths[index]) return;
    attempt(() => forms.show(paths[index]!));
    (list.current!.children[index] as HTMLElement).focus();
  }
  return (
    <div class="form-tabs">
      <div
        ref={list}
        role={paths.length ? "tablist" : undefined}
        aria-label={paths.length ? "Forms" : undefined}
        onKeyDown={onKeyDown}
        onWheel={({ currentTarget, deltaY }) => (currentTarget.scrollLeft += deltaY)}
      >
        {paths.map((path) => (
          <FormTab
            key={path}
            path={path}
            hasNamesake={names.indexOf(fileNameOf(path)) !== names.lastIndexOf(fileNameOf(path))}
          />
        ))}
      </div>
      <CommandButton entry={command("form.new")}>
        <Icon of={Plus} size={15} />
      </CommandButton>
    </div>
  );
}
