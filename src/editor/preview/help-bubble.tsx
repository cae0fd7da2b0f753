import type { VNode } from "preact";
import { rectOf, type Point } from "../../layout/geometry";
import { layOutText } from "../../style/text/flow";
import { looksLikeRichText } from "../../style/text/markup";
import { plainBlocks } from "../../style/text/plain";
import { richBlocks } from "../../style/text/rich";
import type { WidgetTree } from "../../widgets/core/tree";
import { WidgetContext } from "../../widgets/view/context";
import { TextView } from "../../widgets/view/text";

export interface Help {
  readonly text: string;
  readonly at: Point;
}

const WIDEST = 340;

/** A tool tip, or a What's This text. */
export function HelpBubble({ tree, help: { text, at } }: { tree: WidgetTree; help: Help }): VNode {
  const { font } = tree.look;
  const flow = layOutText(
    looksLikeRichText(text) ? richBlocks(text, font, (path) => tree.picture(path)) : plainBlocks(text, font),
    WIDEST,
  );
  const size = { width: Math.ceil(flow.width), height: flow.height };
  return (
    <div class="qt-tip" role="tooltip" style={{ left: `${at.x}px`, top: `${at.y + 18}px` }}>
      <div style={{ width: `${size.width}px`, height: `${size.height}px` }}>
        <WidgetContext.Provider value={tree.root}>
          <TextView flow={flow} rect={rectOf(size)} role="ToolTipText" />
        </WidgetContext.Provider>
      </div>
    </div>
  );
}
