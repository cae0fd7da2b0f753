import type { Attributes } from "./element";

/**
 * Where an element lay in the text of its file, so that each piece that still holds can be written back as it was.
 * The pieces are cut out when they are asked for, because most never are.
 */
export class Source {
  /** The end of its last child or, if it has none, of its start tag. */
  tailStart: number;
  endTagStart: number;
  end: number;
  text = "";

  constructor(
    private readonly file: string,
    private readonly parent: Source | undefined,
    /** The end of the previous sibling, or of the parent's start tag. */
    private readonly previousEnd: number,
    /** Of the start tag. */
    readonly offset: number,
    private readonly contentStart: number,
    readonly attributes: Attributes,
  ) {
    this.tailStart = this.endTagStart = this.end = contentStart;
  }

  get before(): string {
    return this.file.slice(this.previousEnd, this.offset);
  }

  get startTag(): string {
    return this.file.slice(this.offset, this.contentStart);
  }

  /** What lay after the last child; for an element with no children, all of its content. */
  get tail(): string {
    return this.file.slice(this.tailStart, this.endTagStart);
  }

  /** Empty where the start tag closed itself. */
  get endTag(): string {
    return this.file.slice(this.endTagStart, this.end);
  }

  /** From the start tag to the end tag. */
  get whole(): string {
    return this.file.slice(this.offset, this.end);
  }

  get hadChildren(): boolean {
    return this.tailStart > this.contentStart;
  }

  get indent(): string {
    const { before } = this;
    const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
    return lineStart > 0 ? /^[ \t]*/.exec(before.slice(lineStart))![0] : this.parentIndent;
  }

  get parentIndent(): string {
    return this.parent?.indent ?? "";
  }
}
