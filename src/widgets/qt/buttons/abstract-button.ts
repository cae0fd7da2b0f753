import type { IconValue, Value } from "../../../form/values";
import { iconOf } from "../../core/appearance";
import type { PropertyDeclarations } from "../../core/class-info";
import { DlgButtonGroup } from "../../core/action";
import type { CodeWriter } from "../../code/writer";
import { DlgWidget } from "../../core/widget";

export class DlgAbstractButton extends DlgWidget {
  static override className = "QAbstractButton";
  static override category = "Buttons";
  static override textProperty = "text";
  static override properties: PropertyDeclarations = {
    buttonGroup: { type: "string", attribute: "buttonGroup", hidden: true },
  };

  get shownIcon(): IconValue | undefined {
    return iconOf(this);
  }

  get isChecked(): boolean {
    return this.getBool("checkable") && this.getBool("checked");
  }

  override initialize(): void {
    this.set("text", this.className.replace(/^Q/, ""));
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (name !== "buttonGroup") return super.emitProperty(code, name, value);
    const group = this.tree.find(this.getText(name));
    if (group instanceof DlgButtonGroup) code.call(group, "addButton", code.ref(this));
    else code.warn(this, `its button group, ${this.getText(name)}, is not in the form`);
  }
}
