/** Property values as expressions. */
import { capitalized, isIdentifier } from "../form/names";
import { COLOR_GROUPS, ICON_STATES, isBold, themeIconName } from "../form/values";
import type { BrushValue, FontValue, GradientValue, IconValue, PaletteValue, Translation, Value } from "../form/values";
import type { Color } from "../style/color";
import { QT_ENUMS, type Versions } from "../widgets/catalogue/catalogue";
import { KEY_SUCCESSORS } from "../widgets/catalogue/changes";
import { callOf, enumOf, literal, staticCall, stringOf, valueOf, type Expr } from "../widgets/code/statements";
import type { PropertyDeclaration } from "../widgets/core/class-info";
import { imageMentions, isResourcePath } from "../widgets/core/image-references";
import { isQualifiedName } from "./identifiers";

/** A value that cannot become code. The property is left out, with a warning. */
export class UnusableValue extends Error {}

export interface ValueWriter {
  local(made: Expr): Expr;
  call(target: Expr, method: string, ...args: Expr[]): void;
  guarded(versions: Versions | undefined, emit: () => void): void;
}

const whole = (number: number): Expr => literal(Math.trunc(number));
const real = (value: number): Expr => ({ kind: "literal", value, isReal: true });

function knownKey(type: string, key: string): Expr {
  const keys = QT_ENUMS.get(type)?.keys;
  if (keys ? !Object.hasOwn(keys, key) : !isIdentifier(key)) throw new UnusableValue(`${type} has no key "${key}"`);
  return enumOf(type, key);
}

function enumExpr(keys: readonly string[], scope: string | undefined, spec: PropertyDeclaration | undefined): Expr {
  const isNamedBy = (type: string): boolean =>
    type === scope || (type.startsWith(`${scope}::`) && keys.every((key) => key in QT_ENUMS.get(type)!.keys));
  const type = spec?.enum ?? [...QT_ENUMS.keys()].find(isNamedBy);
  if (type) {
    keys.forEach((key) => knownKey(type, key));
    return enumOf(type, ...keys.flatMap((key) => KEY_SUCCESSORS.get(`${type}::${key}`) ?? key));
  }
  if (!scope || !keys.length || ![scope, ...keys].every(isQualifiedName)) {
    throw new UnusableValue(`"${keys.join("|")}" does not say which enum it belongs to`);
  }
  return { kind: "enum", scope, keys };
}

/** The releases of Qt that have every key of an enum's value. */
export function versionsOfKeys(expr: Expr): Versions | undefined {
  if (expr.kind !== "enum") return undefined;
  const versions = QT_ENUMS.get(`${expr.scope}::${expr.enumName}`)?.versions;
  return expr.keys.map((key) => versions?.[key]).find(Boolean);
}

function textExpr(text: string, translation: Translation | undefined): Expr {
  return text && translation && !translation.notr ? { kind: "translated", text, translation } : stringOf(text);
}

function colorExpr({ red, green, blue, alpha }: Color): Expr {
  return valueOf("QColor", ...[red, green, blue, ...(alpha < 255 ? [alpha] : [])].map(whole));
}

const GRADIENT_COORDINATES: Record<string, string[]> = {
  LinearGradient: ["startx", "starty", "endx", "endy"],
  RadialGradient: ["centralx", "centraly", "radius", "focalx", "focaly"],
  ConicalGradient: ["centralx", "centraly", "angle"],
};

export class ValueBuilder {
  private readonly built = new Map<string, Expr>();

  constructor(
    private readonly code: ValueWriter,
    private readonly imagePaths: ReadonlyMap<string, string>,
  ) {}

  exprOf(stored: Value, spec?: PropertyDeclaration): Expr {
    const { type, value } = stored;
    switch (type) {
      case "bool":
        return literal(value);
      case "int":
        return whole(value);
      case "double":
        return real(value);
      case "string":
        return this.withImages(value, stored.translation ?? {});
      case "cstring":
      case "char":
        return stringOf(value);
      case "keysequence":
        return valueOf("QKeySequence", textExpr(value, stored.translation ?? {}));
      case "url":
        return valueOf("QUrl", stringOf(value));
      case "stringlist":
        return { kind: "list", items: value.map((text) => textExpr(text, stored.translation ?? {})) };
      case "enum":
      case "flags":
        return enumExpr(typeof value === "string" ? [value] : value, stored.scope, spec);
      case "cursor":
        return valueOf("QCursor", knownKey("Qt::CursorShape", value));
      case "point":
      case "size":
      case "rect":
        return valueOf(`Q${capitalized(type)}`, ...(Object.values(value) as number[]).map(whole));
      case "pointf":
      case "sizef":
      case "rectf":
        return valueOf(`Q${capitalized(type.slice(0, -1))}F`, ...(Object.values(value) as number[]).map(real));
      case "color":
        return colorExpr(value);
      case "date":
        return valueOf("QDate", ...[value.year, value.month, value.day].map(whole));
      case "time":
        return valueOf("QTime", ...[value.hour, value.minute, value.second].map(whole));
      case "datetime":
        return valueOf("QDateTime", this.exprOf({ type: "date", value }), this.exprOf({ type: "time", value }));
      case "locale":
        return valueOf(
          "QLocale",
          knownKey("QLocale::Language", value.language),
          knownKey("QLocale::Country", value.country),
        );
      case "sizepolicy":
        return valueOf(
          "QSizePolicy",
          ...[value.horizontal, value.vertical].map((key) => enumOf("QSizePolicy::Policy", key)),
        );
      case "pixmap":
        return value.path ? valueOf("QPixmap", this.image(value.path)) : valueOf("QPixmap");
      case "brush":
        return this.brush(value);
      case "font":
        return this.once(stored, () => this.font(value));
      case "icon":
        return this.once(stored, () => this.icon(value));
      case "palette":
        return this.once(stored, () => this.palette(value));
    }
  }

  private image(path: string): Expr {
    return { kind: "imagePath", path: this.imagePaths.get(path.trim()) ?? path };
  }

  /** A style sheet or rich text, pointing at the embedded copies of its images. Translators see it unchanged. */
  private withImages(text: string, translation: Translation): Expr {
    return imageMentions(text).reduce(
      (expr, mention): Expr => {
        const path = this.imagePaths.get(mention.path);
        if (!path || !isResourcePath(path)) return expr;
        const moved = mention.text.replace(mention.path, () => path);
        return expr.kind === "string"
          ? stringOf(expr.text.replaceAll(mention.text, () => moved))
          : callOf(expr, "replace", stringOf(mention.text), stringOf(moved));
      },
      textExpr(text, translation),
    );
  }

  /** Equal values share one local. */
  private once({ type, value }: Value, build: () => Expr): Expr {
    const key = type + JSON.stringify(value);
    let expr = this.built.get(key);
    if (!expr) this.built.set(key, (expr = build()));
    return expr;
  }

  private font(value: FontValue): Expr {
    const flag = (on: boolean | undefined): Expr | undefined => (on === undefined ? undefined : literal(on));
    const key = (type: string, name: string | undefined): Expr | undefined => (name ? knownKey(type, name) : undefined);
    const smoothing =
      value.antialiasing === undefined ? undefined : value.antialiasing ? "PreferDefault" : "NoAntialias";
    const settings = {
      setFamily: value.family ? stringOf(value.family) : undefined,
      setPointSize: value.pointsize && value.pointsize > 0 ? whole(value.pointsize) : undefined,
      setBold: value.fontweight ? undefined : flag(isBold(value)),
      setWeight: key("QFont::Weight", value.fontweight),
      setItalic: flag(value.italic),
      setUnderline: flag(value.underline),
      setStrikeOut: flag(value.strikeout),
      setKerning: flag(value.kerning),
      setStyleStrategy: key("QFont::StyleStrategy", value.stylestrategy ?? smoothing),
      setHintingPreference: key("QFont::HintingPreference", value.hintingpreference),
    };
    const font = this.code.local(valueOf("QFont"));
    for (const [method, argument] of Object.entries(settings)) if (argument) this.code.call(font, method, argument);
    return font;
  }

  private icon({ theme, states }: IconValue): Expr {
    const given = ICON_STATES.filter((state) => /[^.\s]/.test(states[state] ?? ""));
    let files = valueOf("QIcon");
    if (given.length === 1 && given[0] === "normaloff") files = valueOf("QIcon", this.image(states.normaloff!));
    else if (given.length) {
      files = this.code.local(files);
      for (const state of given) {
        const [, mode, power] = /^(.*?)(on|off)$/.exec(state)!;
        const when = [enumOf("QIcon::Mode", capitalized(mode!)), enumOf("QIcon::State", capitalized(power!))];
        this.code.call(files, "addFile", this.image(states[state]!), valueOf("QSize"), ...when);
      }
    }
    return theme
      ? staticCall("QIcon", "fromTheme", stringOf(themeIconName(theme)), ...(given.length ? [files] : []))
      : files;
  }

  private brush({ style, color, gradient, texture }: BrushValue): Expr {
    if (gradient) return valueOf("QBrush", this.gradient(gradient));
    if (texture) return valueOf("QBrush", valueOf("QPixmap", this.image(texture.path)));
    const pattern = style === "SolidPattern" ? [] : [knownKey("Qt::BrushStyle", style)];
    return color ? valueOf("QBrush", colorExpr(color), ...pattern) : valueOf("QBrush");
  }

  private gradient({ settings, stops }: GradientValue): Expr {
    const type = Object.keys(GRADIENT_COORDINATES).find((name) => name === settings.type);
    if (!type) throw new UnusableValue(`"${settings.type}" is not a kind of gradient`);
    const coordinates = GRADIENT_COORDINATES[type]!.map((name) => real(parseFloat(settings[name] ?? "") || 0));
    const spread = knownKey("QGradient::Spread", settings.spread ?? "PadSpread");
    const mode = knownKey("QGradient::CoordinateMode", settings.coordinatemode ?? "LogicalMode");
    const gradient = this.code.local(valueOf(`Q${type}`, ...coordinates));
    this.code.call(gradient, "setSpread", spread);
    this.code.call(gradient, "setCoordinateMode", mode);
    for (const stop of stops) this.code.call(gradient, "setColorAt", real(stop.position), colorExpr(stop.color));
    return gradient;
  }

  private palette(value: PaletteValue): Expr {
    const settings = COLOR_GROUPS.flatMap((group) =>
      Object.entries(value[group]).map(([name, brush]) => {
        const role = knownKey("QPalette::ColorRole", KEY_SUCCESSORS.get(`QPalette::ColorRole::${name}`)?.[0] ?? name);
        return [enumOf("QPalette::ColorGroup", capitalized(group)), role, this.brush(brush)] as const;
      }),
    );
    const palette = this.code.local(valueOf("QPalette"));
    for (const args of settings)
      this.code.guarded(versionsOfKeys(args[1]), () => this.code.call(palette, "setBrush", ...args));
    return palette;
  }
}
