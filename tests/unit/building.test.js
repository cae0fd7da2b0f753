/** The ways in which someone who starts from a template builds the usual kinds of form. */
import { expect, test } from "vitest";
import { copyText } from "../../src/editor/edits/clipboard";
import { dropAt } from "../../src/editor/edits/drop";
import { breakLayout, layOut } from "../../src/editor/edits/lay-out";
import { keepingTextInSight, remove } from "../../src/editor/edits/place";
import { layOutInSplitter } from "../../src/editor/edits/splitter";
import { rememberWiring } from "../../src/editor/edits/wiring-memory";
import { intersects } from "../../src/layout/geometry";
import ready from "../../src/project/templates/dialog.ui?raw";
import mainWindow from "../../src/project/templates/mainwindow.ui?raw";
import { DlgFormLayout } from "../../src/widgets/layouts/form";
import { DlgGridLayout } from "../../src/widgets/layouts/grid";
import { Driver } from "../support/driver.js";
import { textOf } from "../support/forms.js";
import { pasteInto } from "../support/random-edits.js";
import { column, connections, dialog, item, layout, rect, tag, widget } from "../support/ui.js";

const row = (name, ...items) => layout("QHBoxLayout", name, {}, ...items);

test("a list takes the place of the template's spacer, and gets a column of buttons beside it", () => {
  const driver = new Driver(ready);
  driver.step("Add List Widget", () => driver.add("List Widget"));
  expect(driver.contents("verticalLayout")).toEqual(["listWidget", "buttonBox"]);
  driver.drop("Push Button", driver.pointOn("listWidget", 0.98, 0.5));
  driver.step("Add Push Button", () => driver.drop("Push Button", driver.pointOn("pushButton", 0.5, 2)));
  expect(driver.contents("horizontalLayout")).toEqual(["listWidget", "verticalLayout_2"]);
  expect(driver.contents("verticalLayout_2")).toEqual(["pushButton", "pushButton_2"]);
});

test("the edge of a row of one line makes no column inside the row", () => {
  const driver = new Driver(
    dialog(column("box", row("line", widget("QLineEdit", "a"), widget("QLineEdit", "b")), widget("QDial", "dial"))),
  );
  driver.drop("Label", driver.pointOn("a", 0.6, 0.95));
  expect(driver.contents("line")).toEqual(["a", "label", "b"]);
});

test("a layout that is made for a drop or a paste shares no name with what arrives", () => {
  const driver = new Driver(dialog(column("box", widget("QLineEdit", "edit"), widget("QGroupBox", "group"))));
  driver.drop("Horizontal Layout", driver.pointOn("edit", 0.02, 0.5));
  expect(driver.contents("horizontalLayout")).toEqual(["horizontalLayout_2", "edit"]);
  driver.select("group");
  pasteInto(driver, dialog(widget("QFrame", "frame", {}, column("verticalLayout"))));
  expect(driver.tree.find("frame").layout.name).toBe("verticalLayout_2");
});

test("the holder that a layout gets in a splitter shares no name with what is in another pane", () => {
  const frame = widget("QFrame", "frame", {}, widget("QWidget", "layoutWidget"));
  const driver = new Driver(
    dialog(
      layout(
        "QGridLayout",
        "grid",
        {},
        item(frame, { row: 0, column: 1 }),
        item(column("left", widget("QDial", "dial")), { row: 0, column: 0 }),
      ),
    ),
  );
  const splitter = driver.session.edit("Split", () => layOutInSplitter(driver.select("frame", "left"), "width"));
  expect(splitter.directChildren.map(({ name }) => name)).toEqual(["layoutWidget_2", "frame"]);
});

test("a layout that is dragged over a container of its own is not aimed into that", () => {
  const driver = new Driver(dialog(column("box", row("line", widget("QGroupBox", "group")))));
  const point = driver.pointOn("group");
  expect(dropAt(driver.tree.root, point, point, driver.select("line")).parent.name).toBe("box");
});

test("a button that is dropped on the end of a form layout's field shares its cell", () => {
  const driver = new Driver(dialog(layout("QFormLayout", "form", {})));
  for (const label of ["Label", "Line Edit"]) driver.add(label);
  driver.step("Add Push Button", () => driver.drop("Push Button", driver.pointOn("lineEdit", 0.98, 0.5)));
  expect(driver.contents("form")).toEqual(["label@0,0", "horizontalLayout@0,1"]);
  expect(driver.contents("horizontalLayout")).toEqual(["lineEdit", "pushButton"]);
});

test.each([
  [DlgFormLayout, "formLayout", ["a", "d"], ["a@0,0", "b@0,1", "c@1,0", "second@1,1"]],
  [DlgGridLayout, "gridLayout", ["first", "second"], ["a@0,0", "b@0,1", "c@1,0", "d@1,1", "e@1,2"]],
])("rows line up in one layout (%#)", (Type, name, selected, cells) => {
  const [a, b, c, d, e] = [..."abcde"].map((letter) => widget("QLineEdit", letter));
  const driver = new Driver(dialog(column("box", row("first", a, b), row("second", c, d, e), widget("QDial", "dial"))));
  driver.step("Lay Out", () => driver.session.edit("Lay Out", () => layOut(driver.select(...selected), Type)));
  expect(driver.contents("box")).toEqual([name, "dial"]);
  expect(driver.contents(name)).toEqual(cells);
});

test("widgets that are placed freely in the broken template are laid out above its spacer and buttons", () => {
  const driver = new Driver(ready);
  driver.session.edit("Break", () => breakLayout(driver.tree.root.layout));
  for (const y of [30, 70]) {
    driver.drop("Label", { x: 30, y });
    driver.drop("Line Edit", { x: 130, y });
  }
  driver.session.edit("Lay Out", () => layOut([driver.tree.root], DlgGridLayout));
  expect(driver.contents("gridLayout")).toEqual([
    "label@0,0",
    "lineEdit@0,1",
    "label_2@1,0",
    "lineEdit_2@1,1",
    "verticalSpacer@2,0+2",
    "buttonBox@3,0+2",
  ]);
});

test("a widget that lies on another is laid out just below it", () => {
  const at = (name, y) => widget("QLineEdit", name, { geometry: rect(10, y, 100, 22) });
  const driver = new Driver(dialog([at("a", 10), at("b", 12), at("c", 200)]));
  driver.session.edit("Lay Out", () => layOut([driver.tree.root], DlgGridLayout));
  expect(driver.contents("gridLayout")).toEqual(["a@0,0", "b@1,0", "c@2,0"]);
});

test("clicks in the palette find free places above a widget that reaches the bottom", () => {
  const driver = new Driver(dialog(widget("QTextEdit", "editor", { geometry: rect(10, 100, 380, 200) })));
  for (const label of ["Check Box", "Push Button", "Line Edit"]) driver.add(label);
  const rects = [...driver.tree.root.placements.values()];
  expect(rects.filter((one) => rects.some((other) => other !== one && intersects(one, other)))).toEqual([]);
});

test("a free label grows with its text, unless it was given a size of its own", () => {
  const driver = new Driver(dialog(widget("QLabel", "sized", { geometry: rect(10, 100, 33, 20) })));
  driver.add("Label");
  const widths = ["label", "sized"].map((name) => {
    const label = driver.tree.find(name);
    driver.session.edit("Change text", () => keepingTextInSight(label, () => label.set("text", "A much longer text")));
    return label.geometry.width;
  });
  expect(widths).toEqual([driver.tree.find("label").sizeHint().width, 33]);
});

test("a new dock goes to the edge that it is dropped at, and nowhere if it is dropped off the form", () => {
  const driver = new Driver(mainWindow);
  driver.drop("Dock Widget", { x: -50, y: 100 });
  expect(driver.tree.find("dockWidget")).toBeUndefined();
  driver.step("Add Dock Widget", () => driver.drop("Dock Widget", driver.pointOn("MainWindow", 0.98, 0.5)));
  expect(driver.tree.find("dockWidget").get("dockWidgetArea")).toBe("RightDockWidgetArea");
});

test("a drop at the very end of a splitter makes a pane", () => {
  const driver = new Driver(mainWindow);
  for (const label of ["Splitter", "Tree Widget"]) driver.add(label);
  driver.drop("Text Edit", driver.pointOn("treeWidget", 0.998, 0.5));
  expect(driver.tree.find("splitter").directChildren.map(({ name }) => name)).toEqual(["treeWidget", "textEdit"]);
});

test("what is cut and pasted back has its connections, its label and its place in the tab order, and a second copy has none", () => {
  const source = dialog(
    column("box", widget("QLabel", "label", { buddy: "edit" }), widget("QDial", "dial"), widget("QLineEdit", "edit")),
    tag(
      "tabstops",
      {},
      ["edit", "dial"].map((name) => tag("tabstop", {}, name)),
    ),
    connections(["edit", "returnPressed()", "Dialog", "accept()"]),
  );
  const driver = new Driver(source);
  const { tree, session } = driver;
  const cut = driver.select("edit");
  const [text, pasteWired] = [copyText(cut), rememberWiring(cut)];
  session.edit("Cut", () => remove(cut));
  expect(textOf(tree)).not.toContain("edit");
  for (let count = 0; count < 2; count++) session.edit("Paste", () => pasteWired(tree, () => pasteInto(driver, text)));
  expect(tree.form.connections.map(({ sender }) => sender)).toEqual(["edit"]);
  expect([tree.find("label").get("buddy"), tree.form.tabStops]).toEqual(["edit", ["edit", "dial"]]);
});
