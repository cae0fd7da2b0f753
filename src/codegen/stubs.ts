/** Stand-ins for the classes that a project uses and has no source for, so that its export builds as it is. */
import { isIdentifier } from "../form/names";
import {
  operandsOf,
  setterOf,
  type ConnectionEnd,
  type Expr,
  type Signature,
  type Statement,
} from "../widgets/code/statements";
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import { spellSignature } from "../widgets/core/signatures";
import type { WidgetTree } from "../widgets/core/tree";
import type { ForeignClass, FormCode } from "./form-code";

/** Signals and slots that a class written by the user must have. */
export interface Members {
  readonly signals: Signature[];
  readonly slots: Signature[];
}

/** A class, and all that the forms ask of it. */
export interface Stub extends ForeignClass, Members {
  /** Each takes one argument. */
  readonly methods: Set<string>;
  /** Keys by the name of their enum, which is empty where the form does not give it. */
  readonly enums: Map<string, Set<string>>;
  /** Forms may name different headers for one class. The first holds it, and the others lead there. */
  readonly declarations: readonly ForeignClass[];
}

function flattened(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) => (statement.kind === "guard" ? flattened(statement.body) : statement));
}

function expressionsIn({ setup, retranslate }: FormCode): Expr[] {
  const below = (expr: Expr): Expr[] => [expr, ...operandsOf(expr).flatMap(below)];
  return flattened([...setup, ...retranslate]).flatMap((statement) =>
    statement.kind === "do" ? below(statement.expr) : [],
  );
}

export function connectionEnds({ setup }: FormCode): (ConnectionEnd & { isSender: boolean })[] {
  return flattened(setup).flatMap((statement) =>
    statement.kind === "connect"
      ? [
          { ...statement.sender, isSender: true },
          { ...statement.receiver, isSender: false },
        ]
      : [],
  );
}

export function addMember(members: Members, member: Signature | undefined, isSignal: boolean): void {
  const known = [...members.signals, ...members.slots].map(spellSignature);
  if (member && !known.includes(spellSignature(member))) members[isSignal ? "signals" : "slots"].push(member);
}

function qtHas(className: string | undefined, signature: string): boolean {
  const qt = QT_CLASSES.get(className ?? "");
  return !!qt && (qt.signals.includes(signature) || qt.slots.includes(signature) || qtHas(qt.base, signature));
}

export function derivesFrom(className: string | undefined, base: string): boolean {
  return !!className && (className === base || derivesFrom(QT_CLASSES.get(className)?.base, base));
}

export function planStubs(
  forms: readonly { tree: WidgetTree; code: FormCode }[],
  lacksSource: (foreign: ForeignClass) => boolean,
): Stub[] {
  const stubs = new Map<string, Stub>();
  for (const { tree, code } of forms) {
    for (const foreign of code.foreignClasses.values()) {
      if (!lacksSource(foreign)) continue;
      const stub = stubs.get(foreign.name) ?? {
        ...foreign,
        ...{ signals: [], slots: [], methods: new Set(), enums: new Map(), declarations: [] },
      };
      // Of two base classes, the more derived one serves both forms.
      const qtBase = derivesFrom(foreign.qtBase, stub.qtBase) ? foreign.qtBase : stub.qtBase;
      stubs.set(foreign.name, { ...stub, qtBase, declarations: [...stub.declarations, foreign] });
    }
    for (const { object, member, isSender, isSignal } of connectionEnds(code)) {
      const stub = object === code.root ? undefined : stubs.get(object.className);
      if (stub && !qtHas(stub.qtBase, spellSignature(member))) addMember(stub, member, isSender || !!isSignal);
    }
    for (const expr of expressionsIn(code)) {
      const enums = expr.kind === "enum" && stubs.get(expr.scope)?.enums;
      if (enums) enums.set(expr.enumName ?? "", new Set([...(enums.get(expr.enumName ?? "") ?? []), ...expr.keys]));
    }
    for (const widget of tree.widgets) {
      const stub = stubs.get(widget.className);
      if (!stub) continue;
      for (const name of widget.properties.names.filter((one) => widget.properties.get(one))) {
        const spec = widget.spec(name);
        const hasOwnSetter = spec ? !QT_CLASSES.has(spec.owner) && !spec.noSetter : !widget.properties.isDynamic(name);
        if (hasOwnSetter && isIdentifier(name)) stub.methods.add(setterOf(name));
      }
      const addPage = tree.form.customClasses.get(widget.className)?.addPageMethod;
      if (addPage && isIdentifier(addPage)) stub.methods.add(addPage);
    }
  }
  for (const stub of stubs.values()) for (const { name } of stub.slots) stub.methods.delete(name);
  return [...stubs.values()];
}
