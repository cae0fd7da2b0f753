/** What the editor needs to know of how Qt's classes resemble each other. */
import type { DlgObject } from "../core/object";

const FAMILIES = [
  "QPushButton QToolButton QRadioButton QCheckBox QCommandLinkButton",
  "QLabel QLineEdit QPlainTextEdit QTextEdit QTextBrowser",
  "QComboBox QListWidget",
  "QSpinBox QDoubleSpinBox QSlider QDial QScrollBar QProgressBar",
  "QDateEdit QTimeEdit QDateTimeEdit",
  "QListView QTreeView QTableView QColumnView",
  "QWidget QFrame QGroupBox",
  "QTabWidget QStackedWidget QToolBox",
].map((family) => family.split(" "));

/** Properties that say the same thing in different classes. */
export const COUNTERPARTS = [
  ["text", "plainText"],
  ["tabText", "itemText"],
  ["tabIcon", "itemIcon"],
  ["tabToolTip", "itemToolTip"],
];

export function similarClasses({ className }: DlgObject): string[] {
  return FAMILIES.find((family) => family.includes(className))?.filter((other) => other !== className) ?? [];
}

export type ItemKind = "combo" | "list" | "tree" | "table";
const ITEM_KINDS = { QComboBox: "combo", QListWidget: "list", QTreeWidget: "tree", QTableWidget: "table" } as const;

/** How a widget's items are arranged, if the form holds them. */
export function itemKindOf(object: DlgObject): ItemKind | undefined {
  if (object.inherits("QFontComboBox")) return undefined;
  return Object.entries(ITEM_KINDS).find(([className]) => object.inherits(className))?.[1];
}

export function takesRichText(object: DlgObject, property: string): boolean {
  if (property === "text") return object.inherits("QLabel") && /AutoText|RichText/.test(object.getText("textFormat"));
  return ["html", "toolTip", "whatsThis"].includes(property);
}

/** The property that says at which edge of a main window it lies. */
export function edgeProperty(object: DlgObject, parent = object.parentWidget): string | undefined {
  if (!parent?.inherits("QMainWindow")) return undefined;
  return ["toolBarArea", "dockWidgetArea"].find((name) => object.spec(name));
}

const INPUTS = "QLineEdit QComboBox QAbstractSpinBox QSlider QDial QTextEdit QPlainTextEdit QKeySequenceEdit".split(
  " ",
);

/** Whether it takes a value and has no caption of its own. */
export function isInput(object: DlgObject): boolean {
  return INPUTS.some((className) => object.inherits(className));
}
