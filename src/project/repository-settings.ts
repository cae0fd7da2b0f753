/** The settings file at a repository's top. People write it by hand, so a mistake in it is reported with its place. */
import { isTargetName, TARGET_NAMES } from "../codegen/target-names";
import { SHIPPED_MODULES } from "../modules/shipped";
import { encodeText } from "../uifile/encoding";
import { InputError, placeAt } from "../uifile/input-error";
import { withMember } from "../uifile/json-edit";
import { readJson, type JsonFile, type JsonNode } from "../uifile/json-file";
import { insidePath, stemOf } from "../uifile/paths";
import { SETTINGS_FILE } from "./files/kinds";
import { DEFAULT_OUTPUT, outputFault, type OutputSettings } from "./output";
import { currentFormat, FORMAT_VERSION, type ModuleReference } from "./record";
import { isPythonModule, readSettings, type Loose, type ProjectSettings } from "./settings";

/** `settings` has only the keys that the file gives. */
export interface RepositorySettings {
  readonly settings: Partial<ProjectSettings>;
  readonly modules: readonly ModuleReference[];
}

const OUTPUT_PARTS = ["form", "resources"] as const;

/** A key that is null counts as absent. */
function memberOf(node: JsonNode | undefined, key: string): JsonNode | undefined {
  const member = node?.members?.get(key);
  return member?.value === null ? undefined : member;
}

class SettingsReader {
  constructor(
    private readonly json: JsonFile,
    private readonly file: string,
  ) {}

  read(): RepositorySettings {
    const { root } = this.json;
    if (root) this.members(root, "the settings");
    const given = <T>(key: string, read: (node: JsonNode, name: string) => T): T | undefined => {
      const node = memberOf(root, key);
      return node && read(node, `"${key}"`);
    };
    given("format", (node) => this.checkFormat(node));
    const all: Partial<ProjectSettings> = {
      name: given("name", (node, name) => this.text(node, name).trim() || undefined),
      target: given("target", (node) => this.target(node)),
      mainForm: given("mainForm", (node, name) => this.text(node, name)),
      look: given("look", (node, name) => this.look(node, name)),
      output: given("output", (node, name) => this.output(node, name)),
      pythonImports: given("pythonImports", (node, name) => this.pythonImports(node, name)),
      disabledRules: given("disabledRules", (node, name) => this.texts(node, name)),
    };
    const settings = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
    const modules = given("modules", (node, name) => this.items(node, name).map((item) => this.module(item)));
    return { settings, modules: modules ?? [] };
  }

  private checkFormat(node: JsonNode): void {
    if (typeof node.value === "number" && node.value > FORMAT_VERSION)
      this.refuse(
        node,
        `it was saved by a newer QtArch (format ${node.value}); this one reads format ${FORMAT_VERSION}`,
      );
    if (node.value !== FORMAT_VERSION) this.wrong(node, '"format"', String(FORMAT_VERSION));
  }

  private target(node: JsonNode): ProjectSettings["target"] {
    return isTargetName(node.value) ? node.value : this.wrong(node, '"target"', `one of ${TARGET_NAMES.join(", ")}`);
  }

  private look(node: JsonNode, name: string): ProjectSettings["look"] {
    this.members(node, name);
    return readSettings({ look: node.value }, "").look;
  }

  private output(node: JsonNode, name: string): OutputSettings {
    this.members(node, name);
    const output: { form?: string; resources?: string } = {};
    for (const part of OUTPUT_PARTS) {
      const pattern = memberOf(node, part);
      if (!pattern) continue;
      output[part] = this.text(pattern, `"${part}"`);
      const fault = outputFault(output);
      if (fault) this.refuse(pattern, fault);
    }
    return output;
  }

  private pythonImports(node: JsonNode, name: string): ProjectSettings["pythonImports"] {
    const entries = [...this.members(node, name)].map(([className, module]): [string, string] =>
      typeof module.value === "string" && isPythonModule(module.value)
        ? [className, module.value]
        : this.wrong(module, `the import of ${className}`, 'a Python module such as "charts.plot"'),
    );
    return Object.fromEntries(entries);
  }

  private module(node: JsonNode): ModuleReference {
    if (typeof node.value === "string") {
      const shipped = SHIPPED_MODULES.find(({ url }) => url === node.value);
      const name = shipped?.name ?? stemOf(node.value.replace(/[?#].*/, ""));
      if (shipped || /^https?:\/\//i.test(node.value)) return { name, url: node.value, classes: [] };
      return { name, path: this.modulePath(node), classes: [] };
    }
    if (!node.members) this.wrong(node, "a module", "a path, an address or an object");
    const name = memberOf(node, "name") ?? this.refuse(node, 'this module has no "name"');
    const url = memberOf(node, "url");
    const path = memberOf(node, "path");
    const classes = memberOf(node, "classes");
    return {
      name: this.text(name, '"name"'),
      url: url && this.text(url, '"url"'),
      path: path && this.modulePath(path),
      classes: classes ? this.texts(classes, '"classes"') : [],
    };
  }

  private modulePath(node: JsonNode): string {
    const text = this.text(node, '"path"');
    const path = /^[a-z][a-z\d+.-]*:/i.test(text) ? undefined : insidePath(text);
    return path ?? this.wrong(node, "a module", "a path inside the project, or an http or https address");
  }

  private text(node: JsonNode, name: string): string {
    return typeof node.value === "string" ? node.value : this.wrong(node, name, "a text in double quotes");
  }

  private texts(node: JsonNode, name: string): string[] {
    return this.items(node, name).map((item) => this.text(item, `each of ${name}`));
  }

  private items(node: JsonNode, name: string): readonly JsonNode[] {
    return node.items ?? this.wrong(node, name, "a list in [ ]");
  }

  private members(node: JsonNode, name: string): ReadonlyMap<string, JsonNode> {
    return node.members ?? this.wrong(node, name, "an object in { }");
  }

  private wrong(node: JsonNode, name: string, wanted: string): never {
    const found = node.items ? "a list" : node.members ? "an object" : JSON.stringify(node.value);
    this.refuse(node, `${name} must be ${wanted}, not ${found}`);
  }

  private refuse(node: JsonNode, reason: string): never {
    throw new InputError(this.file, reason, placeAt(this.json.text, node.start));
  }
}

/** Also reads an export's manifest. Throws an InputError with the place of a mistake; `file` is only for that message. */
export function readRepositorySettings(bytes: Uint8Array, file: string): RepositorySettings {
  return new SettingsReader(readJson(bytes, file), file).read();
}

/** All keys of the file in a zip: an export's manifest, or the settings of a repository that was zipped. */
export function readManifest(bytes: Uint8Array, file: string): Loose {
  const json = readJson(bytes, file);
  if (memberOf(json.root, "generated")) return currentFormat(json.root!.value, file);
  const { settings, modules } = new SettingsReader(json, file).read();
  return { ...(json.root?.value as Loose | undefined), ...settings, modules };
}

/** A module that is there already keeps its spelling. One that is known only by its place is written as that. */
function moduleEntry(
  module: ModuleReference,
  old: readonly ModuleReference[],
  spellings: readonly JsonNode[],
): unknown {
  const { name, url, path, classes } = module;
  const isPlaced = (url ?? path) !== undefined;
  const index = old.findIndex((other) =>
    isPlaced ? (path ? other.path === path : other.url === url) : other.name === name,
  );
  const spelled = spellings[index]?.value;
  if (typeof spelled === "string") return spelled;
  if (spelled) return classes.join() === old[index]!.classes.join() ? spelled : { ...spelled, name, classes };
  if (classes.length > 0 || !isPlaced) return { name, url: path ? undefined : url, path, classes };
  if (path) return SHIPPED_MODULES.some((shipped) => shipped.url === path) ? `./${path}` : path;
  return /^https?:\/\//i.test(url!) || SHIPPED_MODULES.some((shipped) => shipped.url === url) ? url : { name, url };
}

/**
 * The file with these settings in it. Only values that differ are written again, and all else stays byte for byte.
 * The target is always named, because the commands have no default for it. Throws an InputError if `old` cannot be
 * read, or if the result could not be.
 */
export function writeRepositorySettings(
  old: Uint8Array | undefined,
  settings: ProjectSettings,
  modules: readonly ModuleReference[],
): Uint8Array {
  const json = readJson(old ?? new Uint8Array(), SETTINGS_FILE);
  const before = new SettingsReader(json, SETTINGS_FILE).read();
  let text = json.root ? json.text : "{}\n";
  if (settings.target !== before.settings.target) text = withMember(text, ["target"], settings.target);
  for (const part of OUTPUT_PARTS) {
    const pattern = settings.output[part] ?? DEFAULT_OUTPUT[part];
    if (pattern !== (before.settings.output?.[part] ?? DEFAULT_OUTPUT[part]))
      text = withMember(text, ["output", part], pattern === DEFAULT_OUTPUT[part] ? undefined : pattern);
  }
  const oldImports = new Map(Object.entries(before.settings.pythonImports ?? {}));
  const imports = new Map(Object.entries(settings.pythonImports));
  for (const name of new Set([...imports.keys(), ...oldImports.keys()]))
    if (imports.get(name) !== oldImports.get(name)) text = withMember(text, ["pythonImports", name], imports.get(name));
  if (settings.disabledRules.toSorted().join() !== (before.settings.disabledRules ?? []).toSorted().join())
    text = withMember(text, ["disabledRules"], settings.disabledRules.length ? settings.disabledRules : undefined);
  const spellings = memberOf(json.root, "modules")?.items ?? [];
  const entries = modules.map((module) => moduleEntry(module, before.modules, spellings));
  if (JSON.stringify(entries) !== JSON.stringify(spellings.map(({ value }) => value)))
    text = withMember(text, ["modules"], entries.length ? entries : undefined);
  const bytes = encodeText(text, json);
  readRepositorySettings(bytes, SETTINGS_FILE);
  return bytes;
}
