/** Which class generated code creates for each object, and where those that are not Qt's come from. */
import { hasExtension } from "../uifile/paths";
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import { usualHeader } from "../widgets/core/custom-classes";
import type { DlgObject } from "../widgets/core/object";
import { DlgWidget } from "../widgets/core/widget";
import { qtLibrary } from "./cpp/cmake";
import type { ForeignClass } from "./form-code";
import { isQualifiedName } from "./identifiers";
import type { Language } from "./target";

/** A header's name goes between quotes or angle brackets, where nothing can be escaped. */
export function isHeaderName(header: string): boolean {
  return /^[^"<>\\\p{Cc}?]+$/u.test(header) && !/\/[/*]/.test(header);
}

function qtBaseOf(object: DlgObject): string {
  return object.info.ancestry.findLast((name) => QT_CLASSES.has(name))!;
}

/** Whether it is of a module's class that the language does not have. */
export function lacksBinding(object: DlgObject, language: Language): boolean {
  if (language === "cpp" || !(object instanceof DlgWidget) || object.isStandIn) return false;
  return !object.tree.environment.registry.isBuiltIn(object.className) && !object.type.pythonModule;
}

export function codeClassOf(object: DlgObject, language: Language, warn: (message: string) => void): string {
  const { codeClass } = object;
  if (lacksBinding(object, language)) {
    warn(`${codeClass} has no Python binding, so it is made as a ${qtBaseOf(object)}, without its own properties`);
  } else if (isQualifiedName(codeClass) && (object instanceof DlgWidget || !object.isStandIn)) return codeClass;
  else warn(`its class, ${JSON.stringify(codeClass)}, cannot be used, so it is made as a ${qtBaseOf(object)}`);
  return qtBaseOf(object);
}

function moduleSources(widget: DlgWidget, language: Language, warn: (message: string) => void): Map<string, string> {
  const found = widget.tree.environment.registry.find(widget.className)?.module.sources;
  const paths =
    (found && widget.type.sources?.filter((path) => hasExtension(path, "py") === (language === "python"))) ?? [];
  const missing = paths.find((path) => !found!.has(path));
  if (missing)
    warn(`${missing} was not found beside its module, so the export has only a stand-in for ${widget.className}`);
  return new Map(missing ? [] : paths.map((path) => [path, found!.get(path)!]));
}

export function foreignClassOf(
  widget: DlgWidget,
  name: string,
  language: Language,
  warn: (message: string) => void,
): ForeignClass | undefined {
  if (QT_CLASSES.has(name)) return undefined;
  const declared = widget.form.customClasses.get(name);
  const type = widget.isStandIn ? undefined : widget.type;
  const looksLikeQt = /^Q[A-Z]/.test(name) && !declared;
  const usual = looksLikeQt ? name : usualHeader(name);
  const given = (type?.header || declared?.header || usual).replaceAll("\\", "/");
  const bare = given.replace(/^<(.*)>$/, "$1");
  if (!isHeaderName(bare)) warn(`its header, ${JSON.stringify(given)}, is not a file name, so ${usual} is used`);
  const header = isHeaderName(bare) ? bare : usual;
  const qtComponent = /^Qt([A-Z]\w*)\/\w+$/.exec(header)?.[1];
  const ofQt =
    qtComponent && language === "cpp" ? qtLibrary(qtComponent) : /^Qt?[A-Z]\w*(\/\w+)?$/.test(header) || undefined;
  return {
    name,
    qtBase: qtBaseOf(widget),
    header,
    globalHeader: bare !== given || looksLikeQt || !!declared?.globalHeader,
    pythonModule: type?.pythonModule,
    library: (language === "cpp" ? type?.cmake : type?.pythonPackage) ?? ofQt,
    sources: moduleSources(widget, language, warn),
  };
}
