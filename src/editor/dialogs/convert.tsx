import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { convertForm, type QtMajor } from "../../uifile/convert";
import { readForm, writeForm } from "../../uifile/ui-file";
import { WidgetTree } from "../../widgets/core/tree";
import { download } from "../download";
import { workspace } from "../state/app";
import { Dialog, showDialog } from "./host";
import { Choices } from "./questions";

const RELEASES = { "5": "Qt 5.15", "6": "Qt 6.2 and later" };

function ConvertDialog({ close }: { close: () => void }): VNode {
  const { fileName, bytes, tree } = workspace.form;
  const qt = useSignal<QtMajor>("5");
  const { copy, losses } = useMemo(() => {
    const form = readForm(bytes, fileName);
    return { losses: convertForm(new WidgetTree(form, tree.environment), qt.value), copy: writeForm(form) };
  }, [qt.value]);
  const run = (): void => {
    download(fileName, copy);
    close();
  };
  return (
    <Dialog title="Convert Form" size="wide" onClose={close} action={{ label: "Download", run }}>
      <p>Makes a copy of {fileName} for the uic and the Designer of another Qt. Yours stays as it is.</p>
      <Choices legend="For" labels={RELEASES} choice={qt} isFirst />
      <div role="status">
        {losses.length === 0 && <p class="hint">Everything carries over.</p>}
        <ul class="warning-list">
          {losses.map((loss) => (
            <li>{loss}</li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}

export function showConvert(): Promise<void> {
  return showDialog((close) => <ConvertDialog close={close} />);
}
