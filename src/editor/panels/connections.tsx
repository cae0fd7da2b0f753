import { X } from "lucide";
import type { VNode } from "preact";
import type { Connection } from "../../form/form";
import { command, labelOf, run } from "../commands/registry";
import { CONNECTION_PARTS, ConnectionPart } from "../dialogs/connect";
import { changeConnection } from "../edits/connections";
import { Icon } from "../icon";
import { workspace } from "../state/app";

export function ConnectionPanel(): VNode {
  const { session } = workspace;
  const { tree, current } = session;
  const entries = tree.form.entries("connections", "connection");
  return (
    <>
      <div class="button-row panel-tools">
        {["form.connect", "form.ownMembers"].map(command).map((entry) => (
          <button class="button" onClick={() => run(entry)}>
            {labelOf(entry)}
          </button>
        ))}
      </div>
      <div class="panel-scroll" data-testid="connections">
        <table class="panel-table">
          <thead>
            <tr>
              {Object.values(CONNECTION_PARTS).map((title) => (
                <th scope="col">{title}</th>
              ))}
              <td class="is-narrow" />
            </tr>
          </thead>
          <tbody>
            {tree.form.connections.map((connection, index) => (
              <tr
                key={entries[index]}
                class={
                  current !== tree.root && [connection.sender, connection.receiver].includes(current.name)
                    ? "is-current"
                    : undefined
                }
              >
                {(Object.keys(CONNECTION_PARTS) as (keyof Connection)[]).map((part) => (
                  <td>
                    <ConnectionPart
                      {...{ tree, connection, part }}
                      onChange={(next) =>
                        session.edit("Change Connection", () => changeConnection(entries[index]!, next))
                      }
                    />
                  </td>
                ))}
                <td>
                  <button
                    class="icon-button"
                    aria-label={`Remove the connection of ${connection.sender}.${connection.signal}`}
                    onClick={() => session.edit("Remove Connection", () => entries[index]!.remove())}
                  >
                    <Icon of={X} size={13} />
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {entries.length === 0 && (
          <p class="empty-state">No connections yet. Press F4 and drag from one widget to another.</p>
        )}
      </div>
    </>
  );
}
