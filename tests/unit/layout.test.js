// Every rectangle here is the one that Qt 6.4 gives the same form, compiled by uic.
import fc from "fast-check";
import { expect, test } from "vitest";
import { distribute } from "../../src/layout/tracks";
import { open, rectOf } from "../support/forms.js";
import { LAYOUT_CASES } from "../support/layout-cases.js";
import recorded from "./layout.recorded.json";

test.each(Object.keys(LAYOUT_CASES))("%s", (name) => {
  const tree = open(LAYOUT_CASES[name]);
  expect(Object.fromEntries(Object.keys(recorded[name]).map((widget) => [widget, rectOf(tree, widget)]))).toEqual(
    recorded[name],
  );
});

test("tracks that can take any space take all of it, in order, within their limits", () => {
  const track = fc.record({ min: fc.nat(50), extra: fc.nat(100), stretch: fc.nat(3), expands: fc.boolean() });
  fc.assert(
    fc.property(fc.array(track, { minLength: 1, maxLength: 8 }), fc.nat(1500), (given, spare) => {
      const tracks = given.map((one, index) => ({
        ...one,
        hint: one.min + one.extra,
        max: 524287,
        empty: false,
        gap: index < given.length - 1 ? 6 : 0,
      }));
      const space = spare + tracks.reduce((total, { min, gap }) => total + min + gap, 0);
      const spans = distribute(tracks, 0, space);
      spans.forEach(({ start, length }, index) => {
        expect(length).toBeGreaterThanOrEqual(tracks[index].min);
        expect(start + length + tracks[index].gap).toBe(spans[index + 1]?.start ?? space);
      });
    }),
    { seed: 3, numRuns: 300 },
  );
});
