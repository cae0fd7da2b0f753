import type { Statement, Variable } from "../widgets/code/statements";

/** A class that the form uses and Qt Widgets does not have. */
export interface ForeignClass {
  readonly name: string;
  /** The nearest class of Qt's that it derives from. */
  readonly qtBase: string;
  readonly header: string;
  readonly globalHeader: boolean;
  readonly pythonModule?: string;
  /** False for a promoted class, which the user supplies. */
  readonly fromModule: boolean;
}

/** Everything that a printer needs to write one form's file. */
export interface FormCode {
  /** The class's name, after those of its namespaces. */
  readonly classPath: readonly string[];
  readonly context: string;
  readonly exportMacro?: string;
  readonly usesTranslationIds: boolean;
  readonly root: Variable;
  readonly members: readonly Variable[];
  readonly setup: readonly Statement[];
  readonly retranslate: readonly Statement[];
  readonly foreignClasses: ReadonlyMap<string, ForeignClass>;
  readonly includes: readonly { readonly header: string; readonly globalHeader: boolean }[];
  /** The .qrc files, as the form names them. */
  readonly resources: readonly string[];
  readonly warnings: readonly string[];
}
