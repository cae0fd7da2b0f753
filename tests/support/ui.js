/** Small builders for the XML of forms. */
const escape = (text) => String(text).replace(/[&<>"\r]/g, (found) => `&#${found.charCodeAt(0)};`);

export function tag(name, attributes = {}, ...children) {
  const spelled = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${spelled.join("")}>${children.flat().join("")}</${name}>`;
}

export const fields = (name, values, attributes) =>
  tag(
    name,
    attributes,
    Object.entries(values).map(([field, value]) => tag(field, {}, escape(value))),
  );

/** Marks XML that is a value already. */
export const raw = (xml) => ({ xml });
export const key = (text) => raw(tag("enum", {}, escape(text)));
export const flags = (text) => raw(tag("set", {}, escape(text)));
export const size = (width, height) => raw(fields("size", { width, height }));
export const rect = (x, y, width, height) => raw(fields("rect", { x, y, width, height }));
export const font = (values) => raw(fields("font", values));
export const policy = (hsizetype, vsizetype, horstretch = 0, verstretch = 0) =>
  raw(fields("sizepolicy", { horstretch, verstretch }, { hsizetype, vsizetype }));

/** A name that starts with `@` makes an `<attribute>`. */
export function properties(values) {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const type = {
      boolean: "bool",
      number: Number.isInteger(value) ? "number" : "double",
      string: name === "buddy" ? "cstring" : "string",
    };
    return tag(
      name[0] === "@" ? "attribute" : "property",
      { name: name.replace("@", "") },
      value.xml ?? tag(type[typeof value], {}, escape(value)),
    );
  });
}

export const widget = (className, name, values = {}, ...children) =>
  tag("widget", { class: className, name }, properties(values), ...children);
export const item = (content, attributes) => tag("item", attributes, content);
export const entry = (text) => item(properties({ text }).join(""));
export const action = (name, values) => tag("action", { name }, properties(values));
export const listed = (...names) => names.map((name) => tag("addaction", { name }));

export const layout = (className, name, values, ...items) =>
  tag(
    "layout",
    { class: className, name, ...values.$ },
    properties({ ...values, $: undefined }),
    items.flat().map((one) => (one.startsWith("<item") ? one : item(one))),
  );
export const column = (name, ...items) => layout("QVBoxLayout", name, {}, ...items);

export const spacer = (name, orientation, sizeType = "Expanding", hint = size(20, 20)) =>
  tag(
    "spacer",
    { name },
    properties({ orientation: key(`Qt::${orientation}`), sizeType: key(`QSizePolicy::${sizeType}`), sizeHint: hint }),
  );

export const connections = (...list) =>
  tag(
    "connections",
    {},
    list.map(([sender, signal, receiver, slot]) => fields("connection", { sender, signal, receiver, slot })),
  );
export const customWidgets = (...list) =>
  tag(
    "customwidgets",
    {},
    list.map(([name, base, header]) => fields("customwidget", { class: name, extends: base, header })),
  );

export function ui(root, ...sections) {
  const name = /name="([^"]*)"/.exec(root)[1];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("ui", { version: "4.0" }, tag("class", {}, name), root, ...sections)}\n`;
}

/** A dialog of 400 by 300 that holds the children. */
export const dialog = (children, ...sections) =>
  ui(widget("QDialog", "Dialog", { geometry: rect(0, 0, 400, 300) }, children), ...sections);
