import { cssColor, DlgWidget, h, parseHexColor, Part, PropertyPage } from "qtarch";
import type { Color, PropertyDeclarations, Size, View } from "qtarch";
import { choice, WIDGETS_ADDONS } from "./common";

const KEYS = { state: ["Off", "On"], shape: ["Rectangular", "Circular"], look: ["Flat", "Raised", "Sunken"] };

class LedPage extends PropertyPage {
  static override title = "Lamp";
  private readonly chosen: Map<string, string>;
  private color: Color;

  constructor(led: DlgWidget) {
    super(led);
    this.chosen = new Map(Object.keys(KEYS).map((name) => [name, led.getText(name)]));
    this.color = led.get("color") as Color;
  }

  view(): View {
    const onInput = (event: Event): void =>
      void (this.color = parseHexColor((event.target as HTMLInputElement).value)!);
    return [
      Object.entries(KEYS).map(([name, keys]) =>
        choice(name[0]!.toUpperCase() + name.slice(1), keys, this.chosen.get(name)!, (key) =>
          this.chosen.set(name, key),
        ),
      ),
      h(
        "label",
        null,
        "Colour",
        h("input", { type: "color", value: cssColor({ ...this.color, alpha: 255 }), onInput }),
      ),
    ];
  }

  Apply(led: DlgWidget): void {
    for (const [name, key] of this.chosen) led.set(name, key);
    led.set("color", this.color);
  }
}

export class DlgLed extends DlgWidget {
  static override className = "KLed";
  static override header = "<KLed>";
  static override cmake = WIDGETS_ADDONS;
  static override propertyPages = [LedPage];
  static override slots = ["toggle()", "on()", "off()"];
  static override properties: PropertyDeclarations = {
    state: { type: "enum", enum: "KLed::State", keys: KEYS.state, default: "On" },
    shape: { type: "enum", enum: "KLed::Shape", keys: KEYS.shape, default: "Circular" },
    look: { type: "enum", enum: "KLed::Look", keys: KEYS.look, default: "Raised" },
    color: { type: "color", default: { red: 0, green: 255, blue: 0, alpha: 255 } },
    darkFactor: { type: "int", default: 300 },
  };
  static drawing = '<circle cx="8" cy="8" r="5.5" fill="#3fc24d"/><path d="M5.5 7a2.5 2.5 0 0 1 2-1.8" stroke="#fff"/>';

  override sizeHint(): Size {
    return { width: 16, height: 16 };
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): View {
    const lit = cssColor(this.get("color") as Color);
    const share =
      this.getText("state") === "On" ? 100 : Math.min(100, 10_000 / Math.max(1, this.getNumber("darkFactor")));
    const color = `color-mix(in srgb, ${lit} ${share}%, black)`;
    const isRound = this.getText("shape") === "Circular";
    const side = Math.min(this.rect.width, this.rect.height) - 2;
    const shine = { Raised: "50% 28%", Sunken: "50% 72%" }[this.getText("look")];
    return h(Part, {
      rect: isRound ? { x: 1, y: 1, width: side, height: side } : this.rect,
      style: {
        borderRadius: isRound ? "50%" : undefined,
        background: shine ? `radial-gradient(circle at ${shine}, #ffffffb0, transparent 60%), ${color}` : color,
        boxShadow: "inset 0 0 0 1px #00000050",
      },
    });
  }
}
