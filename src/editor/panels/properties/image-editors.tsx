import type { VNode } from "preact";
import { ICON_STATES } from "../../../form/values";
import { fileNameOf } from "../../../uifile/paths";
import type { DlgObject } from "../../../widgets/core/object";
import type { PickedImage } from "../../dialogs/image-picker";
import type { Editors } from "./editor";
import { CommittedField, Detail, MoreButton, Summary } from "./fields";

interface PickProps {
  readonly object: DlgObject;
  readonly label: string;
  readonly hasThemes?: boolean;
  readonly onPick: (image: PickedImage) => void;
}

function Pick({ object, label, hasThemes = false, onPick }: PickProps): VNode {
  async function run(): Promise<void> {
    const [{ showImagePicker }, { includeQrc }] = await Promise.all([
      import("../../dialogs/image-picker"),
      import("../../../project/resource-editing"),
    ]);
    const image = await showImagePicker(hasThemes);
    if (!image) return;
    object.form.edit(`Change ${label} of ${object.name}`, () => {
      onPick(image);
      if (image.resource) includeQrc(object.form, image.resource);
    });
  }
  return <MoreButton label={`Choose ${label}`} run={run} />;
}

function Preview({ object, path }: { object: DlgObject; path: string | undefined }): VNode | null {
  const picture = object.tree.picture(path);
  return picture ? <img class="property-image" src={picture.url} alt="" /> : null;
}

export const IMAGE_EDITORS: Pick<Editors, "icon" | "pixmap"> = {
  icon: {
    line: ({ object, spec, value, onChange }) => [
      <Preview object={object} path={Object.values(value.states)[0]} />,
      <Summary text={value.theme || fileNameOf(Object.values(value.states)[0] ?? "") || "None"} />,
      <Pick
        object={object}
        label={spec.name}
        hasThemes
        onPick={({ theme, path, resource }) =>
          onChange(path ? { resource, states: { ...value.states, normaloff: path } } : { ...value, theme })
        }
      />,
    ],
    details: ({ object, spec, value, onChange }) => [
      <Detail label="theme">
        <CommittedField
          label={`${spec.name} theme`}
          value={value.theme ?? ""}
          onChange={(theme) => onChange({ ...value, theme })}
        />
      </Detail>,
      ICON_STATES.map((state) => {
        const change = ({ path = "", resource = value.resource }: PickedImage): void =>
          onChange({ ...value, resource, states: { ...value.states, [state]: path } });
        return (
          <Detail label={state.replace(/(on|off)$/, " $1")}>
            <CommittedField
              label={`${spec.name} ${state}`}
              value={value.states[state] ?? ""}
              onChange={(path) => change({ path })}
            />
            <Pick object={object} label={`${spec.name} ${state}`} onPick={change} />
          </Detail>
        );
      }),
    ],
  },
  pixmap: {
    line: ({ object, spec, value, onChange }) => [
      <Preview object={object} path={value.path} />,
      <CommittedField label={spec.name} value={value.path} onChange={(path) => onChange({ ...value, path })} />,
      <Pick object={object} label={spec.name} onPick={({ path, resource }) => onChange({ path: path!, resource })} />,
    ],
  },
};
