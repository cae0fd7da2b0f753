import type { Application } from "qtarch";
import { framework } from "./common";

/** What KApplication has become: a QApplication with KAboutData, texts through i18n(), and Breeze's colours. */
export function GetQApplication(): Application {
  return {
    palette: {
      ...{ Window: "#eff0f1", WindowText: "#232629", Base: "#ffffff", AlternateBase: "#f7f7f7", Text: "#232629" },
      ...{ Button: "#fcfcfc", ButtonText: "#232629", PlaceholderText: "#707d8a", Highlight: "#3daee9" },
      ...{ Link: "#2980b9", LinkVisited: "#9b59b6", ToolTipBase: "#f7f7f7", ToolTipText: "#232629" },
    },
    disabledPalette: { WindowText: "#a0a1a3", Text: "#aaabac", ButtonText: "#a8a9aa", Base: "#f3f3f3" },
    cpp: {
      includes: ["#include <KAboutData>", "#include <KLocalizedString>"],
      cmake: [framework("CoreAddons"), framework("I18n")],
      startUp: ({ name, slug }) => [
        `KLocalizedString::setApplicationDomain(${slug});`,
        `KAboutData::setApplicationData(KAboutData(QStringLiteral(${slug}), i18n(${name}), QStringLiteral("0.1")));`,
      ],
      translate: { include: "#include <KLocalizedString>", name: "i18n", withComment: "i18nc" },
    },
  };
}
