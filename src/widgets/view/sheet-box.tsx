import type { CSSProperties, VNode } from "preact";
import { inset, type Rect } from "../../layout/geometry";
import { expandSides } from "../../style/css";
import { SIDES, type StyleRule } from "../../style/sheet/rule";
import type { WidgetTree } from "../core/tree";
import { useWidget } from "./context";

export function rectStyle({ x, y, width, height }: Rect): CSSProperties {
  return {
    insetInlineStart: `${x}px`,
    top: `${y}px`,
    width: `${Math.max(0, width)}px`,
    height: `${Math.max(0, height)}px`,
  };
}

/** Only the words that CSS and Qt share get through. */
function keywords(text: string | undefined, allowed: RegExp): string | undefined {
  return (
    text
      ?.split(/\s+/)
      .filter((word) => allowed.test(word))
      .join(" ") || undefined
  );
}

const PLACES = /^(left|right|top|bottom|center)$/;

function layers(rule: StyleRule, tree: WidgetTree, rect: Rect): string[] {
  const [image, behind] = [tree.picture(rule.image), tree.picture(rule.backgroundImage)];
  const place = (name: string, otherwise: string): string => keywords(rule.others.get(name), PLACES) ?? otherwise;
  const repeat = keywords(rule.others.get("background-repeat"), /^(no-repeat|repeat-[xy])$/) ?? "repeat";
  // An image is scaled down to fit, and never up.
  const fit = image && (image.width > rect.width || image.height > rect.height) ? "contain" : "auto";
  const { gradient, color } = rule.background ?? {};
  return [
    ...(image ? [`url("${image.url}") ${place("image-position", "center")} / ${fit} no-repeat`] : []),
    ...(behind ? [`url("${behind.url}") ${place("background-position", "left top")} ${repeat}`] : []),
    gradient ? `${gradient} border-box` : (color ?? "none"),
  ];
}

/** The background, border and image that a style sheet gives a rectangle. */
export function SheetBox({ rule, rect }: { rule: StyleRule; rect: Rect }): VNode {
  const { tree } = useWidget();
  const box = inset(rect, rule.margin);
  const { border, borderImage, radii } = rule;
  const bySide = (value: (side: (typeof SIDES)[number]) => string | number): string => SIDES.map(value).join(" ");
  const picture = tree.picture(borderImage?.path);
  const cuts = borderImage?.cuts.length ? expandSides(borderImage.cuts) : border;
  // Where CSS would shrink corners that do not fit, Qt leaves them square.
  const fits = radii.every((radius, at) => radius + radii[(at + 1) % 4]! <= (at % 2 ? box.height : box.width));
  const style: CSSProperties = {
    ...rectStyle(box),
    background: layers(rule, tree, box).join(", "),
    borderWidth: bySide((side) => `${border[side]}px`),
    borderStyle: bySide((side) =>
      (rule.borderStyle[side] ?? "solid").replace(/.*dot-dash/, "dashed").replace("native", "none"),
    ),
    borderColor: bySide((side) => rule.borderColor[side] ?? rule.color ?? "var(--WindowText)"),
    borderRadius: fits ? radii.map((radius) => `${radius}px`).join(" ") : undefined,
    borderImage: picture && `url("${picture.url}") ${bySide((side) => cuts[side])} fill`,
  };
  return <div class="q" style={style} />;
}
