import { CalendarDays } from "lucide";
import type { ComponentChildren } from "preact";
import { enumKeys } from "../../catalogue/catalogue";
import { most, type Point, type Size } from "../../../layout/geometry";
import type { WidgetMeasures } from "../../../layout/item";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";
import { DAY_NAMES, MONTH_NAMES } from "../inputs/date-format";

const WEEKS = 6;
const DAY = 86_400_000;

export class DlgCalendarWidget extends DlgWidget {
  static override className = "QCalendarWidget";
  static override icon = CalendarDays;
  static override category = "Display";

  override defaultOf(name: string): unknown {
    if (name !== "selectedDate") return super.defaultOf(name);
    const today = new Date();
    return { year: today.getFullYear(), month: today.getMonth() + 1, day: today.getDate() };
  }

  private get dayNames(): string[] {
    const format = this.getText("horizontalHeaderFormat");
    const letters = format === "SingleLetterDayNames" ? 1 : format === "ShortDayNames" ? 3 : undefined;
    return format === "NoHorizontalHeader" ? [] : DAY_NAMES.map((name) => name.slice(0, letters));
  }

  private get columns(): number {
    return this.getText("verticalHeaderFormat") === "NoVerticalHeader" ? 7 : 8;
  }

  get barHeight(): number {
    return this.getBool("navigationBarVisible") ? Math.max(23, this.fontMetrics.height + 7) : 0;
  }

  override sizeHint(): Size {
    const { fontMetrics, dayNames } = this;
    const cellWidth = most([...dayNames, "00"], (text) => fontMetrics.advance(text)) + 7;
    const rows = WEEKS + Math.min(1, dayNames.length);
    return { width: cellWidth * this.columns, height: (fontMetrics.height + 4) * rows + this.barHeight };
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  /** Its table of days wants to grow, and passes that on. */
  protected override measure(): WidgetMeasures {
    return { ...super.measure(), contentExpands: { width: true, height: true } };
  }

  /** The weeks that show, and the size of a day's cell. */
  get page(): { days: Date[]; firstWeekday: number; cell: Size; origin: Point } {
    const { size, barHeight, dayNames, columns } = this;
    const { year, month } = this.getAs("date", "selectedDate");
    const firstWeekday = (enumKeys("Qt::DayOfWeek").indexOf(this.getText("firstDayOfWeek")) + 1) % 7;
    const monthStart = new Date(Date.UTC(year, month - 1, 1));
    // Qt always shows at least one day of the month before.
    const start = monthStart.getTime() - ((monthStart.getUTCDay() - firstWeekday + 7) % 7 || 7) * DAY;
    const headerRows = Math.min(1, dayNames.length);
    const [width, height] = [size.width / columns, (size.height - barHeight) / (WEEKS + headerRows)];

    return {
      days: Array.from({ length: WEEKS * 7 }, (_, index) => new Date(start + index * DAY)),
      firstWeekday,
      cell: { width, height },
      origin: { x: (columns - 7) * width, y: barHeight + headerRows * height },
    };
  }

  override view(): ComponentChildren {
    const { barHeight, dayNames, columns } = this;
    const { year, month, day } = this.getAs("date", "selectedDate");
    const {
      days,
      firstWeekday,
      origin,
      cell: { width, height },
    } = this.page;
    const cell = (column: number, row: number, text: string, color: string, selected = false) => (
      <Part
        look={selected ? "highlight" : this.getBool("gridVisible") ? "cell" : undefined}
        rect={{ x: origin.x + column * width, y: origin.y + row * height, width, height }}
        style={{ "--Text": color }}
      >
        <Caption text={text} rect={{ x: 0, y: 0, width, height }} alignment={CENTERED} role="Text" />
      </Part>
    );
    const { Text = "", HighlightedText = "" } = this.palette[this.isEnabled ? "active" : "disabled"];
    const weekdayColor = (weekday: number): string => (weekday % 6 === 0 ? "#f00" : Text);
    const bar = { ...this.rect, height: barHeight };
    return (
      <>
        <Part look="base" />
        <Part look="highlight" rect={bar} style={{ overflow: "clip" }}>
          <Glyph name="previous" rect={{ ...bar, width: 24 }} role="HighlightedText" />
          <Glyph name="next" rect={{ ...bar, x: bar.width - 24, width: 24 }} role="HighlightedText" />
          <Caption
            text={`${MONTH_NAMES[month - 1]}   ${year}`}
            rect={bar}
            font={{ ...this.font, bold: true }}
            alignment={CENTERED}
            role="HighlightedText"
          />
        </Part>
        {dayNames.map((_, at) =>
          cell(at, -1, dayNames[(at + firstWeekday) % 7]!, weekdayColor((at + firstWeekday) % 7)),
        )}
        {days.map((date, index) => {
          const inMonth = date.getUTCMonth() === month - 1;
          const selected = inMonth && date.getUTCDate() === day;
          const color = selected
            ? HighlightedText
            : inMonth
              ? weekdayColor(date.getUTCDay())
              : this.palette.disabled.Text!;
          const row = Math.floor(index / 7);
          return [
            cell(index % 7, row, String(date.getUTCDate()), color, selected),
            columns > 7 && date.getUTCDay() === 4 && cell(-1, row, String(weekOfThursday(date)), Text),
          ];
        })}
      </>
    );
  }
}

/** ISO 8601 numbers a week by its Thursday. */
function weekOfThursday(date: Date): number {
  return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY / 7) + 1;
}
