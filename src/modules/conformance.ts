/** Makes the compiler check that the SDK has all that qtarch.d.ts promises. Nothing imports this file. */
import type * as Promised from "./qtarch";
import type * as Actual from "./sdk";

type Meets<Given extends Wanted, Wanted> = Given;
type Names<T> = keyof T;

export type NoneMissing = Meets<Names<typeof Promised>, Names<typeof Actual>>;
export type NoneUndeclared = Meets<Names<typeof Actual>, Names<typeof Promised>>;
export type Statics = Meets<Names<typeof Promised.DlgWidget>, Names<typeof Actual.DlgWidget>>;
/** These take the SDK's own types, of which the promise shows only a part, so they are checked by name. */
type Hooks = "constructorArguments" | `emit${string}` | "parentWidget" | "childWidgets";
export type Widget = Meets<Actual.DlgWidget, Omit<Promised.DlgWidget, Hooks>>;
export type WidgetHooks = Meets<Names<Promised.DlgWidget>, Names<Actual.DlgWidget>>;
export type Writer = Meets<Names<Promised.CodeWriter>, Names<Parameters<Actual.DlgWidget["emitContents"]>[0]>>;
export type Page = Meets<Names<Promised.PropertyPage>, Names<Actual.PropertyPage>>;
export type Module = Meets<Names<Promised.WidgetModule>, Names<Actual.WidgetModule>>;
export type Functions = Meets<
  Pick<typeof Actual, "textSize" | "cssColor" | "parseHexColor">,
  Pick<typeof Promised, "textSize" | "cssColor" | "parseHexColor">
>;
