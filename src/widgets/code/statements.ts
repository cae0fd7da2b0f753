/** The language-neutral code that widgets emit. Each target prints it in its own syntax. */
import { capitalized } from "../../form/names";
import type { Translation } from "../../form/values";
import type { Versions } from "../catalogue/catalogue";

export interface Variable {
  readonly name: string;
  readonly className: string;
  /** The parameter of `setupUi`, a member of the generated class, or a local. */
  readonly storage: "root" | "member" | "local";
  /** A QFont is a value; a QLabel is reached through a pointer. */
  readonly isValue?: boolean;
}

export type Expr =
  | { readonly kind: "literal"; readonly value: number | boolean | null; readonly isReal?: boolean }
  | { readonly kind: "string"; readonly text: string }
  /** A `const char *`, such as the name of a property. */
  | { readonly kind: "name"; readonly text: string }
  | { readonly kind: "translated"; readonly text: string; readonly translation: Translation }
  /** One key, or several joined as flags. `enumName` is unknown for the enums of classes that no module describes. */
  | { readonly kind: "enum"; readonly scope: string; readonly enumName?: string; readonly keys: readonly string[] }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "list"; readonly items: readonly Expr[] }
  | { readonly kind: "imagePath"; readonly path: string }
  /** Any value, wrapped as `setProperty` needs it. */
  | { readonly kind: "variant"; readonly value: Expr }
  | { readonly kind: "value" | "new"; readonly className: string; readonly args: readonly Expr[] }
  | { readonly kind: "static"; readonly className: string; readonly method: string; readonly args: readonly Expr[] }
  | { readonly kind: "call"; readonly target: Expr; readonly method: string; readonly args: readonly Expr[] };

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
}

export interface ConnectionEnd {
  readonly object: Variable;
  readonly member: Signature;
  /** The class that is known to have the member; unknown for a slot that the user's subclass adds. */
  readonly owner?: string;
  /** Whether the class has other members of this name. */
  readonly isOverloaded?: boolean;
  /** Whether some of its parameters have default values. */
  readonly hasDefaults?: boolean;
  readonly isSignal?: boolean;
}

export type Statement =
  | { readonly kind: "assign"; readonly variable: Variable; readonly value: Expr }
  | { readonly kind: "do"; readonly expr: Expr }
  | { readonly kind: "connect"; readonly sender: ConnectionEnd; readonly receiver: ConnectionEnd }
  /** Runs only with these releases of Qt. */
  | { readonly kind: "guard"; readonly versions: Versions; readonly body: readonly Statement[] }
  | { readonly kind: "nameRoot"; readonly name: string }
  | { readonly kind: "retranslate" }
  | { readonly kind: "comment"; readonly text: string }
  | { readonly kind: "gap" };

export function literal(value: number | boolean | null): Expr {
  return { kind: "literal", value };
}

/** Text that is not translated. */
export function stringOf(text: string): Expr {
  return { kind: "string", text };
}

/** `enumOf("Qt::Orientation", "Vertical")`; several keys are joined as flags. */
export function enumOf(type: string, ...keys: string[]): Expr {
  const split = type.lastIndexOf("::");
  return {
    kind: "enum",
    scope: split < 0 ? "" : type.slice(0, split),
    enumName: split < 0 ? type : type.slice(split + 2),
    keys,
  };
}

/** A value such as `QSize(1, 2)`. */
export function valueOf(className: string, ...args: Expr[]): Expr {
  return { kind: "value", className, args };
}

export function newObject(className: string, ...args: Expr[]): Expr {
  return { kind: "new", className, args };
}

export function callOf(target: Expr, method: string, ...args: Expr[]): Expr {
  return { kind: "call", target, method, args };
}

export function staticCall(className: string, method: string, ...args: Expr[]): Expr {
  return { kind: "static", className, method, args };
}

export function setterOf(property: string): string {
  return `set${capitalized(property)}`;
}

export function operandsOf(expr: Expr): readonly Expr[] {
  if (expr.kind === "call") return [expr.target, ...expr.args];
  if (expr.kind === "variant") return [expr.value];
  return expr.kind === "list" ? expr.items : "args" in expr ? expr.args : [];
}

export function isTranslated(expr: Expr): boolean {
  if (expr.kind === "call") return isTranslated(expr.target) || expr.args.some(isTranslated);
  return expr.kind === "translated" || (expr.kind !== "variable" && operandsOf(expr).some(isTranslated));
}
