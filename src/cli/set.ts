import { parseValueText } from "../widgets/core/value-text";
import { InputError } from "../uifile/input-error";
import { writeForm } from "../uifile/ui-file";
import { UsageError, type Command } from "./command";
import { forEachFile, openForm } from "./files";
import { editInPlace } from "./write-file";
import { MODULE_OPTIONS } from "./modules";

export const set: Command = {
  name: "set",
  synopsis: "[OBJECT.]PROPERTY=VALUE FILE...",
  summary: "Set a property in place, changing no other line. With no OBJECT, on the form itself.",
  example: 'qtarch set okButton.text="Sign in" login.ui',
  options: MODULE_OPTIONS,
  run({ operands: [assignment = "", ...files], surroundingsOf }) {
    const [, objectName, property, text] = /^(?:([^=]+)\.)?([^=.]+)=(.*)$/s.exec(assignment) ?? [];
    if (property === undefined || text === undefined)
      throw new UsageError(`expected [OBJECT.]PROPERTY=VALUE, not "${assignment}"`);
    return forEachFile(files, async (path) => {
      const { environment } = await surroundingsOf(path);
      const save = editInPlace(path);
      const tree = openForm(path, environment, "editing").tree;
      const object = objectName ? tree.find(objectName) : tree.root;
      if (!object) throw new InputError(path, `the form has no object named ${objectName}`);
      const type = object.spec(property)?.type ?? object.properties.get(property)?.type;
      if (!type) throw new InputError(path, `${object.name}, a ${object.className}, has no property ${property}`);
      object.set(property, parseValueText(type, text, object.saved(property), property));
      if (tree.form.history.undoLabel) save(writeForm(tree.form));
    });
  },
};
