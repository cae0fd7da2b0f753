import { signal } from "@preact/signals-core";
import type { ComponentChildren } from "preact";
import type { DlgWidget } from "./widget";

/** A tab of the Properties dialog. It is made with the widget, and keeps what the user enters until `Apply`. */
export abstract class PropertyPage {
  static title?: string;
  readonly #revision = signal(0);

  constructor(_widget?: DlgWidget) {}

  abstract view(): ComponentChildren;

  abstract Apply(widget: DlgWidget): void;

  update(): void {
    this.#revision.value++;
  }

  /** The view, for a component that is to draw it again after each `update`. */
  static draw(page: PropertyPage): ComponentChildren {
    void page.#revision.value;
    return page.view();
  }
}

export type PropertyPageClass = (new (widget: DlgWidget) => PropertyPage) & { readonly title?: string };
