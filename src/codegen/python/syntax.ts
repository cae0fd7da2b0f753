import type { ForeignClass } from "../form-code";
import { toIdentifier, words } from "../identifiers";
import { INDENT, isPlainLiteral, literalPieces } from "../printing";

export type Binding = "PySide6" | "PyQt6" | "PyQt5";

export const PYTHON_KEYWORDS =
  words(`False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`);

/** Keywords, and the names that the generated file uses itself. */
export const PYTHON_RESERVED = new Set([
  ...PYTHON_KEYWORDS,
  ...words("self setupUi retranslateUi Qt _translate _HERE _QT"),
]);

const CORE =
  words(`Qt QCoreApplication QMetaObject QObject QDate QDateTime QTime QLocale QPoint QPointF QRect QRectF QSize
  QSizeF QUrl QTranslator QLibraryInfo qVersion qtTrId Slot pyqtSlot Signal pyqtSignal`);
const GUI =
  words(`QBrush QColor QConicalGradient QCursor QFont QFontDatabase QGradient QIcon QKeySequence QLinearGradient
  QPainter QPalette QPixmap QRadialGradient`);

export function qtModuleOf(name: string, binding: Binding): string {
  const isQt5 = binding === "PyQt5";
  if (CORE.has(name)) return `${binding}.QtCore`;
  if (GUI.has(name) || (!isQt5 && name.startsWith("QAction"))) return `${binding}.QtGui`;
  return `${binding}.${name === "QOpenGLWidget" && !isQt5 ? "QtOpenGLWidgets" : "QtWidgets"}`;
}

export function pythonName(name: string): string {
  return PYTHON_KEYWORDS.has(name) ? `${name}_` : name;
}

/** The module that a class comes from: `a/b/plot.h` gives `a.b.plot`, and `QtSvgWidgets/QSvgWidget` the binding's own. */
export function pythonModuleOf(
  { header, pythonModule }: Pick<ForeignClass, "header" | "pythonModule">,
  binding: Binding,
): string {
  const qtModule = /^(Qt[A-Z]\w*)\/\w+$/.exec(header)?.[1];
  if (qtModule && !pythonModule) return `${binding}.${qtModule}`;
  const path = pythonModule ?? header.replace(/\.(h|hh|hpp|hxx|py)$/i, "");
  const parts = path.split(/[/.]/).filter(Boolean);
  return parts.map((part) => pythonName(toIdentifier(part, "widgets"))).join(".") || "widgets";
}

const ESCAPES: Record<string, string> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** Python's source is UTF-8, so only what cannot be seen is escaped. */
export function pythonString(text: string): string {
  if (isPlainLiteral(text)) return `"${text}"`;
  const escape = (found: string): string =>
    ESCAPES[found] ?? `\\U${found.codePointAt(0)!.toString(16).padStart(8, "0")}`.replace("U0000", "u");
  return literalPieces(text)
    .map((piece) => `"${piece.replace(/[\\"\p{C}\p{Zl}\p{Zp}\u00a0]/gu, escape)}"`)
    .join(`\n${INDENT}`);
}

const TYPES = new Map(
  Object.entries({ QString: "str", int: "int", bool: "bool", double: "float", qreal: "float", float: "float" }),
);

export function pythonType(cppType: string): string {
  return TYPES.get(cppType) ?? "object";
}

function ignoringCase(a: string, b: string): number {
  return a.toLowerCase() < b.toLowerCase() ? -1 : 1;
}

/** As isort and ruff have it: classes, then functions. */
function inImportOrder(a: string, b: string): number {
  return Number(/^[a-z]/.test(a)) - Number(/^[a-z]/.test(b)) || ignoringCase(a, b);
}

/** Collects `from module import name` lines. */
export class Imports {
  private readonly names = new Map<string, Set<string>>();

  add(module: string, name: string): string {
    this.names.set(module, (this.names.get(module) ?? new Set<string>()).add(name));
    return name;
  }

  lines(): string[] {
    return [...this.names.keys()].sort(ignoringCase).map((module) => {
      const names = [...this.names.get(module)!].sort(inImportOrder);
      const line = `from ${module} import ${names.join(", ")}`;
      return line.length <= 88
        ? line
        : `from ${module} import (\n${names.map((name) => `${INDENT}${name},\n`).join("")})`;
    });
  }
}
