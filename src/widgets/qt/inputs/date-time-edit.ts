import { Calendar, CalendarClock, Clock } from "lucide";
import type { DateValue, TimeValue } from "../../../form/values";
import { DlgAbstractSpinBox } from "./abstract-spin-box";
import { formatDateTime } from "./date-format";

const EARLIEST = { year: 1752, month: 9, day: 14, hour: 0, minute: 0, second: 0 };
const LATEST = { year: 9999, month: 12, day: 31, hour: 23, minute: 59, second: 59 };

export class DlgDateTimeEdit extends DlgAbstractSpinBox {
  static override className = "QDateTimeEdit";
  static override icon = CalendarClock;

  override defaultOf(name: string): unknown {
    return /^m..imum(Date|Time)/.test(name) ? (name.startsWith("min") ? EARLIEST : LATEST) : super.defaultOf(name);
  }

  /** A moment that a form can set whole, or by its date and its time. */
  moment(whole: string, date: string, time: string): DateValue & TimeValue {
    const parts = [date, time].map((name) => (this.has(name) ? this.get(name) : undefined)) as [DateValue?, TimeValue?];
    return { ...this.getAs("datetime", whole), ...parts[0], ...parts[1] };
  }

  protected override get hasDropDown(): boolean {
    return this.getBool("calendarPopup") && /[dMy]/.test(this.getText("displayFormat"));
  }

  get shownText(): string {
    return formatDateTime(this.moment("dateTime", "date", "time"), this.getText("displayFormat"));
  }

  protected widestTexts(): string[] {
    return ["minimum", "maximum"].map((end) => {
      const moment = this.moment(`${end}DateTime`, `${end}Date`, `${end}Time`);
      return `${formatDateTime(moment, this.getText("displayFormat"))} `;
    });
  }
}

export class DlgDateEdit extends DlgDateTimeEdit {
  static override className = "QDateEdit";
  static override icon = Calendar;
}

export class DlgTimeEdit extends DlgDateTimeEdit {
  static override className = "QTimeEdit";
  static override icon = Clock;
}
