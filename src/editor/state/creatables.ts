import { MoveHorizontal, MoveVertical, type IconNode } from "lucide";
import type { Size } from "../../layout/geometry";
import type { DlgObject } from "../../widgets/core/object";
import type { LoadedModule, Registry, WidgetClass } from "../../widgets/core/registry";
import { LAYOUT_CLASSES } from "../../widgets/layouts/classes";
import { DlgSpacer } from "../../widgets/layouts/spacer";

/** An entry of the palette. */
export interface Creatable {
  readonly label: string;
  readonly className: string;
  readonly category: string;
  readonly icon: IconNode;
  readonly pixmap?: string;
  readonly module?: LoadedModule;
  readonly initialSize?: Size;
  create(): DlgObject;
}

/** `Push Button` for QPushButton, `LCD Number` for QLCDNumber. */
function spaced(name: string): string {
  return name
    .replace(/^Q(?=[A-Z])/, "")
    .replace(/(?<=[a-z])(?=[A-Z](?!L))|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
    .replace(/^Mdi/, "MDI")
    .replace(/^./, (first) => first.toUpperCase());
}

function spacer(orientation: "Horizontal" | "Vertical"): Creatable {
  const size = orientation === "Horizontal" ? { width: 40, height: 20 } : { width: 20, height: 40 };
  return {
    label: `${orientation} Spacer`,
    className: "QSpacerItem",
    category: "Layouts",
    icon: orientation === "Horizontal" ? MoveHorizontal : MoveVertical,
    initialSize: size,
    create() {
      const made = new DlgSpacer();
      made.set("objectName", `${orientation.toLowerCase()}Spacer`);
      made.set("orientation", orientation);
      made.set("sizeHint", size);
      return made;
    },
  };
}

const STRUCTURE: readonly Creatable[] = [
  ...LAYOUT_CLASSES.map((Type) => ({
    label: spaced(Type.baseName ?? Type.className),
    className: Type.className,
    category: Type.category,
    icon: Type.icon,
    create: () => new Type(),
  })),
  spacer("Horizontal"),
  spacer("Vertical"),
];

function widgetEntry({ name, type, pixmap, module }: WidgetClass, isBuiltIn: boolean): Creatable {
  return {
    label: isBuiltIn ? spaced(name) : name,
    className: name,
    category: isBuiltIn ? type.category : module.name,
    icon: type.icon,
    pixmap,
    module,
    initialSize: type.initialSize,
    create: () => module.factory.newWidget(name),
  };
}

/** Classes with no category, such as QDialog and QMenuBar, come from templates and commands instead. */
export function creatablesOf(registry: Registry): Creatable[] {
  const widgets = registry.classes.map((entry) => widgetEntry(entry, entry.module === registry.modules[0]));
  return [...STRUCTURE, ...widgets.filter(({ category }) => category)];
}
