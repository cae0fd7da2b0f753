import { EditError } from "../../form/names";
import type { Point, Rect } from "../../layout/geometry";
import { heldSpacer } from "../../widgets/core/form-geometry";
import type { Creatable } from "../state/creatables";
import { destinationNear, type Destination } from "../edits/destination";
import { addNew } from "../edits/place";
import type { Session } from "../state/session";
import { dropping } from "./dropping";
import type { Tool } from "./tool";

const GHOST = { width: 80, height: 22 };

function add(session: Session, creatable: Creatable, destination: Destination): void {
  const added = session.edit(`Add ${creatable.label}`, () => addNew(session.tree, creatable.create(), destination));
  session.show(added.parentWidget && heldSpacer(added.parentWidget) ? added.parentWidget : added);
}

/** A click in the palette or a menu: the new object goes into or after what is selected. */
export function addNearSelection(session: Session, creatable: Creatable): void {
  const arrivals = [creatable.create()];
  const destination = destinationNear(session.current, arrivals) ?? destinationNear(session.tree.root, arrivals);
  if (!destination) throw new EditError(`There is no place for a ${creatable.label} here. Select a container first.`);
  add(session, creatable, destination);
}

export function dragNew(session: Session, creatable: Creatable): Tool {
  const outline = ({ x, y }: Point): Rect[] => [{ x: x - 10, y: y - 10, ...(creatable.initialSize ?? GHOST) }];
  return dropping(session, [creatable.create()], outline, (drop) => add(session, creatable, drop));
}
