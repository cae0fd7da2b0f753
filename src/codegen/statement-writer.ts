import { isIdentifier, nameForClass } from "../form/names";
import type { SizePolicyValue, Value } from "../form/values";
import type { Versions } from "../widgets/catalogue/catalogue";
import { PROPERTY_SUCCESSORS } from "../widgets/catalogue/changes";
import { callOf, enumOf, isTranslated, literal, setterOf } from "../widgets/code/statements";
import type { Expr, Statement, Variable } from "../widgets/code/statements";
import type { CodeWriter } from "../widgets/code/writer";
import type { PropertyDeclaration } from "../widgets/core/class-info";
import { DlgObject } from "../widgets/core/object";
import { DlgWidget } from "../widgets/core/widget";
import type { Namer } from "./identifiers";
import { ValueBuilder, versionsOfKeys, type ValueWriter } from "./values";

/** Collects what widgets emit into the bodies of `setupUi` and `retranslateUi`. */
export class StatementWriter implements CodeWriter, ValueWriter {
  readonly setup: Statement[] = [];
  readonly warnings: string[] = [];
  readonly whenWidgetsExist: (() => void)[] = [];
  readonly whenTranslated: (() => void)[] = [];
  private readonly translations: Statement[] = [];
  private readonly sortedViews: DlgObject[] = [];
  private readonly values: ValueBuilder;
  private versions: Versions | undefined;

  constructor(
    private readonly variables: ReadonlyMap<DlgObject, Variable>,
    private readonly namer: Namer,
    imagePaths: ReadonlyMap<string, string>,
  ) {
    this.values = new ValueBuilder(this, imagePaths);
  }

  variableOf(object: DlgObject): Variable {
    return this.variables.get(object)!;
  }

  ref(object: DlgObject): Expr {
    return { kind: "variable", variable: this.variableOf(object) };
  }

  add(statement: Statement, to = this.setup): void {
    to.push(this.versions ? { kind: "guard", versions: this.versions, body: [statement] } : statement);
  }

  call(target: DlgObject | Expr, method: string, ...args: Expr[]): void {
    const expr = callOf(target instanceof DlgObject ? this.ref(target) : target, method, ...args);
    this.add({ kind: "do", expr }, isTranslated(expr) ? this.translations : this.setup);
  }

  guarded(versions: Versions | undefined, emit: () => void): void {
    const outer = this.versions;
    if (versions?.since || versions?.until) this.versions = { since: versions.since, until: versions.until };
    try {
      emit();
    } finally {
      this.versions = outer;
    }
  }

  value(value: Value, spec?: PropertyDeclaration): Expr {
    return this.values.exprOf(value, spec);
  }

  local(made: Expr, keep = true): Expr {
    if (!keep || !("className" in made)) {
      this.add({ kind: "do", expr: made });
      return made;
    }
    return this.assign(made.className, made, made.kind === "value");
  }

  private assign(
    className: string,
    value: Expr,
    isValue: boolean,
    to = this.setup,
    name = nameForClass(className),
  ): Expr {
    const variable: Variable = { name: this.namer.claim(name), className, storage: "local", isValue };
    to.push({ kind: "assign", variable, value });
    return { kind: "variable", variable };
  }

  setProperty(object: DlgObject, name: string, value: Value): void {
    const successor = object.spec(name)?.until && PROPERTY_SUCCESSORS.get(name);
    if (successor) return this.setProperty(object, successor.name, value);
    const spec = object.spec(name);
    if (name === "sizePolicy" && value.type === "sizepolicy") return this.setSizePolicy(object, value.value);
    const argument = this.value(value, spec);
    const isDynamic = spec ? spec.noSetter : object.properties.isDynamic(name) || !isIdentifier(name);
    const isUnknown = !spec && !isDynamic && !object.isStandIn;
    if (isUnknown) this.warn(object, `${object.className} has no property ${name}, so it is set as a dynamic one`);
    this.guarded(versionsOfKeys(argument) ?? spec, () => {
      if (isDynamic || isUnknown)
        this.call(object, "setProperty", { kind: "name", text: name }, { kind: "variant", value: argument });
      else this.call(object, setterOf(name), argument);
    });
  }

  private setSizePolicy(object: DlgObject, value: SizePolicyValue): void {
    const { horizontalStretch, verticalStretch } = value;
    const policies = [value.horizontal, value.vertical].map((key) => enumOf("QSizePolicy::Policy", key));
    // A new policy would lose the height-for-width flag that some classes set in their constructors.
    const keepsFlag =
      object.isStandIn ||
      (object instanceof DlgWidget && !object.layout && !object.childWidgets.length && object.hasHeightForWidth());
    if (!horizontalStretch && !verticalStretch && !keepsFlag) return this.call(object, "setSizePolicy", ...policies);
    const policy = this.local(this.value({ type: "sizepolicy", value }));
    if (horizontalStretch) this.call(policy, "setHorizontalStretch", literal(horizontalStretch));
    if (verticalStretch) this.call(policy, "setVerticalStretch", literal(verticalStretch));
    if (keepsFlag)
      this.call(policy, "setHeightForWidth", callOf(callOf(this.ref(object), "sizePolicy"), "hasHeightForWidth"));
    this.call(object, "setSizePolicy", policy);
  }

  afterWidgets(emit: () => void): void {
    this.whenWidgetsExist.push(emit);
  }

  afterTranslation(emit: () => void): void {
    this.whenTranslated.push(emit);
  }

  suspendSorting(view: DlgObject): void {
    this.sortedViews.push(view);
  }

  warn(object: DlgObject, message: string): void {
    this.warnings.push(`${object.name || object.className}: ${message}`);
  }

  retranslateBody(): Statement[] {
    const [before, after]: [Statement[], Statement[]] = [[], []];
    for (const view of this.sortedViews) {
      const was = this.assign("bool", callOf(this.ref(view), "isSortingEnabled"), true, before, "wasSorting");
      before.push({ kind: "do", expr: callOf(this.ref(view), "setSortingEnabled", literal(false)) });
      after.push({ kind: "do", expr: callOf(this.ref(view), "setSortingEnabled", was) });
    }
    return [...before, ...this.translations, ...after];
  }
}
