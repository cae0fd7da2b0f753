/** What a project's scaffold must hold, in terms that do not depend on the language. */
import { fileNameOf, stemOf } from "../uifile/paths";
import type { Progress } from "../uifile/progress";
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import type { Application, ApplicationLook } from "../widgets/core/application";
import { parseSignature } from "../widgets/core/signatures";
import type { WidgetTree } from "../widgets/core/tree";
import { buildFormCode, classPathOf, type BuildOptions } from "./build-form-code";
import type { ForeignClass, FormCode } from "./form-code";
import { Namer, toIdentifier } from "./identifiers";
import { addMember, connectionEnds, derivesFrom, planStubs, type Members, type Stub } from "./stubs";
import type { PrintOptions, Target } from "./target";

/** A file that a program carries inside it. */
export interface EmbeddedFile {
  /** Such as `:/icons/open.png`. */
  readonly resource: string;
  /** The locale that it is for, as a .qrc file spells it. */
  readonly lang?: string;
  /** The resource is to have none of the bytes. */
  readonly isEmpty?: boolean;
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface ProjectSource {
  readonly name: string;
  /** The first is the one that `main` shows. */
  readonly forms: readonly ({ readonly path: string; readonly tree: WidgetTree } & Pick<BuildOptions, "imagePaths">)[];
  readonly look: ApplicationLook;
  readonly pythonImports: BuildOptions["pythonImports"];
  /** By resource path, after the language where there is one: `:/flag.png` and `de:/flag.png`. */
  readonly resources: ReadonlyMap<string, EmbeddedFile>;
}

export interface ScaffoldFile {
  readonly path: string;
  readonly text: string;
  /** QtArch rewrites its own files at every export. The user's are only a start, written once. */
  readonly owner: "qtarch" | "user";
  /** For a file of QtArch's that only one kind of export has. */
  readonly only?: "whole" | "update";
}

export interface PlannedForm extends Members {
  readonly path: string;
  readonly tree: WidgetTree;
  /** Safe as a file's and a module's name, and unique in the project. */
  readonly stem: string;
  readonly code: FormCode;
  /** What the user's class derives from. */
  base: string;
  asWidget?: Pick<Stub, "enums" | "methods">;
  print(options?: Partial<PrintOptions>): string;
}

/** `form` is the project's own form of this class, if it has one. */
export type PlannedStub = Stub & { readonly form?: PlannedForm };

export interface ProjectPlan extends Pick<ProjectSource, "name" | "look" | "resources"> {
  /** The name as a program's: lower case, with nothing but letters, digits and `_`. */
  readonly slug: string;
  readonly application: Application;
  readonly forms: readonly PlannedForm[];
  readonly foreignClasses: readonly ForeignClass[];
  /** The files in this language that modules supply for their classes. */
  readonly moduleSources: ReadonlyMap<string, string>;
  readonly stubs: readonly PlannedStub[];
  readonly warnings: string[];
}

/** Files of the scaffold that lie beside those of the forms. So does whatever starts with `ui_`. */
const OWN_STEMS = new Set(["project_settings", "qtarch_update", "resources_rc", "__init__"]);

export async function planProject(source: ProjectSource, target: Target, progress: Progress): Promise<ProjectPlan> {
  const warnings: string[] = [];
  const stems = new Namer((name) => target.reserved.has(name) || OWN_STEMS.has(name));
  const classNames = new Namer((name) => QT_CLASSES.has(name) || name === "main");
  const plan = ({ path, tree, imagePaths }: ProjectSource["forms"][number]): PlannedForm => {
    const warn = (message: string): void => void warnings.push(`${fileNameOf(path)}: ${message}`);
    const wanted = classPathOf(tree.form.className, target.reserved).join("::");
    const className = classNames.claim(wanted);
    if (className !== wanted) warn(`the name ${wanted} is taken, so this form's class is called ${className}`);
    const code = buildFormCode(tree, { ...target, className, imagePaths, pythonImports: source.pythonImports });
    code.warnings.forEach(warn);
    return {
      ...{ path, tree, code, base: code.root.className, ...ownMembers(tree, code) },
      stem: stems.claim(toIdentifier(stemOf(path), "form").toLowerCase().replace(/^ui_/, "form_$&")),
      print: (options) => target.print(code, { source: fileNameOf(path), warn, ...options }),
    };
  };
  const forms: PlannedForm[] = [];
  for (const form of source.forms) {
    await progress(forms.length, source.forms.length);
    forms.push(plan(form));
  }

  const foreignClasses = [...new Map(forms.flatMap(({ code }) => [...code.foreignClasses])).values()];
  const stubs = planStubs(forms, ({ library, sources }) => !library && sources.size === 0).map((stub) => ({
    ...stub,
    form: forms.find(({ code }) => code.classPath.join("::") === stub.name),
  }));
  for (const stub of stubs) if (stub.form) serveAsWidget(stub.form, stub);
  return {
    ...{ name: source.name, look: source.look, resources: source.resources },
    slug: toIdentifier(source.name, "app").toLowerCase().replace(/_+/g, "_").replace(/^_|_$/g, ""),
    application: forms[0]!.tree.application ?? {},
    moduleSources: new Map(foreignClasses.flatMap(({ sources }) => [...sources])),
    ...{ forms, foreignClasses, stubs, warnings },
  };
}

/** A form's class that other forms use as a custom widget must have what they ask of it. */
function serveAsWidget(form: PlannedForm, stub: Stub): void {
  if (derivesFrom(stub.qtBase, form.base)) form.base = stub.qtBase;
  for (const signal of stub.signals) addMember(form, signal, true);
  for (const slot of stub.slots) addMember(form, slot, false);
  const isSlot = (method: string): boolean => form.slots.some(({ name }) => name === method);
  form.asWidget = { enums: stub.enums, methods: new Set([...stub.methods].filter((method) => !isSlot(method))) };
}

function ownMembers(tree: WidgetTree, code: FormCode): Members {
  const members: Members = { signals: [], slots: [] };
  for (const tag of ["signal", "slot"]) {
    for (const entry of tree.form.entries("slots", tag))
      addMember(members, parseSignature(entry.text), tag === "signal");
  }
  for (const end of connectionEnds(code))
    if (end.object === code.root && !end.owner) addMember(members, end.member, end.isSender);
  return members;
}
