import type { Statement, Variable } from "../widgets/code/statements";
import type { ApplicationCode, CMakeLibrary } from "../widgets/core/application";
import type { DlgObject } from "../widgets/core/object";

/** A class that the form uses and Qt Widgets does not have. */
export interface ForeignClass {
  readonly name: string;
  /** The nearest class of Qt's that it derives from. */
  readonly qtBase: string;
  readonly header: string;
  readonly globalHeader: boolean;
  readonly pythonModule?: string;
  /** What has it in the target's language: a library, a package on PyPI, or `true` for one that is only known to exist. */
  readonly library?: CMakeLibrary | string | true;
  /** Its source files in the target's language, where its module supplies them. */
  readonly sources: ReadonlyMap<string, string>;
}

/** Everything that a printer needs to write one form's file. */
export interface FormCode {
  /** The class's name, after those of its namespaces. */
  readonly classPath: readonly string[];
  readonly context: string;
  readonly exportMacro?: string;
  readonly usesTranslationIds: boolean;
  /** The application's own translation function, if it has one. */
  readonly translate?: ApplicationCode["translate"];
  readonly root: Variable;
  readonly members: readonly Variable[];
  readonly setup: readonly Statement[];
  readonly retranslate: readonly Statement[];
  readonly foreignClasses: ReadonlyMap<string, ForeignClass>;
  readonly includes: readonly { readonly header: string; readonly globalHeader: boolean }[];
  readonly variables: ReadonlyMap<DlgObject, Variable>;
  readonly warnings: readonly string[];
}
