import { describe, expect, test } from "vitest";
import { copyText } from "../../src/editor/edits/clipboard";
import { breakLayout, layOut } from "../../src/editor/edits/lay-out";
import { remove } from "../../src/editor/edits/place";
import { press } from "../../src/editor/tools/press";
import { resize } from "../../src/editor/tools/resize";
import notes from "../../src/project/examples/noteswindow.ui?raw";
import settings from "../../src/project/examples/settingsdialog.ui?raw";
import ready from "../../src/project/templates/dialog.ui?raw";
import { setTextAndBuddy } from "../../src/widgets/core/focus-edits";
import { visibleRect } from "../../src/widgets/core/form-geometry";
import { DlgHBoxLayout, DlgVBoxLayout } from "../../src/widgets/layouts/box";
import { DlgFormLayout } from "../../src/widgets/layouts/form";
import { DlgGridLayout } from "../../src/widgets/layouts/grid";
import { Driver } from "../support/driver.js";
import { open, rectOf, textOf } from "../support/forms.js";
import { pasteInto } from "../support/random-edits.js";
import { customWidgets, dialog, layout, rect, widget } from "../support/ui.js";

const FREE = dialog([
  widget("QLabel", "a", { geometry: rect(10, 12, 60, 16), text: "A", buddy: "b" }),
  widget("QLineEdit", "b", { geometry: rect(90, 10, 120, 22) }),
  widget("QLabel", "c", { geometry: rect(12, 44, 60, 16), text: "C" }),
  widget("QLineEdit", "d", { geometry: rect(88, 40, 120, 22) }),
  widget("QCheckBox", "e", { geometry: rect(10, 80, 200, 20) }),
]);

describe("adding", () => {
  test("a click adds above the spacer and the buttons, then after the selection", () => {
    const driver = new Driver(ready);
    driver.step("Add Label", () => driver.add("Label"));
    driver.add("Label");
    driver.select("label");
    driver.add("Slider");
    expect(driver.contents("verticalLayout")).toEqual(["label", "slider", "label_2", "verticalSpacer", "buttonBox"]);
    expect(driver.tree.find("label").get("text")).toBe("TextLabel");
  });

  test("a drop in a grid fills a free cell or opens a row or a column", () => {
    const driver = new Driver(dialog(layout("QGridLayout", "grid", {})));
    driver.drop("Text Edit", { x: 50, y: 50 });
    driver.drop("List View", driver.pointOn("textEdit", 0.98, 0.5));
    driver.drop("Tree View", driver.pointOn("listView", 0.5, 0.02));
    const { x } = driver.pointOn("textEdit");
    driver.step("Add Dial", () => driver.drop("Dial", { x, y: driver.pointOn("treeView").y }));
    expect(driver.contents("grid")).toEqual(["dial@0,0", "treeView@0,1", "textEdit@1,0", "listView@1,1"]);
  });

  test.each([
    [0.02, "LeftToRight", ["label", "lineEdit"]],
    [0.98, "LeftToRight", ["lineEdit", "label"]],
    [0.02, "RightToLeft", ["lineEdit", "label"]],
  ])("a drop at %d of a widget's width in a %s column makes a row", (across, direction, row) => {
    const driver = new Driver(ready);
    driver.tree.root.set("layoutDirection", direction);
    driver.add("Line Edit");
    driver.step("Add Label", () => driver.drop("Label", driver.pointOn("lineEdit", across, 0.5)));
    expect(driver.contents("verticalLayout")).toEqual(["horizontalLayout", "verticalSpacer", "buttonBox"]);
    expect(driver.contents("horizontalLayout")).toEqual(row);
  });

  test("a widget that is dragged beside its neighbour leaves its own row", () => {
    const driver = new Driver(ready);
    for (const label of ["Label", "Line Edit"]) driver.add(label);
    driver.step("Move label", () => driver.drag(driver.pointOn("label"), driver.pointOn("lineEdit", 0.02, 0.5)));
    expect(driver.contents("verticalLayout")).toEqual(["horizontalLayout", "verticalSpacer", "buttonBox"]);
    expect(driver.contents("horizontalLayout")).toEqual(["label", "lineEdit"]);
  });

  test.each(["Group Box", "Frame", "Widget", "Stacked Widget"])(
    "the first widget in a laid-out %s is in sight",
    (container) => {
      const driver = new Driver(ready);
      driver.add(container);
      driver.step("Add Check Box", () => driver.add("Check Box"));
      expect(driver.contents("verticalLayout_2")).toEqual(["checkBox"]);
      expect(visibleRect(driver.tree.find("checkBox"))).toMatchObject({ height: 20 });
    },
  );

  test("a container that is placed freely takes its first widget freely", () => {
    const driver = new Driver(dialog(""));
    for (const label of ["Group Box", "Check Box"]) driver.add(label);
    expect(driver.tree.find("groupBox").layout).toBeUndefined();
  });

  test.each([
    ["&Name:", "lineEdit"],
    ["R&D", ""],
    ["Name:", ""],
  ])("a label that is given the text %s gets the buddy %j", (text, buddy) => {
    const driver = new Driver(ready);
    for (const label of ["Label", "Line Edit"]) driver.add(label);
    driver.session.edit("Change text", () => setTextAndBuddy(driver.tree.find("label"), "text", text));
    expect(driver.tree.find("label").get("buddy")).toBe(buddy);
  });

  test("an input that is added after a label with a mnemonic becomes its buddy", () => {
    const driver = new Driver(ready);
    driver.add("Label");
    driver.tree.find("label").set("text", "&Name:");
    driver.step("Add Spin Box", () => driver.add("Spin Box"));
    expect(driver.tree.find("label").get("buddy")).toBe("spinBox");
  });

  test("a free drop snaps to the grid and takes the size hint", () => {
    const driver = new Driver(dialog(""));
    driver.drop("Push Button", { x: 63, y: 47 });
    expect(rectOf(driver.tree, "pushButton")).toEqual([50, 40, 80, 22]);
  });

  test("stretch factors stay with their items", () => {
    const driver = new Driver(
      dialog(layout("QHBoxLayout", "box", { $: { stretch: "1,2" } }, widget("QDial", "a"), widget("QDial", "b"))),
    );
    driver.select("a");
    driver.add("Label");
    expect(driver.tree.find("box").get("stretch")).toBe("1,0,2");
    driver.session.edit("Delete", () => remove(driver.select("a")));
    expect(driver.tree.find("box").get("stretch")).toBe("0,2");
  });

  test("a dock goes to the main window, wherever it is dropped", () => {
    const driver = new Driver(notes);
    driver.drop("Dock Widget", driver.pointOn("noteEdit"));
    expect(driver.tree.find("dockWidget").parentWidget).toBe(driver.tree.root);
  });
});

describe("moving and resizing", () => {
  test("from one container's layout into another's", () => {
    const driver = new Driver(settings);
    driver.step("Move spaceBar", () => driver.drag(driver.pointOn("spaceBar"), driver.pointOn("blankRadio", 0.5, 0.1)));
    expect(driver.contents("startLayout")).toEqual(["restoreRadio", "spaceBar", "blankRadio", "updatesCheck"]);
  });

  test("a drag that ends where it began is no edit", () => {
    const driver = new Driver(settings);
    driver.drag(driver.pointOn("blankRadio", 0.2), driver.pointOn("blankRadio", 0.6));
    expect(driver.history.undoLabel).toBeUndefined();
  });

  test("several free widgets keep their formation", () => {
    const driver = new Driver(FREE);
    driver.drag({ x: 300, y: 2 }, { x: 5, y: 30 });
    expect(driver.session.selection.map(({ name }) => name)).toEqual(["a", "b"]);
    driver.step("Move 2 Objects", () => driver.drag({ x: 20, y: 20 }, { x: 120, y: 168 }));
    expect(["a", "b"].map((name) => rectOf(driver.tree, name))).toEqual([
      [110, 160, 60, 16],
      [190, 158, 120, 22],
    ]);
  });

  test("a handle moves its own sides, and Escape puts them back", () => {
    const driver = new Driver(FREE);
    const tool = resize(driver.session, driver.tree.find("b"), { width: -1, height: 1 }, { point: { x: 90, y: 32 } });
    tool.move({ point: { x: 71, y: 58 } });
    expect(rectOf(driver.tree, "b")).toEqual([70, 10, 140, 50]);
    tool.cancel();
    expect(textOf(driver.tree)).toBe(FREE);
  });

  test("a click on a tab turns the page without an edit", () => {
    const driver = new Driver(settings);
    press(driver.session, { point: { x: 100, y: 20 } });
    expect([driver.tree.find("tabWidget").currentPage.name, driver.history.undoLabel]).toEqual([
      "editorTab",
      undefined,
    ]);
  });
});

describe("laying out", () => {
  test.each([
    [DlgGridLayout, "gridLayout", ["a@0,0", "b@0,1", "c@1,0", "d@1,1", "e@2,0+2"]],
    [DlgFormLayout, "formLayout", ["a@0,0", "b@0,1", "c@1,0", "d@1,1", "e@2,0+2"]],
    [DlgVBoxLayout, "verticalLayout", ["a", "b", "d", "c", "e"]],
  ])("a container, case %#", (Type, name, contents) => {
    const driver = new Driver(FREE);
    driver.step("Lay Out", () => driver.session.edit("Lay Out", () => layOut([driver.tree.root], Type)));
    expect(driver.contents(name)).toEqual(contents);
    expect(driver.tree.find("a").isSet("geometry")).toBe(false);
  });

  test("a selection gets a holder, which dissolves into the next layout", () => {
    const driver = new Driver(FREE);
    driver.session.edit("Row", () => layOut(driver.select("a", "b"), DlgHBoxLayout));
    expect(rectOf(driver.tree, "layoutWidget")).toEqual([10, 10, 200, 22]);
    driver.session.edit("Column", () => layOut([driver.tree.root], DlgVBoxLayout));
    expect([driver.contents("verticalLayout")[0], driver.tree.find("layoutWidget")]).toEqual([
      "horizontalLayout",
      undefined,
    ]);
  });

  test("breaking a layout leaves every widget where it was", () => {
    const driver = new Driver(settings);
    const rects = () => driver.tree.widgets.map(({ name, geometry }) => [name, geometry]);
    const before = rects();
    driver.step("Break", () => driver.session.edit("Break", () => breakLayout(driver.tree.find("backupLayout"))));
    expect(rects().filter(([name]) => /^(folder|interval|space|browse)/.test(name))).toEqual(
      before.filter(([name]) => /^(folder|interval|space|browse)/.test(name)),
    );
  });
});

test("deleting a widget takes its buddies and connections along", () => {
  const driver = new Driver(settings);
  driver.step("Delete", () => driver.session.edit("Delete", () => remove(driver.select("intervalSpin"))));
  expect(textOf(driver.tree)).not.toContain("intervalSpin");
  expect(driver.tree.form.connections).toHaveLength(2);
});

test("pasted widgets get new names, keep their buddies, and bring their classes", () => {
  const driver = new Driver(FREE);
  const pasted = pasteInto(driver, copyText(driver.select("a", "b")));
  expect([pasted.map(({ name }) => name), pasted[0].get("buddy")]).toEqual([["a_2", "b_2"], "b_2"]);
  const other = open(dialog(widget("Plot", "plot"), customWidgets(["Plot", "QFrame", "plot.h"])));
  pasteInto(driver, copyText([other.find("plot")]));
  expect(driver.tree.form.customClasses.get("Plot")).toMatchObject({ base: "QFrame", header: "plot.h" });
});
