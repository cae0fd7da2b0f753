import { expect, test } from "vitest";
import { pseudoTranslate } from "../../src/style/text/pseudo";
import { formRect } from "../../src/widgets/core/form-geometry";
import { startForm } from "../../src/widgets/live/start";
import { itemsOf } from "../../src/widgets/qt/items/item-data";
import { open, textOf } from "../support/forms.js";
import {
  action,
  column,
  connections,
  dialog,
  entry,
  flags,
  item,
  key,
  listed,
  properties,
  rect,
  tag,
  ui,
  widget,
} from "../support/ui.js";

function running(source) {
  const tree = open(source);
  const { run, input } = startForm(tree);
  const pointOn = (name, across = 0.5, down = 0.5) => {
    const { x, y, width, height } = formRect(tree.find(name));
    return { x: Math.floor(x + width * across), y: Math.floor(y + height * down) };
  };
  const click = (...where) => [input.press(pointOn(...where)), input.release(pointOn(...where))];
  const keys = (...all) => all.forEach((one) => input.key(one, false));
  return {
    tree,
    run,
    input,
    pointOn,
    click,
    keys,
    value: (name, property) => tree.find(name).get(property),
    focus: () => run.focus.value.widget.name,
  };
}

const form = (widgets, ...sections) => dialog(column("box", widgets), ...sections);

test("connections fire both ways, settle, are logged, and leave the document alone", () => {
  const source = form(
    [widget("QSpinBox", "spin"), widget("QDial", "dial"), widget("QLabel", "label")],
    connections(
      ["spin", "valueChanged(int)", "dial", "setValue(int)"],
      ["dial", "valueChanged(int)", "spin", "setValue(int)"],
      ["dial", "valueChanged(int)", "label", "setNum(int)"],
      ["spin", "valueChanged(int)", "Dialog", "mine()"],
    ),
  );
  const live = running(source);
  live.keys("Up");
  expect([live.value("dial", "value"), live.value("label", "text")]).toEqual([1, "1"]);
  expect(live.run.log.value).toEqual([
    "spin.valueChanged(1) → dial.setValue(1)",
    "dial.valueChanged(1) → spin.setValue(1)",
    "dial.valueChanged(1) → label.setNum(1)",
    "spin.valueChanged(1) → Dialog.mine(), which only the built program runs",
  ]);
  expect([textOf(live.tree), live.tree.form.history.undoLabel]).toEqual([source, undefined]);
});

test("a loop of connections is cut off", () => {
  const live = running(form([widget("QPushButton", "a")], connections(["a", "clicked()", "a", "click()"])));
  live.click("a");
  expect(live.run.log.value).toContain("These connections go round in a loop that never ends.");
});

test("Tab follows the form's order and skips what cannot take the focus", () => {
  const stops = tag(
    "tabstops",
    {},
    ["c", "a"].map((name) => tag("tabstop", {}, name)),
  );
  const live = running(
    form(
      [
        widget("QLineEdit", "a"),
        widget("QLineEdit", "off", { enabled: false }),
        widget("QLineEdit", "b"),
        widget("QLineEdit", "c"),
      ],
      stops,
    ),
  );
  const order = [live.focus(), ...["Tab", "Tab", "Tab", "Shift+Tab"].map((key) => live.keys(key) ?? live.focus())];
  expect(order).toEqual(["c", "a", "b", "c", "b"]);
});

test("radio buttons and button groups are exclusive, and a tristate box has three states", () => {
  const grouped = (name) => widget("QCheckBox", name, { "@buttonGroup": "group" });
  const live = running(
    form(
      [
        widget("QRadioButton", "r1", { checked: true }),
        widget("QRadioButton", "r2"),
        grouped("g1"),
        grouped("g2"),
        widget("QCheckBox", "tri", { tristate: true }),
      ],
      tag("buttongroups", {}, tag("buttongroup", { name: "group" })),
    ),
  );
  for (const name of ["r2", "r2", "g1", "g2"]) live.click(name);
  expect(["r1", "r2", "g1", "g2"].map((name) => live.value(name, "checked"))).toEqual([false, true, false, true]);
  const states = [1, 2, 3].map(() => live.click("tri") && [live.value("tri", "checked"), live.value("tri", "partial")]);
  expect(states).toEqual([
    [true, true],
    [true, false],
    [false, false],
  ]);
});

test("Enter presses the default button, and Escape rejects", () => {
  const source = form(
    [widget("QLineEdit", "edit"), widget("QPushButton", "no"), widget("QPushButton", "yes", { default: true })],
    connections(["yes", "clicked()", "Dialog", "accept()"]),
  );
  const outcome = (key) => {
    const live = running(source);
    live.keys(key);
    return live.run.outcome.value;
  };
  expect(["Enter", "Escape"].map(outcome)).toEqual(["accepted", "rejected"]);
});

test("a list turns a stack, a check box hides a widget, and a tree unfolds", () => {
  const branch = item(properties({ text: "parent" }).join("") + entry("child"));
  const live = running(
    form(
      [
        widget("QListWidget", "list", {}, entry("a"), entry("b")),
        widget("QStackedWidget", "stack", {}, widget("QWidget", "p0"), widget("QWidget", "p1")),
        widget("QCheckBox", "hider"),
        widget("QTreeWidget", "tree", {}, branch),
      ],
      connections(
        ["list", "currentRowChanged(int)", "stack", "setCurrentIndex(int)"],
        ["hider", "toggled(bool)", "list", "setHidden(bool)"],
      ),
    ),
  );
  live.keys("Down", "Down", "Tab", "Space", "Tab", "Down", "Right");
  expect([
    live.tree.find("stack").currentPage.name,
    live.tree.find("list").isHidden,
    live.tree.find("tree").rows.length,
  ]).toEqual(["p1", true, 2]);
});

test("a splitter's handle follows the pointer as far as the panes allow", () => {
  const live = running(
    form([widget("QSplitter", "splitter", {}, widget("QListView", "left"), widget("QListView", "right"))]),
  );
  const start = live.pointOn("splitter");
  const widthAfter = (shift) => live.input.move({ ...start, x: start.x + shift }) ?? live.tree.find("left").size.width;
  live.input.press(start);
  expect([widthAfter(50), widthAfter(-500)]).toEqual([237, 70]);
});

test("menus open by mnemonic, and an exclusive group keeps one action checked", () => {
  const group = tag(
    "actiongroup",
    { name: "sizes" },
    action("small", { text: "&Small", checkable: true, checked: true }),
    action("large", { text: "&Large", checkable: true, shortcut: "Ctrl+Del" }),
  );
  const menu = widget(
    "QMenu",
    "view",
    { title: "&View" },
    widget("QMenu", "sub", { title: "Si&ze" }, listed("small", "large")),
    listed("sub"),
  );
  const live = running(
    ui(
      widget(
        "QMainWindow",
        "Window",
        { geometry: rect(0, 0, 300, 200) },
        widget("QMenuBar", "bar", {}, menu, listed("view")),
        group,
      ),
    ),
  );
  const checked = () => ["small", "large"].filter((name) => live.value(name, "checked"));
  live.keys("Ctrl+Delete");
  expect(checked()).toEqual(["large"]);
  live.keys("Alt+V", "Z", "S");
  expect([checked(), live.run.popups.value]).toEqual([["small"], []]);
});

test("a wizard goes forward, back and finishes", () => {
  const live = running(ui(widget("QWizard", "Wizard", {}, widget("QWizardPage", "one"), widget("QWizardPage", "two"))));
  expect(["Enter", "Alt+B", "Alt+N"].map((key) => live.keys(key) ?? live.tree.root.currentPage.name)).toEqual([
    "two",
    "one",
    "two",
  ]);
  live.keys("Alt+F");
  expect(live.run.outcome.value).toBe("accepted");
});

test("pseudo-translation is longer and keeps markup, mnemonics and placeholders", () => {
  expect(pseudoTranslate("&Save %1 files")).toBe("[&Sávévé %1 fîlésés]");
  expect(pseudoTranslate('<a href="one">link</a> &amp;')).toBe('<a href="one">lîñkñk</a> &amp;');
});

const tickable = (values, attributes) =>
  item(properties({ text: "one", checkState: key("Unchecked"), ...values }).join(""), attributes);
const checkState = (live) => itemsOf(live.tree.find("view"))[0].columns[0].values.get("checkState").value;
const clickIn = ({ input, pointOn }, x) =>
  input.press({ x: pointOn("view", 0, 0).x + x, y: pointOn("view", 0, 0).y + 8 });

test.each([
  ["QListWidget", {}, [tickable()]],
  ["QTreeWidget", { headerHidden: true, rootIsDecorated: false }, [tag("column"), tickable()]],
  [
    "QTableWidget",
    { "@horizontalHeaderVisible": false, "@verticalHeaderVisible": false },
    [tag("row"), tag("column"), tickable({}, { row: 0, column: 0 })],
  ],
])("an item of a %s is ticked by a click on its box or by Space, in the preview alone", (className, values, items) => {
  const source = form(
    [widget(className, "view", values, items), widget("QLabel", "label")],
    connections(["view", `itemChanged(${className}Item*)`, "label", "hide()"]),
  );
  const live = running(source);
  const steps = [() => clickIn(live, 25), () => clickIn(live, 8), () => live.keys("Space")];
  const seen = steps.map((step) => (step(), [checkState(live), live.tree.find("label").isHidden]));
  expect(seen).toEqual([
    ["Unchecked", false],
    ["Checked", true],
    ["Unchecked", true],
  ]);
  expect(textOf(live.tree)).toBe(source);
});

test.each([
  [{ flags: flags("ItemIsEnabled") }, "Unchecked"],
  [{ flags: flags("ItemIsUserCheckable") }, "Unchecked"],
  [{ flags: flags("ItemIsUserCheckable|ItemIsEnabled|ItemIsUserTristate") }, "PartiallyChecked"],
  [{ checkState: key("PartiallyChecked") }, "Checked"],
])("a click on the box of an item with %j leaves it %s, even where nothing can be selected", (values, state) => {
  const live = running(form(widget("QListWidget", "view", { selectionMode: key("NoSelection") }, tickable(values))));
  clickIn(live, 8);
  expect(checkState(live)).toBe(state);
});
