import "@preact/signals";
import "dockview/dist/styles/dockview.css";
import "../widgets/view/fusion.css";
import "./styles/index.css";
import { effect } from "@preact/signals-core";
import { render } from "preact";
import { registerCommands } from "./commands/all";
import { listenForClipboard } from "./commands/clipboard";
import { listenForShortcuts } from "./commands/shortcuts";
import { watchFolders } from "./folders";
import { installFonts } from "./fonts";
import { actAsApp } from "./installed";
import { offerMissingModules } from "./modules/trust";
import { App } from "./shell/app";
import { modules, workspace } from "./state/app";
import { preferences, restorePreferences } from "./state/preferences";

function saveWhenLeaving(): void {
  document.addEventListener("visibilitychange", () => {
    void (document.hidden ? workspace.autosave.flush() : workspace.autosave.catchUp());
  });
  addEventListener("pagehide", () => workspace.autosave.rescue());
  addEventListener("beforeunload", (event) => {
    if (!workspace.autosave.rescue()) event.preventDefault();
  });
}

installFonts();
await restorePreferences();
effect(() => void (document.documentElement.dataset.theme = preferences.value.theme));
modules.start();
await workspace.start();
offerMissingModules();
effect(() => void (document.title = `${workspace.form.fileName} · ${workspace.project.name} · QtArch`));
registerCommands();
listenForShortcuts();
listenForClipboard();
saveWhenLeaving();
watchFolders();
render(<App />, document.getElementById("app")!);
actAsApp();
