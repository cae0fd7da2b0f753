import type { TargetName } from "../codegen/target-names";
import type { Element } from "../form/element";
import type { WidgetTree } from "../widgets/core/tree";

export interface CheckContext {
  readonly tree: WidgetTree;
  readonly target: TargetName;
  /** Whether an image that the form names is known not to be there. */
  readonly lacksImage: (path: string) => boolean;
}

export interface Problem {
  /** Where in the form it is. */
  readonly at: Element;
  readonly message: string;
  /** An error breaks the build or the run of the code that uic writes. */
  readonly isError?: boolean;
  /** `apply` runs inside an edit. */
  readonly fix?: { readonly label: string; readonly apply: () => void };
}

export interface Rule {
  /** What the command line and a project's settings know it by. */
  readonly id: string;
  readonly summary: string;
  find(context: CheckContext): Problem[];
}
