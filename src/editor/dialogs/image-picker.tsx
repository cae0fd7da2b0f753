import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { ImageValue } from "../../form/values";
import { relativePath } from "../../uifile/paths";
import { AddImages, ImageTiles, projectImages, type ProjectImage } from "../panels/image-tiles";
import { matches, SearchField } from "../panels/search-field";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";
import { Tabs } from "./tabs";

export type PickedImage = Partial<ImageValue> & { readonly theme?: string };

/** Common names of the freedesktop.org icon naming specification, which Qt maps to each system's own icons. */
const THEME_ICONS = Object.entries({
  application: "exit",
  dialog: "error information password question warning",
  document: "new open open-recent print print-preview properties revert save save-as send",
  edit: "clear copy cut delete find find-replace paste redo select-all undo",
  folder: "new open",
  format:
    "indent-less indent-more justify-center justify-fill justify-left justify-right text-bold text-italic text-underline",
  go: "down first home last next previous up",
  help: "about contents faq",
  insert: "image link text",
  list: "add remove",
  mail: "forward message-new reply-sender send",
  media: "playback-pause playback-start playback-stop record seek-backward seek-forward skip-backward skip-forward",
  preferences: "system",
  process: "stop",
  system: "lock-screen log-out run search",
  view: "fullscreen refresh restore sort-ascending sort-descending",
  window: "close new",
  zoom: "fit-best in original out",
}).flatMap(([group, names]) => names.split(" ").map((name) => `${group}-${name}`));

function ImagePicker({
  formPath,
  hasThemes,
  close,
}: {
  formPath: string;
  hasThemes: boolean;
  close: (image?: PickedImage) => void;
}): VNode {
  const tab = useSignal(0);
  const query = useSignal("");
  const images = projectImages().filter(({ path, resource }) => matches(query.value, resource ?? path));
  const pick = ({ path, resource, qrc }: ProjectImage): void =>
    close(
      resource ? { path: resource, resource: relativePath(formPath, qrc!) } : { path: relativePath(formPath, path) },
    );
  const typed = query.value.trim();
  const themes = [...new Set([...THEME_ICONS.filter((name) => matches(typed, name)), ...(typed ? [typed] : [])])];
  const add = (
    <span class="at-start">
      <AddImages />
    </span>
  );
  return (
    <Dialog title="Choose Image" size="wide" onClose={close} closeLabel="Cancel" extraButtons={add}>
      <SearchField label="Search images" query={query} isFirst />
      <Tabs titles={hasThemes ? ["Project", "Theme Icons"] : ["Project"]} current={tab}>
        {tab.value === 0 ? (
          <>
            <ImageTiles images={images} onClick={pick} />
            {images.length === 0 && <p class="empty-state">No matching images</p>}
          </>
        ) : (
          <div class="button-row">
            <p class="hint">The system supplies these as the program runs, so the canvas shows only their place.</p>
            {themes.map((theme) => (
              <button type="button" class="button" onClick={() => close({ theme })}>
                {theme}
              </button>
            ))}
          </div>
        )}
      </Tabs>
    </Dialog>
  );
}

export function showImagePicker(hasThemes: boolean): Promise<PickedImage | undefined> {
  const formPath = workspace.form.path.value;
  return showDialog((close) => <ImagePicker {...{ formPath, hasThemes, close }} />);
}
