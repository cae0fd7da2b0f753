import type { DateValue, TimeValue } from "../../../form/values";

export const DAY_NAMES = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");

/** Fills in a QDateTime format such as `M/d/yy h:mm AP`, in English. */
export function formatDateTime(moment: DateValue & TimeValue, format: string): string {
  const { year, month, day, hour, minute, second } = moment;
  const twelveHour = /a/i.test(format.replace(/'[^']*'/g, ""));
  const weekday = DAY_NAMES[new Date(Date.UTC(year, month - 1, day)).getUTCDay()] ?? "";
  const numbers: Record<string, number> = {
    ...{ d: day, M: month, y: year % 100, H: hour, m: minute, s: second, z: 0 },
    h: twelveHour ? hour % 12 || 12 : hour,
  };
  return format.replace(/'([^']*)'|yyyy|yy|d{1,4}|M{1,4}|hh?|HH?|mm?|ss?|zzz|z|AP?|ap?/g, (field, quoted?: string) => {
    const letter = field[0]!;
    if (quoted !== undefined) return quoted || "'";
    if (field === "yyyy") return String(year);
    if (letter === "A") return hour < 12 ? "AM" : "PM";
    if (letter === "a") return hour < 12 ? "am" : "pm";
    if (field.length <= 2 || letter === "z") return String(numbers[letter]).padStart(field.length, "0");
    return (letter === "d" ? weekday : (MONTH_NAMES[month - 1] ?? "")).slice(0, field.length === 3 ? 3 : undefined);
  });
}
