import { Marked } from "marked";

const markdown = new Marked({ gfm: true, async: false });

/** As HTML, which is then read like any other rich text and is never given to the browser. */
export function markdownAsHtml(text: string): string {
  return markdown
    .parse(text, { async: false })
    .replaceAll("<table>", '<table border="1" cellpadding="4" cellspacing="0">');
}
