import { useSignal } from "@preact/signals";
import { FolderKanban, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { deleteProject, listProjects, type ProjectSummary } from "../../project/storage/projects";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { Dialog, showDialog } from "./host";
import { showNew } from "./new";
import { confirm } from "./questions";

export function confirmDeletion(name: string): Promise<boolean> {
  return confirm(
    "Delete Project",
    `"${name}" and its forms will be removed from this browser. This cannot be undone.`,
    "Delete",
  );
}

function ProjectsDialog({ initial, close }: { initial: ProjectSummary[]; close: () => void }): VNode {
  const projects = useSignal(initial);
  const openId = workspace.autosave.id.value;
  const closeAnd = (action: () => unknown) => (): void => {
    close();
    attempt(action);
  };
  async function remove({ id, name }: ProjectSummary): Promise<void> {
    if (!(await confirmDeletion(name))) return;
    await deleteProject(id);
    projects.value = await listProjects();
  }
  const create = (
    <button type="button" class="button at-start" onClick={closeAnd(() => showNew("project"))}>
      New Project…
    </button>
  );
  return (
    <Dialog title="Projects" onClose={close} extraButtons={create}>
      <ul class="project-list">
        {projects.value.map((project) => (
          <li key={project.id} aria-current={project.id === openId}>
            <button
              type="button"
              data-first={project.id === openId || undefined}
              onClick={closeAnd(() => project.id !== openId && workspace.open(project.id))}
            >
              <FolderKanban size={18} strokeWidth={1.5} />
              <span>
                <strong>{project.name}</strong>
                <small>
                  {project.formCount} {project.formCount === 1 ? "form" : "forms"} ·{" "}
                  {project.id === openId
                    ? "open now"
                    : new Date(project.modified).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}
                </small>
              </span>
            </button>
            {project.id !== openId && (
              <button
                type="button"
                class="icon-button"
                aria-label={`Delete ${project.name}`}
                title="Delete"
                onClick={() => attempt(() => remove(project))}
              >
                <Trash2 size={14} />
              </button>
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export async function showProjects(): Promise<void> {
  await workspace.autosave.flush();
  const projects = await listProjects();
  await showDialog((close) => <ProjectsDialog initial={projects} close={close} />);
}
