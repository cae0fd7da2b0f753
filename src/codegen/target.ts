import type { FormCode } from "./form-code";
import type { ProjectPlan, ScaffoldFile } from "./plan";

export type Language = "cpp" | "python";

export interface PrintOptions {
  /** The name of the .ui file. */
  readonly source: string;
  readonly warn: (message: string) => void;
  /** Where the built program finds an image that the form names by this path. */
  readonly imagePath?: (path: string) => string;
  /** The import lines that make the form's resources available in Python. */
  readonly resourceImports?: readonly string[];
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
