/** A time, given in milliseconds since 1970, as the user's language writes it. */
export function whenText(time: number, hasSeconds = false): string {
  return new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: hasSeconds ? "medium" : "short" });
}
