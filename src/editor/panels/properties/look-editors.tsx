import type { VNode } from "preact";
import { COLOR_GROUPS, ICON_STATES, isBold } from "../../../form/values";
import type { BrushValue, FontValue, PaletteValue } from "../../../form/values";
import { parseHexColor, type Color } from "../../../style/color";
import { DEFAULT_FONT, type Font } from "../../../style/font";
import { FUSION_PALETTE } from "../../../style/palette";
import { enumKeys } from "../../../widgets/catalogue/catalogue";
import { resolveFont } from "../../../widgets/core/appearance";
import { BLANK_VALUES } from "../../../widgets/core/coercion";
import type { DlgObject } from "../../../widgets/core/object";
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

/** A role is set for all three groups at once, except that text which is greyed when disabled stays so. */
function paletteDetails({ spec, value, onChange }: EditorProps<PaletteValue>): VNode[] {
  return Object.entries(FUSION_PALETTE.active).map(([role, usual]) => {
    const groups = COLOR_GROUPS.filter((group) => group !== "disabled" || FUSION_PALETTE.disabled[role] === usual);
    const withRole = (color: Color): PaletteValue => ({
      ...value,
      ...Object.fromEntries(
        groups.map((group) => [group, { ...value[group], [role]: { style: "SolidPattern", color } }]),
      ),
    });
    const color = value.active[role]?.color ?? parseHexColor(usual.slice(0, 7))!;
    return (
      <Detail label={role}>
        <ColorField
          label={`${spec.name} ${role}`}
          value={color}
          onChange={(chosen, options) => onChange(withRole(chosen), options)}
        />
      </Detail>
    );
  });
}

export const LOOK_EDITORS: Pick<Editors, "font" | "color" | "brush" | "palette" | "icon" | "pixmap"> = {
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
  icon: {
    line: ({ value }) => <Summary text={value.theme || Object.values(value.states)[0] || "None"} />,
    details: ({ spec, value, onChange }) => [
      <Detail label="theme">
        <CommittedField
          label={`${spec.name} theme`}
          value={value.theme ?? ""}
          onChange={(theme) => onChange({ ...value, theme })}
        />
      </Detail>,
      ICON_STATES.map((state) => (
        <Detail label={state.replace(/(on|off)$/, " $1")}>
          <CommittedField
            label={`${spec.name} ${state}`}
            value={value.states[state] ?? ""}
            onChange={(path) => onChange({ ...value, states: { ...value.states, [state]: path } })}
          />
        </Detail>
      )),
    ],
  },
  pixmap: {
    line: ({ spec, value, onChange }) => (
      <CommittedField label={spec.name} value={value.path} onChange={(path) => onChange({ ...value, path })} />
    ),
  },
};
