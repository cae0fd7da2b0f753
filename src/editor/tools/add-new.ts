import { EditError } from "../../form/names";
import { contains, type Point, type Rect } from "../../layout/geometry";
import { heldSpacer } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { edgeProperty } from "../../widgets/qt/families";
import type { Creatable } from "../state/creatables";
import { adopter, destinationNear, type Destination } from "../edits/destination";
import { addNew } from "../edits/place";
import type { Session } from "../state/session";
import { choosingEdge } from "./drag-to-edge";
import { dropping } from "./dropping";
import type { Pointer, Tool } from "./tool";

const GHOST = { width: 80, height: 22 };

function add(
  session: Session,
  creatable: Creatable,
  destination: Destination,
  setUp?: (added: DlgObject) => void,
): void {
  const added = session.edit(`Add ${creatable.label}`, () => {
    const object = addNew(session.tree, creatable.create(), destination);
    creatable.setUp?.(object);
    setUp?.(object);
    return object;
  });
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
  const { root } = session.tree;
  const fresh = creatable.create();
  const [adopted, property] = [adopter(root, [fresh]), edgeProperty(fresh, root)];
  if (adopted && property) {
    const tool = choosingEdge(session, fresh, property, (area) =>
      add(session, creatable, adopted, (added) => added.set(property, area)),
    );
    const onForm = (act: Tool["move"]) => (pointer: Pointer) =>
      contains(root.rect, pointer.point) ? act(pointer) : tool.cancel();
    return {
      ...tool,
      move: onForm((pointer) => tool.move(pointer)),
      release: onForm((pointer) => tool.release(pointer)),
    };
  }
  const outline = ({ x, y }: Point): Rect[] => [{ x: x - 10, y: y - 10, ...(creatable.initialSize ?? GHOST) }];
  return dropping(session, [fresh], outline, (drop) => add(session, creatable, drop));
}
