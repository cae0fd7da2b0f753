// Seeded random forms, to hold the layout rules against real Qt: node tests/support/random-forms.js DIR COUNT [SEED]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { entry, flags, font, item, key, layout, policy, rect, size, spacer, ui, widget } from "./ui.js";

const POLICIES = ["Fixed", "Minimum", "Maximum", "Preferred", "MinimumExpanding", "Expanding", "Ignored"];
const WORDS =
  "Open save as file Name: folder of the network Proxy… AVAILABLE fifty (optional) http://example.org/a-b 1,024 größe".split(
    " ",
  );
const ALIGNMENTS = [
  "Qt::AlignLeft",
  "Qt::AlignRight",
  "Qt::AlignHCenter",
  "Qt::AlignTop",
  "Qt::AlignBottom|Qt::AlignRight",
];

export function randomForm(seed) {
  let state = seed * 2654435761 + 1;
  const random = () => {
    state = (Math.imul(state ^ (state >>> 15), 2246822507) + 0x6d2b79f5) >>> 0;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (list) => list[between(0, list.length - 1)];
  const sometimes = (chance, make) => (random() < chance ? make() : undefined);
  const several = (low, high, make) => Array.from({ length: between(low, high) }, (_, index) => make(index));
  const text = (most = 3) => several(1, most, () => pick(WORDS)).join(" ");
  const orientation = () => key(pick(["Qt::Horizontal", "Qt::Vertical"]));
  let count = 0;
  const name = () => `o${count++}`;

  const common = () => ({
    sizePolicy: sometimes(0.2, () =>
      policy(pick(POLICIES), pick(POLICIES), pick([0, 0, 0, 1, 3]), pick([0, 0, 0, 1, 2])),
    ),
    minimumSize: sometimes(0.1, () => size(pick([0, between(10, 150)]), pick([0, between(10, 60)]))),
    maximumSize: sometimes(0.1, () => size(pick([16777215, between(150, 300)]), pick([16777215, between(60, 120)]))),
    font: sometimes(0.08, () => font({ pointsize: between(7, 16), bold: random() < 0.5, italic: random() < 0.2 })),
    layoutDirection: sometimes(0.02, () => key("Qt::RightToLeft")),
    visible: sometimes(0.02, () => false),
  });
  const make = (className, values, ...children) => widget(className, name(), { ...common(), ...values }, ...children);
  const page = (depth, values = {}) => widget("QWidget", name(), values, randomLayout(depth));

  const leaves = [
    () => make("QLabel", { text: text() }),
    () => make("QLabel", { text: text(14), wordWrap: true }),
    () =>
      make("QLabel", {
        text: `<p><b>${text()}</b> ${text(8)}</p>${pick(["", `<p>${text()}</p>`])}`,
        wordWrap: random() < 0.5,
      }),
    () =>
      make("QLabel", {
        text: text(),
        margin: between(0, 5),
        indent: between(-1, 8),
        frameShape: key(pick(["QFrame::Box", "QFrame::StyledPanel"])),
      }),
    () => make(pick(["QPushButton", "QToolButton", "QCheckBox", "QRadioButton"]), { text: text() }),
    () => make(pick(["QLineEdit", "QKeySequenceEdit", "QDateEdit", "QTimeEdit", "QDial", "QLCDNumber"]), {}),
    () => make(pick(["QSpinBox", "QDoubleSpinBox"]), { maximum: between(1, 99999), suffix: sometimes(0.3, text) }),
    () =>
      make(
        "QComboBox",
        {},
        several(0, 3, () => entry(text())),
      ),
    () => make(pick(["QSlider", "QScrollBar", "QProgressBar", "Line"]), { orientation: orientation() }),
    () => make(pick(["QListWidget", "QPlainTextEdit", "QTreeView", "QWidget"]), {}),
    () =>
      make("QDialogButtonBox", {
        orientation: orientation(),
        standardButtons: flags("QDialogButtonBox::Ok|QDialogButtonBox::Close"),
      }),
  ];
  const containers = [
    (depth) => make("QGroupBox", { title: sometimes(0.8, text), checkable: random() < 0.2 }, randomLayout(depth)),
    (depth) => make("QFrame", { frameShape: key("QFrame::StyledPanel") }, randomLayout(depth)),
    (depth) => make("QWidget", {}, randomLayout(depth)),
    (depth) =>
      make(
        "QTabWidget",
        { tabPosition: sometimes(0.2, () => key(pick(["QTabWidget::West", "QTabWidget::South"]))) },
        several(1, 3, () => page(depth, { "@title": text() })),
      ),
    (depth) =>
      make(
        "QStackedWidget",
        {},
        several(1, 2, () => page(depth)),
      ),
    (depth) => make("QScrollArea", { widgetResizable: true }, page(depth)),
    (depth) =>
      make(
        "QSplitter",
        { orientation: orientation() },
        several(2, 3, () => randomWidget(depth)),
      ),
  ];
  const randomWidget = (depth) => (depth > 0 && random() < 0.2 ? pick(containers)(depth - 1) : pick(leaves)());

  function randomItem(depth, place) {
    const roll = random();
    if (roll < 0.1)
      return item(
        spacer(
          name(),
          pick(["Horizontal", "Vertical"]),
          pick(["Expanding", "Expanding", ...POLICIES]),
          size(between(0, 40), between(0, 40)),
        ),
        place,
      );
    if (roll < 0.25 && depth > 0) return item(randomLayout(depth - 1), place);
    return item(randomWidget(depth), { ...place, alignment: sometimes(0.08, () => pick(ALIGNMENTS)) });
  }

  function randomLayout(depth) {
    const settings = {
      spacing: sometimes(0.2, () => between(0, 12)),
      leftMargin: sometimes(0.2, () => between(0, 12)),
      topMargin: sometimes(0.2, () => between(0, 12)),
    };
    const factors = (length) => sometimes(0.2, () => several(length, length, () => pick([0, 0, 1, 2])).join());
    const kind = pick(["QHBoxLayout", "QVBoxLayout", "QVBoxLayout", "QGridLayout", "QFormLayout"]);
    if (kind.endsWith("BoxLayout")) {
      const items = several(1, 4, () => randomItem(depth));
      return layout(kind, name(), { ...settings, $: { stretch: factors(items.length) } }, items);
    }
    const [rows, columns] = [between(1, 4), kind === "QFormLayout" ? 2 : between(1, 3)];
    const [taken, items] = [new Set(), []];
    for (let index = 0; index < rows * columns; index++) {
      const [row, column] = [Math.floor(index / columns), index % columns];
      if (taken.has(index) || (items.length && random() < 0.2)) continue;
      const colspan = column + 1 < columns && !taken.has(index + 1) ? sometimes(0.2, () => 2) : undefined;
      const rowspan = kind === "QGridLayout" && !colspan && row + 1 < rows ? sometimes(0.15, () => 2) : undefined;
      taken.add(colspan ? index + 1 : rowspan ? index + columns : index);
      items.push(randomItem(depth, { row, column, rowspan, colspan }));
    }
    const ownSettings =
      kind === "QGridLayout"
        ? {
            $: {
              rowstretch: factors(rows),
              columnstretch: factors(columns),
              columnminimumwidth: sometimes(0.1, () => "60"),
            },
          }
        : {
            fieldGrowthPolicy: sometimes(0.3, () =>
              key(`QFormLayout::${pick(["FieldsStayAtSizeHint", "ExpandingFieldsGrow"])}`),
            ),
            rowWrapPolicy: sometimes(0.2, () => key(`QFormLayout::${pick(["WrapLongRows", "WrapAllRows"])}`)),
            labelAlignment: sometimes(0.3, () => flags("Qt::AlignRight")),
            formAlignment: sometimes(0.2, () => flags(pick(["Qt::AlignCenter", "Qt::AlignBottom|Qt::AlignRight"]))),
          };
    return layout(kind, name(), { ...settings, ...ownSettings }, items);
  }

  return ui(
    widget("QDialog", "Form", { geometry: rect(0, 0, between(100, 700), between(100, 500)) }, randomLayout(seed % 3)),
  );
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [folder, total, first = 0] = process.argv.slice(2);
  mkdirSync(folder, { recursive: true });
  for (let seed = Number(first); seed < Number(first) + Number(total); seed++)
    writeFileSync(join(folder, `r${seed}.ui`), randomForm(seed));
}
