/** What Qt 6 dropped, and what does the same in Qt 5.15 and Qt 6 alike. Meta-objects do not tell. */

export const SIGNAL_SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ["valueChanged(QString)", "textChanged(QString)"],
  ["activated(QString)", "textActivated(QString)"],
  ["highlighted(QString)", "textHighlighted(QString)"],
  ["currentIndexChanged(QString)", "currentTextChanged(QString)"],
  ["buttonClicked(int)", "idClicked(int)"],
  ["buttonPressed(int)", "idPressed(int)"],
  ["buttonReleased(int)", "idReleased(int)"],
  ["buttonToggled(int,bool)", "idToggled(int,bool)"],
]);

/** `tag` is that of the successor's value in a form. */
export const PROPERTY_SUCCESSORS: ReadonlyMap<string, { readonly name: string; readonly tag: string }> = new Map([
  ["tabStopWidth", { name: "tabStopDistance", tag: "double" }],
]);

export const KEY_SUCCESSORS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "QComboBox::SizeAdjustPolicy::AdjustToMinimumContentsLength": ["AdjustToMinimumContentsLengthWithIcon"],
    "QDockWidget::DockWidgetFeature::AllDockWidgetFeatures": ["Closable", "Movable", "Floatable"].map(
      (feature) => `DockWidget${feature}`,
    ),
    "QPainter::RenderHint::HighQualityAntialiasing": ["Antialiasing"],
    "QPalette::ColorRole::Background": ["Window"],
    "QPalette::ColorRole::Foreground": ["WindowText"],
    "Qt::ItemFlag::ItemIsTristate": ["ItemIsAutoTristate"],
  }),
);

/** Whether the keys of Qt's enum of this name cannot be written without it. */
export function isEnumClass(name: string | undefined): boolean {
  return name === "ExclusionPolicy" || name === "LabelDrawingMode";
}
