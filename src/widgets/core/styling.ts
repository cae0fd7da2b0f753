/** A widget's font, palette and style sheets, with what it inherits of each. */
import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { FontValue, PaletteValue } from "../../form/values";
import { addMargins, enlarge, NO_SIZE, type Margins, type Size } from "../../layout/geometry";
import type { Font } from "../../style/font";
import { withColors, type ColorGroup, type Palette } from "../../style/palette";
import { Cascade, type States, type Styled } from "../../style/sheet/cascade";
import { parseSheet, type SheetRule } from "../../style/sheet/parse";
import type { StyleRule } from "../../style/sheet/rule";
import { QT_CLASSES, QT_ENUMS } from "../catalogue/catalogue";
import { paletteChanges, resolveFont } from "./appearance";
import { stable } from "./stable";
import type { DlgWidget } from "./widget";

function qtAncestry(className: string | undefined): string[] {
  return className ? [className, ...qtAncestry(QT_CLASSES.get(className)?.base)] : [];
}

/** The palette roles that a rule's colours stand in for. */
export function ruleColors(rule: StyleRule | undefined): ColorGroup {
  const roles = (color: string | undefined, ...names: string[]): [string, string][] =>
    color ? names.map((name) => [name, color]) : [];
  const other = (name: string): string | undefined => rule?.paintOf(rule.others.get(name))?.color;
  return Object.fromEntries([
    ...roles(rule?.color, "WindowText", "Text", "ButtonText"),
    ...roles(rule?.color && `color-mix(in srgb, ${rule.color} 50%, transparent)`, "PlaceholderText"),
    ...roles(rule?.background?.color, "Window", "Base", "Button"),
    ...roles(other("selection-color"), "HighlightedText"),
    ...roles(other("selection-background-color"), "Highlight"),
    ...roles(other("alternate-background-color"), "AlternateBase"),
    ...roles(other("placeholder-text-color"), "PlaceholderText"),
    ...roles(other("gridline-color"), "Grid"),
  ]);
}

/** Each part is remembered from its first use on. A widget that is only measured, under no sheet, uses few of them. */
export class Styling implements Styled {
  private madeSheet: ReadonlySignal<readonly SheetRule[]> | undefined;
  private madePalette: ReadonlySignal<Palette> | undefined;
  private madeCascade: ReadonlySignal<Cascade> | undefined;
  private madeStates: ReadonlySignal<States> | undefined;
  private madeRule: ReadonlySignal<StyleRule | undefined> | undefined;
  private madeFont: ReadonlySignal<Font> | undefined;

  /** Undefined where neither it nor an ancestor has a sheet. */
  private readonly sheets = computed((): readonly SheetRule[] | undefined => {
    const inherited = this.parent?.sheets.value;
    if (!this.widget.getText("styleSheet")) return inherited;
    this.madeSheet ??= computed(() => parseSheet(this.widget.getText("styleSheet")));
    return [...(inherited ?? []), ...this.madeSheet.value];
  });

  private readonly plainFont = stable((): Font =>
    resolveFont(
      this.parent?.plainFont.value ?? this.widget.tree.look.font,
      this.widget.stored("font")?.value as FontValue | undefined,
    ),
  );

  constructor(private readonly widget: DlgWidget) {}

  get palette(): Palette {
    this.madePalette ??= stable((): Palette => {
      const own = paletteChanges(this.widget.stored("palette")?.value as PaletteValue | undefined);
      return withColors(this.parent?.palette ?? this.widget.tree.look.palette, own);
    });
    return this.madePalette.value;
  }

  get cascade(): Cascade | undefined {
    if (!this.sheets.value) return undefined;
    this.madeCascade ??= computed(
      () => new Cascade(this.sheets.value ?? [], this, this.plainFont.value, this.palette.active),
    );
    return this.madeCascade.value;
  }

  get restingStates(): States {
    return (this.madeStates ??= stable(() => statesFromProperties(this.widget))).value;
  }

  /** The rule for the widget at rest, which is the one that its size follows. */
  get rule(): StyleRule | undefined {
    if (!this.sheets.value) return undefined;
    return (this.madeRule ??= computed(() => this.cascade?.rule("", this.restingStates))).value;
  }

  get font(): Font {
    if (!this.sheets.value) return this.plainFont.value;
    return (this.madeFont ??= stable((): Font => ({ ...this.plainFont.value, ...this.rule?.font }))).value;
  }

  get name(): string {
    return this.widget.name;
  }

  get className(): string {
    return this.widget.codeClass;
  }

  get parent(): Styling | undefined {
    return this.widget.parentWidget?.styling;
  }

  inherits(className: string): boolean {
    return this.widget.inherits(className);
  }

  /** Qt compares an enum by its number. */
  property(name: string): string | undefined {
    const spec = this.widget.spec(name);
    const value = this.widget.get(name) as string | number | boolean | string[] | undefined;
    const number = spec?.type === "enum" ? QT_ENUMS.get(spec.enum ?? "")?.keys[value as string] : undefined;
    return (number ?? value)?.toString();
  }

  /** The margins that a sheet puts in place of the style's own, if it does. */
  frame(nativeBorder = 1): Margins | undefined {
    const rule = this.rule;
    return rule?.takesOverSize ? rule.frame(nativeBorder) : undefined;
  }

  /** For a sub-control, or for a widget that Qt makes inside this one. */
  partRule(subControl: string, states: States = {}, innerClass?: string): StyleRule | undefined {
    const cascade = innerClass ? this.cascade?.inner(qtAncestry(innerClass)) : this.cascade;
    return cascade?.rule(subControl, { ...this.restingStates, ...states });
  }
}

/** The size around some contents: by a sheet's box model if it takes that over, and otherwise by the style's `usual` rule. */
export function sizeAround(
  rule: StyleRule | undefined,
  contents: Size,
  usual: (contents: Size) => Size,
  extra = NO_SIZE,
): Size {
  const adjusted = rule?.adjusted(contents) ?? contents;
  return rule?.takesOverSize
    ? enlarge(addMargins(adjusted, rule.frame(1)), extra.width, extra.height)
    : usual(adjusted);
}

/** The pseudo-states that follow from properties. */
function statesFromProperties(widget: DlgWidget): States {
  const is = (name: string): boolean => widget.spec(name)?.type === "bool" && widget.getBool(name);
  const orientation = widget.spec("orientation") && widget.getText("orientation");
  const checked = is("checkable") && is("checked");
  return {
    ...{
      enabled: widget.isEnabled,
      disabled: !widget.isEnabled,
      active: true,
      "read-only": is("readOnly"),
      editable: is("editable"),
    },
    ...{ checked, on: checked, unchecked: is("checkable") && !checked, off: is("checkable") && !checked },
    ...{
      flat: is("flat"),
      default: is("default"),
      horizontal: orientation === "Horizontal",
      vertical: orientation === "Vertical",
    },
  };
}
