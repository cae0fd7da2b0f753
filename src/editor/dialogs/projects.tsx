import { useSignal } from "@preact/signals";
import { ArchiveRestore, Download, FolderKanban, Trash2, type IconNode } from "lucide";
import type { VNode } from "preact";
import { eraseProject, listProjects, setDeleted, type ProjectSummary } from "../../project/storage/projects";
import { safeFileName } from "../../uifile/paths";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { whenText } from "../when-text";
import { Dialog, showDialog } from "./host";
import { showNew } from "./new";
import { withProgress } from "./progress";
import { confirm } from "./questions";

export function confirmDeletion(name: string, isFolder: boolean): Promise<boolean> {
  const question = `"${name}" will go among the deleted projects, from where it can be restored.`;
  return confirm("Delete Project", isFolder ? `${question} The folder on disk is not touched.` : question, "Delete");
}

async function remove({ id, name, isDeleted, link }: ProjectSummary): Promise<void> {
  if (!isDeleted) return (await confirmDeletion(name, !!link)) ? setDeleted(id, true) : undefined;
  const question = `"${name}" and its earlier versions will be erased from this browser. This cannot be undone.`;
  if (await confirm("Erase Project", question, "Erase")) await eraseProject(id);
}

async function downloadStored({ id, name }: ProjectSummary): Promise<void> {
  await (await import("../backups")).downloadBackup(`${safeFileName(name, "project")} backup`, id);
}

function ProjectsDialog({ initial, close }: { initial: ProjectSummary[]; close: () => void }): VNode {
  const projects = useSignal(initial);
  const openId = workspace.current.id;
  const closeAnd = (action: () => unknown) => (): void => {
    close();
    attempt(action);
  };
  const tool = (
    project: ProjectSummary,
    verb: string,
    icon: IconNode,
    action: (project: ProjectSummary) => Promise<void>,
  ): VNode => (
    <button
      type="button"
      class="icon-button"
      aria-label={`${verb} ${project.name}`}
      title={verb}
      onClick={() => attempt(() => action(project).then(async () => (projects.value = await listProjects())))}
    >
      <Icon of={icon} size={14} />
    </button>
  );
  const row = (project: ProjectSummary): VNode => (
    <li key={project.id} aria-current={project.id === openId}>
      <button
        type="button"
        data-first={project.id === openId || undefined}
        disabled={project.isDeleted}
        onClick={closeAnd(
          () => project.id !== openId && withProgress(`Opening ${project.name}`, () => workspace.open(project.id)),
        )}
      >
        <Icon of={FolderKanban} size={18} class="is-light" />
        <span>
          <strong>{project.name}</strong>
          <small>
            {project.link ? "Folder" : `${project.formCount} ${project.formCount === 1 ? "form" : "forms"}`} ·{" "}
            {project.id === openId ? "open now" : whenText(project.modified)}
          </small>
        </span>
      </button>
      {project.isDeleted && tool(project, "Restore", ArchiveRestore, ({ id }) => setDeleted(id, false))}
      {tool(project, "Back up", Download, downloadStored)}
      {project.id !== openId && tool(project, project.isDeleted ? "Erase" : "Delete", Trash2, remove)}
    </li>
  );
  const create = (
    <button type="button" class="button at-start" onClick={closeAnd(() => showNew("project"))}>
      New Project…
    </button>
  );
  const deleted = projects.value.filter(({ isDeleted }) => isDeleted);
  return (
    <Dialog title="Projects" onClose={close} extraButtons={create}>
      <ul class="project-list">{projects.value.filter(({ isDeleted }) => !isDeleted).map(row)}</ul>
      {deleted.length > 0 && (
        <details>
          <summary>Deleted projects</summary>
          <ul class="project-list">{deleted.map(row)}</ul>
        </details>
      )}
    </Dialog>
  );
}

export async function showProjects(): Promise<void> {
  await workspace.autosave.flush();
  const projects = await listProjects();
  await showDialog((close) => <ProjectsDialog initial={projects} close={close} />);
}
