import { Menu } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { enlarge, most, NO_SIZE, type Rect, type Size } from "../../../layout/geometry";
import { captionSize } from "../../../style/text/plain";
import { listedActions, SEPARATOR } from "../../core/action";
import { DlgWidget } from "../../core/widget";
import { Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";

const ITEM_GAP = 6;

export class DlgMenuBar extends DlgWidget {
  static override className = "QMenuBar";
  static override icon = Menu;
  static override category = "";

  private get entries(): { text: string; rect: Rect }[] {
    let x = 0;
    return listedActions(this).flatMap((entry) => {
      const text = entry === SEPARATOR ? "" : entry.getText(entry instanceof DlgWidget ? "title" : "text");
      const size = enlarge(captionSize(text, this.font), 8, 5);
      if (text) x += ITEM_GAP + size.width;
      return text ? [{ text, rect: { ...size, x: x - size.width, y: 0 } }] : [];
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
      <Part look="menu-bar" />,
      this.entries.map((entry) => <Caption {...entry} alignment={CENTERED} mnemonic />),
    ];
  }
}
