import { isQualifiedName } from "../codegen/identifiers";
import { VALUE_TYPES } from "../form/codecs";
import { isIdentifier } from "../form/names";
import { messageOf } from "../uifile/input-error";
import { insidePath } from "../uifile/paths";
import { lookOf, type Application } from "../widgets/core/application";
import { classInfo } from "../widgets/core/class-info";
import type { WidgetModule } from "../widgets/core/module";
import { interview, type LoadedModule, type Registry } from "../widgets/core/registry";
import { DlgWidget } from "../widgets/core/widget";

const INTERFACE_VERSION = { major: 1, minor: 0 };
const PATIENCE_SECONDS = 15;

/** Why a module cannot be used. The message is for the user, and follows the module's address. */
export class ModuleError extends Error {}

/** Where a module comes from. The page and the command line each have their own ways to get at one. */
export interface ModuleSource {
  readonly url?: string;
  import(): Promise<unknown>;
  /** A file that lies beside the module. */
  readSibling(path: string): Promise<string | undefined>;
}

export interface Plugin {
  readonly module: LoadedModule;
  readonly version: string;
  readonly application?: Application;
}

type Exports = Readonly<Record<string, unknown>>;

function inTime<T>(work: Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  const limit = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new ModuleError(`it did not finish loading in ${PATIENCE_SECONDS} seconds`)),
      PATIENCE_SECONDS * 1000,
    );
  });
  return Promise.race([work, limit]).finally(() => clearTimeout(timer));
}

function importFault(error: unknown): ModuleError {
  if (error instanceof ModuleError) return error;
  const message = messageOf(error);
  if (!(error instanceof SyntaxError)) return new ModuleError(`it threw an error as it loaded: ${message}`);
  // A name that cannot be linked is reported as a syntax error too.
  return new ModuleError(
    /export named|import not found|binding name/i.test(message)
      ? `it imports something that does not exist: ${message}`
      : `it has a syntax error: ${message}`,
  );
}

function asking<T>(what: string, ask: () => T): T {
  try {
    return ask();
  } catch (error) {
    throw error instanceof ModuleError ? error : new ModuleError(`${what} failed: ${messageOf(error)}`);
  }
}

function callExport(exports: Exports, name: string, ...args: unknown[]): unknown {
  const exported = exports[name];
  if (typeof exported !== "function") throw new ModuleError(`it does not export the function ${name}`);
  return asking(name, () => (exported as (...args: unknown[]) => unknown)(...args));
}

function checkVersion(exports: Exports): string {
  const { major, minor } = (callExport(exports, "GetModuleVersion") ?? {}) as Partial<typeof INTERFACE_VERSION>;
  if (!Number.isInteger(major) || !Number.isInteger(minor) || minor! < 0) {
    throw new ModuleError("GetModuleVersion must return a version such as { major: 1, minor: 0 }");
  }
  if (major !== INTERFACE_VERSION.major || minor! > INTERFACE_VERSION.minor) {
    throw new ModuleError(
      `it needs version ${major}.${minor} of the module interface, ` +
        `and this QtArch has ${INTERFACE_VERSION.major}.${INTERFACE_VERSION.minor}`,
    );
  }
  return `${major}.${minor}`;
}

function checkClass({ name, type }: LoadedModule["classes"][number]): void {
  const refuse = (reason: string): never => {
    throw new ModuleError(`its widget ${name} ${reason}`);
  };
  if (!(type?.prototype instanceof DlgWidget))
    refuse('is not of a class derived from DlgWidget, as imported from "qtarch"');
  if (type.className !== name) refuse(`has the className ${type.className}; the two must be the same`);
  if (!isQualifiedName(name)) refuse("does not have a name that C++ allows");
  for (const spec of classInfo(type).properties.values()) {
    if (!isIdentifier(spec.name)) refuse(`has a property, "${spec.name}", whose name C++ does not allow`);
    if (!VALUE_TYPES.includes(spec.type))
      refuse(`gives ${spec.name} the type "${spec.type}", which is not one of ${VALUE_TYPES.join(", ")}`);
    if (/^(enum|flags)$/.test(spec.type) && !(spec.enum && spec.keys?.length))
      refuse(`must give ${spec.name} its "enum" and its "keys"`);
  }
}

async function readSources({ classes }: LoadedModule, source: ModuleSource): Promise<Map<string, string>> {
  const paths = new Set(classes.flatMap(({ type }) => type.sources ?? []).filter((path) => insidePath(path) === path));
  const read = async (path: string) => [path, await inTime(source.readSibling(path)).catch(() => undefined)] as const;
  return new Map(
    (await Promise.all([...paths].map(read))).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}

/** Imports and checks a module, or throws a ModuleError. Nothing of it is called before its version is known to fit. */
export async function loadPlugin(source: ModuleSource, argv: readonly string[]): Promise<Plugin> {
  const exports = (await inTime(source.import()).catch((error) => Promise.reject(importFault(error)))) as Exports;
  const version = checkVersion(exports);
  const factory = callExport(exports, "GetWidgetModule") as WidgetModule;
  const module = asking("asking its WidgetModule for its name and widgets", () => interview(factory));
  if (typeof module.name !== "string" || !module.name.trim()) throw new ModuleError("getName must return a name");
  asking("reading its classes", () => module.classes.forEach(checkClass));
  const application =
    exports.GetQApplication === undefined
      ? undefined
      : ((callExport(exports, "GetQApplication", [...argv]) ?? {}) as Application);
  asking("GetQApplication", () => lookOf(application));
  return { module: { ...module, url: source.url, sources: await readSources(module, source) }, version, application };
}

/** Throws a ModuleError if its name or one of its classes is taken. */
export function install({ module }: Plugin, registry: Registry): void {
  if (registry.modules.some(({ name }) => name === module.name))
    throw new ModuleError(`a module named ${module.name} is already loaded`);
  module.classes.forEach(({ name }, index) => {
    const owner = registry.find(name)?.module.name;
    if (owner) throw new ModuleError(`its class ${name} is already provided by the module ${owner}`);
    if (module.classes.findIndex((other) => other.name === name) < index)
      throw new ModuleError(`it lists its class ${name} twice`);
  });
  registry.add(module);
}
