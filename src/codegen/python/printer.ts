import { lastName } from "../../form/codecs";
import type { Versions } from "../../widgets/catalogue/catalogue";
import type { ConnectionEnd, Expr, Statement, Variable } from "../../widgets/code/statements";
import type { FormCode } from "../form-code";
import { banner, bodyLines, commentText, indented, ownTranslation, realNumber } from "../printing";
import type { PrintOptions } from "../target";
import { resourceImports } from "./resource-imports";
import { Imports, pythonModuleOf, pythonName, pythonString, pythonType, qtModuleOf, type Binding } from "./syntax";

/** The oldest Qt 6 that the generated code runs on. */
const OLDEST_QT6 = "6.2";

export function printPython(form: FormCode, binding: Binding, options: PrintOptions): string {
  return new PythonPrinter(form, binding, options).file();
}

class PythonPrinter {
  private readonly qtImports = new Imports();
  private readonly ownImports = new Imports();
  private readonly imported = new Map<string, string>();
  private readonly constants = new Set<string>();
  private readonly importLines = new Set<string>();
  private needsPath = false;

  constructor(
    private readonly form: FormCode,
    private readonly binding: Binding,
    private readonly options: PrintOptions,
  ) {}

  file(): string {
    const { form, options } = this;
    const members = form.members.map((member) => `${member.name}: ${this.use(member.className)}`);
    const methods = [...this.method("setupUi", form.setup), "", ...this.method("retranslateUi", form.retranslate)];
    const ownImports = [...this.importLines, ...this.ownImports.lines()];
    const groups = [
      [`# ${banner(options.source)}`],
      this.needsPath ? ["from pathlib import Path"] : [],
      this.qtImports.lines(),
      options.beforeOwnImports && ownImports.length ? [options.beforeOwnImports, "", "# isort: split"] : [],
      ownImports,
      [...resourceImports(options), ...(options.keptImports ?? [])],
      [...this.constants].sort(),
    ];
    return [
      ...groups.flatMap((group) => (group.length ? [...group, ""] : [])),
      "",
      `class Ui_${form.classPath.at(-1)}:`,
      ...indented([...members, ...(members.length ? [""] : [])]),
      ...methods,
      "",
    ].join("\n");
  }

  private method(name: string, statements: readonly Statement[]): string[] {
    const { root } = this.form;
    const body = bodyLines(statements, (statement) => this.statement(statement));
    return [
      ...indented([`def ${name}(self, ${root.name}: ${this.use(root.className)}) -> None:`]),
      ...indented(body.length ? body : ["pass"], 2),
    ];
  }

  /** Imports a class, and gives the name that it has here. */
  private use(className: string): string {
    let name = this.imported.get(className);
    if (!name) this.imported.set(className, (name = this.import(className)));
    return name;
  }

  private import(className: string): string {
    const foreign = this.form.foreignClasses.get(className);
    if (!foreign) return this.qtImports.add(qtModuleOf(className, this.binding), className);
    // A header such as `..widgets.plot` is a relative import. An export has no package above it to climb to.
    const dots = this.options.isInPackage || foreign.pythonModule ? "" : (/^\.+(?=\w)/.exec(foreign.header)?.[0] ?? "");
    const module = dots + pythonModuleOf(foreign, this.binding);
    return (module.startsWith(this.binding) ? this.qtImports : this.ownImports).add(
      module,
      pythonName(lastName(className)),
    );
  }

  private variable({ name, storage }: Variable): string {
    return storage === "member" ? `self.${name}` : name;
  }

  private statement(statement: Statement): string[] {
    const root = this.form.root.name;
    switch (statement.kind) {
      case "gap":
        return [""];
      case "comment":
        return [`# ${commentText(statement.text)}`];
      case "do":
        return [this.expr(statement.expr)];
      case "assign":
        return [`${this.variable(statement.variable)} = ${this.expr(statement.value)}`];
      case "retranslate":
        return [`self.retranslateUi(${root})`];
      case "nameRoot":
        return [
          `if not ${root}.objectName():`,
          ...indented([`${root}.setObjectName(${pythonString(statement.name)})`]),
        ];
      case "guard":
        return this.guarded(statement.versions, statement.body);
      case "connect":
        return [this.connection(statement.sender, statement.receiver)];
    }
  }

  private guarded({ since, until }: Versions, body: readonly Statement[]): string[] {
    const lines = (): string[] => body.flatMap((inner) => this.statement(inner));
    const isQt5 = this.binding === "PyQt5";
    if (isQt5 ? since : until?.[0] === "5") {
      // Printed apart, so that what is left out adds no import.
      const [line] = body.flatMap((inner) => new PythonPrinter(this.form, this.binding, this.options).statement(inner));
      this.options.warn(`${this.binding} lacks what this needs, so it is left out: ${line}`);
      return [];
    }
    const tuple = (version: string): string => `(${version.replace(".", ", ")})`;
    const tests = [
      ...(since && since !== OLDEST_QT6 ? [`_QT >= ${tuple(since)}`] : []),
      ...(until && !isQt5 ? [`_QT <= ${tuple(until)}`] : []),
    ];
    if (tests.length === 0) return lines();
    this.constants.add(`_QT = tuple(int(part) for part in str(${this.use("qVersion")}()).split(".")[:2])`);
    return [`if ${tests.join(" and ")}:`, ...indented(lines())];
  }

  private connection(sender: ConnectionEnd, receiver: ConnectionEnd): string {
    const member = ({ object, member: { name } }: ConnectionEnd): string =>
      `${this.variable(object)}.${name === "exec" && this.binding === "PyQt5" ? "exec_" : pythonName(name)}`;
    const { parameters } = sender.member;
    // Only PyQt5 still has signals that differ by their types alone; only PySide6 drops a default argument unless asked.
    const picks = this.binding === "PyQt5" ? sender.isOverloaded : this.binding === "PySide6" && sender.hasDefaults;
    const overload =
      picks && parameters.every((type) => pythonType(type) !== "object")
        ? `[${parameters.map(pythonType).join(", ")}]`
        : "";
    const isUnchecked = overload || [sender, receiver].some((end) => !end.owner && end.object.storage === "root");
    return `${member(sender)}${overload}.connect(${member(receiver)})${isUnchecked ? "  # type: ignore" : ""}`;
  }

  private list(args: readonly Expr[]): string {
    return args.map((arg) => this.expr(arg)).join(", ");
  }

  private expr(expr: Expr): string {
    switch (expr.kind) {
      case "literal":
        if (typeof expr.value === "number") return expr.isReal ? realNumber(expr.value) : String(expr.value);
        return expr.value === null ? "None" : expr.value ? "True" : "False";
      case "string":
      case "name":
        return pythonString(expr.text);
      case "imagePath":
        return this.imagePath(expr.path);
      case "translated":
        return this.translated(expr);
      case "enum": {
        const owner =
          [...this.form.foreignClasses.keys()].find((name) => `${expr.scope}::`.startsWith(`${name}::`)) ??
          expr.scope.split("::")[0]!;
        const type = [
          this.use(owner),
          ...expr.scope.slice(owner.length).split("::").slice(1),
          ...(expr.enumName ? [expr.enumName] : []),
        ].join(".");
        return expr.keys.map((key) => `${type}.${pythonName(key)}`).join(" | ") || `${type}(0)`;
      }
      case "variable":
        return this.variable(expr.variable);
      case "list":
        return `[${this.list(expr.items)}]`;
      case "variant":
        return this.expr(expr.value);
      case "value":
      case "new":
        return `${this.use(expr.className)}(${this.list(expr.args)})`;
      case "static":
        return `${this.use(expr.className)}.${expr.method}(${this.list(expr.args)})`;
      case "call":
        return `${this.expr(expr.target)}.${pythonName(expr.method)}(${this.list(expr.args)})`;
    }
  }

  /** A file is found from where this one is, whatever the working directory. */
  private imagePath(path: string): string {
    if (/^(:|\/|[A-Za-z]:)/.test(path)) return pythonString(path);
    this.needsPath = true;
    this.constants.add("_HERE = Path(__file__).resolve().parent");
    return `str(_HERE / ${pythonString(path)})`;
  }

  private translated({ text, translation: { comment, id } }: Extract<Expr, { kind: "translated" }>): string {
    const own = this.form.translate;
    if (own) {
      this.importLines.add(own.include);
      return ownTranslation(own, text, comment, pythonString);
    }
    const args =
      id && this.form.usesTranslationIds ? ["", id] : [this.form.context, text, ...(comment ? [comment] : [])];
    this.constants.add(`_translate = ${this.use("QCoreApplication")}.translate`);
    return `_translate(${args.map(pythonString).join(", ")})`;
  }
}
