import type { IconNode } from "lucide";

function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  const [a, b] = [Math.min(rx, width / 2), Math.min(ry, height / 2)];
  const [across, down] = [width - 2 * a, height - 2 * b];
  const corner = (dx: number, dy: number): string => `a${a} ${b} 0 0 1 ${dx} ${dy}`;
  const sides = [`h${across}`, corner(a, b), `v${down}`, corner(-a, b), `h${-across}`, corner(-a, -b), `v${-down}`];
  return `M${x + a} ${y}${sides.join("")}${corner(a, -b)}z`;
}

function outline([tag, attributes]: IconNode[number]): string {
  const number = (...names: string[]): number => Number(names.map((name) => attributes[name]).find(Boolean) ?? 0);
  const [rx, ry] = [number("r", "rx", "ry"), number("r", "ry", "rx")];
  // A path that opens with a relative move counts from the origin, and not from where the shape before it ended.
  if (tag === "path") return `M0 0${attributes.d}`;
  if (tag === "line") return `M${number("x1")} ${number("y1")} ${number("x2")} ${number("y2")}`;
  if (tag === "rect") return roundedBox(number("x"), number("y"), number("width"), number("height"), rx, ry);
  if (tag === "circle" || tag === "ellipse")
    return roundedBox(number("cx") - rx, number("cy") - ry, 2 * rx, 2 * ry, rx, ry);
  return `M${attributes.points}${tag === "polygon" ? "z" : ""}`;
}

/** All the strokes of an icon, as the data of one SVG path. */
export function iconPath(icon: IconNode): string {
  return icon.map(outline).join("");
}
