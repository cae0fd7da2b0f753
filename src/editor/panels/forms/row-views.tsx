import { CircleAlert, CircleDot, FileX, Folder, FolderOpen, TriangleAlert } from "lucide";
import type { VNode } from "preact";
import { useStable } from "../../../widgets/view/hooks";
import { Icon } from "../../icon";
import { workspace } from "../../state/app";
import { useInspection } from "./inspection";
import type { Row } from "./rows";
import type { Sketch } from "./sketch";

function SketchView({ sketch }: { sketch: Sketch }): VNode {
  return (
    <svg viewBox={`0 0 ${sketch.width} ${sketch.height}`} aria-hidden="true">
      <rect width={sketch.width} height={sketch.height} />
      {sketch.shapes.map(([kind, data]) => (
        <path class={`is-${kind}`} d={data} />
      ))}
    </svg>
  );
}

function Unsaved({ paths }: { paths: readonly string[] }): VNode | null {
  const { current } = workspace;
  const isUnsaved = useStable(() => paths.some((path) => current.isUnsaved(path)), [current, paths]);
  return isUnsaved ? <Icon of={CircleDot} size={9} class="unsaved-mark" label="Unsaved" /> : null;
}

export function FolderRowView({ row }: { row: Row }): VNode {
  const summaries = workspace.project.index.rows.value;
  const hasBroken = row.forms!.some((path) => summaries.get(path)?.fault);
  return (
    <>
      <span class="twisty" />
      <Icon of={row.isOpen ? FolderOpen : Folder} size={14} class="is-light" />
      <span class="form-name">{row.name}</span>
      {!row.isOpen && hasBroken && <Icon of={CircleAlert} size={13} class="fault" label="Has a broken form" />}
      {!row.isOpen && <Unsaved paths={row.forms!} />}
      <span class="hint">{row.forms!.length}</span>
    </>
  );
}

export function FormRowView({ row }: { row: Row }): VNode {
  const { project } = workspace;
  const summary = project.index.rows.value.get(row.path);
  const inspection = useInspection(project, row.path);
  const { sketch, problems, hasErrors } = inspection ?? {};
  const fault = (inspection ?? summary)?.fault;
  const counted = `${problems} ${problems === 1 ? "problem" : "problems"}`;
  return (
    <>
      <span class="sketch">
        {fault ? <Icon of={FileX} size={18} class="fault is-light" /> : sketch && <SketchView sketch={sketch} />}
      </span>
      <span class="form-name">
        <span>{row.name}</span>
        <small class={fault ? "fault" : "hint"} title={fault}>
          {fault ? "Cannot be opened" : summary?.className}
        </small>
      </span>
      <Unsaved paths={[row.path]} />
      {!!problems && (
        <span
          class={hasErrors ? "problem-count fault" : "problem-count"}
          role="img"
          aria-label={counted}
          title={counted}
        >
          <Icon of={hasErrors ? CircleAlert : TriangleAlert} size={11} />
          {problems}
        </span>
      )}
    </>
  );
}
