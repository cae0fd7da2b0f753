import { qtRegistry } from "../../widgets/qt/module";
import { Workspace } from "./workspace";

export const registry = qtRegistry();
export const workspace = new Workspace({ registry });
