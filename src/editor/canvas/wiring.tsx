/** What the canvas shows in the modes for connections, buddies and the tab order. */
import type { VNode } from "preact";
import { clamp, type Point, type Rect } from "../../layout/geometry";
import { formRect, isOnCanvas, widgetAt } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { command, labelOf, run } from "../commands/registry";
import { showConnect } from "../dialogs/connect";
import { tabStops } from "../../widgets/core/focus-edits";
import type { Mode, Session } from "../state/session";
import { turnPage } from "../tools/press";
import type { Pointer, Tool } from "../tools/tool";
import { numberNext, pairBuddies, wire } from "../tools/wire";

export function pressInMode(session: Session, start: Pointer): Tool | undefined {
  const hit = widgetAt(session.tree.root, start.point);
  const turned = turnPage(hit, start);
  if (session.mode.value === "connections") return wire(session, start, (from, to) => void showConnect(from, to));
  if (session.mode.value === "buddies") return wire(session, start, (from, to) => pairBuddies(session, from, to));
  if (!turned) numberNext(session, hit, !!start.extends);
  return undefined;
}

const middle = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** A point just inside the rectangle, as near to `toward` as can be. */
function nearestIn({ x, y, width, height }: Rect, toward: Point): Point {
  const margin = Math.min(10, width / 2, height / 2);
  return { x: clamp(toward.x, x + margin, x + width - margin), y: clamp(toward.y, y + margin, y + height - margin) };
}

function linksOf({ tree, mode }: Session): { from?: DlgObject; to?: DlgObject; label?: string }[] {
  if (mode.value === "buddies")
    return tree.widgets.flatMap((from) => (from.stored("buddy") ? { from, to: tree.find(from.getText("buddy")) } : []));
  const bare = (member: string): string => member.replace(/\(.*/, "");
  return tree.form.connections.map(({ sender, signal, receiver, slot }) => ({
    from: tree.find(sender),
    to: tree.find(receiver),
    label: `${bare(signal)} → ${bare(slot)}`,
  }));
}

const LINE = 14;

function Arrows({ session }: { session: Session }): VNode {
  const zoom = session.zoom.value;
  const isShown = (object: DlgObject | undefined): object is DlgWidget =>
    object instanceof DlgWidget && isOnCanvas(object);
  const links = linksOf(session);
  const arrows = links.flatMap(({ from, to, label }, index) => {
    if (!isShown(from) || !isShown(to)) return [];
    // Links between the same two widgets are drawn one above the other.
    const lift =
      LINE *
      links.slice(0, index).filter((other) => [from, to].every((end) => end === other.from || end === other.to)).length;
    const [source, target] = [from, to].map((widget) => (widget.parentWidget ? formRect(widget) : undefined));
    // The form itself is the space beside it.
    const beside = (other: Rect | undefined): Point => ({
      x: session.tree.root.size.width + 30,
      y: (other ? middle(other).y : 20) - lift,
    });
    const end = target ? nearestIn(target, source ? middle(source) : beside(target)) : beside(source);
    const start = source ? nearestIn(source, end) : beside(target);
    const text = target
      ? { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 - LINE - lift }
      : { ...end, x: end.x + 4 };
    return { start, end, label, text, anchor: target ? "middle" : "start" };
  });
  const dragged = session.feedback.value.wire;
  return (
    <svg class="wires" aria-hidden="true">
      <marker id="wire-tip" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
        <path d="M0 0 8 4 0 8z" />
      </marker>
      {[...arrows, ...(dragged ? [{ start: dragged[0], end: dragged[1] }] : [])].map(({ start, end }) => (
        <g>
          <circle cx={start.x * zoom} cy={start.y * zoom} r="3" />
          <line
            x1={start.x * zoom}
            y1={start.y * zoom}
            x2={end.x * zoom}
            y2={end.y * zoom}
            marker-end="url(#wire-tip)"
          />
        </g>
      ))}
      {arrows.map(({ label, text, anchor }) => (
        <text x={text.x * zoom} y={text.y * zoom + 4} text-anchor={anchor}>
          {label}
        </text>
      ))}
    </svg>
  );
}

function TabNumbers({ session }: { session: Session }): VNode {
  const zoom = session.zoom.value;
  return (
    <>
      {tabStops(session.tree).map(
        (widget, index) =>
          isOnCanvas(widget) && (
            <button
              key={widget}
              class={index < session.nextTabStop.value ? "tab-number is-done" : "tab-number"}
              aria-label={`${widget.name}: number ${index + 1}`}
              style={{ left: `${formRect(widget).x * zoom}px`, top: `${formRect(widget).y * zoom}px` }}
              onPointerDown={(event) => event.stopPropagation()}
              onClick={(event) => numberNext(session, widget, event.ctrlKey || event.metaKey)}
            >
              {index + 1}
            </button>
          ),
      )}
    </>
  );
}

export function Wiring({ session }: { session: Session }): VNode {
  return (
    <div class="overlay">
      {session.mode.value === "tabOrder" ? <TabNumbers session={session} /> : <Arrows session={session} />}
    </div>
  );
}

const BANNERS: Record<Exclude<Mode, "widgets">, readonly [text: string, command: string]> = {
  connections: ["Drag from a widget to another, or off the form to reach the form itself.", "view.connections"],
  buddies: [
    "Drag from a label to the input that its mnemonic goes to, or to nothing to remove it.",
    "form.assignBuddies",
  ],
  tabOrder: ["Click the widgets in order. Ctrl+click one to go on from there.", "form.readingOrder"],
};

export function ModeBanner({ mode }: { mode: Mode }): VNode | null {
  if (mode === "widgets") return null;
  const [text, id] = BANNERS[mode];
  return (
    <aside class="welcome" aria-label="Editing mode">
      <p>{text}</p>
      <button class="button" onClick={() => run(command(id))}>
        {labelOf(command(id))}
      </button>
      <button class="button" onClick={() => run(command("mode.widgets"))}>
        Done
      </button>
    </aside>
  );
}
