import { MoveHorizontal, MoveVertical, type IconNode } from "lucide";
import { nameForClass } from "../../form/names";
import type { Size } from "../../layout/geometry";
import type { Project } from "../../project/project";
import { declareAll, lineageOf } from "../../project/project-classes";
import { QT_CLASSES } from "../../widgets/catalogue/catalogue";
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
  /** Runs inside the edit that has added it. */
  setUp?(added: DlgObject): void;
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

/** The classes that the project's forms promote widgets to, and that no module has. */
export function promotedCreatables(project: Project): Creatable[] {
  const { registry } = project.environment;
  const classes = project.index.classes.value;
  return [...classes.keys()].flatMap((name): Creatable | [] => {
    const lineage = lineageOf(name, classes).filter((one) => !registry.find(one.name));
    if (registry.find(name) || QT_CLASSES.has(name)) return [];
    const base = registry.find(lineage[0]!.base) ?? registry.find("QWidget")!;
    // A window or a bar has no place inside another form.
    if (!base.type.category) return [];
    return {
      label: name,
      className: name,
      category: "Promoted Classes",
      icon: base.type.icon,
      initialSize: base.type.initialSize,
      create() {
        const made = base.module.factory.newWidget(base.name);
        made.set("objectName", nameForClass(name));
        return made;
      },
      setUp(added) {
        declareAll(added.form, lineage);
        added.element.setAttributes({ class: name });
      },
    };
  });
}

/** All that the palette offers. */
export function allCreatables(project: Project): Creatable[] {
  return [...creatablesOf(project.environment.registry), ...promotedCreatables(project)];
}
