import type { ParseArgsConfig } from "node:util";
import { isTargetName, TARGET_NAMES, type TargetName } from "../codegen/target-names";
import { isPythonModule } from "../project/settings";
import type { Environment } from "../widgets/core/tree";
import type { Surroundings } from "./surroundings";

export class UsageError extends Error {}

export interface Invocation {
  readonly operands: readonly string[];
  readonly options: Readonly<Record<string, unknown>>;
  /** With the modules that the flags name, for what is not a form on the disk. */
  readonly environment: Environment;
  /** Rejects with an InputError if the form's settings file, or a trusted module of it, cannot be read. */
  readonly surroundingsOf: (formPath: string) => Promise<Surroundings>;
}

export interface Command {
  readonly name: string;
  readonly synopsis: string;
  readonly summary: string;
  /** More for --help. */
  readonly details?: string;
  readonly example: string;
  readonly options: NonNullable<ParseArgsConfig["options"]>;
  /** Resolves to false if some input was bad. */
  run(invocation: Invocation): Promise<boolean> | boolean;
}

export function requiredOption({ options }: Invocation, name: string): string {
  const value = options[name];
  if (typeof value !== "string" || !value) throw new UsageError(`--${name} is required`);
  return value;
}

/** `otherwise` counts where the flag is not given. With neither, it throws a UsageError. */
export function targetOption(invocation: Invocation, otherwise?: TargetName): TargetName {
  if (otherwise && !("target" in invocation.options)) return otherwise;
  const target = requiredOption(invocation, "target");
  if (!isTargetName(target))
    throw new UsageError(`--target must be one of ${TARGET_NAMES.join(", ")}, not "${target}"`);
  return target;
}

export const PYTHON_IMPORT_OPTION = { "python-import": { type: "string", multiple: true } } as const;

export function pythonImportsOption({ options }: Invocation): Record<string, string> {
  const entries = ((options["python-import"] ?? []) as string[]).map((given) => {
    const [, className, module = ""] = /^([^=]+)=(.*)$/.exec(given) ?? [];
    if (!className || !isPythonModule(module))
      throw new UsageError(`--python-import needs CLASS=MODULE, such as Plot=charts.plot, not "${given}"`);
    return [className, module] as const;
  });
  return Object.fromEntries(entries);
}
