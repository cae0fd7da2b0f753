/** For widgets that have parts to press, such as a row of buttons or of tabs. */
import { contains, type Point, type Rect } from "../../layout/geometry";
import { STRETCH } from "../qt/buttons/dialog-button-box";
import type { Mnemonic } from "./behaviour";

export function indexAt(rects: readonly (Rect | undefined)[], point: Point): number | undefined {
  const index = rects.findIndex((rect) => rect && contains(rect, point));
  return index < 0 ? undefined : index;
}

export function partsOfRow(captions: readonly string[]): number[] {
  return [...captions.keys()].filter((index) => captions[index] !== STRETCH);
}

export function mnemonicsOfRow(captions: readonly string[], activate: (part: number) => void): Mnemonic[] {
  return captions.map((text, part) => ({ text, run: () => activate(part) }));
}
