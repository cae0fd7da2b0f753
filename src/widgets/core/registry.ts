import { computed, signal } from "@preact/signals-core";
import type { Form } from "../../form/form";
import type { WidgetModule } from "./module";
import type { DlgWidget } from "./widget";

export interface WidgetClass {
  readonly name: string;
  readonly type: typeof DlgWidget;
  readonly module: WidgetModule;
}

/** The widget classes of the loaded modules, by name. */
export class Registry {
  private readonly loaded = signal<readonly WidgetClass[]>([]);
  private readonly byName = computed(() => new Map(this.loaded.value.map((entry) => [entry.name, entry])));

  get classes(): readonly WidgetClass[] {
    return this.loaded.value;
  }

  get modules(): WidgetModule[] {
    return [...new Set(this.classes.map((entry) => entry.module))];
  }

  add(module: WidgetModule): void {
    const added = module.getWidgetNames().map((name) => ({ name, module, type: module.newWidget(name).type }));
    this.loaded.value = [...this.loaded.peek(), ...added];
  }

  remove(module: WidgetModule): void {
    this.loaded.value = this.loaded.peek().filter((entry) => entry.module !== module);
  }

  find(className: string): WidgetClass | undefined {
    return this.byName.value.get(className);
  }

  /** The class itself or, for one that no module has, the nearest base that the form declares for it. */
  resolve(className: string, form: Form): WidgetClass {
    let name: string | undefined = className;
    for (let hops = 0; name && !this.find(name) && hops <= form.customClasses.size; hops++) {
      name = form.customClasses.get(name)?.base;
    }
    return this.find(name ?? "") ?? this.find("QWidget")!;
  }
}
