import { effect } from "@preact/signals-core";
import { describe, expect, test } from "vitest";
import { VALUE_TYPES, readValue, writeValue } from "../../src/form/codecs";
import { nameForClass } from "../../src/form/names";
import settings from "../../src/project/examples/settingsdialog.ui?raw";
import { readForm } from "../../src/uifile/ui-file";
import { BLANK_VALUES } from "../../src/widgets/core/coercion";
import { WidgetTree } from "../../src/widgets/core/tree";
import { DlgWidget } from "../../src/widgets/core/widget";
import { DlgLabel } from "../../src/widgets/qt/display/label";
import { DlgFrame } from "../../src/widgets/qt/frame";
import { qtRegistry } from "../../src/widgets/qt/module";
import { bytesOf, open, textOf } from "../support/forms.js";
import { customWidgets, dialog, widget } from "../support/ui.js";

describe("history", () => {
  test("a failed edit leaves nothing behind", () => {
    const { form, root } = open(settings);
    const failing = () => {
      root.set("windowTitle", "Changed");
      root.set("modal", "not a bool");
    };
    expect(() => form.edit("Both", failing)).toThrow("modal takes a value of type bool");
    expect([textOf(root.tree), form.history.undoLabel]).toEqual([settings, undefined]);
  });

  test("an edit to one form inside another's is a step of the form that it changed", () => {
    const [a, b] = [open(settings), open(settings)];
    a.form.edit("Both", () => {
      a.root.set("windowTitle", "A");
      b.root.set("windowTitle", "B");
      b.form.ui.setAttributes({ language: "c++" });
    });
    expect([b.form.history.revision.value, b.form.history.undoLabel]).toEqual([1, "Both"]);
    a.form.history.undo();
    expect([textOf(a.root.tree), b.root.get("windowTitle")]).toEqual([settings, "B"]);
    b.form.history.undo();
    expect(textOf(b.root.tree)).toBe(settings);
  });

  test("a failed edit is taken back in every form that it changed", () => {
    const [a, b] = [open(settings), open(settings)];
    const failing = () => {
      b.root.set("windowTitle", "B");
      a.root.set("modal", "not a bool");
    };
    expect(() => a.form.edit("Both", failing)).toThrow("modal");
    expect([textOf(b.root.tree), b.form.history.undoLabel]).toEqual([settings, undefined]);
  });

  test("what a gesture is trying out is not in what is saved", () => {
    const { form, root } = open(settings);
    form.history.begin("Try").update(() => root.set("windowTitle", "Perhaps"));
    expect([form.history.withoutGesture(() => textOf(root.tree)), root.get("windowTitle")]).toEqual([
      settings,
      "Perhaps",
    ]);
  });

  test("edits with one merge key are one step", () => {
    const { form, root } = open(settings);
    for (const text of ["a", "ab", "abc"]) form.edit("Type", () => root.set("windowTitle", text), "title");
    form.history.undo();
    expect([textOf(root.tree), form.history.undoLabel]).toEqual([settings, undefined]);
    form.history.redo();
    expect(root.get("windowTitle")).toBe("abc");
  });

  test("a cancelled gesture leaves nothing behind", () => {
    const { form, root } = open(settings);
    const gesture = form.history.begin("Drag");
    for (const text of ["a", "b"]) gesture.update(() => root.set("toolTip", text));
    expect(root.get("toolTip")).toBe("b");
    gesture.cancel();
    gesture.commit();
    expect([textOf(root.tree), form.history.undoLabel]).toEqual([settings, undefined]);
  });

  test("a form cannot change outside an edit", () => {
    expect(() => open(settings).root.element.setAttributes({ name: "x" })).toThrow("only be changed inside an edit");
  });
});

describe("names", () => {
  test("references follow a rename", () => {
    const tree = open(settings);
    tree.find("intervalSpin").set("objectName", "minutes");
    tree.root.set("objectName", "Options");
    expect(textOf(tree)).toBe(settings.replaceAll("intervalSpin", "minutes").replaceAll("SettingsDialog", "Options"));
  });

  test.each([
    ["2fast", "cannot be an object name"],
    ["folderEdit", "already has an object"],
  ])("%s is refused", (name, message) => {
    expect(() => open(settings).find("intervalSpin").set("objectName", name)).toThrow(message);
  });

  test("new objects are named after their class", () => {
    expect(["QPushButton", "QLCDNumber", "Line", "KLed", "a::Plot"].map(nameForClass)).toEqual([
      "pushButton",
      "lcdNumber",
      "line",
      "led",
      "plot",
    ]);
  });
});

test.each(VALUE_TYPES.filter((type) => type !== "char"))("a %s reads back as it is written", (type) => {
  expect(readValue(writeValue({ type, value: BLANK_VALUES[type] })).value).toEqual(BLANK_VALUES[type]);
});

describe("the widget tree", () => {
  test("classes mirror Qt's, and each declares its own properties", () => {
    const label = open(settings).find("folderLabel");
    for (const type of [DlgLabel, DlgFrame, DlgWidget]) expect(label).toBeInstanceOf(type);
    expect(["objectName", "font", "frameShape", "wordWrap"].map((name) => label.spec(name).owner)).toEqual([
      "QObject",
      "QWidget",
      "QFrame",
      "QLabel",
    ]);
    expect([label.get("indent"), label.isSet("indent")]).toEqual([-1, false]);
  });

  test("an unknown class is shown as its nearest known base", () => {
    const tree = open(
      dialog(
        [widget("Fancy", "a"), widget("Stranger", "b")],
        customWidgets(["Fancy", "Plain", "f.h"], ["Plain", "QLabel", "p.h"]),
      ),
    );
    expect(["a", "b"].map((name) => tree.find(name).type)).toEqual([DlgLabel, DlgWidget]);
    expect(tree.find("a").className).toBe("Fancy");
  });

  test("an edit disturbs only the widgets that it affects", () => {
    const tree = open(settings);
    const disturbed = [];
    for (const one of tree.widgets) {
      const { name } = one;
      effect(() => void (one.geometry && disturbed.push(name)));
    }
    disturbed.length = 0;
    const box = tree.find("updatesCheck");
    box.set("toolTip", "no effect on any size");
    expect(disturbed).toEqual([]);
    tree.find("browseButton").set("text", "A much longer caption");
    expect(disturbed).toContain("folderEdit");
    expect(disturbed).not.toContain("updatesCheck");
    expect(tree.find("updatesCheck")).toBe(box);
  });

  test("looking at a page does not change the form", () => {
    const tree = open(settings);
    tree.find("tabWidget").override("currentIndex", 1);
    expect([tree.find("tabWidget").currentPage.name, textOf(tree)]).toEqual(["editorTab", settings]);
  });
});

test("a form that was opened for reading still follows an edit, and keeps its objects", () => {
  const bytes = bytesOf(dialog(widget("QLabel", "label", { text: "Before" })));
  const tree = new WidgetTree(readForm(bytes, "test.ui", "reading"), { registry: qtRegistry() });
  const label = tree.find("label");
  const seen = [];
  effect(() => void seen.push(label.get("text")));
  label.set("text", "After");
  tree.form.history.undo();
  expect(seen).toEqual(["Before", "After", "Before"]);
  expect(tree.find("label")).toBe(label);
});
