import type { FormCode } from "./form-code";
import type { EmbeddedFile, ProjectPlan, ScaffoldFile } from "./plan";

export type Language = "cpp" | "python";

export interface PrintOptions {
  /** The name of the .ui file. */
  readonly source: string;
  readonly warn: (message: string) => void;
  /** The Python modules beside the file that register the form's resources. */
  readonly resourceModules?: readonly string[];
  /** Lines that import resource modules, taken over from the file that this one replaces. */
  readonly keptImports?: readonly string[];
  readonly isInPackage?: boolean;
  /** A line that goes before the imports of the user's classes, if there are any. */
  readonly beforeOwnImports?: string;
}

/** For a language with no build to compile .qrc files, whose generated code has to bring its own resources. */
export interface ResourceSupport {
  /** The text of a module that registers these files when it is imported. */
  module(files: Iterable<EmbeddedFile>): string;
  /** What a form's code, from any generator, imports in the way that resource modules are imported. */
  importsIn(code: string): { name: string; lines: string[] }[];
}

/** A language and binding. A new one needs a printer for the statements and a scaffold for projects. */
export interface Target {
  readonly language: Language;
  readonly extension: string;
  /** What else the name of a form's code may end in. */
  readonly otherExtensions: readonly string[];
  /** Without it, the user's build compiles the .qrc files, and an image's path means what it means in uic's code. */
  readonly resources?: ResourceSupport;
  /** Names that no variable may have. */
  readonly reserved: ReadonlySet<string>;
  print(form: FormCode, options: PrintOptions): string;
  scaffold(plan: ProjectPlan): ScaffoldFile[];
}
