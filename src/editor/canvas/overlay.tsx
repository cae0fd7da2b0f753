/** What the editor draws over the form. It is in screen pixels, so its lines stay thin at any zoom. */
import { ChevronLeft, ChevronRight } from "lucide";
import type { VNode } from "preact";
import { memo } from "preact/compat";
import { translate } from "../../layout/geometry";
import {
  formRect,
  isOnCanvas,
  markersOf,
  originOf,
  shownChildren,
  visibleRect,
} from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import { DlgLayout } from "../../widgets/layouts/layout";
import { DlgSpacer } from "../../widgets/layouts/spacer";
import { useStable } from "../../widgets/view/hooks";
import { command } from "../commands/registry";
import { GRID_STEP } from "../edits/destination";
import { cellHolding } from "../edits/in-layout";
import { isFree, layoutHolding } from "../edits/structure";
import { Icon } from "../icon";
import { CommandButton } from "../shell/command-button";
import type { Session } from "../state/session";
import { resize, type Handle } from "../tools/resize";
import { span } from "../tools/span";
import { scaled } from "./scaled";
import { StandIns } from "./stand-ins";
import { focusCanvas, pointerOf, track } from "./surface";

const Outline = memo(function Outline({
  object,
  kind,
  zoom,
}: {
  object: DlgObject;
  kind: string;
  zoom: number;
}): VNode | null {
  const rect = useStable(() => visibleRect(object), [object]);
  return rect ? <div class={`outline ${kind}`} style={scaled(rect, zoom)} /> : null;
});

interface Unseen {
  readonly object: DlgObject;
  readonly kind: string;
}

/** Spacers, empty layouts and empty containers, none of which Qt draws. */
function unseenIn(widget: DlgWidget): Unseen[] {
  const isBlank =
    widget.type === DlgWidget &&
    !!widget.parentWidget &&
    widget.childWidgets.length === 0 &&
    !widget.parentWidget.type.hostsChildren;
  const markers = markersOf(widget).flatMap((object): Unseen | [] => {
    if (object instanceof DlgSpacer) return { object, kind: object.isVertical ? "is-spring is-vertical" : "is-spring" };
    return object instanceof DlgLayout && object.slots.length === 0 ? { object, kind: "is-empty-layout" } : [];
  });
  return isBlank ? [{ object: widget, kind: "is-blank" }, ...markers] : markers;
}

const Markers = memo(function Markers({ widget, zoom }: { widget: DlgWidget; zoom: number }): VNode {
  return (
    <>
      {useStable(() => unseenIn(widget), [widget]).map((marker) => (
        <Outline {...marker} zoom={zoom} />
      ))}
      {shownChildren(widget).map(
        (child) =>
          (child.isContainer || child.childWidgets.length > 0 || child.type === DlgWidget) && (
            <Markers key={child} widget={child} zoom={zoom} />
          ),
      )}
    </>
  );
});

const HANDLES: readonly Handle[] = [-1, 0, 1].flatMap((height) =>
  [-1, 0, 1].flatMap((width) => (width || height ? [{ width, height }] : [])),
);

function Handles({ session, object }: { session: Session; object: DlgObject }): VNode {
  const isForm = object === session.tree.root;
  const spans = !!cellHolding(object);
  const isOffered = ({ width, height }: Handle): boolean =>
    spans
      ? !height || (!width && layoutHolding(object) instanceof DlgGridLayout)
      : !isForm || (width >= 0 && height >= 0);
  return (
    <div class="handles" style={scaled(formRect(object), session.zoom.value)}>
      {HANDLES.filter(isOffered).map((handle) => {
        const compass = (["n", "", "s"][handle.height + 1] ?? "") + (["w", "", "e"][handle.width + 1] ?? "");
        return (
          <div
            class="handle"
            data-handle={compass}
            style={{
              left: `${50 + 50 * handle.width}%`,
              top: `${50 + 50 * handle.height}%`,
              cursor: `${compass}-resize`,
            }}
            onPointerDown={(event) => {
              if (event.button !== 0) return;
              event.stopPropagation();
              focusCanvas();
              track(session, spans ? span(object, handle) : resize(session, object, handle, pointerOf(event, session)));
            }}
          />
        );
      })}
    </div>
  );
}

/** For a stack of pages, which has no tabs to click. */
function PageTurner({ session }: { session: Session }): VNode | null {
  const { current } = session;
  const stack = [current, current.parentWidget].find(
    (object) => object instanceof DlgWidget && object.pages.length > 1 && !object.inlineText(),
  ) as DlgWidget | undefined;
  if (!stack || !isOnCanvas(stack)) return null;
  const { x, y, width } = formRect(stack);
  const zoom = session.zoom.value;
  return (
    <div
      class="page-turner"
      style={{ left: `${(x + width) * zoom}px`, top: `${y * zoom}px` }}
      onPointerDown={(event) => event.stopPropagation()}
    >
      <CommandButton entry={command("form.previousPage")}>
        <Icon of={ChevronLeft} size={13} />
      </CommandButton>
      {stack.pages.indexOf(stack.currentPage!) + 1}/{stack.pages.length}
      <CommandButton entry={command("form.nextPage")}>
        <Icon of={ChevronRight} size={13} />
      </CommandButton>
    </div>
  );
}

function Selection({ session }: { session: Session }): VNode | null {
  // The selection is outlined in the colour of the mark that shows where a drag will land.
  if (useStable(() => !!session.feedback.value.drop?.mark, [session])) return null;
  const { root } = session.tree;
  const zoom = session.zoom.value;
  const shown = session.selection.filter(isOnCanvas);
  const [only] = shown.length === 1 ? shown : [];
  const holder = only && layoutHolding(only);
  return (
    <>
      {holder?.parentLayout && <Outline object={holder} kind="is-holder" zoom={zoom} />}
      {shown.map((object) => object !== root && <Outline object={object} kind="is-selected" zoom={zoom} />)}
      {only && (only === root || isFree(only) || cellHolding(only)) && session.mode.value === "widgets" && (
        <Handles session={session} object={only} />
      )}
      <PageTurner session={session} />
    </>
  );
}

function Feedback({ session }: { session: Session }): VNode {
  const { drop, ghosts, band, guides } = session.feedback.value;
  const hovered = session.hovered.value;
  const zoom = session.zoom.value;
  const isHoverShown =
    hovered?.parentWidget && !session.isSelected(hovered) && hovered.element.root === session.tree.form.ui;
  return (
    <>
      {isHoverShown && <Outline object={hovered} kind="is-hovered" zoom={zoom} />}
      {drop && <Outline object={drop.parent} kind="is-target" zoom={zoom} />}
      {drop?.kind === "free" && (
        <div
          class="outline is-grid"
          style={{
            ...scaled(translate(drop.parent.rect, originOf(drop.parent)), zoom),
            "--step": `${GRID_STEP * zoom}px`,
          }}
        />
      )}
      {guides?.map((line) => (
        <div class="guide" style={scaled(line, zoom)} />
      ))}
      {drop?.mark && (
        <div
          class={drop.mark.width && drop.mark.height ? "drop-mark is-cell" : "drop-mark"}
          style={scaled(drop.mark, zoom)}
        />
      )}
      {ghosts?.map((rect) => (
        <div class="outline is-ghost" style={scaled(rect, zoom)} />
      ))}
      {band && <div class="outline is-ghost" style={scaled(band, zoom)} />}
    </>
  );
}

export const Overlay = memo(function Overlay({ session }: { session: Session }): VNode {
  return (
    <div class="overlay">
      <Markers widget={session.tree.root} zoom={session.zoom.value} />
      <StandIns session={session} />
      <Feedback session={session} />
      <Selection session={session} />
    </div>
  );
});
