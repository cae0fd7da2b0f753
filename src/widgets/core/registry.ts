import { computed, signal } from "@preact/signals-core";
import type { Form } from "../../form/form";
import type { WidgetModule } from "./module";
import type { DlgWidget } from "./widget";

/** A module with the answers that it gave when it was loaded, so that nothing has to ask it again. */
export interface LoadedModule {
  readonly name: string;
  readonly factory: WidgetModule;
  readonly usesToolbar: boolean;
  /** Where others can load it from; a local file has no such place. */
  readonly url?: string;
  /** The source files that its classes name, as far as they were found. */
  readonly sources: ReadonlyMap<string, string>;
  readonly classes: readonly { readonly name: string; readonly type: typeof DlgWidget; readonly pixmap?: string }[];
}

export type WidgetClass = LoadedModule["classes"][number] & { readonly module: LoadedModule };

export function interview(factory: WidgetModule): LoadedModule {
  return {
    name: factory.getName(),
    factory,
    usesToolbar: !!factory.useToolbar?.(),
    sources: new Map(),
    classes: factory.getWidgetNames().map((name) => ({
      name,
      type: factory.newWidget(name)?.type,
      pixmap: factory.getWidgetPixmap?.(name) ?? undefined,
    })),
  };
}

/** The widget classes of the loaded modules, by name. Qt's own module is the first. */
export class Registry {
  private readonly loaded = signal<readonly LoadedModule[]>([]);
  /** An entry keeps its identity as other modules come and go, so that its widgets live on. */
  private readonly entries = new WeakMap<LoadedModule, WidgetClass[]>();
  private readonly byName = computed(() => new Map(this.classes.map((entry) => [entry.name, entry])));

  get modules(): readonly LoadedModule[] {
    return this.loaded.value;
  }

  get classes(): WidgetClass[] {
    return this.modules.flatMap((module) => this.entries.get(module)!);
  }

  add(module: LoadedModule): void {
    this.entries.set(
      module,
      module.classes.map((entry) => ({ ...entry, module })),
    );
    this.loaded.value = [...this.loaded.peek(), module];
  }

  remove(module: LoadedModule): void {
    this.loaded.value = this.loaded.peek().filter((other) => other !== module);
  }

  find(className: string): WidgetClass | undefined {
    return this.byName.value.get(className);
  }

  isBuiltIn(className: string): boolean {
    return this.find(className)?.module === this.modules[0];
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
