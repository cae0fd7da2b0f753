import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Element } from "../../form/element";
import type { Form } from "../../form/form";
import { unrecorded } from "../../form/steps";
import type { ValueOf } from "../../form/values";
import type { Size } from "../../layout/geometry";
import type { Look } from "../../style/look";
import { layoutClassOf } from "../layouts/classes";
import { DlgSpacer } from "../layouts/spacer";
import { DlgAction, DlgActionGroup, DlgButtonGroup } from "./action";
import { lookOf, type Application } from "./application";
import type { DlgObject } from "./object";
import type { Registry, WidgetClass } from "./registry";
import type { DlgWidget } from "./widget";

export interface Picture extends Size {
  readonly url: string;
}

/** What a form is shown with. Each is read anew when the signals behind it change. */
export interface Environment {
  readonly registry: Registry;
  readonly application?: () => Application | undefined;
  /** Hears, once each, of the faults in modules' code that have been contained. */
  readonly onFault?: (message: string) => void;
  /** Finds an image by the path that the form gives. */
  readonly picture?: (path: string) => Picture | undefined;
  /** Replaces each text that is marked for translation. */
  readonly translate?: (text: string) => string;
}

const OTHER_CLASSES = new Map<string, new () => DlgObject>(
  [DlgSpacer, DlgAction, DlgActionGroup, DlgButtonGroup].map((type) => [type.tag, type]),
);

/** The objects of one form. Each lives as long as its element does, or until another class takes its place. */
export class WidgetTree {
  private readonly objects = new WeakMap<Element, ReadonlySignal<DlgObject>>();
  private readonly faults = new Set<string>();
  private beforeTexts: WidgetTree | undefined;

  constructor(
    readonly form: Form,
    readonly environment: Environment,
  ) {}

  get root(): DlgWidget {
    return this.widgetOf(this.form.rootElement);
  }

  /** The form as `setupUi` has built it before `retranslateUi` runs. Some size hints are taken then, and kept. */
  get untranslated(): WidgetTree {
    return (this.beforeTexts ??= new WidgetTree(this.form, {
      ...this.environment,
      translate: () => "",
      onFault: undefined,
    }));
  }

  /** The text to show for a stored one. */
  textOf({ value, translation }: ValueOf<"string">): string {
    return this.environment.translate && value && !translation?.notr ? this.environment.translate(value) : value;
  }

  get look(): Look {
    return lookOf(this.application);
  }

  get application(): Application | undefined {
    return this.environment.application?.();
  }

  reportFault(message: string): void {
    if (!this.faults.has(message)) this.environment.onFault?.(message);
    this.faults.add(message);
  }

  picture(path: string | undefined): Picture | undefined {
    return path ? this.environment.picture?.(path) : undefined;
  }

  /** For a widget, layout, spacer, action or group. */
  objectOf(element: Element): DlgObject {
    let object = this.objects.get(element);
    if (!object) this.objects.set(element, (object = this.retain(element)));
    return object.value;
  }

  widgetOf(element: Element): DlgWidget {
    return this.objectOf(element) as DlgWidget;
  }

  find(name: string): DlgObject | undefined {
    const element = this.form.find(name);
    return element && this.objectOf(element);
  }

  /** Every widget, parents before their children. */
  get widgets(): DlgWidget[] {
    const below = (widget: DlgWidget): DlgWidget[] => [widget, ...widget.childWidgets.flatMap(below)];
    return below(this.root);
  }

  private retain(element: Element): ReadonlySignal<DlgObject> {
    let maker: WidgetClass | (new () => DlgObject) | undefined;
    let object: DlgObject;
    return computed(() => {
      const className = element.attributes.class ?? "";
      const wanted =
        element.tag === "widget"
          ? this.environment.registry.resolve(className, this.form)
          : (OTHER_CLASSES.get(element.tag) ?? layoutClassOf(className));
      if (wanted !== maker)
        object = unrecorded(() => ("module" in wanted ? this.newWidget(wanted) : new wanted()).attach(this, element));
      maker = wanted;
      return object;
    });
  }

  private newWidget({ module, name }: WidgetClass): DlgWidget {
    try {
      return module.factory.newWidget(name);
    } catch (error) {
      this.reportFault(`The module ${module.name} failed to make a ${name}: ${String(error)}`);
      return this.environment.registry.modules[0]!.factory.newWidget("QWidget");
    }
  }
}
