/** What a style sheet says about one widget or sub-control in one state. */
import { addMargins, clamp, NO_MARGINS, perAxis, type Margins, type PerAxis, type Size } from "../../layout/geometry";
import { applyFontDeclaration, expandSides, parseLength, splitOutside, unquote } from "../css";
import { metricsOf, type Font } from "../font";
import type { ColorGroup } from "../palette";
import { parsePaint, parseUrl, type Paint } from "./paint";

export const SIDES = ["top", "right", "bottom", "left"] as const;
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];
const BORDER_STYLES = /^(none|solid|dashed|dotted|double|groove|ridge|inset|outset|dot-dash|dot-dot-dash|native)$/;

type Side = (typeof SIDES)[number];
type Sides<T> = Partial<Record<Side, T>>;

export class StyleRule {
  font: Partial<Font> = {};
  color?: string;
  background?: Paint;
  backgroundImage?: string;
  borderImage?: { readonly path: string; readonly cuts: readonly number[] };
  image?: string;
  readonly borderStyle: Sides<string> = {};
  readonly borderColor: Sides<string> = {};
  readonly radii = [0, 0, 0, 0];
  /** Whatever has no field here, by its name. */
  readonly others = new Map<string, string>();
  private readonly lengths: Record<"margin" | "padding" | "border", Sides<number>> = {
    margin: {},
    padding: {},
    border: {},
  };
  private mentionsBorder = false;

  /** `baseFont` is the widget's own, which `em` and `ex` count in once the rule has changed it. */
  constructor(
    readonly declarations: readonly (readonly [string, string])[],
    private readonly baseFont: Font,
    private readonly colors: ColorGroup,
  ) {
    for (const [name, value] of declarations) this.font = { ...this.font, ...applyFontDeclaration(name, value) };
    for (const [name, value] of declarations) this.apply(name, value);
  }

  private toPixels(text: string): number | undefined {
    const metrics = /e[mx]$/i.test(text) ? metricsOf({ ...this.baseFont, ...this.font }) : undefined;
    return parseLength(text, metrics?.height, metrics && Math.round(metrics.ascent * 0.59));
  }

  private apply(name: string, value: string): void {
    const words = splitOutside(value, /\s/);
    const [, group, side, aspect] =
      /^(margin|padding|border)(?:-(top|right|bottom|left))?(?:-(width|style|color))?$/.exec(name) ?? [];
    const corner = CORNERS.findIndex((one) => name === `border-${one}-radius`);
    this.mentionsBorder ||= name.startsWith("border") && value !== "native";
    if (group) this.applySides(group as "margin" | "padding" | "border", side as Side | undefined, aspect, words);
    else if (name === "border-radius") this.radii.fill(this.toPixels(words[0] ?? "") ?? 0);
    else if (corner >= 0) this.radii[corner] = this.toPixels(words[0] ?? "") ?? 0;
    else if (name === "color") this.color = this.paintOf(value)?.color ?? this.color;
    else if (name === "image") this.image = parseUrl(words[0] ?? "");
    else if (name === "background-image") this.backgroundImage = parseUrl(value);
    else if (name === "background-color") this.background = this.paintOf(value);
    else if (name === "background") {
      this.backgroundImage = words.map(parseUrl).find(Boolean);
      this.background =
        this.paintOf(value) ??
        words
          .filter((word) => !/repeat|left|right|top|bottom|center/.test(word))
          .map((word) => this.paintOf(word))
          .find(Boolean);
    } else if (name === "border-image") {
      const path = parseUrl(words[0] ?? "");
      this.borderImage = path ? { path, cuts: words.flatMap((word) => parseLength(word) ?? []) } : undefined;
    } else this.others.set(name, unquote(value));
  }

  private applySides(
    group: "margin" | "padding" | "border",
    side: Side | undefined,
    aspect: string | undefined,
    words: string[],
  ): void {
    const assign = <T>(target: Sides<T>, values: (T | undefined)[]): void => {
      if (values.length && !values.includes(undefined))
        Object.assign(target, side ? { [side]: values[0] } : expandSides(values));
    };
    const colorOf = (word: string): string | undefined => this.paintOf(word)?.color;
    if (group !== "border" || aspect === "width")
      assign(
        this.lengths[group],
        words.map((word) => this.toPixels(word)),
      );
    else if (aspect === "style")
      assign(
        this.borderStyle,
        words.map((word) => BORDER_STYLES.exec(word)?.[0]),
      );
    else if (aspect === "color") assign(this.borderColor, words.map(colorOf));
    else {
      const others = words.filter((word) => !BORDER_STYLES.test(word));
      assign(this.lengths.border, [
        others.map((word) => this.toPixels(word)).find((width) => width !== undefined) ?? 0,
      ]);
      assign(this.borderStyle, [words.find((word) => BORDER_STYLES.test(word)) ?? "none"]);
      assign(this.borderColor, [others.map(colorOf).find(Boolean)]);
    }
  }

  paintOf(text: string | undefined): Paint | undefined {
    return text && text !== "none" ? parsePaint(text, this.colors) : undefined;
  }

  length(name: string): number | undefined {
    return this.toPixels(this.others.get(name) ?? "");
  }

  get margin(): Margins {
    return { ...NO_MARGINS, ...this.lengths.margin };
  }

  get padding(): Margins {
    return { ...NO_MARGINS, ...this.lengths.padding };
  }

  /** A side with no style has no width, unless an image is cut for it. */
  get border(): Margins {
    const width = (side: Side): number =>
      (this.borderStyle[side] ?? "none") === "none" && !this.borderImage ? 0 : (this.lengths.border[side] ?? 0);
    return expandSides(SIDES.map(width));
  }

  /** Margin, border and padding together. */
  get box(): Margins {
    const { margin, border, padding } = this;
    return expandSides(SIDES.map((side) => margin[side] + border[side] + padding[side]));
  }

  /** The box, with the width that the style's own border has wherever the sheet leaves that in place. */
  frame(nativeBorder: number): Margins {
    const { box } = this;
    return this.hasOwnBorder ? box : expandSides(SIDES.map((side) => box[side] + nativeBorder));
  }

  get hasBox(): boolean {
    return Object.keys({ ...this.lengths.margin, ...this.lengths.padding }).length > 0 || this.others.has("spacing");
  }

  get hasBorder(): boolean {
    return this.mentionsBorder;
  }

  /** Whether the sheet replaces the style's own frame. A radius or a colour alone does not. */
  get hasOwnBorder(): boolean {
    return !!this.borderImage || this.radii.some(Boolean) || (this.borderStyle.top ?? "native") !== "native";
  }

  /** Whether the sheet's box model, and not the style, decides the size. */
  get takesOverSize(): boolean {
    return this.hasBox || this.hasOwnBorder;
  }

  get isDrawn(): boolean {
    return this.hasOwnBorder || !!this.background || !!this.backgroundImage || !!this.image;
  }

  /** The size of the contents, after `width`, `height` and their limits. */
  adjusted(contents: Size): Size {
    return perAxis((axis) =>
      clamp(
        this.length(axis) ?? contents[axis],
        this.length(`min-${axis}`) ?? 0,
        this.length(`max-${axis}`) ?? Infinity,
      ),
    );
  }

  around(contents: Size): Size {
    return addMargins(this.adjusted(contents), this.box);
  }

  /** The widget's minimum or maximum size, on the axes where the sheet sets one. */
  limit(kind: "min" | "max"): PerAxis<number | undefined> {
    const extra = addMargins({ width: 0, height: 0 }, this.box);
    return perAxis((axis) => {
      const limit = this.length(`${kind}-${axis}`);
      return limit === undefined
        ? undefined
        : Math[kind === "min" ? "max" : "min"](limit, this.length(axis) ?? limit) + extra[axis];
    });
  }
}
