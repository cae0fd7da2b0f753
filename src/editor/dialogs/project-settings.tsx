import { useSignal, type Signal } from "@preact/signals";
import type { VNode } from "preact";
import { pythonModuleOf } from "../../codegen/python/syntax";
import { TARGET_LABELS } from "../../codegen/target-names";
import { capitalized } from "../../form/names";
import { SETTINGS_FILE } from "../../project/files/kinds";
import { DEFAULT_OUTPUT, outputFault, type OutputSettings } from "../../project/output";
import { isPythonModule } from "../../project/settings";
import { DARK_COLORS, FUSION_PALETTE } from "../../style/palette";
import type { ApplicationLook } from "../../widgets/core/application";
import { repository } from "../folders/repository";
import { shareSettings } from "../folders/share-settings";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { Dialog, showDialog } from "./host";
import { MainFormField } from "./main-form-field";
import { Choices, LabelledText } from "./questions";
import { Tabs } from "./tabs";

const STYLES = ["Fusion", "Windows", "windowsvista", "windows11", "macOS", "Breeze"];
const ROLES = "Window WindowText Base Text Button ButtonText Highlight HighlightedText Link".split(" ");
const PALETTES: Record<string, Pick<ApplicationLook, "palette" | "disabledPalette">> = {
  "The system's": { palette: undefined, disabledPalette: undefined },
  Light: { palette: {}, disabledPalette: undefined },
  Dark: { palette: DARK_COLORS.active, disabledPalette: DARK_COLORS.disabled },
};
const DIRECTIONS = { "": "The language's", LeftToRight: "Left to right", RightToLeft: "Right to left" };

function LookFields({ look }: { look: Signal<ApplicationLook> }): VNode {
  const { style, font, palette, disabledPalette, layoutDirection } = look.value;
  const change = (changes: ApplicationLook): void => void (look.value = { ...look.value, ...changes });
  return (
    <div class="field-grid">
      <label class="field">
        Style
        <input
          list="qt-styles"
          placeholder="The system's"
          value={style ?? ""}
          onInput={({ currentTarget }) => change({ style: currentTarget.value })}
        />
        <datalist id="qt-styles">
          {STYLES.map((name) => (
            <option value={name} />
          ))}
        </datalist>
      </label>
      <label class="field">
        Layout direction
        <select
          value={layoutDirection ?? ""}
          onChange={({ currentTarget }) => change({ layoutDirection: currentTarget.value as "LeftToRight" })}
        >
          {Object.entries(DIRECTIONS).map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      </label>
      <label class="field">
        Font
        <input
          placeholder="The system's"
          value={font?.family ?? ""}
          onInput={({ currentTarget }) => change({ font: { ...font, family: currentTarget.value } })}
        />
      </label>
      <label class="field">
        Size in points
        <input
          type="number"
          min={1}
          max={200}
          placeholder="The system's"
          value={font?.pointSize || ""}
          onInput={({ currentTarget }) => change({ font: { ...font, pointSize: Number(currentTarget.value) } })}
        />
      </label>
      <label class="field">
        Palette
        <select
          value={Object.keys(PALETTES)[palette ? (disabledPalette ? 2 : 1) : 0]}
          onChange={({ currentTarget }) => change(PALETTES[currentTarget.value]!)}
        >
          {Object.keys(PALETTES).map((name) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      </label>
      {palette && (
        <div class="swatches">
          {ROLES.map((role) => (
            <label>
              <input
                type="color"
                value={palette[role] ?? FUSION_PALETTE.active[role]}
                onInput={({ currentTarget }) => change({ palette: { ...palette, [role]: currentTarget.value } })}
              />
              {role}
            </label>
          ))}
        </div>
      )}
      <p class="hint">The canvas follows the font, palette and direction. It always draws the Fusion style.</p>
    </div>
  );
}

function ImportFields({ imports }: { imports: Signal<Readonly<Record<string, string>>> }): VNode {
  const classes = workspace.project.index.classes.value;
  return (
    <div class="field-grid">
      <p class="hint">
        {classes.size
          ? "The Python module that each custom class is imported from. By default it follows from the class's header."
          : "When a form has custom widgets, the Python modules that they are imported from can be changed here."}
      </p>
      {[...classes.values()].map(({ name, header }) => (
        <label class="field">
          {name}
          <input
            spellcheck={false}
            placeholder={
              workspace.project.environment.registry.find(name)?.type.pythonModule ??
              pythonModuleOf({ header }, "PySide6")
            }
            value={Object.hasOwn(imports.value, name) ? imports.value[name] : ""}
            onInput={({ currentTarget }) => (imports.value = { ...imports.value, [name]: currentTarget.value.trim() })}
          />
        </label>
      ))}
    </div>
  );
}

const OUTPUT_LABELS = { form: "Generated code of a form", resources: "Python module of a .qrc file" };

function FolderFields({ output, shares }: { output: Signal<OutputSettings>; shares: Signal<boolean> }): VNode {
  return (
    <>
      {(["form", "resources"] as const).map((part) => (
        <label class="field">
          {OUTPUT_LABELS[part]}
          <input
            spellcheck={false}
            placeholder={DEFAULT_OUTPUT[part]}
            value={output.value[part] ?? ""}
            onInput={({ currentTarget }) =>
              (output.value = { ...output.value, [part]: currentTarget.value.trim() || undefined })
            }
          />
        </label>
      ))}
      {repository.value?.way ? (
        <p class="hint">
          The {SETTINGS_FILE} above this folder applies. To change it here, open the folder that it is in.
        </p>
      ) : (
        <label class="check">
          <input
            type="checkbox"
            checked={shares.value}
            onChange={({ currentTarget }) => (shares.value = currentTarget.checked)}
          />
          Write the target, output names, imports, rules and modules to {SETTINGS_FILE}
        </label>
      )}
    </>
  );
}

function SettingsDialog({ close }: { close: () => void }): VNode {
  const { project } = workspace;
  const settings = project.settings.value;
  const tab = useSignal(0);
  const name = useSignal(settings.name);
  const target = useSignal(settings.target);
  const mainForm = useSignal(project.mainForm ?? "");
  const look = useSignal(settings.look);
  const imports = useSignal(settings.pythonImports);
  const output = useSignal(settings.output);
  const shares = useSignal(repository.value?.way === "");

  function run(): void {
    const bad = Object.entries(imports.value).find(([, module]) => module && !isPythonModule(module));
    if (bad) throw new Error(`"${bad[1]}", for ${bad[0]}, is not the name of a Python module, such as widgets.plot.`);
    const fault = outputFault(output.value);
    if (fault) throw new Error(`${capitalized(fault)}.`);
    if (shares.value && repository.value?.fault) throw new Error(`Fix this first. ${repository.value.fault}`);
    project.configure({
      name: name.value.trim(),
      target: target.value,
      mainForm: mainForm.value,
      look: look.value,
      pythonImports: imports.value,
      output: output.value,
    });
    close();
    if (shares.value) attempt(shareSettings);
  }

  return (
    <Dialog title="Project Settings" size="wide" onClose={close} action={{ label: "OK", run }}>
      <Tabs titles={["General", "Application", "Python Imports"]} current={tab}>
        {tab.value === 0 && (
          <div class="field-stack">
            <LabelledText label="Project name" text={name} isFirst />
            <Choices legend="Target" labels={TARGET_LABELS} choice={target} />
            <MainFormField path={mainForm} />
            {workspace.current.folder && <FolderFields output={output} shares={shares} />}
          </div>
        )}
        {tab.value === 1 && <LookFields look={look} />}
        {tab.value === 2 && <ImportFields imports={imports} />}
      </Tabs>
    </Dialog>
  );
}

export function showProjectSettings(): Promise<void> {
  attempt(() => workspace.project.index.update());
  return showDialog((close) => <SettingsDialog close={close} />);
}
