/** A forgiving reader for the HTML that Qt's text widgets take. It only builds a tree; nothing in it is ever run. */
export interface Tag {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: (Tag | string)[];
}

const VOID = new Set(["br", "hr", "img", "meta", "link"]);
/** Opening the key closes these, where they are open within the same list or table. */
const CLOSES = new Map([
  ["p", ["p"]],
  ["li", ["li"]],
  ["dt", ["dt", "dd"]],
  ["dd", ["dt", "dd"]],
  ["td", ["td", "th"]],
  ["th", ["td", "th"]],
  ["tr", ["tr"]],
]);
const FENCES = new Set(["ul", "ol", "dl", "table"]);
const DEEPEST = 64;

const KNOWN_TAGS = new Set(
  `a address b big blockquote body br caption center cite code dd dfn div dl dt em font h1 h2 h3 h4 h5 h6 head hr html
  i img kbd li link meta nobr ol p pre qt s samp script small span strong style sub sup table tbody td tfoot th thead
  title tr tt u ul var`.split(/\s+/),
);

const ENTITIES = new Map(
  Object.entries({
    ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", shy: "\u00ad", copy: "©", reg: "®" },
    ...{ trade: "™", deg: "°", plusmn: "±", times: "×", divide: "÷", micro: "µ", middot: "·", bull: "•", sect: "§" },
    ...{ hellip: "…", ndash: "–", mdash: "—", lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", laquo: "«", raquo: "»" },
    ...{ larr: "←", uarr: "↑", rarr: "→", darr: "↓", le: "≤", ge: "≥", ne: "≠", infin: "∞", euro: "€", pound: "£" },
    ...{ auml: "ä", ouml: "ö", uuml: "ü", Auml: "Ä", Ouml: "Ö", Uuml: "Ü", szlig: "ß", eacute: "é", egrave: "è" },
    ...{ agrave: "à", ccedil: "ç", ntilde: "ñ", sup2: "²", sup3: "³", frac12: "½", alpha: "α", beta: "β", pi: "π" },
    ...{ gamma: "γ", delta: "δ", Delta: "Δ", theta: "θ", lambda: "λ", mu: "μ", sigma: "σ", omega: "ω", Omega: "Ω" },
  }),
);

function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{1,8});/gi, (whole, name: string) => {
    if (name[0] !== "#") return ENTITIES.get(name) ?? whole;
    const codePoint = Number(`0${name.slice(1)}`);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole;
  });
}

/** Qt's guess for `AutoText`: the first tag, if it is on the first line, is one that Qt knows. */
export function looksLikeRichText(text: string): boolean {
  const start = text.trimStart().replace(/^<\?xml[^>]*>\s*/, "");
  if (/^<!doc/i.test(start) || /^[^<\n]*&lt;/.test(start)) return true;
  const name = /^[^<\n]*<\s*([a-z\d]+)(?:\s[^>]*|\/)?>/i.exec(start)?.[1];
  return name !== undefined && KNOWN_TAGS.has(name.toLowerCase());
}

export function parseMarkup(text: string): Tag {
  const root: Tag = { name: "", attributes: new Map(), children: [] };
  const open = [root];
  const closeFrom = (depth: number): void => void (depth > 0 && open.splice(depth));

  for (const [token, slash, rawName, rest] of text.matchAll(
    /<!--[^]*?(?:-->|$)|<[!?][^<>]*>|<(\/?)\s?([a-z][\w-]{0,30})([^<>]*)>|<[^<>]*>?|[^<]+/gi,
  )) {
    const name = rawName?.toLowerCase();
    if (!name) {
      if (token[0] !== "<") open.at(-1)!.children.push(decodeEntities(token));
    } else if (slash) {
      closeFrom(open.findLastIndex((tag) => tag.name === name));
    } else {
      const sibling = open.findLastIndex((tag) => FENCES.has(tag.name) || CLOSES.get(name)?.includes(tag.name));
      if (sibling > 0 && !FENCES.has(open[sibling]!.name)) closeFrom(sibling);
      const tag: Tag = { name, attributes: parseAttributes(rest!), children: [] };
      open.at(-1)!.children.push(tag);
      if (!VOID.has(name) && !rest!.endsWith("/") && open.length < DEEPEST) open.push(tag);
    }
  }
  return root;
}

function parseAttributes(text: string): Map<string, string> {
  const found = text.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g);
  return new Map([...found].map(([, name, a, b, c]) => [name!.toLowerCase(), decodeEntities(a ?? b ?? c ?? "")]));
}
