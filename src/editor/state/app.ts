import { qtRegistry } from "../../widgets/qt/module";
import { ModuleManager } from "../modules/manager";
import { notify } from "./notices";
import { Workspace } from "./workspace";

export const registry = qtRegistry();
export const modules = new ModuleManager(registry);
export const workspace = new Workspace({
  registry,
  application: () => modules.application.value,
  // A fault comes to light in the middle of drawing, which is no time to change what is drawn.
  onFault: (text) => queueMicrotask(() => notify({ kind: "error", text })),
});
