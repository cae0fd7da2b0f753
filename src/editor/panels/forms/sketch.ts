/** A form's thumbnail. At this size only the arrangement can be made out, so it is a few shapes that cost no memory. */
import type { Rect } from "../../../layout/geometry";
import { shownChildren, visibleRect } from "../../../widgets/core/form-geometry";
import type { DlgWidget } from "../../../widgets/core/widget";

const KINDS = ["frame", "field", "button", "text"] as const;
type Kind = (typeof KINDS)[number];

export interface Sketch {
  readonly width: number;
  readonly height: number;
  /** The data of one SVG path for each kind of shape, in the form's pixels, from back to front. */
  readonly shapes: readonly (readonly [Kind, string])[];
}

const FIELDS = ["QLineEdit", "QAbstractSpinBox", "QComboBox", "QAbstractScrollArea", "QProgressBar"];
const TEXTS = ["QLabel", "QCheckBox", "QRadioButton", "QSlider", "QMenuBar"];
const FRAMES = ["QGroupBox", "QTabWidget", "QScrollArea", "QDockWidget", "QToolBox"];
const TEXT_HEIGHT = 7;
const LETTER_WIDTH = 6.5;

function kindOf(widget: DlgWidget): Kind | undefined {
  const isOneOf = (names: readonly string[]): boolean => names.some((name) => widget.inherits(name));
  if (isOneOf(FRAMES)) return "frame";
  if (isOneOf(FIELDS)) return "field";
  if (isOneOf(TEXTS)) return "text";
  if (widget.childWidgets.length > 0) return undefined;
  return widget.isContainer ? "frame" : "button";
}

function lineOf(widget: DlgWidget, { x, y, width, height }: Rect): Rect {
  const length = widget.spec("text") ? widget.getText("text").length * LETTER_WIDTH : width;
  return { x, y: y + Math.max(0, height - TEXT_HEIGHT) / 2, width: Math.min(width, length), height: TEXT_HEIGHT };
}

export function sketchOf(root: DlgWidget): Sketch {
  const paths = new Map<Kind, string[]>(KINDS.map((kind) => [kind, []]));
  const visit = (widget: DlgWidget): void => {
    const kind = kindOf(widget);
    const rect = kind && visibleRect(widget);
    if (rect) {
      const { x, y, width, height } = kind === "text" ? lineOf(widget, rect) : rect;
      paths.get(kind)!.push(`M${x} ${y}h${width}v${height}h${-width}z`);
    }
    shownChildren(widget).forEach(visit);
  };
  shownChildren(root).forEach(visit);
  return { ...root.size, shapes: KINDS.map((kind) => [kind, paths.get(kind)!.join("")]) };
}
