import "@preact/signals";
import "dockview/dist/styles/dockview.css";
import "../widgets/view/fusion.css";
import "./styles/index.css";
import { effect } from "@preact/signals-core";
import { render } from "preact";
import { fileNameOf } from "../uifile/paths";
import { registerCommands } from "./commands/all";
import { listenForClipboard } from "./commands/clipboard";
import { listenForShortcuts } from "./commands/shortcuts";
import { holdsTypedWork } from "./dialogs/host";
import { preloadDialogs } from "./dialogs/preload";
import { followRepository } from "./folders/repository";
import { tellOfUnsharedSettings } from "./folders/share-settings";
import { installFonts } from "./fonts";
import { actAsApp } from "./installed";
import { offerMissingModules } from "./modules/trust";
import { App } from "./shell/app";
import { askForPersistence } from "./shell/save-state";
import { modules, workspace } from "./state/app";
import { preferences, restorePreferences } from "./state/preferences";
import { recoverWork } from "./state/workspace";
import { commitTyping } from "./typing";

function saveWhenLeaving(): void {
  const rescue = (): boolean => {
    commitTyping();
    return workspace.autosave.rescue();
  };
  document.addEventListener("visibilitychange", () => {
    void (document.hidden ? workspace.autosave.flush() : workspace.autosave.catchUp(workspace.forms.paths.value));
  });
  // What another tab leaves as it closes is stored at once, before an edit here can conflict with it.
  addEventListener("storage", ({ newValue }) => void (newValue && recoverWork()));
  addEventListener("pagehide", rescue);
  addEventListener("beforeunload", (event) => {
    if (!rescue() || holdsTypedWork()) event.preventDefault();
  });
}

function pageTitle(): string {
  const path = workspace.forms.front.value;
  return [path && fileNameOf(path), workspace.project.name, "QtArch"].filter(Boolean).join(" · ");
}

installFonts();
await restorePreferences();
effect(() => void (document.documentElement.dataset.theme = preferences.value.theme));
modules.start();
await workspace.start();
followRepository();
tellOfUnsharedSettings();
offerMissingModules();
effect(() => void (document.title = pageTitle()));
registerCommands();
listenForShortcuts();
listenForClipboard();
saveWhenLeaving();
askForPersistence();
render(<App />, document.getElementById("app")!);
preloadDialogs();
actAsApp();
