import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { ProjectForm } from "../../project/project-form";
import { locate, placeFor } from "../../project/resource-editing";
import { messageOf } from "../../uifile/input-error";
import { fileNameOf, hasExtension, safeFileName, stemOf } from "../../uifile/paths";
import { readResource } from "../add-files";
import { RESOURCE_TYPES } from "../files";
import { FileButton, ImageTiles, projectImages } from "../panels/image-tiles";
import { matches, SearchField } from "../panels/search-field";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";

function LocateDialog({ entry, lacking, close }: { entry: ProjectForm; lacking: string; close: () => void }): VNode {
  const { project } = workspace;
  const isQrc = hasExtension(lacking, "qrc");
  const all = isQrc ? project.qrcPaths.value.map((path) => ({ path })) : projectImages();
  const query = useSignal(all.some(({ path }) => matches(stemOf(lacking), path)) ? stemOf(lacking) : "");
  const fault = useSignal("");
  const found = all.filter(({ path }) => matches(query.value, path));
  async function use(choice: string | File): Promise<void> {
    try {
      if (typeof choice === "string") locate(project, entry, lacking, choice);
      else {
        if (hasExtension(choice.name, "qrc") !== isQrc)
          throw new Error(`Choose ${isQrc ? "a .qrc file" : "an image"}.`);
        const bytes = await readResource(choice);
        locate(project, entry, lacking, placeFor(project, entry, lacking, safeFileName(choice.name, "file")), bytes);
      }
      close();
    } catch (error) {
      fault.value = messageOf(error);
    }
  }
  const fromComputer = (
    <span class="at-start">
      <FileButton label="Copy from Computer…" accept={RESOURCE_TYPES} onFiles={([file]) => void (file && use(file))} />
    </span>
  );
  return (
    <Dialog
      title={`Locate ${fileNameOf(lacking)}`}
      size="wide"
      onClose={close}
      closeLabel="Cancel"
      extraButtons={fromComputer}
    >
      <p>
        {entry.fileName} uses {lacking}, which was not found. Choose the file that it means.
      </p>
      <SearchField label="Search the project" query={query} isFirst />
      {found.length === 0 && <p class="empty-state">No matching {isQrc ? ".qrc files" : "images"}</p>}
      {isQrc ? (
        <ul class="file-list">
          {found.map(({ path }) => (
            <li>
              <button type="button" class="link" onClick={() => void use(path)}>
                {path}
              </button>
            </li>
          ))}
        </ul>
      ) : (
        <ImageTiles images={found} onClick={({ path }) => void use(path)} />
      )}
      {fault.value && (
        <p class="fault" role="alert">
          {fault.value}
        </p>
      )}
    </Dialog>
  );
}

export function showLocate(entry: ProjectForm, lacking: string): Promise<void> {
  return showDialog((close) => <LocateDialog entry={entry} lacking={lacking} close={close} />);
}
