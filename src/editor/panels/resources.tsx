import { useSignal } from "@preact/signals";
import { CircleAlert, Pencil, TriangleAlert } from "lucide";
import type { VNode } from "preact";
import { movePrefix, removeImage } from "../../project/resource-editing";
import { includesOf, type ListedFile } from "../../project/resources";
import { fileNameOf, folderOf, insidePath } from "../../uifile/paths";
import { imageReferences, isResourcePath } from "../../widgets/core/image-references";
import { useStable } from "../../widgets/view/hooks";
import { addResourceFiles } from "../add-files";
import { showLocate } from "../dialogs/locate";
import { ask } from "../dialogs/questions";
import { RESOURCE_TYPES } from "../files";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { attempt, notify } from "../state/notices";
import { AddImages, FileButton, ImageTiles, projectImages, type ProjectImage } from "./image-tiles";
import { matches, SearchField } from "./search-field";

/** Under each prefix of each .qrc file, and then those that none lists. */
function groupsOf(images: readonly ProjectImage[]): Map<string, ProjectImage[]> {
  const names = workspace.project.qrcPaths.value.map(fileNameOf);
  const nameOf = (qrc: string): string =>
    names.indexOf(fileNameOf(qrc)) === names.lastIndexOf(fileNameOf(qrc)) ? fileNameOf(qrc) : qrc;
  const groups = new Map<string, ProjectImage[]>();
  for (const image of images) {
    const title = image.qrc ? `${image.prefix} in ${nameOf(image.qrc)}` : "Files";
    if (!groups.has(title)) groups.set(title, []);
    groups.get(title)!.push(image);
  }
  return groups;
}

function askPrefix(title: string, image: ProjectImage, isAlone: boolean): Promise<void> {
  const listed = image as ListedFile;
  return ask(title, "Prefix", listed.prefix, "OK", (prefix) =>
    movePrefix(workspace.project, listed, prefix, isAlone ? listed : undefined),
  );
}

/** A folder's file may serve the program's code or its manual too, so there it only leaves the .qrc files. */
async function remove({ path }: ProjectImage): Promise<void> {
  const { current, project } = workspace;
  await removeImage(project, path, !current.folder);
  const outcome = current.folder ? "is out of the .qrc file, and stays in the folder" : "is removed";
  notify({ kind: "info", text: `${fileNameOf(path)} ${outcome}. Undo brings it back.` });
}

/** The .qrc files and the images that the form in front names, and the project does not have. */
function lackingNow(): string[] {
  const entry = workspace.formIfAny;
  if (!entry) return [];
  const resources = workspace.project.resources.value;
  return [
    ...includesOf(entry.form).filter((location) => !resources.included(entry.path.value, location)),
    ...imageReferences(entry.form).filter((reference) => entry.findImage(reference) === undefined),
  ];
}

function Lacking(): VNode | null {
  const lacking = useStable(lackingNow, []);
  const { faults } = workspace.project.resources.value;
  if (lacking.length + faults.length === 0) return null;
  const { form, current } = workspace;
  const isOutside = (reference: string): boolean =>
    !!current.folder && !isResourcePath(reference) && !insidePath(folderOf(form.path.value) + reference);
  const title = lacking.length ? `Missing from ${form.fileName}` : "Unreadable";
  return (
    <div role="group" aria-label={title}>
      <div class="section-title">{title}</div>
      <ul class="problem-list">
        {faults.map(({ message }) => (
          <li>
            <span class="problem">
              <Icon of={CircleAlert} size={14} class="fault" />
              <span>{message}</span>
            </span>
          </li>
        ))}
        {lacking.map((reference) => (
          <li key={reference}>
            <span class="problem">
              <Icon of={TriangleAlert} size={14} />
              <span>{reference}</span>
              {isOutside(reference) && <span class="hint">outside this folder; open the folder above to see it</span>}
            </span>
            <button
              class="link"
              aria-label={`Locate ${reference}`}
              onClick={() => attempt(() => showLocate(form, reference))}
            >
              Locate…
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function AddHere({ title, beside: { qrc, prefix, path } }: { title: string; beside: ListedFile }): VNode {
  const add = (files: File[]): void => attempt(() => addResourceFiles(files, { qrc, prefix, folder: folderOf(path) }));
  return <FileButton label={`Add to ${title}`} accept={RESOURCE_TYPES} isMultiple isIconOnly onFiles={add} />;
}

export function ResourcePanel(): VNode {
  const query = useSignal("");
  const chosenKey = useSignal("");
  const keyOf = ({ resource, path }: ProjectImage): string => `${resource} ${path}`;
  const all = projectImages();
  const images = all.filter(({ path, resource }) => matches(query.value, resource ?? "", path));
  const chosen = images.find((image) => keyOf(image) === chosenKey.value);
  const isRemovable = chosen && (chosen.qrc || !workspace.current.folder);
  return (
    <>
      <div class="button-row panel-tools">
        <AddImages />
        <button
          class="button"
          disabled={!chosen?.qrc}
          onClick={() => attempt(() => askPrefix("Move to Prefix", chosen!, true))}
        >
          Move to Prefix…
        </button>
        <button class="button" disabled={!isRemovable} onClick={() => attempt(() => remove(chosen!))}>
          Remove
        </button>
        <SearchField label="Filter images" query={query} />
      </div>
      <div class="panel-scroll" data-testid="resources">
        <Lacking />
        {all.length === 0 && <p class="empty-state">Drop images or .qrc files anywhere on the page to add them.</p>}
        {all.length > 0 && images.length === 0 && <p class="empty-state">No matching images</p>}
        {[...groupsOf(images)].map(([title, own]) => (
          <div key={title} role="group" aria-label={title}>
            <div class="section-title">
              {title}
              {own[0]!.qrc && (
                <button
                  class="icon-button"
                  aria-label={`Rename ${title}`}
                  onClick={() => attempt(() => askPrefix("Rename Prefix", own[0]!, false))}
                >
                  <Icon of={Pencil} size={12} />
                </button>
              )}
              {own[0]!.qrc && (
                <AddHere title={title} beside={(own.findLast(({ lang }) => !lang) ?? own[0]) as ListedFile} />
              )}
            </div>
            <ImageTiles
              images={own}
              isChosen={(image) => image === chosen}
              onClick={(image) => (chosenKey.value = keyOf(image))}
            />
          </div>
        ))}
      </div>
    </>
  );
}
