/** The parser against a conforming one: both take the same documents, and read the same from them. */
import { parseXml as parseWithPeer } from "@rgrove/parse-xml";
import fc from "fast-check";
import { expect, test } from "vitest";
import { COMMENT } from "../../src/form/element";
import { parseXml, XmlFault } from "../../src/uifile/xml-parser";

const PIECES = [
  ...["<a>", "</a>", "<b/>", "<b x='1' y=\"&lt;\t'\r\n\"/>", "<é:c\n>", "</é:c >", '<b x="1" x="2"/>', "<b x=1/>"],
  ...['<b x="<"/>', '<b x=">"/>', '<b __proto__="p"/>', '<b x="1"y="2"/>', "<1/>", "<", ">", "</", "'", '"'],
  ...["text", " ", "\n ", "\r\n", "\r", "\u00a0", "😀", "\u0001", "\uffff", "]]>", "]]", "--"],
  ...[
    "&amp;",
    "&apos;",
    "&#65;",
    "&#x1F600;",
    "&#13;",
    "&#0;",
    "&#xD800;",
    "&#x110000;",
    "&#X41;",
    "&nbsp;",
    "&",
    "&;",
  ],
  ...["<!-- c -->", "<!---->", "<!-- - -- -->", "<!--", "<![CDATA[<&\r\n]]>", "<![CDATA[", "<?pi a?>", "<?pi?>"],
  ...['<?xml version="1.0"?>', "<!DOCTYPE a>", '<!DOCTYPE a SYSTEM "a[>.dtd" [<!ELEMENT a ANY>]>'],
];
const pieces = (maxLength) => fc.array(fc.constantFrom(...PIECES), { maxLength }).map((list) => list.join(""));

function ownReading({ tag, attributes, text, children }) {
  return [tag, Object.entries(attributes), text, children.filter((child) => child.tag !== COMMENT).map(ownReading)];
}

function peerReading({ name, attributes, children }) {
  const elements = children.filter(({ type }) => type === "element");
  const text = children.map((child) => (child.type === "text" ? child.text : "")).join("");
  return [name, Object.entries(attributes), elements.length ? text.trim() : text, elements.map(peerReading)];
}

function expectAgreement(document) {
  let expected;
  try {
    expected = peerReading(parseWithPeer(document).root);
  } catch {
    return void expect(() => parseXml(document, 0)).toThrow(XmlFault);
  }
  expect(ownReading(parseXml(document, 0))).toEqual(expected);
}

test("inside the root element", () => {
  fc.assert(
    fc.property(pieces(5), (content) => expectAgreement(`<a>${content}</a>`)),
    { seed: 3, numRuns: 5000 },
  );
});

test("around the root element", () => {
  fc.assert(
    fc.property(pieces(2), pieces(1), (before, after) => expectAgreement(`${before}<a/>${after}`)),
    { seed: 3, numRuns: 3000 },
  );
});

test("a tag of millions of quotes is refused like any other fault", () => {
  expect(() => parseXml(`<a ${'"" '.repeat(5_000_000)}`, 0)).toThrow(XmlFault);
});

test.each([
  ["<a>x & y</a>", 5, "an & must be written as &amp;"],
  ["<a>\r\n&nbsp;</a>", 5, "&nbsp; stands for no character that XML knows"],
  ["<a>1 < 2</a>", 5, "a < that begins no tag must be written as &lt;"],
  ['<a x="1><b y="2"/></a>', 6, "the value of x has a <, or lacks its closing quote"],
  ["<a><b></a>", 6, "missing end tag for element b"],
  ["<a/><b/>", 4, "there is more after </a>"],
])("%j is refused at %i", (document, offset, message) => {
  expect(() => parseXml(document, 0)).toThrow(expect.objectContaining({ offset, message }));
});
