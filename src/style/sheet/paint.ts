/** Colours and gradients of a style sheet as CSS. All of it is built from parsed numbers, so it can fetch nothing. */
import { parseColor } from "../color";
import { splitOutside, unquote } from "../css";
import type { ColorGroup } from "../palette";

export interface Paint {
  /** The colour, or a gradient's first. */
  readonly color: string;
  /** For `background-image`. */
  readonly gradient?: string;
}

function colorOf(text: string, colors: ColorGroup): string | undefined {
  const role = /^palette\s*\(\s*([a-z-]+)\s*\)$/i.exec(text)?.[1]?.replaceAll("-", "").toLowerCase();
  return role ? Object.entries(colors).find(([name]) => name.toLowerCase() === role)?.[1] : parseColor(text);
}

export function parsePaint(text: string, colors: ColorGroup): Paint | undefined {
  const [, kind, body] = /^q(linear|radial|conical)gradient\s*\((.*)\)$/is.exec(text) ?? [];
  if (!kind) {
    const color = colorOf(text, colors);
    return color === undefined ? undefined : { color };
  }
  const settings = new Map<string, string>();
  const stops: { at: number; color: string }[] = [];
  for (const part of splitOutside(body!.replace(/\s+(?=(stop|[xy][12]|[cf][xy]|radius|angle)\s*:)/g, ","), /,/)) {
    const [, name = "", value = ""] = /^(\w+)\s*:\s*(.*)$/s.exec(part) ?? [];
    const color = name === "stop" && colorOf(value.replace(/^[\d.]+\s*/, ""), colors);
    if (color) stops.push({ at: parseFloat(value) || 0, color });
    else settings.set(name, value);
  }
  if (stops.length === 0) return undefined;
  stops.sort((a, b) => a.at - b.at);
  const number = (name: string): number => parseFloat(settings.get(name) ?? "") || 0;
  if (kind.toLowerCase() === "conical") {
    // Qt turns anticlockwise from three o'clock, and CSS clockwise from twelve.
    const list = stops.toReversed().map(({ at, color }) => `${color} ${1 - at}turn`);
    const centre = `${number("cx") * 100}% ${number("cy") * 100}%`;
    return {
      color: stops[0]!.color,
      gradient: `conic-gradient(from ${90 - number("angle")}deg at ${centre}, ${list.join(", ")})`,
    };
  }
  // SVG's gradients are stretched over their box just as Qt's are, which those of CSS are not.
  const isLinear = kind.toLowerCase() === "linear";
  const tag = isLinear ? "linearGradient" : "radialGradient";
  const coordinates = (isLinear ? ["x1", "y1", "x2", "y2"] : ["cx", "cy", "radius", "fx", "fy"]).map(
    (name) => `${name.replace("radius", "r")}="${number(name)}"`,
  );
  const spread = ["repeat", "reflect"].find((method) => method === settings.get("spread")) ?? "pad";
  const svg = [
    '<svg xmlns="http://www.w3.org/2000/svg">',
    `<${tag} id="g" ${coordinates.join(" ")} spreadMethod="${spread}">`,
    ...stops.map(({ at, color }) => `<stop offset="${at}" stop-color="${color}"/>`),
    `</${tag}><rect width="100%" height="100%" fill="url(#g)"/></svg>`,
  ];
  return { color: stops[0]!.color, gradient: `url("data:image/svg+xml,${encodeURIComponent(svg.join(""))}")` };
}

/** The path in `url(...)`. It is only ever looked up among the project's files. */
export function parseUrl(text: string): string | undefined {
  const inner = /^url\s*\((.*)\)$/is.exec(text)?.[1];
  return inner === undefined ? undefined : unquote(inner);
}
