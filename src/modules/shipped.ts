/** The modules that come with QtArch. Their addresses are relative to the page, so a project that names one opens on any host. */
export const SHIPPED_MODULES = [
  { name: "KDE", url: "modules/kde.js", summary: "Widgets of the KDE Frameworks" },
  { name: "Template", url: "modules/template/stripelabel.js", summary: "The module that qtarch new-module writes" },
];
