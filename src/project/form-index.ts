/** What is known of all the forms of a project, without keeping them in memory. */
import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { CustomClass, Form } from "../form/form";
import { asInputError, InputError } from "../uifile/input-error";
import { readForm } from "../uifile/ui-file";
import { declarationsOf } from "../widgets/core/custom-classes";
import { imageReferences } from "../widgets/core/image-references";
import { includesOf } from "./resources";
import type { WorkingCopy } from "./working-copy";

/** A `<customwidget>` entry, with the signals and slots that it declares. */
export interface DeclaredClass extends CustomClass {
  readonly signals: readonly string[];
  readonly slots: readonly string[];
}

export interface FormSummary {
  /** Why it cannot be opened. */
  readonly fault?: string;
  readonly className: string;
  readonly customClasses: readonly DeclaredClass[];
  /** As the form spells them. */
  readonly images: readonly string[];
  readonly includes: readonly string[];
}

/** A promoted class, as most of the forms that use it declare it. */
export interface ProjectClass extends DeclaredClass {
  readonly forms: readonly string[];
  /** Each header that some form gives it. */
  readonly headers: readonly string[];
}

interface Host {
  readonly copy: WorkingCopy;
  readonly formPaths: ReadonlySignal<readonly string[]>;
  openedForm(path: string): { readonly form: Form } | undefined;
}

/** How many files are asked for at once. */
const BATCH = 32;
/** The longest that reading keeps the page from drawing. */
const SLICE_MILLISECONDS = 6;

export function declaredClasses(form: Form): DeclaredClass[] {
  return [...form.customClasses.values()].map((custom) => {
    const members = declarationsOf(form, new Set([custom.name]))[0]?.child("slots");
    const named = (tag: string): string[] => (members?.childrenOf(tag) ?? []).map(({ text }) => text.trim());
    return { ...custom, signals: named("signal"), slots: named("slot") };
  });
}

function summarize(form: Form | InputError): FormSummary {
  if (form instanceof InputError)
    return { fault: form.message, className: "", customClasses: [], images: [], includes: [] };
  return {
    className: form.className,
    customClasses: declaredClasses(form),
    images: imageReferences(form),
    includes: includesOf(form),
  };
}

/** The open form, or else one that is only for reading. An error says why there is none. */
export async function peekForm(host: Host, path: string): Promise<Form | InputError> {
  return formFrom(host, path, await bytesOrFault(host, path));
}

async function bytesOrFault(host: Host, path: string): Promise<Uint8Array | InputError> {
  try {
    return (await host.copy.read(path)) ?? new InputError(path, "there is no such file");
  } catch (error) {
    return asInputError(path, error);
  }
}

function formFrom(host: Host, path: string, bytes: Uint8Array | InputError): Form | InputError {
  try {
    return host.openedForm(path)?.form ?? (bytes instanceof InputError ? bytes : readForm(bytes, path, "reading"));
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Some plain data about each form, worked out again for those that have changed. It pauses for the page as it goes. */
export class FormTable<T> {
  readonly rows = signal<ReadonlyMap<string, T>>(new Map());
  private readonly revisions = new Map<string, number>();
  private queue = Promise.resolve();
  private isStopped = false;

  constructor(
    private readonly host: Host,
    private readonly describe: (form: Form | InputError) => T,
  ) {}

  /** Reading it subscribes to whatever would make it true. */
  get isBehind(): boolean {
    return this.outdated().length > 0 || this.rows.value.size !== this.host.formPaths.value.length;
  }

  /** Resolves when the rows have all the edits that were made before the call. */
  update(): Promise<void> {
    const scanning = this.queue.then(() => this.scan());
    this.queue = scanning.catch(() => undefined);
    return scanning;
  }

  stop(): void {
    this.isStopped = true;
  }

  private outdated(): string[] {
    return this.host.formPaths.value.filter((path) => this.revisions.get(path) !== this.host.copy.revisionOf(path));
  }

  private async scan(): Promise<void> {
    const { copy, formPaths } = this.host;
    const paths = [...new Set([...this.outdated(), ...formPaths.value.filter((one) => copy.touched.value.has(one))])];
    const rows = new Map(this.rows.value);
    let lastPause = performance.now();
    for (let first = 0; first < paths.length && !this.isStopped; first += BATCH) {
      const reading = paths.slice(first, first + BATCH).map(async (path) => ({
        path,
        revision: copy.revisionOf(path),
        bytes: await bytesOrFault(this.host, path),
      }));
      for (const { path, revision, bytes } of await Promise.all(reading)) {
        // A piece of a file's text keeps the whole text in memory, and a clone does not.
        rows.set(path, structuredClone(this.describe(formFrom(this.host, path, bytes))));
        this.revisions.set(path, revision);
        if (performance.now() - lastPause < SLICE_MILLISECONDS) continue;
        await new Promise((resolve) => setTimeout(resolve));
        lastPause = performance.now();
      }
    }
    const present = new Set(formPaths.value);
    for (const path of rows.keys()) {
      if (present.has(path)) continue;
      rows.delete(path);
      this.revisions.delete(path);
    }
    const old = this.rows.value;
    const isSame = (path: string): boolean => JSON.stringify(rows.get(path)) === JSON.stringify(old.get(path));
    if (rows.size !== old.size || !paths.every(isSame)) this.rows.value = rows;
  }
}

function commonest(declarations: readonly DeclaredClass[]): DeclaredClass {
  const counts = new Map<string, number>();
  const keyOf = ({ base, header }: DeclaredClass): string => `${base} ${header}`;
  for (const declared of declarations) counts.set(keyOf(declared), (counts.get(keyOf(declared)) ?? 0) + 1);
  return declarations.reduce((best, next) => (counts.get(keyOf(next))! > counts.get(keyOf(best))! ? next : best));
}

export class FormIndex extends FormTable<FormSummary> {
  /** The classes that any form declares, by name. */
  readonly classes = computed((): ReadonlyMap<string, ProjectClass> => {
    const uses = new Map<string, { path: string; declared: DeclaredClass }[]>();
    for (const [path, { customClasses }] of this.rows.value) {
      for (const declared of customClasses) {
        if (!uses.has(declared.name)) uses.set(declared.name, []);
        uses.get(declared.name)!.push({ path, declared });
      }
    }
    const classes = [...uses.values()].map((own) => {
      const declarations = own.map(({ declared }) => declared);
      const headers = [...new Set(declarations.map(({ header }) => header))];
      return { ...commonest(declarations), forms: own.map(({ path }) => path), headers };
    });
    return new Map(classes.sort((a, b) => a.name.localeCompare(b.name)).map((one) => [one.name, one]));
  });

  constructor(host: Host) {
    super(host, summarize);
  }
}
