import { DEFAULT_FONT, type Font } from "./font";
import { FUSION_PALETTE, type Palette } from "./palette";

/** The pixel metrics that an application's style may change. */
export const FUSION_METRICS = {
  windowMargin: 11,
  childMargin: 9,
  layoutSpacing: 6,
  buttonMargin: 6,
  buttonMinimumWidth: 80,
  indicatorSize: 14,
  scrollBarExtent: 14,
  sliderThickness: 15,
  splitterWidth: 4,
};

export type StyleMetrics = Readonly<typeof FUSION_METRICS>;

/** What a form takes from the application that shows it. */
export interface Look {
  readonly font: Font;
  readonly palette: Palette;
  readonly rightToLeft: boolean;
  readonly metrics: StyleMetrics;
}

export const FUSION_LOOK: Look = {
  font: DEFAULT_FONT,
  palette: FUSION_PALETTE,
  rightToLeft: false,
  metrics: FUSION_METRICS,
};
