import { signal } from "@preact/signals-core";
import { RotateCcw } from "lucide";
import type { VNode } from "preact";
import { COLOR_GROUPS, isBold } from "../../../form/values";
import type { BrushValue, FontValue, PaletteValue } from "../../../form/values";
import { parseHexColor, type Color } from "../../../style/color";
import { DEFAULT_FONT, type Font } from "../../../style/font";
import { FUSION_PALETTE } from "../../../style/palette";
import { enumKeys } from "../../../widgets/catalogue/catalogue";
import { resolveFont } from "../../../widgets/core/appearance";
import { BLANK_VALUES } from "../../../widgets/core/coercion";
import type { DlgObject } from "../../../widgets/core/object";
import { Icon } from "../../icon";
import type { EditorProps, Editors } from "./editor";
import { CheckField, ChoiceField, ColorField, CommittedField, Detail, NumberField, Summary } from "./fields";

function shownFont(object: DlgObject, value: FontValue): Font & { points: number } {
  const font = resolveFont(object.parentWidget?.font ?? DEFAULT_FONT, value);
  return { ...font, points: value.pointsize ?? Math.round(font.pixelSize * 0.75) };
}

function fontDetails({ object, spec, value, onChange }: EditorProps<FontValue>): VNode {
  const font = shownFont(object, value);
  // The three ways to give a weight must agree, or Qt 5 and Qt 6 would read different fonts.
  const withBold = (bold: boolean): FontValue => ({
    bold,
    weight: value.weight === undefined ? undefined : bold ? 75 : 50,
    fontweight: value.fontweight && (bold ? "Bold" : "Normal"),
  });
  const style = (label: string, isOn: boolean, change: (on: boolean) => FontValue): VNode => (
    <Detail label={label}>
      <CheckField
        label={`${spec.name} ${label}`}
        value={isOn}
        onChange={(on) => onChange({ ...value, ...change(on) })}
      />
    </Detail>
  );
  return (
    <>
      <Detail label="family">
        <CommittedField
          label={`${spec.name} family`}
          value={font.family}
          onChange={(family) => onChange({ ...value, family: family || undefined })}
        />
      </Detail>
      <Detail label="point size">
        <NumberField
          label={`${spec.name} point size`}
          value={font.points}
          onChange={(pointsize, options) => pointsize > 0 && onChange({ ...value, pointsize }, options)}
        />
      </Detail>
      {style("bold", isBold(value) ?? font.bold, withBold)}
      {style("italic", font.italic, (italic) => ({ italic }))}
      {style("underline", font.underline, (underline) => ({ underline }))}
      {style("strikeout", font.strikeOut, (strikeout) => ({ strikeout }))}
      {style("kerning", value.kerning ?? true, (kerning) => ({ kerning }))}
    </>
  );
}

function alphaDetail(label: string, color: Color, onChange: EditorProps<Color>["onChange"]): VNode {
  return (
    <Detail label="alpha">
      <NumberField
        label={`${label} alpha`}
        value={color.alpha}
        onChange={(alpha, options) => alpha >= 0 && alpha <= 255 && onChange({ ...color, alpha }, options)}
      />
    </Detail>
  );
}

function colored(brush: BrushValue, color: Color): BrushValue {
  return { style: /NoBrush|Gradient|Texture/.test(brush.style) ? "SolidPattern" : brush.style, color };
}

const ALL_GROUPS = "all groups";
const shownGroup = signal<string>(ALL_GROUPS);

/** Setting a role for all groups leaves text that is greyed when disabled as it is. */
function paletteDetails({ spec, value, onChange }: EditorProps<PaletteValue>): VNode[] {
  const chosen = COLOR_GROUPS.find((group) => group === shownGroup.value);
  const rows = Object.entries(FUSION_PALETTE[chosen === "disabled" ? chosen : "active"]).map(([role, usual]) => {
    const withRole = (color: Color | undefined): PaletteValue => {
      const isTouched = (group: string): boolean =>
        chosen ? group === chosen : !color || group !== "disabled" || FUSION_PALETTE.disabled[role] === usual;
      const changed = COLOR_GROUPS.filter(isTouched).map((group) => {
        const entries = Object.entries({ ...value[group], [role]: color && { style: "SolidPattern", color } });
        return [group, Object.fromEntries(entries.filter(([, brush]) => brush))] as const;
      });
      return { ...value, ...Object.fromEntries(changed) };
    };
    const brush = value[chosen ?? "active"][role];
    return (
      <Detail label={role}>
        <ColorField
          label={`${spec.name} ${role}`}
          value={brush?.color ?? parseHexColor(usual.slice(0, 7))!}
          onChange={(color, options) => onChange(withRole(color), options)}
        />
        {brush && (
          <button
            type="button"
            class="icon-button property-reset"
            aria-label={`Reset ${role}`}
            onClick={() => onChange(withRole(undefined))}
          >
            <Icon of={RotateCcw} size={12} />
          </button>
        )}
      </Detail>
    );
  });
  const choices = [ALL_GROUPS, ...COLOR_GROUPS];
  return [
    <Detail label="group">
      <ChoiceField
        label={`${spec.name} group`}
        value={shownGroup.value}
        choices={choices}
        onChange={(group) => (shownGroup.value = group)}
      />
    </Detail>,
    ...rows,
  ];
}

export const LOOK_EDITORS: Pick<Editors, "font" | "color" | "brush" | "palette"> = {
  font: {
    line({ object, value }) {
      const { family, points, bold, italic } = shownFont(object, value);
      return <Summary text={[family, points, bold && "bold", italic && "italic"].filter(Boolean).join(", ")} />;
    },
    details: fontDetails,
  },
  color: {
    line: ({ spec, value, onChange }) => <ColorField label={spec.name} value={value} onChange={onChange} />,
    details: ({ spec, value, onChange }) => alphaDetail(spec.name, value, onChange),
  },
  brush: {
    line: ({ spec, value, onChange }) => (
      <ColorField
        label={spec.name}
        value={value.color ?? BLANK_VALUES.color}
        isBlank={value.style === "NoBrush"}
        onChange={(color, options) => onChange(colored(value, color), options)}
      />
    ),
    details: ({ spec, value, onChange }) => [
      <Detail label="style">
        <ChoiceField
          label={`${spec.name} style`}
          value={value.style}
          choices={enumKeys("Qt::BrushStyle").filter((key) => !/Gradient|Texture/.test(key))}
          onChange={(style) => onChange({ style, color: value.color ?? BLANK_VALUES.color })}
        />
      </Detail>,
      value.color && alphaDetail(spec.name, value.color, (color, options) => onChange({ ...value, color }, options)),
    ],
  },
  palette: {
    line({ value }) {
      const count = new Set(COLOR_GROUPS.flatMap((group) => Object.keys(value[group]))).size;
      return <Summary text={count ? `${count} ${count === 1 ? "role" : "roles"} set` : "Inherited"} />;
    },
    details: paletteDetails,
  },
};
