/** The lines by which a form's code imports its resource modules. */
import type { PrintOptions, ResourceSupport } from "../target";

const OWN_IMPORT = /^if __package__:\r?\n\s+from \. import (\w+)/gm;
/** uic and pyuic write `import a_rc`, and with their options `from . import a_rc`, `from app import a_rc` or `import app.a_rc`. */
const PLAIN_IMPORT = /^(?:from [\w.]+ )?import (?:\w+\.)*(\w+)(?=[ \t]*(?:#.*)?$)/gm;

/** Whether the file will lie in a package is only known as it runs. */
function importFromBeside(name: string): string[] {
  return [
    "if __package__:",
    `    from . import ${name}  # type: ignore`,
    "else:",
    `    import ${name}  # type: ignore  # noqa: F401`,
  ];
}

/** The imports of the modules that lie beside the form's code. */
export function resourceImports({ resourceModules = [], isInPackage }: PrintOptions): string[] {
  return resourceModules.flatMap((name) =>
    isInPackage ? `from . import ${name}  # noqa: F401` : importFromBeside(name),
  );
}

/** Each import of a single name. It keeps its spelling, because that says where the module is. */
export function importsIn(code: string): ReturnType<ResourceSupport["importsIn"]> {
  const own = [...code.matchAll(OWN_IMPORT)].map(([, name = ""]) => ({ name, lines: importFromBeside(name) }));
  const plain = [...code.matchAll(PLAIN_IMPORT)].map(([line, name = ""]) => ({
    name,
    lines: [`${line}  # type: ignore  # noqa: F401`],
  }));
  return [...own, ...plain];
}
