import { Layers } from "lucide";
import type { Arrangement } from "../../../layout/item";
import type { CodeWriter } from "../../code/writer";
import type { DlgWidget, Placements } from "../../core/widget";
import { DlgFrame } from "../frame";
import { addPlainChild, placePages, stackOf } from "./pages";

export class DlgStackedWidget extends DlgFrame {
  static override className = "QStackedWidget";
  static override icon = Layers;
  static override paged = true;
  static override hostsChildren = true;
  static override initialSize = { width: 160, height: 100 };

  override addPage(): DlgWidget {
    return addPlainChild(this, "page");
  }

  protected override arrangeContent(): Arrangement {
    return stackOf(this.pages);
  }

  protected override placeChildren(): Placements {
    return placePages(this.pages, this.contentsRect);
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    code.call(this, "addWidget", code.ref(child));
  }
}
