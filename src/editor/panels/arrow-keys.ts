/** A key handler by which Up and Down move the focus among a panel's search field and its `items`. */
export function movingFocus(items: string): (event: KeyboardEvent) => void {
  return (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const stops = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(`input, ${items}`)];
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    event.preventDefault();
  };
}
