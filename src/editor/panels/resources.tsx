import { useSignal } from "@preact/signals";
import { ImagePlus, Pencil } from "lucide";
import type { VNode } from "preact";
import { IMAGE_EXTENSIONS, pictureOf } from "../../project/pictures";
import type { ProjectFile } from "../../project/record";
import { moveToPrefix, removeImage } from "../../project/resource-editing";
import type { ListedFile } from "../../project/resources";
import { fileNameOf, hasExtension } from "../../uifile/paths";
import { ask, confirm } from "../dialogs/questions";
import { openFiles } from "../files";
import { Icon } from "../icon";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";

export type ProjectImage = ProjectFile & Partial<ListedFile>;

/** Under each prefix of each .qrc file, and then those that none lists. */
export function imageGroups(): Map<string, ProjectImage[]> {
  const { project } = workspace;
  const listed = project.resources.value.listed.map((one) => ({
    ...one,
    bytes: project.files.value.find(({ path }) => path === one.path)!.bytes,
  }));
  const loose = project.files.value.filter(({ path }) => !listed.some((file) => file.path === path));
  const images: ProjectImage[] = [...listed, ...loose].filter(({ path }) => hasExtension(path, ...IMAGE_EXTENSIONS));
  const groups = new Map<string, ProjectImage[]>();
  for (const image of images) {
    const title = image.qrc ? `${image.prefix} in ${fileNameOf(image.qrc)}` : "Files";
    groups.set(title, [...(groups.get(title) ?? []), image]);
  }
  return groups;
}

export function Thumbnail({
  image,
  isChosen,
  onClick,
}: {
  image: ProjectImage;
  isChosen?: boolean;
  onClick: () => void;
}): VNode {
  return (
    <button
      type="button"
      class="image-tile"
      title={image.resource ?? image.path}
      aria-pressed={isChosen}
      onClick={onClick}
    >
      <img src={pictureOf(image.bytes)?.url} alt="" draggable={false} />
      <span>{fileNameOf(image.resource ?? image.path)}</span>
    </button>
  );
}

export function AddImages(): VNode {
  return (
    <label class="button file-button">
      <Icon of={ImagePlus} size={14} />
      Add Images…
      <input
        type="file"
        accept="image/*,.qrc"
        multiple
        onChange={({ currentTarget: input }) => {
          void openFiles([...input.files!]);
          input.value = "";
        }}
      />
    </label>
  );
}

function askPrefix(title: string, images: readonly ProjectImage[]): Promise<void> {
  return ask(title, "Prefix", images[0]!.prefix!, "OK", (prefix) =>
    moveToPrefix(workspace.project, images as readonly ListedFile[], prefix),
  );
}

async function askToRemove({ path }: ProjectImage): Promise<void> {
  const question = `${fileNameOf(path)} will be removed from the project. This cannot be undone.`;
  if (await confirm("Remove Image", question, "Remove")) removeImage(workspace.project, path);
}

export function ResourcePanel(): VNode {
  const groups = [...imageGroups()];
  const chosenPath = useSignal("");
  const chosen = groups.flatMap(([, images]) => images).find(({ path }) => path === chosenPath.value);
  return (
    <>
      <div class="button-row panel-tools">
        <AddImages />
        <button
          class="button"
          disabled={!chosen?.qrc}
          onClick={() => attempt(() => askPrefix("Move to Prefix", [chosen!]))}
        >
          Move to Prefix…
        </button>
        <button class="button" disabled={!chosen} onClick={() => attempt(() => askToRemove(chosen!))}>
          Remove…
        </button>
      </div>
      <div class="panel-scroll" data-testid="resources">
        {groups.length === 0 && <p class="empty-state">Drop images or .qrc files anywhere on the page to add them.</p>}
        {groups.map(([title, images]) => (
          <div key={title} role="group" aria-label={title}>
            <div class="section-title">
              {title}
              {images[0]!.qrc && (
                <button
                  class="icon-button"
                  aria-label={`Rename ${title}`}
                  onClick={() => attempt(() => askPrefix("Rename Prefix", images))}
                >
                  <Icon of={Pencil} size={12} />
                </button>
              )}
            </div>
            <div class="image-tiles">
              {images.map((image) => (
                <Thumbnail image={image} isChosen={image === chosen} onClick={() => (chosenPath.value = image.path)} />
              ))}
            </div>
          </div>
        ))}
      </div>
    </>
  );
}
