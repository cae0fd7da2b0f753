import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { ProjectClass } from "../../project/form-index";
import { changeHeaders, type Header } from "../../project/project-classes";
import { matches, SearchField } from "../panels/search-field";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import { Dialog, showDialog } from "./host";
import { withProgress } from "./progress";

const MOST_IN_TIP = 20;

function ClassRow({ of, edited, onEdit }: { of: ProjectClass; edited?: Header; onEdit: (to: Header) => void }): VNode {
  const now = edited ?? { header: of.header, globalHeader: !!of.globalHeader };
  const others = of.headers.filter((header) => header !== of.header);
  return (
    <tr>
      <th scope="row" title={of.name}>
        {of.name}
      </th>
      <td class="hint">{of.base}</td>
      <td>
        <input
          aria-label={`Header of ${of.name}`}
          spellcheck={false}
          autocomplete="off"
          value={now.header}
          onInput={({ currentTarget }) => onEdit({ ...now, header: currentTarget.value })}
        />
        {others.length > 0 && !edited && (
          <small class="hint">
            Some forms have {others.join(", ")}.{" "}
            <button type="button" class="link" onClick={() => onEdit(now)}>
              Use this in all
            </button>
          </small>
        )}
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`Global include for ${of.name}`}
          checked={now.globalHeader}
          onChange={({ currentTarget }) => onEdit({ ...now, globalHeader: currentTarget.checked })}
        />
      </td>
      <td title={of.forms.slice(0, MOST_IN_TIP).join("\n")}>{of.forms.length}</td>
    </tr>
  );
}

function ClassesDialog({ close }: { close: () => void }): VNode {
  const { project } = workspace;
  const query = useSignal("");
  const edits = useSignal<ReadonlyMap<string, Header>>(new Map());
  const all = [...project.index.classes.value.values()];
  const shown = all.filter(({ name, base, headers }) => matches(query.value, name, base, ...headers));
  const unread = [...project.index.rows.value].filter(([, { fault }]) => fault).map(([path]) => path);
  async function run(): Promise<void> {
    const trimmed = [...edits.value].map(([name, to]) => [name, { ...to, header: to.header.trim() }] as const);
    const { length } = await changeHeaders(project, new Map(trimmed));
    close();
    if (length) notify({ kind: "info", text: `Changed ${length === 1 ? "1 form" : `${length} forms`}.` });
  }
  return (
    <Dialog title="Promoted Classes" size="large" onClose={close} action={{ label: "OK", run }}>
      <p class="hint">A header that you change here is changed in every form that uses the class, as one undo step.</p>
      {unread.length > 0 && <p class="fault">These cannot be read, and stay as they are: {unread.join(", ")}</p>}
      <SearchField label="Filter classes" query={query} isFirst />
      <div class="class-table">
        <table class="panel-table">
          <thead>
            <tr>
              {["Class", "Base class", "Header", "Global", "Forms"].map((title) => (
                <th scope="col">{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((one) => (
              <ClassRow
                key={one.name}
                of={one}
                edited={edits.value.get(one.name)}
                onEdit={(to) => (edits.value = new Map(edits.value).set(one.name, to))}
              />
            ))}
          </tbody>
        </table>
        {shown.length === 0 && (
          <p class="empty-state">{all.length ? "No matching classes" : "No form has a promoted widget yet."}</p>
        )}
      </div>
    </Dialog>
  );
}

export async function showPromotedClasses(): Promise<void> {
  await withProgress("Reading Forms", () => workspace.project.index.update());
  await showDialog((close) => <ClassesDialog close={close} />);
}
