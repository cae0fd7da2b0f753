import { expect, test } from "vitest";
import { projectSource } from "../../src/project/embedded";
import { newRecord } from "../../src/project/record";
import { scaledNames } from "../../src/project/resources";
import { qtRegistry } from "../../src/widgets/qt/module";
import { bytesOf } from "../support/forms.js";
import { ART_FILES, ART_RESOURCES, file, formWith, group, qrc, resourcesOf } from "../support/resource-cases.js";

const art = resourcesOf(ART_FILES);
const logoList = qrc(group({}, file("logo.png")));

test("a .qrc file has the resources that rcc gives it", () => {
  const names = new Set(art.listed.filter(({ lang }) => !lang).map(({ resource }) => resource));
  const found = [...names].map((name) => [name, art.listing("f.ui", name).isEmpty ? "" : art.find("f.ui", name)]);
  expect(Object.fromEntries(found)).toEqual(ART_RESOURCES);
  expect([art.absent, art.faults]).toEqual([[], []]);
});

test.each([
  [":/folder/icons/b", { prefix: "/folder", qrc: "art/art.qrc", path: "art/icons/sub/b", viaFolder: true }],
  ["qrc:///dots/x/../one", { resource: ":/dots/one", prefix: "/dots", path: "art/one" }],
  [":german", { lang: "de", path: "art/one" }],
])("%s is listed", (reference, listing) => {
  expect(art.listing("f.ui", reference)).toMatchObject(listing);
});

test("what is missing or broken is told apart", () => {
  const list = qrc(group({}, file("gone.png"), file("../../out.png"), file("/a/b.png")));
  const { absent, faults, listed } = resourcesOf({ "a/a.qrc": list, "a/b.png": "", "b.qrc": "<RCC>\n<<<<<<< HEAD" });
  expect(absent[0]).toEqual({ qrc: "a/a.qrc", file: "gone.png", resource: ":/gone.png" });
  expect([absent.length, listed]).toEqual([3, []]);
  expect(faults).toMatchObject([{ file: "b.qrc", place: { line: 2 } }]);
});

test("a resource is found in the form's own .qrc files, and then in the nearest", () => {
  const resources = resourcesOf({ "a/r.qrc": logoList, "a/logo.png": "", "b/r.qrc": logoList, "b/logo.png": "" });
  expect(resources.find("b/f.ui", ":/logo.png", ["gone.qrc", "../a/r.qrc"])).toBe("a/logo.png");
  expect(resources.find("b/forms/f.ui", ":/logo.png")).toBe("b/logo.png");
  expect(resources.find("f.ui", ":/logo.png")).toBe("a/logo.png");
});

test.each([
  [true, "forms/logo.png"],
  [false, undefined],
])("with findsByName %s, a file that is elsewhere is found as %s", (findsByName, path) => {
  const resources = resourcesOf({ "r.qrc": logoList, "forms/logo.png": "" }, findsByName);
  expect([resources.find("f.ui", ":/logo.png"), resources.find("f.ui", "img/logo.png")]).toEqual([path, path]);
});

test("an export needs each language and density of an image", () => {
  expect(art.variantsOf("art/mark.png")).toEqual(["art/mark@2x.png"]);
  expect(art.neededBy("art/f.ui", ["mark.png", "gone.png"], [])).toEqual(["art/mark.png", "art/mark@2x.png"]);
  expect(art.neededBy("f.ui", [":/flag", ":/mark.png"], []).sort()).toEqual(
    ["art.qrc", "mark.png", "mark@2x.png", "one", "three", "two"].map((name) => `art/${name}`),
  );
  expect(["a.b/c", "a.9.png"].map((path) => scaledNames(path)[0])).toEqual(["a.b/c@2x", "a@2x.9.png"]);
});

test("an export embeds a loose image's variants, and warns of what a .qrc file lacks", async () => {
  const files = ["a.png", "a@3x.png"].map((path) => ({ path, bytes: bytesOf(path) }));
  const record = {
    ...newRecord("App", [{ path: "f.ui", bytes: bytesOf(formWith(["a.png"])) }]),
    files: [...files, { path: "r.qrc", bytes: bytesOf(logoList) }],
  };
  const { source, warnings } = await projectSource(record, { registry: qtRegistry() });
  expect([...source.resources.keys()]).toEqual([":/project/a.png", ":/project/a@3x.png"]);
  expect(warnings).toEqual(["logo.png, which r.qrc lists, was not found"]);
});

test.each([
  ["first", []],
  ["other", [":/project/b/r.qrc/logo.png"]],
])("where a second .qrc file has the %s image under a taken name, the export adds %j", async (contents, added) => {
  const texts = { "a/r.qrc": logoList, "a/logo.png": "first", "b/r.qrc": logoList, "b/logo.png": contents };
  const record = {
    ...newRecord("App", [{ path: "b/f.ui", bytes: bytesOf(formWith([":/logo.png"], "r.qrc")) }]),
    files: Object.entries(texts).map(([path, text]) => ({ path, bytes: bytesOf(text) })),
  };
  const { source } = await projectSource(record, { registry: qtRegistry() });
  expect([...source.resources.keys()]).toEqual([":/logo.png", ...added]);
  expect([...source.forms[0].imagePaths.values()]).toEqual(added);
});

test("thousands of entries among 20,000 paths are all resolved", () => {
  const paths = Array.from({ length: 20_000 }, (_, index) => `d${index % 4000}/${index}.png`);
  const entries = paths.slice(0, 4000).map((path, index) => file(`d${index}`) + file(`lost/${index}.png`));
  const files = { ...Object.fromEntries(paths.map((path) => [path, ""])), "r.qrc": qrc(group({}, entries.join(""))) };
  expect(resourcesOf(files, true).listed).toHaveLength(24_000);
});
