/** Makes the form's menu bar and toolbars editable where they stand, and shows the menu that is open. */
import { Check, ChevronRight, Square } from "lucide";
import type { CSSProperties, VNode } from "preact";
import type { Element as FormElement } from "../../../form/element";
import { mirror, translate, type Rect } from "../../../layout/geometry";
import { SEPARATOR } from "../../../widgets/core/action";
import { formRect, isOnCanvas } from "../../../widgets/core/form-geometry";
import type { DlgObject } from "../../../widgets/core/object";
import type { DlgWidget } from "../../../widgets/core/widget";
import { DlgMenu } from "../../../widgets/qt/windows/menu";
import { DlgMenuBar } from "../../../widgets/qt/windows/menu-bar";
import { DlgToolBar } from "../../../widgets/qt/windows/tool-bar";
import { captionOf, objectOfEntry } from "../../edits/menus";
import { Icon } from "../../icon";
import { MnemonicText } from "../../mnemonic-text";
import type { Session } from "../../state/session";
import { scaled } from "../scaled";
import { Entry, TypeHere } from "./entry";
import { dropPlace, isDraggingEntry } from "./entry-drag";

const FIELD = { width: 76, height: 19 };

function leadsToOpenMenu({ openMenu }: Session, object: DlgObject | undefined): object is DlgMenu {
  return object instanceof DlgMenu && object.element.contains(openMenu.value?.element);
}

function Row({ object }: { object: DlgObject }): VNode {
  const isMenu = object instanceof DlgMenu;
  const picture = object.spec("icon") && object.tree.picture(Object.values(object.getAs("icon", "icon").states)[0]);
  const mark = object.get("checked") ? Check : object.get("checkable") ? Square : undefined;
  const text = (object.get(captionOf(object)) as string | undefined) ?? object.name;
  return (
    <>
      <span class="entry-icon">
        {picture ? <img src={picture.url} alt="" draggable={false} /> : mark && <Icon of={mark} size={12} />}
      </span>
      <span class="entry-text">
        <MnemonicText text={text} />
      </span>
      {isMenu ? <Icon of={ChevronRight} size={12} /> : (object.get("shortcut") as string | undefined)}
    </>
  );
}

function Popup({ session, menu, style }: { session: Session; menu: DlgWidget; style?: CSSProperties }): VNode {
  return (
    <div
      class="entry-popup"
      role="group"
      aria-label={menu.name}
      style={style}
      onPointerDown={(event) => event.stopPropagation()}
    >
      {menu.getBool("tearOffEnabled") && <div class="tear-off" />}
      {menu.element.childrenOf("addaction").map((entry) => {
        const object = objectOfEntry(session.tree, entry);
        return (
          <div key={entry} class="entry-row">
            <Entry session={session} owner={menu} entry={entry}>
              {object && <Row object={object} />}
            </Entry>
            {leadsToOpenMenu(session, object) && object.parentWidget === menu && (
              <Popup session={session} menu={object} />
            )}
          </div>
        );
      })}
      <TypeHere session={session} owner={menu} />
      <p>
        Try <kbd>&amp;Open Ctrl+O</kbd>, <kbd>Recent &gt;</kbd>, or <kbd>-</kbd> for a line
      </p>
    </div>
  );
}

/** The bar's entries that show, each with its rectangle in the form. */
function cellsOf(bar: DlgMenuBar | DlgToolBar): { entry: FormElement; rect: Rect }[] {
  const shown =
    bar instanceof DlgMenuBar
      ? bar.entries.map(({ entry, rect }) => ({ name: entry === SEPARATOR ? entry : entry.name, rect }))
      : bar.shownEntries.map(({ action, rect }) => ({ name: action?.name ?? SEPARATOR, rect }));
  const unplaced = bar.element.childrenOf("addaction");
  return shown.flatMap(({ name, rect }) => {
    const index = unplaced.findIndex((entry) => entry.attributes.name === name);
    return index < 0 ? [] : { entry: unplaced.splice(index, 1)[0]!, rect: inForm(bar, rect) };
  });
}

function inForm(bar: DlgWidget, rect: Rect): Rect {
  return translate(bar.rightToLeft ? mirror(rect, bar.rect) : rect, formRect(bar));
}

function Bar({ session, bar }: { session: Session; bar: DlgMenuBar | DlgToolBar }): VNode {
  const zoom = session.zoom.value;
  const isAcross = bar.get("orientation") !== "Vertical";
  const last = bar instanceof DlgMenuBar ? bar.entries.at(-1)?.rect : undefined;
  // A bar with no menus has no height, so its field lies in the window's title.
  const field = last ? { ...last, x: last.x + last.width + 6, width: FIELD.width } : { ...FIELD, x: 4, y: -23 / zoom };
  return (
    <div role="group" aria-label={bar.name}>
      {isDraggingEntry.value && bar instanceof DlgToolBar && (
        <div {...dropPlace({ owner: bar, isAcross })} class="entry is-rest" style={scaled(formRect(bar), zoom)} />
      )}
      {bar instanceof DlgToolBar && isAcross && !bar.element.child("addaction") && (
        <div class="toolbar-hint" style={scaled(formRect(bar), zoom)}>
          Drag actions here from a menu, the object tree or View &gt; Actions
        </div>
      )}
      {cellsOf(bar).map(({ entry, rect }) => {
        const object = objectOfEntry(session.tree, entry);
        const below = { left: `${rect.x * zoom}px`, top: `${(rect.y + rect.height) * zoom}px` };
        return (
          <div key={entry}>
            <Entry session={session} owner={bar} entry={entry} isAcross={isAcross} style={scaled(rect, zoom)} />
            {leadsToOpenMenu(session, object) && object.parentWidget === bar && (
              <Popup session={session} menu={object} style={below} />
            )}
          </div>
        );
      })}
      {bar instanceof DlgMenuBar && (
        <TypeHere session={session} owner={bar} isAcross style={scaled(inForm(bar, field), zoom)} />
      )}
    </div>
  );
}

export function MenuEditor({ session }: { session: Session }): VNode {
  const bars = session.tree.widgets.filter((widget) => widget instanceof DlgMenuBar || widget instanceof DlgToolBar);
  return (
    <div class="overlay entry-layer">
      {bars.map((bar) => isOnCanvas(bar) && <Bar key={bar} session={session} bar={bar} />)}
    </div>
  );
}
