import { computed } from "@preact/signals-core";
import { Element, textElement } from "./element";
import { History } from "./history";
import { addChild, ensureChild, NAMED_TAGS } from "./schema";

/** How a file spells what is not content. New text follows it. */
export interface FileStyle {
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  /** The bytes that it was read from, where its encoding can spell one character in several ways. */
  readonly original?: Uint8Array;
  readonly lineEnd: string;
  readonly indentUnit: string;
  /** The text before the root element, and after it. */
  readonly prolog: string;
  readonly epilog: string;
}

export const DESIGNER_STYLE: FileStyle = {
  encoding: "utf-8",
  byteOrderMark: false,
  lineEnd: "\n",
  indentUnit: " ",
  prolog: '<?xml version="1.0" encoding="UTF-8"?>\n',
  epilog: "\n",
};

/** A `<customwidget>` entry: a class that is not Qt's, and the class that stands in for it. */
export interface CustomClass {
  readonly name: string;
  readonly base: string;
  readonly header: string;
  readonly globalHeader?: boolean;
  readonly container?: boolean;
  readonly addPageMethod?: string;
}

export interface Connection {
  readonly sender: string;
  readonly signal: string;
  readonly receiver: string;
  readonly slot: string;
}

const HOLDS_NAMES = new Set([...NAMED_TAGS, "item", "buttongroups"]);

/** Forms of Qt 4.0 and 4.1 give a name as a property. */
export function nameOf(element: Element): string {
  if (element.attributes.name !== undefined) return element.attributes.name;
  const property = element.child("property", "objectName") ?? element.child("property", "spacerName");
  return property?.children[0]?.text ?? "";
}

/** One .ui document and its undo history. */
export class Form {
  readonly history = new History();
  /** Whether the file spells enums as Qt 6.7 and later do, `Qt::Orientation::Vertical`. */
  readonly scopesEnums: boolean;

  private readonly customTable = computed(() => {
    const entries = this.entries("customwidgets", "customwidget").map((entry): CustomClass => {
      const text = (tag: string): string => entry.textOf(tag)?.trim() ?? "";
      return {
        name: text("class"),
        base: text("extends") || "QWidget",
        header: text("header"),
        globalHeader: entry.child("header")?.attributes.location === "global",
        container: Number(text("container")) > 0,
        addPageMethod: text("addpagemethod") || undefined,
      };
    });
    return new Map(entries.map((entry) => [entry.name, entry]));
  });

  private readonly nameTable = computed(() => {
    const named = new Map<string, Element>();
    for (const element of this.namedElements()) if (!named.has(nameOf(element))) named.set(nameOf(element), element);
    return named;
  });

  /** `ui` must hold a `<widget>`. */
  constructor(
    readonly ui: Element,
    readonly fileStyle = DESIGNER_STYLE,
    scopesEnums = false,
  ) {
    ui.owner = this.history;
    this.scopesEnums = scopesEnums;
  }

  get rootElement(): Element {
    return this.ui.child("widget")!;
  }

  /** The name that generated classes and translation contexts take. It may have a namespace. */
  get className(): string {
    return this.ui.textOf("class")?.trim() || nameOf(this.rootElement) || "Form";
  }

  get customClasses(): ReadonlyMap<string, CustomClass> {
    return this.customTable.value;
  }

  get connections(): Connection[] {
    return this.entries("connections", "connection").map((entry) => {
      const text = (tag: string): string => entry.textOf(tag)?.trim() ?? "";
      return { sender: text("sender"), signal: text("signal"), receiver: text("receiver"), slot: text("slot") };
    });
  }

  get tabStops(): string[] {
    return this.entries("tabstops", "tabstop").map((stop) => stop.text.trim());
  }

  edit<T>(label: string, change: () => T, mergeKey?: unknown): T {
    return this.history.edit(label, change, mergeKey);
  }

  /** The entries of a list section, such as each `<connection>` of `<connections>`. */
  entries(section: string, tag: string): Element[] {
    return this.ui.childrenOf(section).flatMap((list) => list.childrenOf(tag));
  }

  namedElements(): Element[] {
    const found: Element[] = [];
    const visit = (element: Element): void => {
      if (NAMED_TAGS.includes(element.tag)) found.push(element);
      element.children.forEach((child) => HOLDS_NAMES.has(child.tag) && visit(child));
    };
    visit(this.ui);
    return found;
  }

  /** The first object with this name. */
  find(name: string): Element | undefined {
    return name ? this.nameTable.value.get(name) : undefined;
  }

  declareCustomClass(custom: CustomClass): void {
    if (this.customClasses.has(custom.name)) return;
    const children = [
      textElement("class", custom.name),
      textElement("extends", custom.base),
      textElement("header", custom.header, custom.globalHeader ? { location: "global" } : {}),
      ...(custom.addPageMethod ? [textElement("addpagemethod", custom.addPageMethod)] : []),
      ...(custom.container ? [textElement("container", 1)] : []),
    ];
    addChild(ensureChild(this.ui, "customwidgets"), new Element("customwidget", {}, children));
  }

  connect({ sender, signal, receiver, slot }: Connection): void {
    const ends = Object.entries({ sender, signal, receiver, slot }).map(([tag, text]) => textElement(tag, text));
    addChild(ensureChild(this.ui, "connections"), new Element("connection", {}, ends));
  }
}
