/** The ids of each toolbar's commands, by its name. */
export const TOOLBARS: Readonly<Record<string, readonly string[]>> = {
  File: ["form.new", "file.open", "file.download"],
  Edit: ["edit.undo", "edit.redo"],
  Modes: ["mode.widgets", "mode.connections", "mode.buddies", "mode.tabOrder"],
  Layout: ["horizontal", "vertical", "grid", "form", "break", "adjustSize"].map((name) => `layout.${name}`),
  Form: ["form.preview", "view.code", "view.problems", "help.whatsThis"],
};
