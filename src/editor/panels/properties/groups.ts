import type { PropertySpec } from "../../../widgets/core/class-info";
import type { DlgObject } from "../../../widgets/core/object";
import { DlgWidget } from "../../../widgets/core/widget";
import { headerSetting } from "../../../widgets/qt/items/headers";
import { isFree } from "../../edits/structure";

export interface PropertyGroup {
  readonly title: string;
  /** The objects that an edit in this group goes to; the last one's values are shown. */
  readonly objects: readonly DlgObject[];
  readonly specs: readonly PropertySpec[];
}

/** These only mean something on a window. */
const WINDOW_ONLY = /^(window(Modality|Title|Icon|IconText|Opacity|Modified|FilePath)|sizeIncrement|baseSize)$/;
/** What is set on nearly every window, and would otherwise be out of sight. */
const LEADING = /^window(Title|Icon)$/;
/** The release that the canvas matches. What only a newer or an older Qt has is shown once a form sets it. */
const REFERENCE_RELEASES = [undefined, "6.2", "6.3", "6.4"];

function isOffered(object: DlgObject, spec: PropertySpec): boolean {
  if (object.isSet(spec.name)) return true;
  const isForWindows = spec.owner === "QWidget" && WINDOW_ONLY.test(spec.name) && !!object.parentWidget;
  return !spec.hidden && !spec.until && REFERENCE_RELEASES.includes(spec.since) && !isForWindows;
}

export function isDecidedByLayout(object: DlgObject, name: string): boolean {
  return name === "geometry" && !!object.parentWidget && !isFree(object);
}

export function isResettable(name: string): boolean {
  return name !== "objectName" && name !== "geometry";
}

/** What the form sets that no class declares: a promoted class's own properties, and dynamic ones. */
function undeclaredSpecs(object: DlgObject): PropertySpec[] {
  return object.properties.names.flatMap((name) => {
    const type = !object.spec(name) && object.properties.get(name)?.type;
    const owner = object.isStandIn && !object.properties.isDynamic(name) ? object.className : "Dynamic Properties";
    return type ? [{ name, type, owner }] : [];
  });
}

/** By the class that declares them. The most derived class comes first, because its properties are the ones in use. */
export function groupsByClass(objects: readonly DlgObject[]): PropertyGroup[] {
  const current = objects.at(-1)!;
  const isShared = ({ name, type }: PropertySpec): boolean =>
    objects.every((object) => object === current || (name !== "objectName" && object.spec(name)?.type === type));
  const specs = [...current.specs.filter((spec) => isOffered(current, spec)), ...undeclaredSpecs(current)]
    .filter(isShared)
    .sort((a, b) => Number(LEADING.test(b.name)) - Number(LEADING.test(a.name)));
  const owners = [...new Set(specs.map((spec) => spec.owner))];
  const [identity, others] = [
    owners.filter((owner) => owner === "QObject"),
    owners.filter((owner) => owner !== "QObject"),
  ];
  const { ancestry } = current.info;
  others.sort((a, b) => (ancestry.indexOf(b) + 1 || Infinity) - (ancestry.indexOf(a) + 1 || Infinity) || 0);
  return [...identity, ...others].flatMap((owner) => {
    const own = specs.filter((spec) => spec.owner === owner);
    // The names of a header's settings differ only at their ends, which a narrow panel cuts off.
    const titleOf = (spec: PropertySpec): string => headerSetting(spec)?.header ?? owner;
    return [...new Set(own.map(titleOf))].map((title) => ({
      title,
      objects,
      specs: own.filter((spec) => titleOf(spec) === title),
    }));
  });
}

/** A container's own layout is edited with it. */
export function propertyGroups(objects: readonly DlgObject[]): PropertyGroup[] {
  const [only] = objects;
  const layout = objects.length === 1 && only instanceof DlgWidget ? only.layout : undefined;
  const specs = layout?.specs.filter((spec) => spec.name !== "objectName" && isOffered(layout, spec));
  return [
    ...groupsByClass(objects),
    ...(layout && specs ? [{ title: `Layout: ${layout.className}`, objects: [layout], specs }] : []),
  ];
}
