import { DlgAbstractScrollArea } from "../abstract-scroll-area";

export class DlgAbstractItemView extends DlgAbstractScrollArea {
  static override className = "QAbstractItemView";
  static override category = "Item Views";
}
