import { expect, test } from "vitest";
import { iconPath } from "../../src/editor/icon-path";

test.each([
  ["line", { x1: "3", x2: "21", y1: "0", y2: "6" }, "M3 0 21 6"],
  ["polyline", { points: "4 7 4 4 20 4" }, "M4 7 4 4 20 4"],
  ["polygon", { points: "6 3 20 12 6 21" }, "M6 3 20 12 6 21z"],
  [
    "rect",
    { x: "3", y: "4", width: "18", height: "10", rx: "2" },
    "M5 4h14a2 2 0 0 1 2 2v6a2 2 0 0 1 -2 2h-14a2 2 0 0 1 -2 -2v-6a2 2 0 0 1 2 -2z",
  ],
  [
    "circle",
    { cx: "12", cy: "10", r: "3" },
    "M12 7h0a3 3 0 0 1 3 3v0a3 3 0 0 1 -3 3h0a3 3 0 0 1 -3 -3v0a3 3 0 0 1 3 -3z",
  ],
  [
    "ellipse",
    { cx: "12", cy: "5", rx: "9", ry: "3" },
    "M12 2h0a9 3 0 0 1 9 3v0a9 3 0 0 1 -9 3h0a9 3 0 0 1 -9 -3v0a9 3 0 0 1 9 -3z",
  ],
])("a %s becomes a path", (tag, attributes, path) => {
  expect(iconPath([[tag, attributes]])).toBe(path);
});

test("a relative path counts from the origin, whatever came before it", () => {
  const paths = ["M5 5h2", "m3 7 8 5"].map((d) => ["path", { d }]);
  expect(iconPath(paths)).toBe("M0 0M5 5h2M0 0m3 7 8 5");
});
