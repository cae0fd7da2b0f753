import { version } from "../../../package.json";
import { allCommands, labelOf } from "../commands/registry";
import { showKeys } from "../commands/shortcuts";
import { Dialog, showDialog } from "./host";

export function showShortcuts(): Promise<void> {
  return showDialog((close) => (
    <Dialog title="Keyboard Shortcuts" size="wide" onClose={close}>
      <dl class="shortcut-list" tabIndex={0}>
        {allCommands().map(
          (entry) =>
            entry.keys && (
              <div>
                <dt>{labelOf(entry).replace(/^(Undo|Redo).*|…/, "$1")}</dt>
                <dd>
                  <kbd>{showKeys(entry.keys[0]!)}</kbd>
                </dd>
              </div>
            ),
        )}
      </dl>
    </Dialog>
  ));
}

export function showAbout(): Promise<void> {
  return showDialog((close) => (
    <Dialog title="About QtArch" onClose={close}>
      <p>
        QtArch {version} is a dialog builder for Qt Widgets, under the MIT licence. Your projects stay in this browser;
        nothing is sent anywhere.
      </p>
      <p class="hint">
        Forms are drawn in{" "}
        <a href="./assets/dejavu-license.txt" target="_blank">
          DejaVu Sans
        </a>
        , and the editor's icons are Lucide's. QtArch is not affiliated with The Qt Company.
      </p>
    </Dialog>
  ));
}
