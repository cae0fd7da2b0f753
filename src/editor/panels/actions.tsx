import { GripVertical } from "lucide";
import type { VNode } from "preact";
import type { DlgObject } from "../../widgets/core/object";
import { dragEntry } from "../canvas/menus/entry-drag";
import { actionMenu } from "../commands/object-menus";
import { actionsOf, addAction } from "../edits/menus";
import { Icon } from "../icon";
import { showContextMenu } from "../shell/context-menu";
import { workspace } from "../state/app";
import { LiveValue } from "./properties/live";

const COLUMNS = { text: "Text", shortcut: "Shortcut", icon: "Icon", checkable: "Checkable" };

function ActionRow({ action }: { action: DlgObject }): VNode {
  const { session } = workspace;
  const users = action.form.rootElement
    .findAll("addaction")
    .filter(({ attributes }) => attributes.name === action.name);
  return (
    <tr class={session.isSelected(action) ? "is-current" : undefined}>
      <th scope="row">
        <button
          class="action-name"
          title="Drag to a menu or a toolbar"
          onPointerDown={(event) => event.button === 0 && dragEntry(session, event, action)}
          onClick={(event) =>
            event.shiftKey || event.ctrlKey || event.metaKey ? session.toggle(action) : session.select([action])
          }
          onContextMenu={(event) => {
            if (!session.isSelected(action)) session.select([action]);
            showContextMenu(event, [...actionMenu(), "edit.rename", "edit.delete"]);
          }}
          data-form-keys
        >
          <Icon of={GripVertical} size={12} />
          {action.name}
        </button>
      </th>
      {Object.keys(COLUMNS).map((name) => (
        <td>
          <LiveValue object={action} name={name} />
        </td>
      ))}
      <td class="hint">{users.map(({ parent }) => parent!.attributes.name).join(", ") || "Nowhere"}</td>
    </tr>
  );
}

export function ActionPanel(): VNode {
  const { session } = workspace;
  function onKeyDown(event: KeyboardEvent): void {
    const field = event.currentTarget as HTMLInputElement;
    if (event.key !== "Enter" || event.isComposing || !field.value.trim()) return;
    session.select([session.edit("Add Action", () => addAction(session.tree, field.value.trim()))]);
    field.value = "";
  }
  return (
    <>
      <div class="field panel-tools">
        <input
          aria-label="New action"
          placeholder="New action, such as &Open… Ctrl+O"
          spellcheck={false}
          onKeyDown={onKeyDown}
        />
      </div>
      <div class="panel-scroll" data-testid="actions">
        <table class="panel-table">
          <thead>
            <tr>
              {["Name", ...Object.values(COLUMNS), "Used in"].map((title) => (
                <th scope="col">{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {actionsOf(session.tree).map((action) => (
              <ActionRow key={action} action={action} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
