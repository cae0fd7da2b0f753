/** A form as text, and which lines belong to which object. */
import { generateForm, targetOf } from "../../../codegen/generate";
import type { TargetName } from "../../../codegen/target-names";
import type { Element } from "../../../form/element";
import { formCodeOptions } from "../../../project/generated-code";
import type { Project } from "../../../project/project";
import type { ProjectForm } from "../../../project/project-form";
import { formText, readForm } from "../../../uifile/ui-file";
import type { DlgObject } from "../../../widgets/core/object";
import { highlight, type Piece } from "./highlight";

export interface Listing {
  readonly fileName: string;
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly lines: readonly (readonly Piece[])[];
  readonly warnings: readonly string[];
  /** Counted from 0. */
  linesOf(object: DlgObject): number[];
}

function formListing({ form, fileName, bytes }: ProjectForm): Listing {
  const text = formText(form);
  const elements = form.namedElements();
  // Edited elements have no place in the text until it is read again.
  let placed: Element[] | undefined;
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length - 1;
  return {
    ...{ fileName, text, bytes, lines: highlight(text, "xml"), warnings: [] },
    linesOf({ element }) {
      const twin = (placed ??= readForm(bytes, fileName).namedElements())[elements.indexOf(element)];
      if (!twin) return [];
      const { offset, end } = twin.source!;
      const first = lineAt(offset);
      return Array.from({ length: lineAt(end) - first + 1 }, (_, index) => first + index);
    },
  };
}

function codeListing(project: Project, entry: ProjectForm, target: TargetName): Listing {
  const settings = { ...project.settings.value, target };
  const source = { tree: entry.tree, formPath: entry.path.value, settings, resources: project.resources.value };
  const { fileName, text, warnings, variables } = generateForm(
    entry.tree,
    entry.fileName,
    target,
    formCodeOptions(source),
  );
  const lines = highlight(text, targetOf(target).language);
  return {
    ...{ fileName, text, bytes: new TextEncoder().encode(text), lines, warnings },
    linesOf(object) {
      const name = variables.get(object)?.name;
      let isOwn = false;
      return lines.flatMap((pieces, index) => {
        const continuesText = pieces.find((piece) => piece.text.trim())?.kind === "string";
        isOwn = (isOwn && continuesText) || pieces.some((piece) => piece.kind === "name" && piece.text === name);
        return isOwn ? index : [];
      });
    },
  };
}

export function listingOf(project: Project, entry: ProjectForm, kind: TargetName | "ui"): Listing {
  return kind === "ui" ? formListing(entry) : codeListing(project, entry, kind);
}
