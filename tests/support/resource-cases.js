/** .qrc files that use what rcc understands, with the files around them. Each file holds its own path. */
import { Resources } from "../../src/project/resources";
import { column, dialog, raw, tag, widget } from "./ui.js";

export const qrc = (...groups) => tag("RCC", {}, groups);
export const group = (attributes, ...files) => tag("qresource", attributes, files);
export const file = (name, attributes) => tag("file", attributes, name);

/** A form with a label for each image, which includes the .qrc files at `locations`. */
export function formWith(images, ...locations) {
  const labels = images.map((image, index) =>
    widget("QLabel", `image${index}`, { pixmap: raw(tag("pixmap", {}, image)) }),
  );
  const includes = locations.map((location) => tag("include", { location }));
  return dialog(column("box", ...labels), tag("resources", {}, includes));
}

/** For a project that has these texts at these paths. */
export function resourcesOf(texts, findsByName = false) {
  const paths = Object.keys(texts);
  const qrcs = paths.filter((path) => path.endsWith(".qrc")).map((path) => [path, Buffer.from(texts[path])]);
  return Resources.of(paths, new Map(qrcs), { findsByName });
}

const PATHS = [
  "art/icons/a",
  "art/icons/.hidden",
  "art/icons/.cache/c",
  "art/icons/sub/a",
  "art/icons/sub/b",
  "art/one",
  "art/two",
  "art/three",
  "art/mark.png",
  "art/mark@2x.png",
  "up/u",
];

export const ART_QRC = qrc(
  group(
    { prefix: "folder" },
    file("icons"),
    file("icons/sub/", { alias: "renamed/" }),
    file("icons/sub", { alias: "" }),
  ),
  group({ prefix: "/dots/" }, file("../up/u"), file("icons/../one"), file("two", { alias: "x/../y" }), file("./three")),
  group({ prefix: "above" }, file("../up"), file("one", { alias: "../../out" })),
  group({}, file("one", { alias: "twice" }), file("two", { alias: "twice" }), file("mark.png"), file("mark@2x.png")),
  group(
    { lang: "de" },
    file("two", { alias: "flag" }),
    file("one", { alias: "german" }),
    file("two", { alias: "german" }),
  ),
  group({}, file("one", { alias: "flag" }), file("three", { alias: "blank", empty: "true" })),
  group({ lang: "de_AT" }, file("three", { alias: "flag" })),
);

export const ART_FILES = { ...Object.fromEntries(PATHS.map((path) => [path, path])), "art/art.qrc": ART_QRC };

/** What a program in no particular language reads. The tests on real Qt hold this to rcc. */
export const ART_RESOURCES = {
  ":/folder/icons/a": "art/icons/sub/a",
  ":/folder/icons/b": "art/icons/sub/b",
  ":/folder/renamed/a": "art/icons/sub/a",
  ":/folder/renamed/b": "art/icons/sub/b",
  ":/folder/a": "art/icons/sub/a",
  ":/folder/b": "art/icons/sub/b",
  ":/dots/up/u": "up/u",
  ":/dots/one": "art/one",
  ":/dots/y": "art/two",
  ":/dots/three": "art/three",
  ":/above/up/u": "up/u",
  ":/above/out": "art/one",
  ":/twice": "art/two",
  ":/mark.png": "art/mark.png",
  ":/mark@2x.png": "art/mark@2x.png",
  ":/flag": "art/one",
  ":/blank": "",
};
