const OTHER_THEME = /\.dockview-theme-(?!light(?![\w-]))/;

/** For PostCSS. Most of the dock's style sheet is themes that the editor does not use, and every visit would parse them. */
export function oneDockTheme() {
  return {
    postcssPlugin: "one-dock-theme",
    Rule(rule) {
      const kept = rule.selectors.filter((selector) => !OTHER_THEME.test(selector));
      if (kept.length === 0) rule.remove();
      else if (kept.length < rule.selectors.length) rule.selectors = kept;
    },
  };
}
