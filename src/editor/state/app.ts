import type { Environment } from "../../widgets/core/tree";
import { qtRegistry } from "../../widgets/qt/module";
import { isTracking } from "../canvas/surface";
import { isInDialog } from "../commands/shortcuts";
import { ModuleManager } from "../modules/manager";
import { isTyping } from "../typing";
import { notify } from "./notices";
import { Workspace } from "./workspace";

export const registry = qtRegistry();
export const modules = new ModuleManager(registry);
const environment: Environment = {
  registry,
  application: () => modules.application.value,
  // A fault comes to light in the middle of drawing, which is no time to change what is drawn.
  onFault: (text) => queueMicrotask(() => notify({ kind: "error", text })),
};
export const workspace: Workspace = new Workspace(
  environment,
  () => isInDialog() || isTyping() || isTracking.peek() || workspace.form.form.history.isInGesture,
);
