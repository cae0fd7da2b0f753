import { useComputed, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { focusCanvas } from "../../canvas/surface";
import { FORM_TAB_MENU } from "../../commands/menus";
import { showNew } from "../../dialogs/new";
import { showContextMenu } from "../../shell/context-menu";
import { workspace } from "../../state/app";
import { attempt } from "../../state/notices";
import { matches, SearchField } from "../search-field";
import { useHeight } from "../use-height";
import { Peek } from "./peek";
import { FolderRowView, FormRowView } from "./row-views";
import { rowsOf, type Row } from "./rows";

const FOLDER_HEIGHT = 22;
const FORM_HEIGHT = 38;
const INDENT = 8;
/** With more forms than this, folders start closed. */
const FEW_FORMS = 30;

function heightOf(row: Row): number {
  return row.forms ? FOLDER_HEIGHT : FORM_HEIGHT;
}

function FormList(): VNode {
  const { project, forms } = workspace;
  const query = useSignal("");
  /** The folders that the user has opened or closed, or that were opened to show the form in front. */
  const turned = useSignal<ReadonlyMap<string, boolean>>(new Map());
  const cursor = useSignal<string | undefined>(undefined);
  const pointed = useSignal<{ path: string; beside: DOMRect } | undefined>(undefined);
  const scroller = useRef<HTMLDivElement>(null);
  const scrollTop = useSignal(0);
  const height = useHeight(scroller).value;
  const { rows, tops } = useComputed(() => {
    const all = project.formPaths.value;
    const words = query.value.trim();
    const className = (path: string): string => project.index.rows.value.get(path)?.className ?? "";
    const paths = words ? all.filter((path) => matches(words, path, className(path))) : all;
    const rows = rowsOf(paths, (folder) => !!words || (turned.value.get(folder) ?? all.length <= FEW_FORMS));
    const tops = [0];
    for (const row of rows) tops.push(tops.at(-1)! + heightOf(row));
    return { rows, tops };
  }).value;
  const front = forms.front.value;
  const at = rows.findIndex(({ path }) => path === cursor.value);

  useLayoutEffect(() => {
    const above = [...(front ?? "").matchAll(/\//g)].map(({ index }) => [front!.slice(0, index + 1), true] as const);
    turned.value = new Map([...turned.value, ...above]);
    cursor.value = front;
  }, [front]);
  useLayoutEffect(() => {
    cursor.value = query.value.trim() ? rows.find((row) => !row.forms)?.path : front;
  }, [query.value]);
  useLayoutEffect(() => {
    if (at < 0 || !height) return;
    const element = scroller.current!;
    element.scrollTop = Math.min(tops[at]!, Math.max(element.scrollTop, tops[at + 1]! - height));
    scrollTop.value = element.scrollTop;
  }, [cursor.value, query.value, at < 0, height > 0]);

  function activate({ path, forms: below, isOpen }: Row, goesOn = false): void {
    cursor.value = path;
    pointed.value = undefined;
    if (below) turned.value = new Map(turned.value).set(path, !isOpen);
    else attempt(() => forms.show(path).then(() => goesOn && setTimeout(focusCanvas)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[at];
    const isInTree = event.currentTarget === scroller.current;
    const moves: Record<string, Row | undefined> = { ArrowDown: rows[at + 1], ArrowUp: rows[at - 1] };
    if (isInTree) {
      moves.Home = rows[0];
      moves.End = rows.at(-1);
      moves.ArrowLeft = rows.findLast((other, index) => index < at && other.level < row!.level);
    }
    const turns = isInTree && row?.forms && event.key === (row.isOpen ? "ArrowLeft" : "ArrowRight");
    if (row && (turns || event.key === "Enter")) activate(row, true);
    else if (event.key in moves) cursor.value = moves[event.key]?.path ?? cursor.value;
    else return;
    event.preventDefault();
  }

  function onContextMenu(event: MouseEvent, row: Row): void {
    if (!row.forms) activate(row);
    const newForm = { label: "New Form Here…", run: () => showNew("form", row.path) };
    showContextMenu(event, row.forms ? [newForm] : FORM_TAB_MENU);
  }

  const isInView = (index: number): boolean =>
    tops[index + 1]! > scrollTop.value && tops[index]! < scrollTop.value + height;
  const activeId = at >= 0 && isInView(at) ? `form-row-${at}` : undefined;
  return (
    <>
      <SearchField label="Filter forms" query={query} onKeyDown={onKeyDown} />
      {rows.length === 0 && <p class="empty-state">{query.value ? "No matching forms" : "No forms"}</p>}
      <div
        ref={scroller}
        class="panel-scroll tree"
        data-testid="forms"
        role={rows.length ? "tree" : undefined}
        aria-label={rows.length ? "Forms" : undefined}
        aria-activedescendant={activeId}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) => (scrollTop.value = currentTarget.scrollTop)}
        onPointerLeave={() => (pointed.value = undefined)}
      >
        <div role="none" style={{ height: `${tops.at(-1)}px` }}>
          {rows.flatMap((row, index) =>
            isInView(index) ? (
              <div
                key={row.path}
                id={`form-row-${index}`}
                class={index === at ? "tree-row form-row has-cursor" : "tree-row form-row"}
                role="treeitem"
                aria-level={row.level}
                aria-expanded={row.isOpen}
                aria-selected={row.path === front}
                data-path={row.path}
                style={{
                  top: `${tops[index]}px`,
                  height: `${heightOf(row)}px`,
                  paddingLeft: `${row.level * INDENT - 2}px`,
                }}
                // The form is read while the button is down.
                onPointerDown={() => row.forms ?? attempt(() => project.openForm(row.path))}
                onClick={() => activate(row)}
                onContextMenu={(event) => onContextMenu(event, row)}
                onPointerEnter={({ currentTarget }) => {
                  const isWorthIt = !row.forms && row.path !== front;
                  pointed.value = isWorthIt
                    ? { path: row.path, beside: currentTarget.getBoundingClientRect() }
                    : undefined;
                }}
              >
                {row.forms ? <FolderRowView row={row} /> : <FormRowView row={row} />}
              </div>
            ) : (
              []
            ),
          )}
        </div>
      </div>
      {pointed.value && <Peek key={pointed.value.path} {...pointed.value} />}
    </>
  );
}

export function FormsPanel(): VNode {
  return <FormList key={workspace.project} />;
}
