import { useComputed, useSignal } from "@preact/signals";
import { signal } from "@preact/signals-core";
import { MoveVertical } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Element as FormElement } from "../../form/element";
import { DlgAction } from "../../widgets/core/action";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgLayout } from "../../widgets/layouts/layout";
import { DlgSpacer } from "../../widgets/layouts/spacer";
import { dragEntry } from "../canvas/menus/entry-drag";
import { objectMenu } from "../commands/menus";
import { buttonGroups } from "../edits/groups";
import { Icon } from "../icon";
import { showContextMenu } from "../shell/context-menu";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { RenameField } from "./rename-field";
import { matches, SearchField } from "./search-field";
import { toggled } from "./section";
import { dragRows, rowDrop } from "./tree-drag";
import { useHeight } from "./use-height";

/** As in the style sheet. Only the rows in view are made, so a form of any size costs the same. */
const ROW_HEIGHT = 22;
const folded = signal<ReadonlySet<FormElement>>(new Set());
const query = signal("");
const renamed = signal<DlgObject | undefined>(undefined);

interface Row {
  readonly object: DlgObject;
  readonly level: number;
  readonly hasChildren: boolean;
}

function childrenOf(object: DlgObject): DlgObject[] {
  if (object instanceof DlgLayout) return object.slots.map((slot) => slot.object);
  const { tree, element } = object;
  const held = element
    .childrenOf("layout", "widget", "spacer", "action", "actiongroup")
    .map((child) => tree.objectOf(child));
  return object === tree.root ? [...held, ...buttonGroups(tree)] : held;
}

function rowsBelow(object: DlgObject, level: number, rows: Row[]): Row[] {
  const children = childrenOf(object);
  const length = rows.push({ object, level, hasChildren: children.length > 0 });
  if (query.value || !folded.value.has(object.element)) for (const child of children) rowsBelow(child, level + 1, rows);
  // A filter keeps its matches, and what holds them.
  if (query.value && rows.length === length && !matches(query.value, object.name, object.className)) rows.pop();
  return rows;
}

function toggleFold({ element }: DlgObject): void {
  folded.value = toggled(folded.value, element);
}

function finishRenaming(object: DlgObject, name: string, byKey: boolean): void {
  renamed.value = undefined;
  attempt(() => workspace.session.edit(`Rename ${object.name}`, () => object.set("objectName", name.trim())));
  if (byKey) document.querySelector<HTMLElement>(".tree")!.focus();
}

function TreeRow({ row: { object, level, hasChildren }, index }: { row: Row; index: number }): VNode {
  const { session } = workspace;
  const isOpen = !folded.value.has(object.element);
  const icon = object instanceof DlgSpacer && object.isVertical ? MoveVertical : object.type.icon;
  return (
    <div
      id={`object-row-${index}`}
      role="treeitem"
      aria-level={level}
      aria-selected={session.isSelected(object)}
      aria-expanded={hasChildren ? isOpen : undefined}
      class={object instanceof DlgWidget && object.isHidden ? "tree-row is-hidden" : "tree-row"}
      style={{ top: `${index * ROW_HEIGHT}px`, paddingLeft: `${(level - 1) * 10 + 2}px` }}
      onClick={(event) =>
        event.shiftKey || event.ctrlKey || event.metaKey ? session.toggle(object) : session.show(object)
      }
      data-class={object.className}
      data-drop={rowDrop.value?.target === object ? rowDrop.value.side : undefined}
      onDblClick={() => (renamed.value = object)}
      onContextMenu={(event) => {
        if (!session.isSelected(object)) session.show(object);
        showContextMenu(event, objectMenu());
      }}
    >
      <span
        class={hasChildren ? "tree-twisty twisty" : "tree-twisty"}
        onClick={(event) => {
          event.stopPropagation();
          toggleFold(object);
        }}
        onDblClick={(event) => event.stopPropagation()}
      />
      <Icon of={icon} size={14} class="is-light" />
      {renamed.value === object ? (
        <RenameField
          label="Object name"
          text={object.name}
          onDone={(name, byKey) => finishRenaming(object, name, byKey)}
        />
      ) : (
        [
          <span class="tree-name">{object.name || "(unnamed)"}</span>,
          <span class="tree-class">{object.className}</span>,
        ]
      )}
    </div>
  );
}

export function ObjectTree(): VNode {
  const { session } = workspace;
  const { current } = session;
  const rows = useComputed(() => rowsBelow(workspace.session.tree.root, 1, [])).value;
  const scroller = useRef<HTMLDivElement>(null);
  const scrollTop = useSignal(0);
  const height = useHeight(scroller);
  const at = rows.findIndex((row) => row.object === current);

  useLayoutEffect(() => {
    const hiding = [...folded.peek()].filter(
      (element) => element !== current.element && element.contains(current.element),
    );
    if (hiding.length) folded.value = new Set([...folded.peek()].filter((element) => !hiding.includes(element)));
  }, [current]);
  useLayoutEffect(() => {
    const element = scroller.current!;
    const top = Math.min(at * ROW_HEIGHT, Math.max(scrollTop.value, (at + 1) * ROW_HEIGHT - height.value));
    // Scrolling makes the browser lay the page out at once.
    if (height.value && top !== scrollTop.value) scrollTop.value = element.scrollTop = Math.max(0, top);
  }, [current, at, height.value]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    if (event.key === "F2") {
      event.preventDefault();
      renamed.value = current;
    }
    const row = rows[at];
    const isFolded = folded.value.has(current.element);
    const parent = rows.findLastIndex((other, index) => index < at && other.level < (row?.level ?? 0));
    const next = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: rows.length - 1,
      ArrowRight: at + 1,
      ArrowLeft: parent,
    }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const object = rows[next]?.object;
    if (row?.hasChildren && event.key === (isFolded ? "ArrowRight" : "ArrowLeft")) toggleFold(current);
    else if (object && event.shiftKey)
      session.select([...session.selection.filter((other) => other !== object), object]);
    else if (object) session.show(object);
  }

  function rowAt({ clientX, clientY }: PointerEvent): [DlgObject, number] | undefined {
    const element = scroller.current!;
    const box = element.getBoundingClientRect();
    if (clientX < box.left || clientX > box.right) return undefined;
    if (clientY < box.top || clientY > box.bottom) element.scrollTop += clientY < box.top ? -ROW_HEIGHT : ROW_HEIGHT;
    const place = (clientY - box.top + element.scrollTop) / ROW_HEIGHT;
    const object = rows[Math.floor(place)]?.object;
    return object && [object, place % 1];
  }

  function onPointerDown(event: PointerEvent): void {
    const [object] = (event.button === 0 && event.target !== event.currentTarget && rowAt(event)) || [];
    if (object instanceof DlgAction) dragEntry(session, event, object);
    else if (object) dragRows(session, event, object, rowAt);
  }

  const first = Math.floor(scrollTop.value / ROW_HEIGHT);
  const shown = rows.slice(first, first + Math.ceil(height.value / ROW_HEIGHT) + 1);
  return (
    <>
      <SearchField label="Filter objects" query={query} />
      <div
        ref={scroller}
        onPointerDown={onPointerDown}
        class="panel-scroll tree"
        role="tree"
        aria-label="Objects"
        aria-multiselectable
        aria-activedescendant={shown.includes(rows[at]!) ? `object-row-${at}` : undefined}
        tabIndex={0}
        data-form-keys
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) => (scrollTop.value = currentTarget.scrollTop)}
      >
        <div role="none" style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
          {shown.map((row, offset) => (
            <TreeRow key={row.object} row={row} index={first + offset} />
          ))}
        </div>
      </div>
    </>
  );
}
