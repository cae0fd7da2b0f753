import { useSignal } from "@preact/signals";
import { Plus } from "lucide";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { ModuleError } from "../../modules/loader";
import { SHIPPED_MODULES } from "../../modules/shipped";
import type { ModuleSetting } from "../../project/storage/preferences";
import { messageOf } from "../../uifile/input-error";
import { hasExtension } from "../../uifile/paths";
import { Icon } from "../icon";
import { modules } from "../state/app";
import type { ModuleEntry } from "./manager";
import { addressOf, checkedUrl } from "./sources";
import { addTrusted } from "./trust";

/** The script, and with it the C++ and Python files that it names. */
async function settingOf(chosen: readonly File[]): Promise<ModuleSetting> {
  const scripts = chosen.filter(({ name }) => hasExtension(name, "js", "mjs"));
  if (scripts.length !== 1)
    throw new ModuleError("Choose one .js file and, if the module has them, its C++ and Python files.");
  const files = await Promise.all(chosen.map(async (file) => [file.name, await file.text()] as const));
  return { fileName: scripts[0]!.name, files: Object.fromEntries(files) };
}

function ModuleRow({ entry, isChosen, choose }: { entry: ModuleEntry; isChosen: boolean; choose: () => void }): VNode {
  const { setting, state } = entry;
  const plugin = state.kind === "loaded" ? state.plugin : undefined;
  const address = addressOf(setting);
  const name = plugin?.module.name ?? address.split("/").at(-1)!;
  const isApplication = modules.applicationEntry.value === entry;
  return (
    <tr class={isChosen ? "is-chosen" : undefined} onClick={choose}>
      <th scope="row">
        <label>
          <input type="radio" name="module" checked={isChosen} onChange={choose} />
          {name}
        </label>
      </th>
      <td>{plugin?.version}</td>
      <td class="address">{"url" in setting ? address : `${address} (local file)`}</td>
      <td>{plugin?.module.classes.map((one) => one.name).join(", ")}</td>
      <td class={state.kind === "failed" ? "fault" : undefined}>
        {state.kind === "failed" ? (
          <span role="alert">Not loaded: {state.reason}.</span>
        ) : plugin ? (
          "Loaded"
        ) : (
          "Loading…"
        )}
      </td>
      <td>
        {plugin?.application && (
          <input
            type="checkbox"
            aria-label={`Use the application of ${name}`}
            checked={isApplication}
            onChange={() => modules.chooseApplication(isApplication ? undefined : entry)}
          />
        )}
      </td>
    </tr>
  );
}

export function ModuleSettings(): VNode {
  const entries = modules.entries.value;
  const url = useSignal("");
  const fault = useSignal("");
  const chosenAddress = useSignal("");
  const picker = useRef<HTMLInputElement>(null);
  const chosen = entries.find(({ setting }) => addressOf(setting) === chosenAddress.value) ?? entries.at(-1);

  async function add(prepare: () => ModuleSetting | Promise<ModuleSetting>, load = addTrusted): Promise<void> {
    fault.value = "";
    try {
      const setting = await prepare();
      chosenAddress.value = addressOf(setting);
      const typed = url.value;
      if ((await load(setting))?.kind === "loaded" && url.value === typed) url.value = "";
    } catch (error) {
      fault.value = messageOf(error);
    }
  }
  const addTyped = (): void => void add(() => ({ url: checkedUrl(url.value) }));

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    const transfer = event.dataTransfer!;
    const files = [...transfer.files];
    if (files.length) return void add(() => settingOf(files));
    const lines = (transfer.getData("text/uri-list") || transfer.getData("text/plain")).split(/\r?\n/);
    url.value = lines.find((line) => line && line[0] !== "#") ?? "";
    addTyped();
  }

  const offered = SHIPPED_MODULES.filter(
    (shipped) => !entries.some(({ setting }) => addressOf(setting) === shipped.url),
  );
  return (
    <div class="module-settings" onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
      <div class="field-row">
        <label class="field">
          Module URL
          <input
            data-first
            inputMode="url"
            placeholder="https://example.org/widgets.js"
            spellcheck={false}
            value={url.value}
            onInput={({ currentTarget }) => (url.value = currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== "Enter") return;
              event.preventDefault();
              addTyped();
            }}
          />
        </label>
        <button type="button" class="button" disabled={!url.value.trim()} onClick={addTyped}>
          Add
        </button>
        <button type="button" class="button" onClick={() => picker.current!.click()}>
          Browse…
        </button>
        <button type="button" class="button" disabled={!chosen} onClick={() => modules.remove(chosen!)}>
          Remove
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget: input }) => {
            const files = [...(input.files ?? [])];
            input.value = "";
            if (files.length) void add(() => settingOf(files));
          }}
        />
      </div>
      {fault.value && (
        <p class="fault" role="alert">
          {fault.value}
        </p>
      )}
      {entries.length === 0 ? (
        <p class="empty-state">No modules yet. Type or drop a module's address, choose a file, or try one of these.</p>
      ) : (
        <table class="module-table">
          <thead>
            <tr>
              {["Name", "Version", "Source", "Widgets", "State", "Application"].map((title) => (
                <th scope="col">{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <ModuleRow
                key={addressOf(entry.setting)}
                entry={entry}
                isChosen={entry === chosen}
                choose={() => (chosenAddress.value = addressOf(entry.setting))}
              />
            ))}
          </tbody>
        </table>
      )}
      <div class="shipped-modules">
        {offered.map(({ name, url: address, summary }) => (
          // These come with the page itself, so there is no question of trust.
          <button
            key={name}
            type="button"
            class="button"
            onClick={() =>
              void add(
                () => ({ url: address }),
                (setting) => modules.add(setting),
              )
            }
          >
            <Icon of={Plus} size={14} />
            <strong>{name}</strong>
            <span class="hint">{summary}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
