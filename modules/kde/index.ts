/** Widgets of the KDE Frameworks, and the application that goes with them. */
import { WidgetModule, type DlgWidget } from "qtarch";
import { DlgCollapsibleGroupBox } from "./collapsible-group-box";
import { DlgColorButton } from "./color-button";
import { DlgColorCombo } from "./color-combo";
import { iconUrl } from "./common";
import { DlgLed } from "./led";
import { DlgMessageWidget } from "./message-widget";
import { DlgPasswordLineEdit } from "./password-line-edit";
import { DlgRatingWidget } from "./rating-widget";
import { DlgSeparator } from "./separator";
import { DlgSqueezedTextLabel } from "./squeezed-text-label";
import { DlgTitleWidget } from "./title-widget";
import { DlgUrlLabel } from "./url-label";

export { GetQApplication } from "./application";

const WIDGETS = [
  DlgLed,
  DlgColorButton,
  DlgColorCombo,
  DlgSeparator,
  DlgUrlLabel,
  DlgSqueezedTextLabel,
  DlgPasswordLineEdit,
  DlgMessageWidget,
  DlgTitleWidget,
  DlgRatingWidget,
  DlgCollapsibleGroupBox,
];

function classOf(nameOrIndex: string | number): (typeof WIDGETS)[number] {
  const found = WIDGETS.find(({ className }, index) => className === nameOrIndex || index === nameOrIndex);
  if (!found) throw new RangeError(`KDE has no widget ${nameOrIndex}`);
  return found;
}

class KdeModule extends WidgetModule {
  getName(): string {
    return "KDE";
  }

  override useToolbar(): boolean {
    return true;
  }

  getWidgetNames(): string[] {
    return WIDGETS.map(({ className }) => className);
  }

  override getWidgetPixmap(name: string): string {
    return iconUrl(classOf(name).drawing);
  }

  newWidget(nameOrIndex: string | number): DlgWidget {
    return new (classOf(nameOrIndex))();
  }
}

export function GetModuleVersion(): { major: number; minor: number } {
  return { major: 1, minor: 0 };
}

export function GetWidgetModule(): WidgetModule {
  return new KdeModule();
}
