import { PanelLeft } from "lucide";
import type { ComponentChildren } from "preact";
import { Element } from "../../../form/element";
import { makeNamesUnique } from "../../../form/names";
import type { Value } from "../../../form/values";
import { inset, largest, NO_MARGINS, NO_SIZE, perAxis, type Margins } from "../../../layout/geometry";
import { fitWidget, spacerItem, type Arrangement } from "../../../layout/item";
import { QT_ENUMS } from "../../catalogue/catalogue";
import type { CodeWriter } from "../../code/writer";
import { DlgWidget, type Placements } from "../../core/widget";
import { itemOf } from "../../layouts/layout";
import { Glyph } from "../../view/glyph";
import { Part } from "../../view/part";
import { Caption } from "../../view/text";
import { addPlainChild } from "../containers/pages";

const BUTTON = 17;
const AREAS = "Qt::DockWidgetArea";

export class DlgDockWidget extends DlgWidget {
  static override className = "QDockWidget";
  static override icon = PanelLeft;
  static override hostsChildren = true;
  static override textProperty = "windowTitle";
  static override initialSize = { width: 160, height: 120 };
  static override properties = {
    dockWidgetArea: { type: "enum", enum: AREAS, default: "LeftDockWidgetArea", attribute: "dockWidgetArea" },
  } as const;

  override get innerContainer(): DlgWidget | undefined {
    return this.directChildren.at(-1);
  }

  override get isWindow(): boolean {
    return super.isWindow || this.getBool("floating");
  }

  override initialize(): void {
    this.set("windowTitle", "Dock");
    const contents = addPlainChild(this, "dockWidgetContents");
    // With no layout a dock stays as narrow as its buttons, whatever is put in it.
    const layout = new Element("layout", { class: "QVBoxLayout", name: "dockLayout" });
    makeNamesUnique(this.form, [layout]);
    contents.element.insert(layout);
  }

  protected override store(name: string, value: Value | undefined): void {
    // Designer and uic only read this one as a number.
    const number = name === "dockWidgetArea" && value && QT_ENUMS.get(AREAS)!.keys[value.value as string];
    super.store(name, number ? { type: "int", value: number } : value);
  }

  get buttons(): ("cross" | "float")[] {
    const features = this.getFlags("features");
    const has = (feature: string): boolean => features.includes(feature) || features.includes("AllDockWidgetFeatures");
    return [
      ...(has("DockWidgetClosable") ? ["cross" as const] : []),
      ...(has("DockWidgetFloatable") ? ["float" as const] : []),
    ];
  }

  private get titleHeight(): number {
    return Math.max(BUTTON, this.fontMetrics.height) + 2;
  }

  /** As a window, it leaves its title to the window system. */
  override get contentsMargins(): Margins {
    return { ...NO_MARGINS, top: this.isWindow ? 0 : this.titleHeight };
  }

  protected override arrangeContent(): Arrangement {
    const contents = this.innerContainer;
    const item = contents
      ? itemOf(contents)
      : spacerItem(
          NO_SIZE,
          perAxis(() => "Preferred"),
        );
    const title = { width: this.buttons.length * BUTTON + this.titleHeight + 5, height: 0 };
    return {
      ...item,
      min: largest(item.min, title),
      hint: largest(item.hint, title),
      expands: perAxis(() => true),
      heightForWidth: undefined,
      place: (rect) => [rect],
    };
  }

  override measuresEarly(): boolean {
    return true;
  }

  protected override placeChildren(): Placements {
    const contents = this.innerContainer;
    return new Map(contents ? [[contents, fitWidget(contents.measures, {}, this.contentsRect)]] : []);
  }

  override view(): ComponentChildren {
    if (this.isWindow) return null;
    const bar = { ...this.rect, height: this.titleHeight };
    const { buttons } = this;
    return [
      <Part control="title" rect={bar} />,
      <Caption
        text={this.getText("windowTitle")}
        rect={inset(bar, { ...NO_MARGINS, left: 2, right: buttons.length * 14 })}
        elide
      />,
      buttons.map((name, index) => (
        <Glyph name={name} rect={{ ...bar, x: bar.width - 14 * (index + 1) - 1, width: 14 }} role="Shadow" />
      )),
    ];
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    // The main window writes the area when it takes the dock.
    if (name !== "dockWidgetArea") super.emitProperty(code, name, value);
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    code.call(this, "setWidget", code.ref(child));
  }
}
