import { computed, signal } from "@preact/signals-core";
import { pseudoTranslate } from "../../style/text/pseudo";
import { lookOf, type Application } from "../../widgets/core/application";
import { WidgetTree } from "../../widgets/core/tree";

/** What a form will meet on other people's machines. */
export const CONDITIONS = {
  dark: { label: "Dark palette", isOn: signal(false) },
  largeFont: { label: "Larger font", isOn: signal(false) },
  rightToLeft: { label: "Right to left", isOn: signal(false) },
  longText: { label: "Longer text", isOn: signal(false) },
};

const DARK: Application = {
  palette: {
    ...{ Window: "#353535", WindowText: "#f0f0f0", Base: "#242424", AlternateBase: "#2e2e2e", Text: "#f0f0f0" },
    ...{ Button: "#3e3e3e", ButtonText: "#f0f0f0", PlaceholderText: "#8c8c8c", Link: "#6cb2ff", Light: "#4f4f4f" },
    ...{
      Midlight: "#444444",
      Mid: "#5a5a5a",
      Dark: "#1e1e1e",
      Shadow: "#808080",
      ToolTipBase: "#2b2b2b",
      ToolTipText: "#f0f0f0",
    },
  },
  disabledPalette: { WindowText: "#828282", Text: "#828282", ButtonText: "#828282", Base: "#353535", Dark: "#1e1e1e" },
};

const LARGER = 1.4;

/** A second set of widgets for the same form, shown under the conditions that are switched on. */
export function previewTree(source: WidgetTree): WidgetTree {
  const application = computed((): Application => {
    const own = source.application;
    const pointSize = Math.round(lookOf(own).font.pixelSize * 0.75 * LARGER);
    return {
      ...own,
      ...(CONDITIONS.dark.isOn.value && DARK),
      ...(CONDITIONS.largeFont.isOn.value && { font: { ...own?.font, pointSize } }),
      ...(CONDITIONS.rightToLeft.isOn.value && { layoutDirection: "RightToLeft" }),
    };
  });
  return new WidgetTree(source.form, {
    ...source.environment,
    application: () => application.value,
    translate: (text) => (CONDITIONS.longText.isOn.value ? pseudoTranslate(text) : text),
  });
}
