import { cssColor, DlgLabel, h, parseHexColor, Part, PropertyPage, WidgetModule } from "qtarch";

/** A tab of the Properties dialog. It keeps what the user enters until Apply is called. */
class StripeLabelPage extends PropertyPage {
  static title = "Stripe";

  constructor(widget) {
    super(widget);
    this.color = widget.get("stripeColor");
    this.width = widget.get("stripeWidth");
  }

  view() {
    const color = h("input", {
      type: "color",
      value: cssColor({ ...this.color, alpha: 255 }),
      onInput: (event) => (this.color = parseHexColor(event.target.value)),
    });
    const width = h("input", {
      type: "range",
      max: 20,
      value: this.width,
      onInput: (event) => (this.width = Number(event.target.value)),
    });
    return [h("label", null, "Colour", color), h("label", null, "Width", width, `${this.width} px`)];
  }

  Apply(widget) {
    widget.set("stripeColor", this.color);
    widget.set("stripeWidth", this.width);
  }
}

/** It inherits the properties, size hints, saving and code of QLabel. */
class DlgStripeLabel extends DlgLabel {
  static className = "StripeLabel";
  static header = "stripelabel.h";
  static pythonModule = "stripelabel";
  static sources = ["stripelabel.h", "stripelabel.py"];
  static propertyPages = [StripeLabelPage];
  static properties = {
    stripeColor: { type: "color", default: { red: 48, green: 140, blue: 198, alpha: 255 } },
    stripeWidth: { type: "int", default: 2 },
  };

  view() {
    const height = this.get("stripeWidth");
    const rect = { ...this.rect, y: this.rect.height - height, height };
    return [super.view(), h(Part, { rect, style: { background: cssColor(this.get("stripeColor")) } })];
  }
}

const WIDGETS = [DlgStripeLabel];

class StripeLabelModule extends WidgetModule {
  getName() {
    return "Template";
  }

  useToolbar() {
    return false;
  }

  getWidgetNames() {
    return WIDGETS.map((Widget) => Widget.className);
  }

  /** May return the URL of an image for the palette and the toolbar. */
  getWidgetPixmap() {
    return null;
  }

  newWidget(nameOrIndex) {
    const index = typeof nameOrIndex === "number" ? nameOrIndex : this.getWidgetNames().indexOf(nameOrIndex);
    return new WIDGETS[index]();
  }
}

export function GetModuleVersion() {
  return { major: 1, minor: 0 };
}

export function GetWidgetModule() {
  return new StripeLabelModule();
}
