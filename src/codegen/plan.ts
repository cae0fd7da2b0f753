/** What a project's scaffold must hold, in terms that do not depend on the language. */
import { fileNameOf, stemOf } from "../uifile/paths";
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import type { ConnectionEnd, Signature, Statement } from "../widgets/code/statements";
import { parseSignature, spellSignature } from "../widgets/core/signatures";
import type { WidgetTree } from "../widgets/core/tree";
import { buildFormCode, classPathOf } from "./build-form-code";
import type { ForeignClass, FormCode } from "./form-code";
import { Namer, toIdentifier } from "./identifiers";
import type { PrintOptions, Target } from "./target";

export interface ProjectSource {
  readonly name: string;
  /** The first is the one that `main` shows. */
  readonly forms: readonly { readonly path: string; readonly tree: WidgetTree }[];
}

export interface ScaffoldFile {
  readonly path: string;
  readonly text: string;
  /** QtArch rewrites its own files at every export. The user's are only a start, written once. */
  readonly owner: "qtarch" | "user";
}

/** Signals and slots that a class written by the user must have. */
export interface Members {
  readonly signals: Signature[];
  readonly slots: Signature[];
}

export interface PlannedForm extends Members {
  readonly path: string;
  /** Safe as a file's and a module's name, and unique in the project. */
  readonly stem: string;
  readonly code: FormCode;
  print(options?: Partial<PrintOptions>): string;
}

/** A promoted class, and what the forms ask of it. */
export interface PlannedStub extends ForeignClass, Members {
  readonly setters: Set<string>;
  /** The project's own form of this class, if there is one. */
  readonly form?: PlannedForm;
}

export interface ProjectPlan {
  readonly name: string;
  /** The name as a program's: lower case, with nothing but letters, digits and `_`. */
  readonly slug: string;
  readonly forms: readonly PlannedForm[];
  readonly stubs: readonly PlannedStub[];
  readonly warnings: string[];
}

export function planProject(source: ProjectSource, target: Target): ProjectPlan {
  const warnings: string[] = [];
  const stems = new Namer((name) => target.reserved.has(name));
  const classNames = new Namer((name) => QT_CLASSES.has(name) || name === "main");
  const forms = source.forms.map(({ path, tree }): PlannedForm => {
    const warn = (message: string): void => void warnings.push(`${fileNameOf(path)}: ${message}`);
    const wanted = classPathOf(tree.form.className, target.reserved).join("::");
    const className = classNames.claim(wanted);
    if (className !== wanted) warn(`the name ${wanted} is taken, so this form's class is called ${className}`);
    const code = buildFormCode(tree, { reserved: target.reserved, className });
    code.warnings.forEach(warn);
    return {
      path,
      stem: stems.claim(toIdentifier(stemOf(path), "form").toLowerCase()),
      code,
      ...ownMembers(tree, code),
      print: (options) => target.print(code, { source: fileNameOf(path), warn, ...options }),
    };
  });
  const slug = toIdentifier(source.name, "app").toLowerCase().replace(/_+/g, "_").replace(/^_|_$/g, "");
  return { name: source.name, slug, forms, stubs: planStubs(source, forms), warnings };
}

function unknownEnds(statements: readonly Statement[]): (ConnectionEnd & { isSender: boolean })[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "guard") return unknownEnds(statement.body);
    if (statement.kind !== "connect") return [];
    return [
      { ...statement.sender, isSender: true },
      { ...statement.receiver, isSender: false },
    ].filter((end) => !end.owner);
  });
}

function addMember(members: Members, member: Signature | undefined, isSignal: boolean): void {
  const known = [...members.signals, ...members.slots].map(spellSignature);
  if (member && !known.includes(spellSignature(member))) members[isSignal ? "signals" : "slots"].push(member);
}

function ownMembers(tree: WidgetTree, code: FormCode): Members {
  const members: Members = { signals: [], slots: [] };
  for (const tag of ["signal", "slot"]) {
    for (const entry of tree.form.entries("slots", tag))
      addMember(members, parseSignature(entry.text), tag === "signal");
  }
  for (const end of unknownEnds(code.setup)) if (end.object === code.root) addMember(members, end.member, end.isSender);
  return members;
}

function planStubs(source: ProjectSource, forms: readonly PlannedForm[]): PlannedStub[] {
  const stubs = new Map<string, PlannedStub>();
  forms.forEach(({ code }, index) => {
    for (const foreign of code.foreignClasses.values()) {
      const isLibrary = foreign.fromModule || /^Qt?[A-Z]\w*(\/\w+)?$/.test(foreign.header);
      if (isLibrary || stubs.has(foreign.name)) continue;
      const form = forms.find((other) => other.code.classPath.join("::") === foreign.name);
      stubs.set(foreign.name, { ...foreign, form, signals: [], slots: [], setters: new Set() });
    }
    for (const end of unknownEnds(code.setup)) {
      const stub = end.object === code.root ? undefined : stubs.get(end.object.className);
      if (stub) addMember(stub, end.member, end.isSender);
    }
    for (const widget of source.forms[index]!.tree.widgets) {
      const names = [...widget.properties.values.keys()];
      const own = names.filter(
        (name) => !widget.spec(name) && !widget.properties.isDynamic(name) && /^\w+$/.test(name),
      );
      for (const name of own) stubs.get(widget.className)?.setters.add(name);
    }
  });
  return [...stubs.values()];
}
