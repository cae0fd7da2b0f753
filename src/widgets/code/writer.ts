import type { Value } from "../../form/values";
import type { PropertyDeclaration } from "../core/class-info";
import type { DlgObject } from "../core/object";
import type { Expr } from "./statements";

/** What a widget's `emit` functions write to. */
export interface CodeWriter {
  /** The variable that holds an object of the form. */
  ref(object: DlgObject): Expr;
  /** Calls a method. With translated text among the arguments the call goes to `retranslateUi`. */
  call(target: DlgObject | Expr, method: string, ...args: Expr[]): void;
  /** Sets a property in the usual way. */
  setProperty(object: DlgObject, name: string, value: Value): void;
  /** The expression for a value; `spec` names the type of an enum. */
  value(value: Value, spec?: PropertyDeclaration): Expr;
  /** Makes an object or a value now and, unless `keep` is false, keeps it in a local variable of `setupUi`. */
  local(made: Expr, keep?: boolean): Expr;
  /** Keeps a view from sorting while `retranslateUi` sets the texts of its items. */
  suspendSorting(view: DlgObject): void;
  /** Puts off what `emit` writes until every widget exists. */
  afterWidgets(emit: () => void): void;
  /** Puts off what `emit` writes until the texts are set. */
  afterTranslation(emit: () => void): void;
  /** Tells the user of something in the form that the code leaves out. */
  warn(object: DlgObject, message: string): void;
}
