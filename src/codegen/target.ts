import type { FormCode } from "./form-code";
import type { ProjectPlan, ScaffoldFile } from "./plan";

export type Language = "cpp" | "python";

export interface PrintOptions {
  /** The name of the .ui file. */
  readonly source: string;
  readonly warn: (message: string) => void;
  /** The Python modules beside the file that register the form's resources. */
  readonly resourceModules?: readonly string[];
  readonly isInPackage?: boolean;
}

/** A language and binding. A new one needs a printer for the statements and a scaffold for projects. */
export interface Target {
  readonly language: Language;
  readonly extension: string;
  /** Names that no variable may have. */
  readonly reserved: ReadonlySet<string>;
  print(form: FormCode, options: PrintOptions): string;
  scaffold(plan: ProjectPlan): ScaffoldFile[];
}
