/** Between Qt's rich text and the nodes of an editable element. Nodes are built one by one, never from markup. */
import { DEFAULT_FONT } from "../../../style/font";
import type { Paragraph, Run } from "../../../style/text/model";
import { richBlocks } from "../../../style/text/rich";

/** What the formatted view would lose. Such text is edited as source. */
export function needsSource(markup: string): boolean {
  return /<(table|img|ul|ol|dl|hr|h\d|pre|code|tt|blockquote)\b|background|font-family:\s*'?(?:mono|courier)/i.test(
    markup,
  );
}

function nodeOf({ text, font, color, link, script }: Run): Node {
  const tags = [font.bold && "b", font.italic && "i", font.underline && !link && "u", font.strikeOut && "s"];
  const lines = text.split("\n").flatMap((line, index) => (index ? [document.createElement("br"), line] : line));
  let node = document.createElement("span");
  node.append(...lines);
  if (color && !link) node.style.color = color;
  if (!script && font.pixelSize !== DEFAULT_FONT.pixelSize)
    node.style.fontSize = `${Math.round(font.pixelSize * 0.75)}pt`;
  for (const tag of [...tags, script && (script === "sub" ? "sub" : "sup"), link && "a"]) {
    if (!tag) continue;
    const outer = document.createElement(tag);
    // Kept as data, so that the browser never takes it for an address.
    if (tag === "a") outer.dataset.link = link;
    outer.append(node);
    node = outer;
  }
  return node;
}

export function nodesOf(markup: string): Node[] {
  const paragraphs = richBlocks(markup, DEFAULT_FONT).filter((block): block is Paragraph => block.kind === "paragraph");
  return (paragraphs.length ? paragraphs : [{ runs: [], align: undefined }]).map(({ runs, align }) => {
    const paragraph = document.createElement("p");
    if (align && align !== "start") paragraph.style.textAlign = align === "end" ? "right" : "center";
    paragraph.append(...(runs.length ? runs.map(nodeOf) : [document.createElement("br")]));
    return paragraph;
  });
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (found) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[found]};`);
}

/** The start tags that a text node needs, outermost first. */
function tagsOf(node: Node, editor: HTMLElement): string[] {
  const element = node.parentElement!;
  const [style, base] = [getComputedStyle(element), getComputedStyle(editor)];
  const within = (selector: string): HTMLElement | null => element.closest(`.rich-field :is(${selector})`);
  const link = within("a")?.dataset.link;
  const hex = style.color
    .match(/\d+/g)!
    .slice(0, 3)
    .map((part) => Number(part).toString(16).padStart(2, "0"));
  const rules = [
    style.color !== base.color && link === undefined && `color:#${hex.join("")}`,
    style.fontSize !== base.fontSize &&
      !within("sub, sup") &&
      `font-size:${Math.round(parseFloat(style.fontSize) * 0.75)}pt`,
  ].filter(Boolean);
  return [
    link !== undefined && `a href="${escapeMarkup(link)}"`,
    rules.length > 0 && `span style="${rules.join("; ")}"`,
    Number(style.fontWeight) >= 600 && "b",
    style.fontStyle === "italic" && "i",
    ...["u", "s, strike", "sub", "sup"].map((selector) => within(selector) && selector.split(",")[0]!),
  ].filter((tag) => typeof tag === "string");
}

/** A tag stays open for as long as the runs after it need it. */
function inlineMarkup(paragraph: Node, editor: HTMLElement): string {
  const leaves = (node: Node): Node[] => (node.hasChildNodes() ? [...node.childNodes].flatMap(leaves) : [node]);
  let [markup, open]: [string, string[]] = ["", []];
  const change = (wanted: string[]): void => {
    const stale = open.findIndex((tag) => !wanted.includes(tag));
    for (const tag of open.splice(stale < 0 ? open.length : stale).reverse()) markup += `</${tag.split(" ")[0]}>`;
    const added = wanted.filter((tag) => !open.includes(tag));
    markup += added.map((tag) => `<${tag}>`).join("");
    open = [...open, ...added];
  };
  const parts = leaves(paragraph).filter((leaf) => leaf.nodeName === "BR" || leaf.nodeValue);
  // A browser ends a line that would be empty with a break of its own.
  for (const leaf of parts.at(-1)?.nodeName === "BR" ? parts.slice(0, -1) : parts) {
    if (leaf.nodeValue) change(tagsOf(leaf, editor));
    markup += leaf.nodeValue ? escapeMarkup(leaf.nodeValue).replaceAll("\u00a0", " ") : "<br>";
  }
  change([]);
  return markup;
}

/** The least markup that says what the editor shows: none at all for plain text. */
export function markupOf(editor: HTMLElement): string {
  const hasBlocks = [...editor.childNodes].every((node) => /^(P|DIV)$/.test(node.nodeName));
  const paragraphs = (hasBlocks ? [...editor.children] : [editor]).map((paragraph) => ({
    align: /center|right/.exec(getComputedStyle(paragraph).textAlign)?.[0],
    inner: inlineMarkup(paragraph, editor),
  }));
  const [first] = paragraphs;
  if (!first) return "";
  if (paragraphs.length === 1 && !first.align) {
    if (first.inner.includes("<")) return first.inner;
    // Qt reads entities only in text that has a tag, and would take a plain < for the start of one.
    if (!first.inner.includes("&lt;")) return editor.textContent.replaceAll("\u00a0", " ");
  }
  return paragraphs.map(({ align, inner }) => `<p${align ? ` align="${align}"` : ""}>${inner || "<br>"}</p>`).join("");
}
