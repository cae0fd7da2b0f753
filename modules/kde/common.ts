import { h, type CMakeLibrary, type Rect, type Size, type View } from "qtarch";

/** KF6 goes with Qt 6, and KF5 with Qt 5. */
export function framework(name: string): CMakeLibrary {
  return { package: `KF\${QT_VERSION_MAJOR}${name}`, target: `KF\${QT_VERSION_MAJOR}::${name}` };
}

export const WIDGETS_ADDONS = framework("WidgetsAddons");

/** `drawing` is SVG in a square of 16. Its grey can be seen on a light toolbar and on a dark one. */
export function iconUrl(drawing: string): string {
  const attributes =
    'viewBox="0 0 16 16" fill="none" stroke="#808892" stroke-width="1.2" stroke-linecap="round" stroke-linejoin="round"';
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${drawing}</svg>`)}`;
}

/** An SVG path in a square of 16, centred in `rect`. */
export function mark(rect: Rect, path: string, style: Record<string, string> = {}): View {
  const [left, top] = [rect.x + (rect.width - 16) / 2, rect.y + (rect.height - 16) / 2];
  const placed = {
    position: "absolute",
    insetInlineStart: `${left}px`,
    top: `${top}px`,
    fill: "none",
    stroke: "var(--WindowText)",
  };
  return h("svg", { width: 16, height: 16, style: { ...placed, ...style } }, h("path", { d: path }));
}

export function inside(rect: Rect, across: number, down = across): Rect {
  return { x: rect.x + across, y: rect.y + down, width: rect.width - 2 * across, height: rect.height - 2 * down };
}

export function plus({ width, height }: Size, across: number, down: number): Size {
  return { width: width + across, height: height + down };
}

export function sizePolicy(horizontal: string, vertical: string): object {
  return { horizontal, vertical, horizontalStretch: 0, verticalStretch: 0 };
}

/** A row of radio buttons for a property page. */
export function choice(label: string, keys: readonly string[], chosen: string, choose: (key: string) => void): View {
  const button = (key: string): View =>
    h(
      "label",
      null,
      h("input", { type: "radio", name: label, checked: key === chosen, onChange: () => choose(key) }),
      key,
    );
  return h("fieldset", null, h("legend", null, label), keys.map(button));
}
