/** Which class generated code creates for each object, and where those that are not Qt's come from. */
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import type { DlgObject } from "../widgets/core/object";
import { DlgWidget } from "../widgets/core/widget";
import type { ForeignClass } from "./form-code";
import { isQualifiedName } from "./identifiers";

/** A header's name goes between quotes or angle brackets, where nothing can be escaped. */
export function isHeaderName(header: string): boolean {
  return /^[^"<>\\\p{Cc}?]+$/u.test(header) && !/\/[/*]/.test(header);
}

export function qtBaseOf(object: DlgObject): string {
  return object.info.ancestry.findLast((name) => QT_CLASSES.has(name))!;
}

export function codeClassOf(object: DlgObject, warn: (message: string) => void): string {
  const { codeClass } = object;
  if (isQualifiedName(codeClass) && (object instanceof DlgWidget || !object.isStandIn)) return codeClass;
  warn(`its class, ${JSON.stringify(codeClass)}, cannot be used, so it is made as a ${qtBaseOf(object)}`);
  return qtBaseOf(object);
}

export function foreignClassOf(
  widget: DlgWidget,
  name: string,
  warn: (message: string) => void,
): ForeignClass | undefined {
  if (QT_CLASSES.has(name)) return undefined;
  const declared = widget.form.customClasses.get(name);
  const fromModule = !widget.isStandIn;
  const looksLikeQt = /^Q[A-Z]/.test(name) && !declared;
  const usual = looksLikeQt ? name : `${name.replaceAll("::", "_").toLowerCase()}.h`;
  const given = ((fromModule && widget.type.header) || declared?.header || usual).replaceAll("\\", "/");
  const bare = given.replace(/^<(.*)>$/, "$1");
  if (!isHeaderName(bare)) warn(`its header, ${JSON.stringify(given)}, is not a file name, so ${usual} is used`);
  return {
    name,
    qtBase: qtBaseOf(widget),
    header: isHeaderName(bare) ? bare : usual,
    globalHeader: bare !== given || looksLikeQt || !!declared?.globalHeader,
    pythonModule: fromModule ? widget.type.pythonModule : undefined,
    fromModule,
  };
}
