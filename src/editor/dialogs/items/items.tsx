import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Element } from "../../../form/element";
import type { Gesture } from "../../../form/history";
import { specsOf } from "../../../widgets/core/class-info";
import { BLANK_VALUES, toValue } from "../../../widgets/core/coercion";
import type { DlgWidget } from "../../../widgets/core/widget";
import { itemKindOf } from "../../../widgets/qt/families";
import { ITEM_ROLES } from "../../../widgets/qt/items/item-data";
import { addItem, addTrack, removeTrack, shiftItem, shiftTableRow } from "../../edits/items";
import { PropertyRow } from "../../panels/properties/row";
import { showLiveDialog } from "../live";
import { sheetOf, type SheetCell } from "./sheet";

interface EditorProps {
  readonly widget: DlgWidget;
  readonly gesture: Gesture;
}

/** Headers are row -1 and column -1. */
type Place = { readonly row: number; readonly column: number };

const USUAL_FLAGS = ["ItemIsSelectable", "ItemIsDragEnabled", "ItemIsUserCheckable", "ItemIsEnabled"];

function Roles({ widget, gesture, cell, isHeader }: EditorProps & { cell: SheetCell; isHeader: boolean }): VNode {
  const isOffered = (name: string): boolean =>
    itemKindOf(widget) === "combo"
      ? name === "text" || name === "icon"
      : !isHeader || (name !== "flags" && name !== "checkState");
  const specs = specsOf("", Object.fromEntries(ITEM_ROLES)).filter(({ name }) => isOffered(name));
  return (
    <div class="role-list" role="group" aria-label="Properties of the item">
      {specs.map((spec) => {
        const stored = cell.values?.get(spec.name);
        const usual = { flags: USUAL_FLAGS, checkState: "" }[spec.name] ?? BLANK_VALUES[spec.type];
        return (
          <PropertyRow
            key={spec.name}
            {...{
              object: widget,
              spec,
              value: stored?.value ?? usual,
              translation: stored?.translation,
              isSet: !!stored,
            }}
            onChange={(data, options) => {
              // Designer writes the keys of an item's enums with no scope.
              const value = { ...toValue(data, spec, false), scope: undefined, translation: options?.translation };
              gesture.extend(() => cell.set(spec.name, value));
            }}
            onReset={spec.name === "text" ? undefined : () => gesture.extend(() => cell.set(spec.name, undefined))}
          />
        );
      })}
    </div>
  );
}

function ItemsEditor({ widget, gesture }: EditorProps): VNode {
  const kind = itemKindOf(widget)!;
  const { headers, rows } = sheetOf(widget);
  const grid = useRef<HTMLTableElement>(null);
  const at = useSignal<Place>({ row: 0, column: 0 });
  const focusRequest = useSignal(0);
  const { row, column } = at.value;
  const item = rows[row]?.item;
  const cell = row < 0 ? headers[column] : column < 0 ? rows[row]?.header : rows[row]?.cells[column];
  useLayoutEffect(() => {
    const field = grid.current!.querySelector<HTMLInputElement>(`[data-place="${row},${column}"]`);
    if (focusRequest.value) field?.focus();
    if (focusRequest.value) field?.select();
  }, [focusRequest.value]);

  /** `change` returns the item or the place to go to. */
  function edit(change: () => Element | Place): void {
    gesture.extend(() => {
      const next = change();
      at.value = "tag" in next ? { row: sheetOf(widget).rows.findIndex((one) => one.item === next), column: 0 } : next;
    });
    focusRequest.value++;
  }
  const after = <T,>(_done: void, next: T): T => next;
  const addRow = (): void =>
    edit(() =>
      kind === "table"
        ? after(addTrack(widget, "row"), { row: rows.length, column: 0 })
        : addItem(item?.parent ?? widget.element, item),
    );
  const shift = (step: number) => (): void =>
    edit(() =>
      item ? after(shiftItem(item, step), item) : after(shiftTableRow(widget, row, step), { row: row + step, column }),
    );
  const removeRow = (): void =>
    edit(() => after(item ? item.remove() : removeTrack(widget, "row", row), { row: Math.max(0, row - 1), column }));
  const hasColumns = kind === "tree" || kind === "table";
  const buttons: (false | [label: string, isEnabled: boolean, run: () => void])[] = [
    [kind === "table" ? "Add Row" : "Add Item", true, addRow],
    kind === "tree" && ["Add Child", !!item, () => edit(() => addItem(item!))],
    ["Remove", row in rows, removeRow],
    ["Up", row > 0 && row in rows, shift(-1)],
    ["Down", row >= 0 && row + 1 in rows, shift(1)],
    hasColumns && [
      "Add Column",
      true,
      () => edit(() => after(addTrack(widget, "column"), { row: -1, column: headers.length })),
    ],
    hasColumns && [
      "Remove Column",
      column in headers && headers.length > Number(kind === "tree"),
      () => edit(() => after(removeTrack(widget, "column", column), { row, column: Math.max(0, column - 1) })),
    ],
  ];

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!step || event.isComposing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.key === "Enter" && row === rows.length - 1) return addRow();
    if (row + step in rows || (row + step === -1 && column in headers)) edit(() => ({ row: row + step, column }));
  }

  const field = (own: SheetCell, place: Place, depth = 0): VNode => (
    <input
      data-place={`${place.row},${place.column}`}
      data-first={(place.row === 0 && place.column === 0) || undefined}
      aria-label={`${place.row < 0 ? "Header" : `Row ${place.row + 1}`}, ${place.column < 0 ? "header" : `column ${place.column + 1}`}`}
      placeholder={place.row < 0 || place.column < 0 ? String(Math.max(place.row, place.column) + 1) : undefined}
      aria-current={own === cell}
      style={{ paddingLeft: `${6 + 16 * depth}px` }}
      value={(own.values?.get("text")?.value as string | undefined) ?? ""}
      onFocus={() => (at.value = place)}
      onInput={({ currentTarget: { value } }) =>
        gesture.extend(() =>
          own.set("text", { type: "string", value, translation: own.values?.get("text")?.translation }),
        )
      }
      onKeyDown={onKeyDown}
    />
  );
  return (
    <>
      <div class="button-row">
        {buttons.map(
          (button, index) =>
            button && (
              <button
                type="button"
                class="button"
                data-first={(index === 0 && !rows.length) || undefined}
                disabled={!button[1]}
                onClick={button[2]}
              >
                {button[0]}
              </button>
            ),
        )}
      </div>
      <div class="item-sheet">
        <table ref={grid}>
          <thead>
            <tr>
              {kind === "table" && <td />}
              {headers.map((header, index) => (
                <th>{field(header, { row: -1, column: index })}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ header, cells, depth }, index) => (
              <tr>
                {header && <th>{field(header, { row: index, column: -1 })}</th>}
                {cells.map((own, across) => (
                  <td>{field(own, { row: index, column: across }, across ? 0 : depth)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length === 0 && (
          <p class="empty-state">Add the first {kind === "table" ? "row" : "item"}. Enter then adds the next.</p>
        )}
      </div>
      {cell && <Roles {...{ widget, gesture, cell }} isHeader={row < 0 || column < 0} />}
    </>
  );
}

export function showItems(widget: DlgWidget): Promise<boolean> {
  return showLiveDialog(widget, "Items", (gesture) => <ItemsEditor widget={widget} gesture={gesture} />);
}
