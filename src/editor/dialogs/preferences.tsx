import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { command, labelOf, run } from "../commands/registry";
import { ModuleSettings } from "../modules/module-settings";
import { Dialog, showDialog } from "./host";
import { Tabs } from "./tabs";

function Appearance(): VNode {
  return (
    <fieldset class="choices">
      <legend>Colours of the editor</legend>
      {["view.themeSystem", "view.themeLight", "view.themeDark"].map(command).map((theme) => (
        <label>
          <input type="radio" name="theme" checked={theme.isChecked!()} onChange={() => run(theme)} />
          {labelOf(theme)}
        </label>
      ))}
    </fieldset>
  );
}

function PreferencesDialog({ close }: { close: () => void }): VNode {
  const tab = useSignal(0);
  return (
    <Dialog title="Preferences" size="large" onClose={close}>
      <Tabs titles={["Modules", "Appearance"]} current={tab}>
        {tab.value === 0 ? <ModuleSettings /> : <Appearance />}
      </Tabs>
    </Dialog>
  );
}

export function showPreferences(): Promise<void> {
  return showDialog((close) => <PreferencesDialog close={close} />);
}
