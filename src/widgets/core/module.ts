import type { DlgWidget } from "./widget";

/** A set of widget classes. Qt's own are one; others come from modules that users load. */
export abstract class WidgetModule {
  abstract getName(): string;

  abstract getWidgetNames(): string[];

  /** A new instance, by class name or by index into `getWidgetNames()`. */
  abstract newWidget(nameOrIndex: string | number): DlgWidget;

  useToolbar(): boolean {
    return false;
  }

  /** The URL of an image for the palette and the toolbar. */
  getWidgetPixmap(_name: string): string | null {
    return null;
  }
}
