import { listedActions, SEPARATOR } from "../widgets/core/action";
import { isOnCanvas } from "../widgets/core/form-geometry";
import { chordOf } from "../widgets/core/keys";
import type { DlgObject } from "../widgets/core/object";
import type { Rule } from "./rule";

export const shortcutClash: Rule = {
  id: "shortcut-clash",
  summary: "Two actions or buttons with the same shortcut, of which Qt then triggers neither",
  find({ tree: { widgets } }) {
    // An action has no shortcut until a widget lists it, and one for a single widget meets no other.
    const actions = widgets.flatMap(listedActions).filter((entry) => entry !== SEPARATOR);
    const owners = new Map<string, DlgObject>();
    return [...new Set([...actions, ...widgets.filter(isOnCanvas)])].flatMap((object) => {
      const keys = object.spec("shortcut") && object.getText("shortcut");
      if (!keys || object.get("enabled") === false || /^Widget/.test(String(object.get("shortcutContext")))) return [];
      const chord = chordOf(keys);
      const earlier = owners.get(chord);
      if (!earlier) owners.set(chord, object);
      return earlier
        ? { at: object.element, message: `${object.name} and ${earlier.name} both have the shortcut ${keys}` }
        : [];
    });
  },
};
