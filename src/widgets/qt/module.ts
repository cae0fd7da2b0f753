import { WidgetModule } from "../core/module";
import { interview, Registry } from "../core/registry";
import { DlgWidget } from "../core/widget";
import { DlgCheckBox } from "./buttons/check-box";
import { DlgCommandLinkButton } from "./buttons/command-link-button";
import { DlgDialogButtonBox } from "./buttons/dialog-button-box";
import { DlgPushButton } from "./buttons/push-button";
import { DlgRadioButton } from "./buttons/radio-button";
import { DlgToolButton } from "./buttons/tool-button";
import { DlgGroupBox } from "./containers/group-box";
import { DlgMdiArea } from "./containers/mdi-area";
import { DlgScrollArea } from "./containers/scroll-area";
import { DlgSplitter } from "./containers/splitter";
import { DlgStackedWidget } from "./containers/stacked-widget";
import { DlgTabWidget } from "./containers/tab-widget";
import { DlgToolBox } from "./containers/tool-box";
import { DlgCalendarWidget } from "./display/calendar-widget";
import { DlgGraphicsView } from "./display/graphics-view";
import { DlgLabel } from "./display/label";
import { DlgLCDNumber } from "./display/lcd-number";
import { DlgLine } from "./display/line";
import { DlgOpenGLWidget } from "./display/opengl-widget";
import { DlgProgressBar } from "./display/progress-bar";
import { DlgTextBrowser } from "./display/text-browser";
import { DlgFrame } from "./frame";
import { DlgComboBox } from "./inputs/combo-box";
import { DlgDateTimeEdit, DlgDateEdit, DlgTimeEdit } from "./inputs/date-time-edit";
import { DlgDial } from "./inputs/dial";
import { DlgDoubleSpinBox } from "./inputs/double-spin-box";
import { DlgFontComboBox } from "./inputs/font-combo-box";
import { DlgKeySequenceEdit } from "./inputs/key-sequence-edit";
import { DlgLineEdit } from "./inputs/line-edit";
import { DlgPlainTextEdit } from "./inputs/plain-text-edit";
import { DlgScrollBar } from "./inputs/scroll-bar";
import { DlgSlider } from "./inputs/slider";
import { DlgSpinBox } from "./inputs/spin-box";
import { DlgTextEdit } from "./inputs/text-edit";
import { DlgColumnView } from "./items/column-view";
import { DlgListView } from "./items/list-view";
import { DlgListWidget } from "./items/list-widget";
import { DlgTableView } from "./items/table-view";
import { DlgTableWidget } from "./items/table-widget";
import { DlgTreeView } from "./items/tree-view";
import { DlgTreeWidget } from "./items/tree-widget";
import { DlgUndoView } from "./items/undo-view";
import { DlgDialog } from "./windows/dialog";
import { DlgDockWidget } from "./windows/dock-widget";
import { DlgMainWindow } from "./windows/main-window";
import { DlgMenuBar } from "./windows/menu-bar";
import { DlgMenu } from "./windows/menu";
import { DlgStatusBar } from "./windows/status-bar";
import { DlgToolBar } from "./windows/tool-bar";
import { DlgWizardPage } from "./windows/wizard-page";
import { DlgWizard } from "./windows/wizard";

/** In the order of the palette. */
const CLASSES: readonly (typeof DlgWidget)[] = [
  DlgPushButton,
  DlgToolButton,
  DlgRadioButton,
  DlgCheckBox,
  DlgCommandLinkButton,
  DlgDialogButtonBox,
  DlgLineEdit,
  DlgTextEdit,
  DlgPlainTextEdit,
  DlgComboBox,
  DlgFontComboBox,
  DlgSpinBox,
  DlgDoubleSpinBox,
  DlgTimeEdit,
  DlgDateEdit,
  DlgDateTimeEdit,
  DlgSlider,
  DlgScrollBar,
  DlgDial,
  DlgKeySequenceEdit,
  DlgLabel,
  DlgTextBrowser,
  DlgProgressBar,
  DlgLine,
  DlgLCDNumber,
  DlgCalendarWidget,
  DlgGraphicsView,
  DlgOpenGLWidget,
  DlgGroupBox,
  DlgTabWidget,
  DlgStackedWidget,
  DlgToolBox,
  DlgScrollArea,
  DlgSplitter,
  DlgFrame,
  DlgWidget,
  DlgMdiArea,
  DlgDockWidget,
  DlgListWidget,
  DlgTreeWidget,
  DlgTableWidget,
  DlgListView,
  DlgTreeView,
  DlgTableView,
  DlgColumnView,
  DlgUndoView,
  DlgDialog,
  DlgWizard,
  DlgWizardPage,
  DlgMainWindow,
  DlgMenuBar,
  DlgMenu,
  DlgToolBar,
  DlgStatusBar,
];

const BY_NAME = new Map(CLASSES.map((type) => [type.className, type]));

/** Qt's own widgets, registered like any other module's. */
export class QtModule extends WidgetModule {
  getName(): string {
    return "Qt";
  }

  getWidgetNames(): string[] {
    return CLASSES.map((type) => type.className);
  }

  newWidget(nameOrIndex: string | number): DlgWidget {
    const Type = typeof nameOrIndex === "number" ? CLASSES[nameOrIndex] : BY_NAME.get(nameOrIndex);
    if (!Type) throw new RangeError(`Qt has no widget ${nameOrIndex}`);
    return new Type();
  }
}

export function qtRegistry(): Registry {
  const registry = new Registry();
  registry.add(interview(new QtModule()));
  return registry;
}
