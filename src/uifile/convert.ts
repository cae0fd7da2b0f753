/** Respells a form so that the uic and the Designer of one Qt read it as it is meant. */
import { lastName, qualify, valueElementOf } from "../form/codecs";
import { textElement, type Element } from "../form/element";
import { nameOf } from "../form/form";
import { addChild, NAMED_TAGS, owningObject } from "../form/schema";
import { themeIconName } from "../form/values";
import { enumScope, QT_ENUMS, type Versions } from "../widgets/catalogue/catalogue";
import { isEnumClass, KEY_SUCCESSORS, PROPERTY_SUCCESSORS, SIGNAL_SUCCESSORS } from "../widgets/catalogue/changes";
import { versionsOfMember } from "../widgets/core/class-info";
import type { DlgObject } from "../widgets/core/object";
import { parseSignature, spellSignature } from "../widgets/core/signatures";
import type { WidgetTree } from "../widgets/core/tree";

export type QtMajor = "5" | "6";

/** The keys of QFont::Weight on Qt 5's scale. */
const WEIGHTS: Record<string, number> = {
  ...{ Thin: 0, ExtraLight: 12, Light: 25, Normal: 50, Medium: 57 },
  ...{ DemiBold: 63, Bold: 75, ExtraBold: 81, Black: 87 },
};

export interface Loss {
  /** The name of the object. */
  readonly owner: string;
  readonly lack: string;
  readonly outcome: string;
  /** Whether that Qt has the thing itself, and only its .ui files have no way to say it. */
  readonly isOfFormat: boolean;
}

/** Changes the form in one undo step, and says what could not carry over. */
export function convertForm(tree: WidgetTree, qt: QtMajor): string[] {
  return [...new Set(lossesOf(tree, qt).map(({ owner, lack, outcome }) => `${owner}: ${lack}, so ${outcome}`))];
}

/** Converts the form, too. */
export function lossesOf(tree: WidgetTree, qt: QtMajor): Loss[] {
  const conversion = new Conversion(tree, qt);
  tree.form.edit(`Convert for Qt ${qt}`, () => conversion.run());
  return conversion.losses;
}

class Conversion {
  readonly losses: Loss[] = [];
  private readonly release: string;

  constructor(
    private readonly tree: WidgetTree,
    private readonly qt: QtMajor,
  ) {
    this.release = qt === "5" ? "5.15" : "6.2";
  }

  run(): void {
    const { form } = this.tree;
    const { ui } = form;
    for (const element of form.namedElements()) this.convertProperties(this.tree.objectOf(element));
    for (const element of ui.findAll("enum", "set", "stylestrategy")) this.convertKeys(element);
    for (const item of ui.findAll("item")) {
      const { alignment } = item.attributes;
      if (alignment) item.setAttributes({ alignment: shortSpelling(alignment) });
    }
    for (const font of ui.findAll("font")) this.convertFont(font);
    for (const icon of ui.findAll("iconset")) {
      if (icon.attributes.theme) icon.setAttributes({ theme: themeIconName(icon.attributes.theme) });
    }
    for (const role of ui.findAll("colorrole")) {
      const key = this.keyFor("QPalette::ColorRole", role.attributes.role ?? "", role);
      if (key === undefined) role.remove();
      else role.setAttributes({ role: key });
    }
    for (const locale of ui.findAll("locale")) this.convertLocale(locale);
    for (const connection of form.entries("connections", "connection")) this.convertConnection(connection);
    if (ui.attributes.label !== undefined) this.lose(ui, "the label for translation ids");
    ui.setAttributes({ label: undefined });
  }

  private lacks({ since, until }: Versions = {}): boolean {
    return this.qt === "5" ? !!since : !!until || (!!since && since !== this.release);
  }

  private lose(place: Element, what: string, outcome = "it is left out"): void {
    const owner = owningObject(place) ?? place.root;
    const name = nameOf(owner) || this.tree.form.className;
    const isOfFormat = place.tag === "font" || place.tag === "ui";
    this.losses.push({ owner: name, lack: `Qt ${this.release} lacks ${what}`, outcome, isOfFormat });
  }

  private convertProperties(object: DlgObject): void {
    const { properties } = object;
    for (const property of properties.elements) {
      const name = property.attributes.name ?? "";
      // Every uic and Designer turns a layout's one margin into four.
      const isUnderstood = object.element.tag === "layout" && name === "margin";
      if (isUnderstood || !this.lacks(object.spec(name))) continue;
      const [successor, value] = [PROPERTY_SUCCESSORS.get(name), valueElementOf(property)];
      if (successor && value) {
        property.setAttributes({ name: successor.name });
        value.replaceWith(textElement(successor.tag, value.text));
      } else {
        this.lose(property, `the property ${name}`);
        property.remove();
      }
    }
  }

  /** The key, or those that took its place; nothing where this Qt has no such thing. */
  private keyFor(type: string, key: string, place: Element): string | undefined {
    const successors = KEY_SUCCESSORS.get(`${type}::${key}`);
    if (!this.lacks(QT_ENUMS.get(type)?.versions?.[key])) return key;
    if (!successors) this.lose(place, `${enumScope(type)}::${key}`);
    return successors?.join("|");
  }

  private convertKeys(element: Element): void {
    const given = element.text.split("|").flatMap((part) => shortSpelling(part.trim()) || []);
    const kept = given.flatMap((part) => {
      const key = lastName(part);
      const scope = part.slice(0, -key.length - 2) || undefined;
      const type = this.enumOf(element, scope, key);
      const keys = type ? this.keyFor(type, key, element) : key;
      return keys ? qualify(scope, keys.split("|")) : [];
    });
    if (given.length && !kept.length) (element.tag === "stylestrategy" ? element : element.parent!).remove();
    else if (kept.join("|") !== element.text.replace(/\s/g, "")) element.setText(kept.join("|"));
  }

  private enumOf(element: Element, scope: string | undefined, key: string): string | undefined {
    if (element.tag === "stylestrategy") return "QFont::StyleStrategy";
    const { parent: owner, attributes } = element.parent!;
    if (owner && NAMED_TAGS.includes(owner.tag)) return this.tree.objectOf(owner).spec(attributes.name ?? "")?.enum;
    return [...QT_ENUMS].find(
      ([type, { keys }]) => enumScope(type) === (scope ?? "Qt") && Object.hasOwn(keys, key),
    )?.[0];
  }

  /** Qt 5 has a number for the weight, Qt 6.2 only `bold`, and Qt 6.6 added `fontweight`. */
  private convertFont(font: Element): void {
    const [named, numbered, hinting] = ["fontweight", "weight", "hintingpreference"].map((tag) => font.child(tag));
    if (hinting && hinting.text.trim() !== "PreferDefaultHinting")
      this.lose(font, "a font's hinting preference in forms");
    hinting?.remove();
    const weight = named ? WEIGHTS[named.text.trim()] : numbered && Number(numbered.text);
    named?.remove();
    if (weight === undefined || (this.qt === "5" && !named)) return;
    const put = (tag: string, value: number | boolean): void =>
      font.child(tag) ? font.child(tag)!.setText(String(value)) : void addChild(font, textElement(tag, value));
    const isBold = !named && font.child("bold") ? font.textOf("bold") === "true" : weight > WEIGHTS.Medium!;
    const isPlainOrBold = weight === WEIGHTS.Normal || weight === WEIGHTS.Bold;
    if (this.qt === "5") put("weight", weight);
    else numbered?.remove();
    // Qt 5 sets `bold` after the weight when it loads a form, which would undo any weight in between.
    if (this.qt === "5" && !isPlainOrBold) return font.child("bold")?.remove();
    put("bold", isBold);
    if (!isPlainOrBold) this.lose(font, "font weights in forms", `the font is ${isBold ? "bold" : "normal"}`);
  }

  private convertLocale(locale: Element): void {
    const { language = "", country = "" } = locale.attributes;
    if (this.keyFor("QLocale::Language", language, locale) === undefined) locale.parent!.remove();
    else if (this.keyFor("QLocale::Country", country, locale) === undefined)
      locale.setAttributes({ country: "AnyCountry" });
  }

  private convertConnection(connection: Element): void {
    for (const [end, tag] of Object.entries({ sender: "signal", receiver: "slot" })) {
      const [object, member] = [this.tree.find(connection.textOf(end)?.trim() ?? ""), connection.child(tag)];
      const signature = member && parseSignature(member.text);
      if (!object || !signature || !this.lacks(versionsOfMember(object.info, spellSignature(signature)))) continue;
      const successor = SIGNAL_SUCCESSORS.get(spellSignature(signature));
      if (successor && object.info.signals.includes(successor)) member.setText(successor);
      else {
        this.lose(object.element, `the ${tag} ${member.text}`, "its connection is left out");
        return connection.remove();
      }
    }
  }
}

/** `Qt::Vertical` for `Qt::Orientation::Vertical`, which a uic before 6.6 takes for a horizontal. */
function shortSpelling(keys: string): string {
  return keys.replace(/\b(Q\w+)::(\w+)::(\w+)\b/g, (whole, scope: string, name: string, key: string) =>
    isEnumClass(name) ? whole : `${scope}::${key}`,
  );
}
