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

/** The roles that differ in a dark look. */
export const DARK_COLORS: Palette = {
  active: {
    ...{ Window: "#353535", WindowText: "#f0f0f0", Base: "#242424", AlternateBase: "#2e2e2e", Text: "#f0f0f0" },
    ...{ Button: "#3e3e3e", ButtonText: "#f0f0f0", PlaceholderText: "#8c8c8c", Link: "#6cb2ff", Light: "#4f4f4f" },
    ...{ Midlight: "#444444", Mid: "#5a5a5a", Dark: "#1e1e1e", Shadow: "#808080" },
    ...{ ToolTipBase: "#2b2b2b", ToolTipText: "#f0f0f0" },
  },
  disabled: { WindowText: "#828282", Text: "#828282", ButtonText: "#828282", Base: "#353535", Dark: "#1e1e1e" },
};

/** `base` with some roles replaced; the same object where none is. */
export function withColors(base: Palette, changes: Partial<Palette> | undefined): Palette {
  if (!changes) return base;
  return { active: { ...base.active, ...changes.active }, disabled: { ...base.disabled, ...changes.disabled } };
}

/** The custom properties that the Fusion style sheet and the views draw with: `--Window`, `--Text`, ... */
export function cssVariables(colors: ColorGroup): Record<string, string> {
  return Object.fromEntries(Object.entries(colors).map(([role, color]) => [`--${role}`, color]));
}
