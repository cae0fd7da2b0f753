import { describe, expect, test } from "vitest";
import { align, distribute, restack } from "../../src/editor/edits/arrange";
import { demote, morph, promote } from "../../src/editor/edits/change-class";
import { copyText } from "../../src/editor/edits/clipboard";
import { setOwnMembers } from "../../src/editor/edits/connections";
import { tabInReadingOrder } from "../../src/widgets/core/focus-edits";
import { setButtonGroup } from "../../src/editor/edits/groups";
import { growSpan, shiftInLayout, simplify } from "../../src/editor/edits/in-layout";
import { layOut } from "../../src/editor/edits/lay-out";
import { movePage } from "../../src/editor/edits/pages";
import { remove } from "../../src/editor/edits/place";
import { breakSplitter, layOutInSplitter } from "../../src/editor/edits/splitter";
import { DlgHBoxLayout } from "../../src/widgets/layouts/box";
import { Driver } from "../support/driver.js";
import { rectOf, textOf } from "../support/forms.js";
import { column, connections, dialog, item, layout, rect, widget } from "../support/ui.js";

const placed = (rects) =>
  dialog(Object.entries(rects).map(([name, at]) => widget("QLineEdit", name, { geometry: rect(...at) })));

/** Makes the edit, checks that it undoes and redoes as one step, and returns its result. */
function edit(driver, change) {
  let result;
  driver.step("Edit", () => (result = driver.session.edit("Edit", () => change((name) => driver.tree.find(name)))));
  return result;
}

describe("free placement", () => {
  const three = () => new Driver(placed({ c: [200, 90, 40, 20], a: [13, 10, 60, 20], b: [80, 50, 20, 30] }));

  test("aligns and distributes", () => {
    const driver = three();
    edit(driver, (find) => align(["a", "b", "c"].map(find), "height", 1));
    edit(driver, (find) => distribute(["a", "b", "c"].map(find), "width"));
    expect(["a", "b", "c"].map((name) => rectOf(driver.tree, name).slice(0, 2))).toEqual([
      [13, 90],
      [127, 80],
      [200, 90],
    ]);
  });

  test("a drag is pulled into line with a neighbour, before the grid", () => {
    const driver = three();
    driver.drag({ x: 205, y: 95 }, { x: 20, y: 207 });
    expect(rectOf(driver.tree, "c")).toEqual([13, 200, 40, 20]);
  });

  test("raising leaves the tab order alone, and reading order goes by place", () => {
    const driver = three();
    edit(driver, (find) => restack([find("c")], "front"));
    expect(driver.tree.root.element.childrenOf("zorder").map(({ text }) => text)).toEqual(["a", "b", "c"]);
    expect(driver.tree.root.childWidgets[0].name).toBe("c");
    edit(driver, () => tabInReadingOrder(driver.tree));
    expect(driver.tree.form.tabStops).toEqual(["a", "b", "c"]);
  });

  test("a splitter takes widgets in their order, and gives them back", () => {
    const driver = three();
    const splitter = edit(driver, (find) => layOutInSplitter(["c", "a"].map(find), "width"));
    expect(splitter.directChildren.map(({ name }) => name)).toEqual(["a", "c"]);
    edit(driver, () => breakSplitter(splitter));
    expect([driver.tree.find("splitter"), driver.tree.find("a").parentWidget.name]).toEqual([undefined, "Dialog"]);
  });
});

test("in a grid, a span stops at a neighbour, a shift swaps, and empty tracks can go", () => {
  const cell = (name, row, across) => item(widget("QLabel", name), { row, column: across });
  const driver = new Driver(
    dialog(
      layout(
        "QGridLayout",
        "grid",
        { $: { columnstretch: "1,2,3" } },
        cell("a", 0, 0),
        cell("b", 0, 2),
        cell("c", 3, 2),
      ),
    ),
  );
  edit(driver, (find) => [1, 1].forEach((step) => growSpan(find("a"), "width", step)));
  expect(driver.contents("grid")).toEqual(["a@0,0+2", "b@0,2", "c@3,2"]);
  edit(driver, (find) => simplify(find("grid")));
  edit(driver, (find) => shiftInLayout(find("c"), "height", -1));
  expect(driver.contents("grid")).toEqual(["a@0,0", "b@1,1", "c@0,1"]);
  expect(driver.tree.find("grid").element.attributes.columnstretch).toBe("1,3");
});

test("the start page stays the same page when others move or go", () => {
  const driver = new Driver(
    dialog(
      widget(
        "QTabWidget",
        "tabs",
        { currentIndex: 1 },
        ["a", "b", "c"].map((name) => widget("QWidget", name)),
      ),
    ),
  );
  edit(driver, (find) => movePage(find("tabs"), find("c"), 0));
  expect(driver.tree.find("tabs").saved("currentIndex")).toBe(2);
  edit(driver, (find) => remove([find("a")]));
  expect([driver.tree.find("tabs").currentPage.name, driver.tree.find("tabs").saved("currentIndex")]).toEqual(["b", 1]);
});

describe("changing a class", () => {
  const source = dialog(
    column(
      "box",
      widget("QDoubleSpinBox", "doubleSpinBox", { maximum: 7.6, decimals: 1 }),
      widget("QTabWidget", "tabs", {}, widget("QWidget", "page", { "@title": "One" })),
    ),
    connections(
      ["doubleSpinBox", "valueChanged(double)", "tabs", "update()"],
      ["doubleSpinBox", "editingFinished()", "tabs", "update()"],
    ),
  );

  test("morphing keeps what fits and names what does not", () => {
    const driver = new Driver(source);
    expect(edit(driver, (find) => morph(find("doubleSpinBox"), "QSpinBox"))).toEqual([
      "decimals",
      "the connection of valueChanged(double)",
    ]);
    expect(textOf(driver.tree)).toMatch(/"spinBox">\s*<property name="maximum">\s*<number>8</);
    expect(driver.tree.form.connections).toMatchObject([{ sender: "spinBox", signal: "editingFinished()" }]);
    expect(edit(driver, (find) => morph(find("tabs"), "QToolBox"))).toEqual([]);
    expect(driver.tree.find("page").get("itemText")).toBe("One");
  });

  test("promoting declares the class, and demoting takes it and its connections away", () => {
    const driver = new Driver(source);
    const { form } = driver.tree;
    expect(() => edit(driver, (find) => promote(find("tabs"), { name: "A B", header: "a.h" }))).toThrow(
      "cannot be the name",
    );
    edit(driver, (find) => promote(find("tabs"), { name: "ns::Tabs", header: "tabs.h", globalHeader: true }));
    expect(form.customClasses.get("ns::Tabs")).toMatchObject({
      base: "QTabWidget",
      globalHeader: true,
      container: true,
    });
    edit(driver, (find) => setOwnMembers(find("tabs"), "slot", ["next()"]));
    edit(driver, () => form.connect({ sender: "Dialog", signal: "accepted()", receiver: "tabs", slot: "next()" }));
    expect(edit(driver, (find) => demote(find("tabs")))).toEqual(["the connection of next()"]);
    expect(form.customClasses.size).toBe(0);
  });
});

test("a button group goes with its last button", () => {
  const source = dialog(widget("QRadioButton", "a"));
  const driver = new Driver(source);
  edit(driver, (find) => setButtonGroup([find("a")], "new"));
  expect(textOf(driver.tree)).toMatch(/<string notr="true">buttonGroup<[^]*<buttongroup name="buttonGroup"\/>/);
  edit(driver, (find) => setButtonGroup([find("a")], undefined));
  expect(textOf(driver.tree)).toBe(source);
});

test("a spacer that is placed freely lies in a layout of its own, which goes when it joins another", () => {
  const driver = new Driver(placed({ a: [10, 10, 60, 20] }));
  driver.drop("Horizontal Spacer", { x: 200, y: 20 });
  expect(driver.tree.find("horizontalSpacer").element.parent.tag).toBe("item");
  expect(copyText(driver.session.selection)).toContain('<widget class="Spacer" name="horizontalSpacer">');
  edit(driver, () => layOut([driver.tree.root], DlgHBoxLayout));
  expect([driver.contents("horizontalLayout"), driver.tree.find("layoutWidget")]).toEqual([
    ["a", "horizontalSpacer"],
    undefined,
  ]);
});
