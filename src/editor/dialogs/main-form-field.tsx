import type { Signal } from "@preact/signals-core";
import type { VNode } from "preact";
import { fileNameOf, folderOf } from "../../uifile/paths";
import { workspace } from "../state/app";

export function MainFormField({ path }: { path: Signal<string> }): VNode {
  const paths = workspace.project.formPaths.value;
  const isSpread = new Set(paths.map(folderOf)).size > 1;
  return (
    <label class="field">
      Form to show at start
      <select value={path.value} onChange={({ currentTarget }) => (path.value = currentTarget.value)}>
        {paths.map((one) => (
          <option value={one}>{isSpread ? one : fileNameOf(one)}</option>
        ))}
      </select>
    </label>
  );
}
