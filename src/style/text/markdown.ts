import { signal } from "@preact/signals-core";
import type { Marked } from "marked";

const parser = signal<Marked | undefined>(undefined);

async function loadParser(): Promise<void> {
  const library = await import("marked");
  parser.value ??= new library.Marked({ gfm: true, async: false });
}

// Few forms have Markdown, so a page fetches the parser at the first one and then lays it out again.
if (import.meta.env.SSR) await loadParser();

/** As HTML, which is then read like any other rich text and is never given to the browser. */
export function markdownAsHtml(text: string): string {
  if (!parser.value) void loadParser();
  const html = parser.value?.parse(text, { async: false }) ?? "";
  return html.replaceAll("<table>", '<table border="1" cellpadding="4" cellspacing="0">');
}
