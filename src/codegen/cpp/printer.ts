import type { Versions } from "../../widgets/catalogue/catalogue";
import { isEnumClass } from "../../widgets/catalogue/changes";
import type { ConnectionEnd, Expr, Statement } from "../../widgets/code/statements";
import { spellSignature } from "../../widgets/core/signatures";
import type { FormCode } from "../form-code";
import { banner, bodyLines, commentText, indented, ownTranslation, realNumber } from "../printing";
import type { PrintOptions } from "../target";
import { cppBytes, cppParameter, cppString, includeLine, inNamespaces } from "./syntax";

/** The methods that statements call which return a value, not a pointer. */
const VALUE_METHODS = new Set(["sizePolicy", "replace"]);

export function printCpp(form: FormCode, options: PrintOptions): string {
  return new CppPrinter(form, options).file();
}

/** Prints one header that compiles with Qt 5.15 and with Qt 6. */
class CppPrinter {
  private readonly used = new Set<string>();
  private readonly includeLines = new Set<string>();
  private usesRoot = false;

  constructor(
    private readonly form: FormCode,
    private readonly options: PrintOptions,
  ) {}

  file(): string {
    const { form, options } = this;
    const name = form.classPath.at(-1)!;
    const members = form.members.map((member) => `${this.use(member.className)} *${member.name} = nullptr;`);
    const functions = [...this.method("setupUi", form.setup), "", ...this.method("retranslateUi", form.retranslate)];
    const macro = form.exportMacro ? `${form.exportMacro} ` : "";
    const qtClasses = [...this.used]
      .filter((type) => /^Q[A-Z]\w*$/.test(type) && !form.foreignClasses.has(type))
      .sort();
    const others = [...this.includeLines, ...[...form.foreignClasses.values(), ...form.includes].map(includeLine)];
    return [
      `// ${banner(options.source)}`,
      "",
      "#pragma once",
      "",
      ...qtClasses.map((type) => `#include <${type}>`),
      ...(others.length ? ["", ...new Set(others)] : []),
      "",
      "QT_BEGIN_NAMESPACE",
      "",
      ...inNamespaces(form.classPath.slice(0, -1), [
        `class ${macro}Ui_${name}`,
        "{",
        "public:",
        ...indented([...members, ...(members.length ? [""] : [])]),
        ...functions,
        "};",
        "",
        "namespace Ui {",
        `class ${macro}${name} : public Ui_${name} {};`,
        "} // namespace Ui",
      ]),
      "",
      "QT_END_NAMESPACE",
      "",
    ].join("\n");
  }

  private method(name: string, statements: readonly Statement[]): string[] {
    const { root } = this.form;
    this.usesRoot = false;
    const body = bodyLines(statements, (statement) => this.statement(statement));
    return [
      ...indented([`void ${name}(${this.use(root.className)} *${this.usesRoot ? root.name : ""})`, "{"]),
      ...indented(body, 2),
      ...indented(["}"]),
    ];
  }

  private use(className: string): string {
    this.used.add(className);
    return className;
  }

  private statement(statement: Statement): string[] {
    const root = (): string => this.expr({ kind: "variable", variable: this.form.root });
    switch (statement.kind) {
      case "gap":
        return [""];
      case "comment":
        return [`// ${commentText(statement.text)}`];
      case "do":
        return [`${this.expr(statement.expr)};`];
      case "retranslate":
        return [`retranslateUi(${root()});`];
      case "nameRoot":
        return [
          `if (${root()}->objectName().isEmpty())`,
          ...indented([`${root()}->setObjectName(${cppString(statement.name)});`]),
        ];
      case "guard":
        return [
          `#if ${versionTest(statement.versions)}`,
          ...statement.body.flatMap((inner) => this.statement(inner)),
          "#endif",
        ];
      case "connect":
        return [`QObject::connect(${this.connectArguments(statement.sender, statement.receiver).join(", ")});`];
      case "assign": {
        const { variable, value } = statement;
        if (variable.storage !== "local") return [`${variable.name} = ${this.expr(value)};`];
        if (value.kind !== "value")
          return [`${variable.isValue ? "const auto " : "auto *"}${variable.name} = ${this.expr(value)};`];
        return [`${this.use(value.className)} ${variable.name}${value.args.length ? this.list(value.args) : ""};`];
      }
    }
  }

  private connectArguments(sender: ConnectionEnd, receiver: ConnectionEnd): string[] {
    const [from, to] = [sender, receiver].map(({ object }) => this.expr({ kind: "variable", variable: object })) as [
      string,
      string,
    ];
    // Members of the user's own classes are not known here, so Qt has to find them by name as the program runs.
    if (!sender.owner || !receiver.owner) {
      const macro = receiver.isSignal ? "SIGNAL" : "SLOT";
      return [from, `SIGNAL(${spellSignature(sender.member)})`, to, `${macro}(${spellSignature(receiver.member)})`];
    }
    const pointer = ({ owner, member, isOverloaded }: ConnectionEnd): string => {
      const address = `&${owner}::${member.name}`;
      return isOverloaded
        ? `qOverload<${member.parameters.map((type) => cppParameter(type)).join(", ")}>(${address})`
        : address;
    };
    if (!receiver.isOverloaded && !receiver.isSignal) return [from, pointer(sender), to, pointer(receiver)];
    const { name, parameters } = receiver.member;
    const names = parameters.map((_, index) => (index ? `value${index + 1}` : "value"));
    const declared = parameters.map((type, index) => cppParameter(type, names[index]));
    return [
      from,
      pointer(sender),
      to,
      `[receiver = ${to}](${declared.join(", ")}) { receiver->${name}(${names.join(", ")}); }`,
    ];
  }

  /** Runs for nearly every statement, and `map` with `join` would be slower. */
  private list(args: readonly Expr[]): string {
    let text = "";
    for (let index = 0; index < args.length; index++) text += (index ? ", " : "") + this.expr(args[index]!);
    return `(${text})`;
  }

  private expr(expr: Expr): string {
    switch (expr.kind) {
      case "literal":
        return expr.value === null ? "nullptr" : expr.isReal ? realNumber(expr.value as number) : String(expr.value);
      case "string":
        return cppString(expr.text);
      case "imagePath":
        return cppString(expr.path);
      case "name":
        return cppBytes(expr.text);
      case "translated":
        return this.translated(expr);
      case "enum": {
        const scope =
          isEnumClass(expr.enumName) || (expr.enumName && expr.scope[0] !== "Q")
            ? `${expr.scope}::${expr.enumName}`
            : expr.scope;
        this.use(expr.scope);
        return expr.keys.map((key) => `${scope}::${key}`).join(" | ") || `QFlags<${expr.scope}::${expr.enumName}>()`;
      }
      case "variable":
        this.usesRoot ||= expr.variable.storage === "root";
        return expr.variable.name;
      case "list":
        return `${this.use("QStringList")}{${expr.items.map((item) => this.expr(item)).join(", ")}}`;
      case "variant":
        return `${this.use("QVariant")}(${expr.value.kind === "enum" ? `int(${this.expr(expr.value)})` : this.expr(expr.value)})`;
      case "value":
        return this.use(expr.className) + this.list(expr.args);
      case "new":
        return `new ${this.use(expr.className)}${expr.args.length ? this.list(expr.args) : ""}`;
      case "static":
        return `${this.use(expr.className)}::${expr.method}${this.list(expr.args)}`;
      case "call": {
        const { target, method } = expr;
        const isValue =
          target.kind === "variable"
            ? target.variable.isValue
            : target.kind === "translated" || (target.kind === "call" && VALUE_METHODS.has(target.method));
        if (target.kind === "call" && /[hH]eader$/.test(target.method)) this.use("QHeaderView");
        if (target.kind === "call" && target.method === "layout") this.use("QLayout");
        return `${this.expr(target)}${isValue ? "." : "->"}${method}${this.list(expr.args)}`;
      }
    }
  }

  private translated({ text, translation: { comment, id } }: Extract<Expr, { kind: "translated" }>): string {
    if (id && this.form.usesTranslationIds) return `qtTrId(${cppBytes(id)})`;
    const own = this.form.translate;
    if (own) {
      this.includeLines.add(own.include);
      return ownTranslation(own, text, comment, cppBytes);
    }
    const args = [this.form.context, text, ...(comment ? [comment] : [])].map(cppBytes);
    return `${this.use("QCoreApplication")}::translate(${args.join(", ")})`;
  }
}

function versionTest({ since, until }: Versions): string {
  const check = (major: number, minor: number): string => `QT_VERSION_CHECK(${major}, ${minor}, 0)`;
  const parts = (version: string): [number, number] => version.split(".").map(Number) as [number, number];
  const tests = since ? [`QT_VERSION >= ${check(...parts(since))}`] : [];
  if (until) tests.push(`QT_VERSION < ${until[0] === "5" ? check(6, 0) : check(6, parts(until)[1] + 1)}`);
  return tests.join(" && ");
}
