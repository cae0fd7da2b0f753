import { Menu } from "lucide";
import type { ComponentChildren } from "preact";
import { enlarge, most, NO_SIZE, rectOf, type Rect, type Size } from "../../../layout/geometry";
import { captionSize } from "../../../style/text/plain";
import { listedActions, SEPARATOR, type Listed } from "../../core/action";
import { DlgWidget } from "../../core/widget";
import { Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";

const ITEM_GAP = 6;

export class DlgMenuBar extends DlgWidget {
  static override className = "QMenuBar";
  static override icon = Menu;
  static override category = "";

  get entries(): { entry: Listed; text: string; rect: Rect }[] {
    const rule = this.styling.partRule("item");
    let x = 0;
    return listedActions(this).flatMap((entry) => {
      const text = entry === SEPARATOR ? "" : entry.getText(entry instanceof DlgWidget ? "title" : "text");
      const caption = captionSize(text, this.font);
      const size = rule?.takesOverSize ? rule.around(caption) : enlarge(caption, 8, 5);
      if (text) x += ITEM_GAP + size.width;
      return text ? [{ entry, text, rect: { ...size, x: x - size.width, y: 0 } }] : [];
    });
  }

  override sizeHint(): Size {
    const { entries } = this;
    return {
      width: most(entries, ({ rect }) => rect.x + rect.width),
      height: most(entries, ({ rect }) => rect.height),
    };
  }

  override minimumSizeHint(): Size {
    const { width, height } = this.entries[0]?.rect ?? NO_SIZE;
    return { width, height };
  }

  override view(): ComponentChildren {
    return [
      <Part look="menu-bar" control="" />,
      this.entries.map(({ text, rect }, index) => {
        const selected = this.get("openEntry") === index;
        return (
          <Part look="item" control="item" rect={rect} states={{ selected }}>
            <Caption
              text={text}
              rect={rectOf(rect)}
              alignment={CENTERED}
              role={selected ? "HighlightedText" : "WindowText"}
              mnemonic
            />
          </Part>
        );
      }),
    ];
  }
}
