import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { contains } from "../../layout/geometry";
import { objectAt, widgetAt } from "../../widgets/core/form-geometry";
import { DlgWidget } from "../../widgets/core/widget";
import { itemKindOf } from "../../widgets/qt/families";
import { WidgetBox } from "../../widgets/view/widget-box";
import { objectMenu } from "../commands/menus";
import { command, run } from "../commands/registry";
import { showContextMenu } from "../shell/context-menu";
import type { Session } from "../state/session";
import { press } from "../tools/press";
import { InlineEditor } from "./inline-editor";
import { MenuEditor } from "./menus/menu-editor";
import { Overlay } from "./overlay";
import { focusCanvas, followPointer, isTracking, pointerOf, surface, track } from "./surface";
import { pressInMode, Wiring } from "./wiring";

function WindowTitle({ root }: { root: DlgWidget }): VNode {
  return (
    <div class="window-title" onDblClick={() => run(command("edit.text"))}>
      <span>{root.getText("windowTitle").replace("[*]", "") || root.name}</span>
    </div>
  );
}

function pan(session: Session, start: PointerEvent, area: HTMLElement): void {
  start.preventDefault();
  const { scrollLeft, scrollTop } = area;
  const follow = (event?: PointerEvent): void =>
    event && area.scrollTo(scrollLeft + start.x - event.x, scrollTop + start.y - event.y);
  followPointer(session, follow);
}

export function Canvas({ session }: { session: Session }): VNode {
  const { root } = session.tree;
  const zoom = session.zoom.value;
  const mode = session.mode.value;
  const isSpaceHeld = useSignal(false);
  const { width, height } = root.size;
  const pointOf = (event: MouseEvent) => pointerOf(event, session).point;
  const isOnForm = (event: MouseEvent): boolean => contains(root.rect, pointOf(event));

  function onPointerDown(event: PointerEvent): void {
    const area = event.currentTarget as HTMLElement;
    const isOnScrollBar =
      event.target === area && (event.offsetX >= area.clientWidth || event.offsetY >= area.clientHeight);
    if (event.button === 1 || (event.button === 0 && isSpaceHeld.value)) return pan(session, event, area);
    if (event.button !== 0 || isOnScrollBar) return;
    focusCanvas();
    session.openMenu.value = undefined;
    if (!isOnForm(event)) return session.select([]);
    const tool = (mode === "widgets" ? press : pressInMode)(session, pointerOf(event, session));
    if (tool) track(session, tool);
  }

  /** The editor has the focus before the browser types the character, which so replaces the text. `/` searches. */
  function startTyping({ key, ctrlKey, metaKey, altKey, target, currentTarget }: KeyboardEvent): void {
    const isCharacter = /^[^\s/]$/u.test(key) && !ctrlKey && !metaKey && !altKey && target === currentTarget;
    if (isCharacter && session.hasInlineText && session.selection.length === 1 && mode === "widgets")
      session.isEditingText.value = true;
  }

  function onKey(event: KeyboardEvent): void {
    startTyping(event);
    if (event.key === "Escape" && mode !== "widgets") session.enter("widgets");
    else if (event.key === " " && event.target === event.currentTarget) isSpaceHeld.value = event.type === "keydown";
    else return;
    event.preventDefault();
  }

  function onDblClick(event: MouseEvent): void {
    const { current } = session;
    if (mode !== "widgets" || !isOnForm(event) || !(current instanceof DlgWidget)) return;
    if (itemKindOf(current) || current.inlineText()) run(command("edit.text"));
  }

  function onContextMenu(event: MouseEvent): void {
    const hit = isOnForm(event) && event.button === 2 ? objectAt(root, pointOf(event)) : undefined;
    if (hit && !session.isSelected(hit)) session.select([hit]);
    showContextMenu(event, objectMenu());
  }

  function onWheel(event: WheelEvent): void {
    if (event.ctrlKey) {
      event.preventDefault();
      return run(command(event.deltaY < 0 ? "view.zoomIn" : "view.zoomOut"));
    }
    const distance = event.shiftKey
      ? { width: event.deltaY, height: 0 }
      : { width: event.deltaX, height: event.deltaY };
    let widget = isOnForm(event) ? widgetAt(root, pointOf(event)) : undefined;
    while (widget && !widget.scrollBy(distance)) widget = widget.parentWidget;
    if (widget) event.preventDefault();
  }

  return (
    <div
      ref={(element) => void (element && (surface.area = element))}
      class="canvas"
      style={{ cursor: isSpaceHeld.value ? "grab" : mode === "widgets" ? undefined : "crosshair" }}
      data-testid="canvas"
      data-form-keys
      role="application"
      aria-label="Canvas"
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={(event) =>
        (session.hovered.value = isOnForm(event) && !isTracking.peek() ? objectAt(root, pointOf(event)) : undefined)
      }
      onPointerLeave={() => (session.hovered.value = undefined)}
      onDblClick={onDblClick}
      // On Linux the middle button, which pans, would also paste.
      onPointerUp={(event) => event.button === 1 && event.preventDefault()}
      onKeyDown={(event) => !event.defaultPrevented && onKey(event)}
      onKeyUp={(event) => event.key === " " && onKey(event)}
      onBlur={() => (isSpaceHeld.value = false)}
      onContextMenu={onContextMenu}
      onWheel={onWheel}
    >
      <div class="window" style={{ width: `${width * zoom}px` }}>
        <WindowTitle root={root} />
        <div
          ref={(element) => void (element && (surface.form = element))}
          class="window-body"
          style={{ height: `${height * zoom}px` }}
        >
          <div class="form-layer" aria-hidden="true" style={{ scale: zoom === 1 ? undefined : String(zoom) }}>
            <WidgetBox key={root} widget={root} />
          </div>
          <Overlay session={session} />
          {mode === "widgets" ? <MenuEditor session={session} /> : <Wiring session={session} />}
          <InlineEditor session={session} />
        </div>
      </div>
    </div>
  );
}
