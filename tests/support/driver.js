import { expect } from "vitest";
import { formRect } from "../../src/widgets/core/form-geometry";
import { creatablesOf } from "../../src/editor/state/creatables";
import { Session } from "../../src/editor/state/session";
import { addNearSelection, dragNew } from "../../src/editor/tools/add-new";
import { press } from "../../src/editor/tools/press";
import { open, textOf } from "./forms.js";

/** The editor's tools without a page. */
export class Driver {
  constructor(source, environment) {
    this.tree = open(source, environment);
    this.session = new Session(this.tree);
    this.history = this.tree.form.history;
  }

  creatable(label) {
    return creatablesOf(this.tree.environment.registry).find((entry) => entry.label === label);
  }

  pointOn(name, across = 0.5, down = 0.5) {
    const { x, y, width, height } = formRect(this.tree.find(name));
    return { x: Math.floor(x + width * across), y: Math.floor(y + height * down) };
  }

  select(...names) {
    this.session.select(names.map((name) => this.tree.find(name)));
    return this.session.selection;
  }

  add(label) {
    addNearSelection(this.session, this.creatable(label));
  }

  drop(label, point) {
    dragNew(this.session, this.creatable(label)).release({ point });
  }

  drag(from, to) {
    const tool = press(this.session, { point: from });
    tool.move({ point: to });
    tool.release({ point: to });
  }

  /** Names in a box; `name@row,column` in a grid or a form. */
  contents(layoutName) {
    return this.tree
      .find(layoutName)
      .slots.map(({ object, element: { attributes: at } }) =>
        at.row ? `${object.name}@${at.row},${at.column}${at.colspan ? `+${at.colspan}` : ""}` : object.name,
      );
  }

  /** Checks that `edit` is one named undo step, whose undo and redo give back the exact text. */
  step(label, edit) {
    const [before, revision] = [textOf(this.tree), this.history.revision.value];
    edit();
    const after = textOf(this.tree);
    expect([this.history.undoLabel, this.history.revision.value]).toEqual([label, revision + 1]);
    this.history.undo();
    expect(textOf(this.tree)).toBe(before);
    this.history.redo();
    expect(textOf(this.tree)).toBe(after);
  }
}
