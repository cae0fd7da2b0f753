import { PanelsTopLeft } from "lucide";
import { mirror, type Margins } from "../../../layout/geometry";
import type { Arrangement } from "../../../layout/item";
import { mainWindowLayout, type Role } from "../../../layout/main-window";
import { enumOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { withinLimits } from "../../core/placement";
import { DlgWidget, type Placements } from "../../core/widget";
import { itemOf } from "../../layouts/layout";
import { DlgDockWidget } from "./dock-widget";
import { DlgMenuBar } from "./menu-bar";
import { DlgStatusBar } from "./status-bar";
import { DlgToolBar } from "./tool-bar";

function edgeOf(area: string): keyof Margins {
  return (/^(Left|Right|Bottom)/.exec(area)?.[0].toLowerCase() ?? "top") as keyof Margins;
}

function roleOf(child: DlgWidget): Role {
  if (child instanceof DlgMenuBar) return { kind: "menuBar" };
  if (child instanceof DlgStatusBar) return { kind: "statusBar" };
  if (child instanceof DlgDockWidget) return { kind: "dock", edge: edgeOf(child.getText("dockWidgetArea")) };
  if (!(child instanceof DlgToolBar)) return { kind: "central" };
  return { kind: "toolBar", edge: edgeOf(child.getText("toolBarArea")), startsLine: child.getBool("toolBarBreak") };
}

export class DlgMainWindow extends DlgWidget {
  static override className = "QMainWindow";
  static override icon = PanelsTopLeft;
  static override category = "";
  static override hostsChildren = true;

  private get parts(): DlgWidget[] {
    return this.directChildren.filter((child) => !child.isWindow && !child.isHidden);
  }

  override get innerContainer(): DlgWidget | undefined {
    return this.parts.findLast((child) => roleOf(child).kind === "central");
  }

  override adopts(child: DlgWidget): boolean {
    return roleOf(child).kind !== "central" || !this.innerContainer;
  }

  protected override arrangeContent(): Arrangement {
    return mainWindowLayout(this.parts.map((child) => ({ ...roleOf(child), item: itemOf(child) })));
  }

  protected override placeChildren(): Placements {
    const { parts, rect } = this;
    return new Map(
      this.content!.place(rect).map((unflipped, index) => {
        const child = parts[index]!;
        const { kind } = roleOf(child);
        const cell = kind === "toolBar" && this.rightToLeft ? mirror(unflipped, rect) : unflipped;
        return [child, { ...cell, ...withinLimits(cell, child.measures) }];
      }),
    );
  }

  override get isParentAtConstruction(): boolean {
    return true;
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    const role = roleOf(child);
    const widget = code.ref(child);
    if (role.kind === "toolBar") {
      const area = enumOf("Qt::ToolBarArea", child.getText("toolBarArea"));
      if (role.startsLine) code.call(this, "addToolBarBreak", area);
      code.call(this, "addToolBar", area, widget);
    } else if (role.kind === "dock") {
      code.call(this, "addDockWidget", enumOf("Qt::DockWidgetArea", child.getText("dockWidgetArea")), widget);
    } else {
      code.call(
        this,
        { menuBar: "setMenuBar", statusBar: "setStatusBar", central: "setCentralWidget" }[role.kind],
        widget,
      );
    }
  }
}
