/** CSS colours by QPalette role. */
export type ColorGroup = Readonly<Record<string, string>>;

export interface Palette {
  readonly active: ColorGroup;
  readonly disabled: ColorGroup;
}

function palette(active: ColorGroup, whenDisabled: ColorGroup): Palette {
  return { active, disabled: { ...active, ...whenDisabled } };
}

export const FUSION_PALETTE = palette(
  {
    Window: "#efefef",
    WindowText: "#000000",
    Base: "#ffffff",
    AlternateBase: "#f7f7f7",
    Text: "#000000",
    PlaceholderText: "#00000080",
    Button: "#efefef",
    ButtonText: "#000000",
    BrightText: "#ffffff",
    Light: "#ffffff",
    Midlight: "#cacaca",
    Mid: "#b8b8b8",
    Dark: "#9f9f9f",
    Shadow: "#767676",
    Highlight: "#308cc6",
    HighlightedText: "#ffffff",
    Link: "#0000ff",
    LinkVisited: "#ff00ff",
    ToolTipBase: "#ffffdc",
    ToolTipText: "#000000",
  },
  {
    WindowText: "#bebebe",
    Base: "#efefef",
    Text: "#bebebe",
    ButtonText: "#bebebe",
    Dark: "#bebebe",
    Shadow: "#b1b1b1",
    Highlight: "#919191",
  },
);

/** `base` with some roles replaced; the same object where none is. */
export function withColors(base: Palette, changes: Partial<Palette> | undefined): Palette {
  if (!changes) return base;
  return { active: { ...base.active, ...changes.active }, disabled: { ...base.disabled, ...changes.disabled } };
}

/** The custom properties that the Fusion style sheet and the views draw with: `--Window`, `--Text`, ... */
export function cssVariables(colors: ColorGroup): Record<string, string> {
  return Object.fromEntries(Object.entries(colors).map(([role, color]) => [`--${role}`, color]));
}
