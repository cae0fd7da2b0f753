/** A project's images, for the Resources panel and the pickers. */
import { useSignal } from "@preact/signals";
import { ImagePlus } from "lucide";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { IMAGE_EXTENSIONS } from "../../project/pictures";
import type { ListedFile } from "../../project/resources";
import { fileNameOf, hasExtension } from "../../uifile/paths";
import { openFiles, RESOURCE_TYPES } from "../files";
import { Icon } from "../icon";
import { workspace } from "../state/app";

export type ProjectImage = { readonly path: string } & Partial<ListedFile>;

/** A repository may have thousands, and the search finds the others. */
const MOST_TILES = 200;

/** Those that .qrc files list, and then those that none does. */
export function projectImages(): ProjectImage[] {
  const { resources, copy } = workspace.project;
  const { listed } = resources.value;
  const listedPaths = new Set(listed.map(({ path }) => path));
  const loose = copy.paths.value.filter((path) => !listedPaths.has(path)).map((path) => ({ path }));
  return [...listed, ...loose].filter(({ path }) => hasExtension(path, ...IMAGE_EXTENSIONS));
}

interface TilesProps {
  readonly images: readonly ProjectImage[];
  readonly isChosen?: (image: ProjectImage) => boolean;
  readonly onClick: (image: ProjectImage) => void;
}

/** Its file is read when it comes into view. */
function Tile({ image, isChosen, onClick }: Omit<TilesProps, "images"> & { image: ProjectImage }): VNode {
  const tile = useRef<HTMLButtonElement>(null);
  const wasSeen = useSignal(false);
  useEffect(() => {
    const watcher = new IntersectionObserver(
      (entries) => (wasSeen.value ||= entries.some((one) => one.isIntersecting)),
    );
    watcher.observe(tile.current!);
    return () => watcher.disconnect();
  }, []);
  return (
    <button
      ref={tile}
      type="button"
      class="image-tile"
      title={image.resource ?? image.path}
      aria-pressed={isChosen?.(image)}
      onClick={() => onClick(image)}
    >
      <img src={wasSeen.value ? workspace.project.pictureAt(image.path)?.url : undefined} alt="" draggable={false} />
      <span>
        {fileNameOf(image.resource ?? image.path)}
        {image.lang && ` (${image.lang})`}
      </span>
    </button>
  );
}

export function ImageTiles({ images, ...handlers }: TilesProps): VNode {
  const room = useSignal(MOST_TILES);
  return (
    <div class="image-tiles">
      {images.slice(0, room.value).map((image) => (
        <Tile key={`${image.resource} ${image.path}`} image={image} {...handlers} />
      ))}
      {images.length > room.value && (
        <button type="button" class="link" onClick={() => (room.value = Infinity)}>
          Show {images.length - room.value} more
        </button>
      )}
    </div>
  );
}

interface FileButtonProps {
  readonly label: string;
  readonly accept: string;
  readonly isMultiple?: boolean;
  readonly isIconOnly?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ label, accept, isMultiple, isIconOnly, onFiles }: FileButtonProps): VNode {
  return (
    <label class={isIconOnly ? "icon-button file-button" : "button file-button"} title={isIconOnly ? label : undefined}>
      <Icon of={ImagePlus} size={14} />
      {!isIconOnly && label}
      <input
        aria-label={label}
        type="file"
        accept={accept}
        multiple={isMultiple}
        onChange={({ currentTarget: input }) => {
          onFiles([...input.files!]);
          input.value = "";
        }}
      />
    </label>
  );
}

export function AddImages(): VNode {
  return (
    <FileButton label="Add Images…" accept={RESOURCE_TYPES} isMultiple onFiles={(files) => void openFiles(files)} />
  );
}
