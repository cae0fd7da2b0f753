// Forms that each show one rule of Qt's. To record what Qt does with them, see docs/fidelity.md.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  action,
  column,
  dialog,
  entry,
  flags,
  item,
  key,
  layout,
  listed,
  policy,
  rect,
  size,
  spacer,
  tag,
  ui,
  widget,
} from "./ui.js";

const label = (name, text, values) => widget("QLabel", name, { text, ...values });
const button = (name, values) => widget("QPushButton", name, { text: name, ...values });
const row = (name, values, ...items) => layout("QHBoxLayout", name, values, ...items);
const at = (row, column, content, more) => item(content, { row, column, ...more });
const page = (name, values, ...items) => widget("QWidget", name, values, column(`${name}Layout`, ...items));
const LONG = "A sentence that is long enough to need more than one line in most of the places that it is put in.";
const fields = [
  at(0, 0, label("a", "Name:")),
  at(0, 1, widget("QLineEdit", "b")),
  at(1, 0, label("c", "A rather long label:")),
  at(1, 1, widget("QSpinBox", "d")),
];

export const LAYOUT_CASES = {
  "stretch factors": dialog(row("box", { $: { stretch: "1,0,3" } }, button("a"), button("b"), button("c"))),
  "others grow once the expanding widget is full": dialog(
    row("box", {}, button("a"), widget("QLineEdit", "b", { maximumSize: size(100, 99) })),
  ),
  "fixed widgets spread out": dialog(column("box", button("a"), button("b"))),
  "too little room": dialog(
    widget(
      "QWidget",
      "holder",
      { geometry: rect(0, 0, 150, 30) },
      row("box", {}, button("a"), button("b"), label("c", "x")),
    ),
  ),
  alignment: dialog(
    column(
      "box",
      item(button("a"), { alignment: "Qt::AlignRight" }),
      item(label("b", "b"), { alignment: "Qt::AlignHCenter|Qt::AlignBottom" }),
    ),
  ),
  "hidden widgets take no room": dialog(row("box", {}, button("a"), button("b", { visible: false }), button("c"))),
  "right to left": dialog(
    widget(
      "QGroupBox",
      "group",
      { geometry: rect(0, 0, 300, 80), layoutDirection: key("Qt::RightToLeft") },
      row("box", { leftMargin: 20 }, button("a"), spacer("s", "Horizontal")),
    ),
  ),
  "height for width": dialog(
    column(
      "box",
      label("a", LONG, { wordWrap: true }),
      label("b", `<b>Rich</b> ${LONG}`, { wordWrap: true }),
      widget("QTextEdit", "c"),
    ),
  ),
  "a grid with spans": dialog(
    layout(
      "QGridLayout",
      "grid",
      { $: { columnstretch: "0,1,2" } },
      at(0, 0, button("a"), { colspan: 2 }),
      at(0, 2, widget("QListView", "b"), { rowspan: 2 }),
      at(1, 0, label("c", "c")),
      at(1, 1, widget("QLineEdit", "d")),
    ),
  ),
  "a form": dialog(
    layout(
      "QFormLayout",
      "form",
      { labelAlignment: flags("Qt::AlignRight") },
      fields,
      at(2, 0, button("e"), { colspan: 2 }),
    ),
  ),
  "a wrapped form": dialog(
    layout(
      "QFormLayout",
      "form",
      { rowWrapPolicy: key("QFormLayout::WrapAllRows"), fieldGrowthPolicy: key("QFormLayout::FieldsStayAtSizeHint") },
      fields,
    ),
  ),
  layoutdefault: dialog(
    column("box", button("a"), row("inner", {}, button("b"), button("c"))),
    tag("layoutdefault", { margin: 3, spacing: 15 }),
  ),
  "a fixed size constraint": dialog(
    layout(
      "QVBoxLayout",
      "box",
      { sizeConstraint: key("QLayout::SetFixedSize") },
      label("a", "Hello"),
      widget("QComboBox", "b", {}, entry("First choice")),
    ),
  ),
  "tabs and scrolling": dialog(
    column(
      "box",
      widget(
        "QTabWidget",
        "tabs",
        {},
        page(
          "one",
          { "@title": "One" },
          widget(
            "QScrollArea",
            "area",
            { widgetResizable: true },
            page("contents", {}, button("a", { minimumSize: size(0, 500) })),
          ),
        ),
      ),
    ),
  ),
  "a splitter": dialog(
    column(
      "box",
      widget(
        "QSplitter",
        "splitter",
        {},
        widget("QListView", "a"),
        widget("QTextEdit", "b", { sizePolicy: policy("Expanding", "Expanding", 2) }),
      ),
    ),
  ),
  "a main window": ui(
    widget(
      "QMainWindow",
      "Window",
      { geometry: rect(0, 0, 600, 400) },
      page("central", { sizePolicy: policy("Maximum", "Maximum") }, label("a", "a")),
      widget("QMenuBar", "bar", {}, widget("QMenu", "menu", { title: "&File" }), listed("menu")),
      widget("QToolBar", "tools", { "@toolBarArea": key("LeftToolBarArea") }, listed("go")),
      widget("QStatusBar", "status"),
      widget("QDockWidget", "dock", { "@dockWidgetArea": 2 }, page("docked", {}, widget("QListView", "b"))),
      action("go", { text: "Go" }),
    ),
  ),
};

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [verb, folder] = process.argv.slice(2);
  mkdirSync(folder, { recursive: true });
  const cases = Object.entries(LAYOUT_CASES);
  if (verb === "write") cases.forEach(([, text], index) => writeFileSync(`${folder}/${index}.ui`, text));
  else {
    const recorded = cases.map(([name], index) => [name, JSON.parse(readFileSync(`${folder}/${index}.json`)).saved]);
    writeFileSync(
      new URL("../unit/layout.recorded.json", import.meta.url),
      JSON.stringify(Object.fromEntries(recorded)),
    );
  }
}
