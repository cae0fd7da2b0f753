import { computed } from "@preact/signals-core";
import type { ComponentChildren } from "preact";
import { enlarge, inset, rectOf, uniformMargins, type Size } from "../../../layout/geometry";
import { layOutText, type TextFlow } from "../../../style/text/flow";
import type { Block } from "../../../style/text/model";
import { plainBlocks } from "../../../style/text/plain";
import { TextView } from "../../view/text";
import { DlgAbstractScrollArea } from "../abstract-scroll-area";

export const DOCUMENT_MARGIN = 4;

/** What QTextEdit and QPlainTextEdit share. Qt has no such class, so it has no name of its own. */
export abstract class DlgTextArea extends DlgAbstractScrollArea {
  static override category = "Inputs";

  private readonly blocks = computed(() => this.document());

  /** Undefined while it has no text. */
  protected document(): Block[] | undefined {
    const text = this.getText("plainText");
    return text ? plainBlocks(text, this.font) : undefined;
  }

  /** Without any formatting. */
  get plainText(): string {
    return (this.blocks.value ?? [])
      .map((block) => (block.kind === "paragraph" ? block.runs.map((run) => run.text).join("") : ""))
      .join("\n");
  }

  private flowAt(width: number): TextFlow {
    const blocks = this.blocks.value ?? plainBlocks(this.getText("placeholderText"), this.font);
    return layOutText(blocks, this.getText("lineWrapMode") === "NoWrap" ? Infinity : width - 2 * DOCUMENT_MARGIN);
  }

  protected override scrolledSize(viewport: Size): Size {
    return this.blocks.value
      ? enlarge(this.flowAt(viewport.width), 2 * DOCUMENT_MARGIN, 2 * DOCUMENT_MARGIN)
      : super.scrolledSize(viewport);
  }

  protected override viewportView(): ComponentChildren {
    const { viewport } = this;
    if (this.get("isBeingTyped") && this.blocks.value) return null;
    return (
      <TextView
        flow={this.flowAt(viewport.width)}
        rect={inset(rectOf({ width: viewport.width, height: this.reach.height }), {
          ...uniformMargins(DOCUMENT_MARGIN),
          bottom: 0,
        })}
        alignment={{ height: "start" }}
        role={this.blocks.value ? "Text" : "PlaceholderText"}
      />
    );
  }
}
