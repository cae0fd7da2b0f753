import type { CSSProperties, VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Rect } from "../../layout/geometry";
import { alignedOffset, type Alignment } from "../../layout/item";
import { cssFont, metricsOf, type Font } from "../../style/font";
import { layOutText, type PlacedLine, type TextFlow } from "../../style/text/flow";
import { runAdvance } from "../../style/text/lines";
import type { Run } from "../../style/text/model";
import { plainBlocks } from "../../style/text/plain";
import { useWidget } from "./context";
import { Picture } from "./icon";
import { rectStyle } from "./sheet-box";

export const CENTERED: Alignment = { width: "center", height: "center" };

interface Placed {
  readonly rect: Rect;
  /** Left and vertically centred, if not given. */
  readonly alignment?: Alignment;
  /** The palette role of the text. */
  readonly role?: string;
}

export interface CaptionProps extends Placed {
  readonly text: string;
  readonly font?: Font;
  /** Whether `&` marks a shortcut's letter. */
  readonly mnemonic?: boolean;
  /** Whether text that does not fit ends in an ellipsis. */
  readonly elide?: boolean;
  readonly wrap?: boolean;
}

export function Caption({ text, font, mnemonic, elide, wrap, ...placed }: CaptionProps): VNode | null {
  const widget = useWidget();
  const shownFont = font ?? widget.font;
  const shown = elide ? elided(text, shownFont, placed.rect.width) : text;
  const wrapAt = wrap ? placed.rect.width : Infinity;
  const flow = useMemo(
    () => layOutText(plainBlocks(shown, shownFont, mnemonic), wrapAt),
    [shown, shownFont, mnemonic, wrapAt],
  );
  return shown ? <TextView flow={flow} {...placed} /> : null;
}

function elided(text: string, font: Font, width: number): string {
  const metrics = metricsOf(font);
  if (metrics.advance(text) <= width) return text;
  const letters = [...text.slice(0, Math.max(0, width))];
  while (letters.length && metrics.advance(`${letters.join("")}…`) > width) letters.pop();
  return `${letters.join("")}…`;
}

/** Text that is already laid out. Each run is put where the tables say, so the browser's own wrapping never counts. */
export function TextView({ flow, rect, alignment, role = "WindowText" }: Placed & { flow: TextFlow }): VNode {
  const { rightToLeft } = useWidget();
  const top = alignedOffset(alignment?.height ?? "center", rect.height - flow.height);
  const startOf = (line: PlacedLine): number => {
    const spare = Math.min(line.room, rect.width - line.x) - line.width;
    const offset = line.x + alignedOffset(line.align ?? alignment?.width ?? "start", spare);
    return rightToLeft ? rect.width - offset - line.width : offset;
  };
  const color = `var(--${role})`;
  // Most texts need no box to clip or mirror them, and each box costs the browser time in every frame.
  if (!rightToLeft && flow.decorations.length === 0 && flow.width <= rect.width && flow.height <= rect.height)
    return <>{flow.lines.map((line) => lineView(line, rect.x + startOf(line), rect.y + top + line.y, color))}</>;
  return (
    <div class="q q-text" style={rectStyle(rect)}>
      {flow.decorations.map(({ kind, border, background, ...box }) => (
        <div
          class={`q q-text-${kind}`}
          style={{
            ...rectStyle({ ...box, y: top + box.y, width: Math.min(box.width, rect.width) }),
            borderWidth: `${border ?? 0}px`,
            backgroundColor: background,
          }}
        />
      ))}
      {flow.lines.map((line) => top + line.y < rect.height && lineView(line, startOf(line), top + line.y, color))}
    </div>
  );
}

const MARKER_GAP = 6;

function lineView(line: PlacedLine, left: number, top: number, color: string): VNode[] {
  const baseline = top + line.ascent;
  const font = line.runs[0]?.font;
  const marker = line.marker && font ? { text: line.marker, font } : undefined;
  let x = left;
  return [
    ...(marker ? [runView(marker, left - runAdvance(marker) - MARKER_GAP, baseline, color)] : []),
    ...joined(line.runs).map((run) => {
      const view = runView(run, x, baseline, color);
      x += runAdvance(run);
      return view;
    }),
  ];
}

/** Line breaking cuts runs into words; neighbours that look the same are drawn as one again. */
function joined(runs: readonly Run[]): Run[] {
  const looks = ["font", "color", "background", "link", "script", "mnemonic"] as const;
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    const continues = last && !last.image && !run.image && looks.every((key) => last[key] === run[key]);
    if (continues) result[result.length - 1] = { ...last, text: last.text + run.text };
    else result.push(run);
  }
  return result;
}

function runView(run: Run, x: number, baseline: number, color: string): VNode {
  const { font, image } = run;
  if (image) return <Picture path={image.source} rect={{ ...image, x, y: baseline - image.height }} />;
  const { ascent, height } = metricsOf(font);
  const raised = run.script === "super" ? font.pixelSize / 2 : run.script === "sub" ? -font.pixelSize / 4 : 0;
  const lines = [(font.underline || run.mnemonic) && "underline", font.strikeOut && "line-through"];
  const style: CSSProperties = {
    left: `${x}px`,
    top: `${Math.round(baseline - raised) - Math.round(ascent)}px`,
    font: cssFont(font),
    lineHeight: `${height}px`,
    color: run.color ?? color,
    backgroundColor: run.background,
    textDecoration: lines.filter(Boolean).join(" ") || undefined,
  };
  return (
    <span class="q-run" style={style} data-link={run.link}>
      {run.text}
    </span>
  );
}
