import { computed, signal } from "@preact/signals-core";
import { DARK_COLORS } from "../../style/palette";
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

const DARK: Application = { palette: DARK_COLORS.active, disabledPalette: DARK_COLORS.disabled };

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
