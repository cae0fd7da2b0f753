import { signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { FormTable } from "../../project/form-index";
import type { Project } from "../../project/project";
import { findablesOf, searchIn, type Findable, type Match } from "../../project/search";
import { fileNameOf, folderOf } from "../../uifile/paths";
import { showPanel } from "../shell/dock-state";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { movingFocus } from "./arrow-keys";
import { SearchField } from "./search-field";

const MOST_SHOWN = 300;
const FIND_ID = "find-in-project";
const findQuery = signal("");

export function focusFind(): void {
  showPanel("find");
  const field = document.getElementById(FIND_ID) as HTMLInputElement | null;
  field?.focus();
  field?.select();
}

async function goTo(path: string, { object }: Match): Promise<void> {
  await workspace.forms.show(path);
  const found = workspace.formIfAny?.path.value === path && workspace.session.tree.find(object);
  if (found) workspace.session.show(found);
}

function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

function Finder({ project }: { project: Project }): VNode {
  // The texts of all forms are in memory only while the panel is open.
  const table = useMemo(() => new FormTable<readonly Findable[]>(project, findablesOf), []);
  const { isBehind } = table;
  const query = findQuery.value;
  useEffect(() => () => table.stop(), []);
  useEffect(() => void (isBehind && attempt(() => table.update())));
  const rows = table.rows.value;
  const groups = useMemo(() => {
    const all = project.formPaths.value.map((path) => ({ path, found: searchIn(rows.get(path) ?? [], query) }));
    return all.filter(({ found }) => found.length > 0);
  }, [rows, query]);
  const total = groups.reduce((sum, { found }) => sum + found.length, 0);
  const unread = [...project.index.rows.value.values()].filter(({ fault }) => fault).length;
  const summary = [
    total ? `${counted(total, "result", "results")} in ${counted(groups.length, "form", "forms")}` : "No results",
    total > MOST_SHOWN && `showing the first ${MOST_SHOWN}`,
    unread > 0 && `${counted(unread, "form", "forms")} could not be read`,
  ];
  let room = MOST_SHOWN;
  const shown = groups.flatMap(({ path, found }) => {
    const some = found.slice(0, room);
    room -= some.length;
    return some.length ? { path, found: some } : [];
  });
  function onEnter({ key }: KeyboardEvent): void {
    if (key === "Enter" && shown[0]) attempt(() => goTo(shown[0]!.path, shown[0]!.found[0]!));
  }
  return (
    <div class="panel" onKeyDown={movingFocus(".match")}>
      <div class="filter-row find-row">
        <SearchField
          id={FIND_ID}
          label="Find text, names and classes in all forms"
          query={findQuery}
          onKeyDown={onEnter}
        />
        <span class="hint" aria-live="polite">
          {query.trim() && (isBehind && rows.size === 0 ? "Searching…" : summary.filter(Boolean).join(", "))}
        </span>
      </div>
      <div class="panel-scroll" data-testid="find">
        {shown.map(({ path, found }) => (
          <div key={path} role="group" aria-label={path}>
            <div class="section-title">
              {fileNameOf(path)} <span class="match-folder">{folderOf(path)}</span>
            </div>
            {found.map((match) => (
              <button class="match" onClick={() => attempt(() => goTo(path, match))}>
                <span>
                  {match.before}
                  <mark>{match.found}</mark>
                  {match.after}
                </span>
                <span class="hint">{match.what === "name" ? "name" : `${match.object} · ${match.what}`}</span>
              </button>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

export function FindPanel(): VNode {
  return <Finder key={workspace.project} project={workspace.project} />;
}
