import { useSignal } from "@preact/signals";
import type { Signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "../../layout/geometry";
import { cssFont } from "../../style/font";
import { cssVariables } from "../../style/palette";
import { formRect, widgetAt } from "../../widgets/core/form-geometry";
import type { Input } from "../../widgets/live/input";
import type { Runtime } from "../../widgets/live/runtime";
import { WidgetBox } from "../../widgets/view/widget-box";
import { keysOf } from "../commands/shortcuts";
import { HelpBubble, type Help } from "./help-bubble";
import { Popups } from "./popups";
import { TextInput } from "./text-input";

const TIP_DELAY_MILLISECONDS = 700;
const NOWHERE = { x: -1, y: -1 };

interface WindowProps {
  readonly run: Runtime;
  readonly input: Input;
  /** Whether the next click asks what a widget is. */
  readonly isAsking: Signal<boolean>;
}

function ResizeGrip({ run }: { run: Runtime }): VNode {
  const { root } = run.tree;
  function onPointerDown(start: PointerEvent): void {
    const grip = start.currentTarget as HTMLElement;
    const { width, height } = root.size;
    start.stopPropagation();
    start.preventDefault();
    grip.setPointerCapture(start.pointerId);
    grip.onpointermove = ({ x, y }) =>
      root.override("geometry", {
        x: 0,
        y: 0,
        width: Math.max(1, Math.round(width + x - start.x)),
        height: Math.max(1, Math.round(height + y - start.y)),
      });
    grip.onlostpointercapture = () => (grip.onpointermove = null);
  }
  return <div class="preview-grip" data-testid="preview-grip" title="Drag to resize" onPointerDown={onPointerDown} />;
}

export function PreviewWindow({ run, input, isAsking }: WindowProps): VNode {
  const { root, look } = run.tree;
  const body = useRef<HTMLDivElement>(null);
  const help = useSignal<Help | undefined>(undefined);
  const tipTimer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const isMounted = useSignal(false);

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = body.current!.getBoundingClientRect();
    return { x: Math.floor(clientX - left), y: Math.floor(clientY - top) };
  }

  function showHelp(kind: string, at: Point, point?: Point): void {
    const text = input.helpAt(kind, point)?.text;
    help.value = text ? { text, at } : undefined;
  }

  function hideHelp(): void {
    clearTimeout(tipTimer.current);
    help.value = undefined;
  }

  useLayoutEffect(() => {
    body.current!.focus({ preventScroll: true });
    isMounted.value = true;
    const onRelease = (event: PointerEvent): void => input.release(pointOf(event));
    const onDrag = (event: PointerEvent): unknown => event.buttons && input.move(pointOf(event));
    const listening = new AbortController();
    addEventListener("pointerup", onRelease, listening);
    addEventListener("pointermove", onDrag, listening);
    return () => {
      listening.abort();
      hideHelp();
    };
  }, []);

  function onPointerDown(event: PointerEvent): void {
    const point = pointOf(event);
    const link = (event.target as HTMLElement).dataset.link;
    hideHelp();
    if (event.button !== 0) return;
    if (isAsking.value) showHelp("whatsThis", point, point);
    // A link is never followed; the widget only says that it was clicked.
    else if (link !== undefined) run.emit(widgetAt(root, point), "linkActivated(QString)", link);
    else input.press(point);
    isAsking.value = false;
  }

  function onMouseDown(event: MouseEvent): void {
    const field = body.current!.querySelector<HTMLElement>(".preview-input");
    if (event.target === field) return;
    event.preventDefault();
    (field ?? body.current!).focus({ preventScroll: true });
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.buttons) return;
    const point = pointOf(event);
    input.move(point);
    clearTimeout(tipTimer.current);
    if (help.value && Math.hypot(point.x - help.value.at.x, point.y - help.value.at.y) > 30) hideHelp();
    if (!help.value) tipTimer.current = setTimeout(() => showHelp("toolTip", point, point), TIP_DELAY_MILLISECONDS);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const keys = keysOf(event);
    const { tagName } = event.target as Element;
    const wasHelping = !!help.value || isAsking.value;
    // F6 is the way out of the form for the keyboard, since Tab stays in it.
    if (
      event.isComposing ||
      keys === "F6" ||
      (tagName === "TEXTAREA" && /^(Shift\+)?(Enter|Up|Down|Page\w+)$/.test(keys))
    )
      return;
    hideHelp();
    const focus = run.focus.value?.widget;
    if (keys === "Shift+F1" && focus && input.helpAt("whatsThis")) showHelp("whatsThis", formRect(focus));
    else if (keys === "Shift+F1" || (keys === "Escape" && wasHelping)) isAsking.value = keys !== "Escape";
    else if (!input.key(keys, tagName === "INPUT" || tagName === "TEXTAREA")) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const { width, height } = root.size;
  return (
    <div class="window" style={{ width: `${width}px` }}>
      <div class="window-title">
        <span>{root.getText("windowTitle").replace("[*]", "") || root.name}</span>
      </div>
      <div
        ref={body}
        class={isAsking.value ? "window-body is-asking" : "window-body"}
        data-testid="preview"
        data-first
        role="application"
        aria-label="The running form"
        tabIndex={0}
        style={{
          height: `${height}px`,
          ...cssVariables(look.palette.active),
          font: cssFont(look.font),
          direction: root.rightToLeft ? "rtl" : "ltr",
        }}
        onPointerDown={onPointerDown}
        onMouseDown={onMouseDown}
        onPointerMove={onPointerMove}
        onPointerLeave={({ buttons }) => !buttons && (hideHelp(), input.move(NOWHERE))}
        onWheel={(event) =>
          input.wheel(pointOf(event), { width: event.deltaX, height: event.deltaY }) && event.preventDefault()
        }
        onKeyDown={onKeyDown}
      >
        <div class="form-layer" aria-hidden="true">
          <WidgetBox key={root} widget={root} />
        </div>
        {isMounted.value && <TextInput run={run} stage={body.current} />}
        <ResizeGrip run={run} />
        <Popups run={run} />
        {help.value && <HelpBubble tree={run.tree} help={help.value} />}
      </div>
    </div>
  );
}
