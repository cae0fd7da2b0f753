import { mnemonicOf } from "../../style/text/plain";
import { arrowStep } from "./behaviour";
import type { PopupEntry, Runtime } from "./runtime";

const isChoosable = ({ text, isDisabled }: PopupEntry): boolean => text !== undefined && !isDisabled;

/** Makes a line the current one. The pointer opens its submenu at once; a key does not. */
export function pointAt(run: Runtime, level: number, index: number, opensSubmenu: boolean): void {
  const popup = run.popups.peek()[level];
  const entry = popup?.entries[index];
  if (!entry) return;
  run.closePopups(level + 1);
  run.popups.value = run.popups.peek().with(level, { ...popup, current: index });
  run.showStatusTip(entry.subject);
  if (opensSubmenu && entry.submenu && isChoosable(entry))
    run.openPopup({ entries: entry.submenu(), current: -1 }, level + 1);
}

export function choose(run: Runtime, level: number, index: number): void {
  const entry = run.popups.peek()[level]?.entries[index];
  if (!entry || !isChoosable(entry)) return;
  if (entry.submenu) {
    pointAt(run, level, index, true);
    return stepPopup(run, 1);
  }
  run.closePopups();
  run.showStatusTip(undefined);
  entry.run?.();
}

export function stepPopup(run: Runtime, step: number): void {
  const level = run.popups.peek().length - 1;
  const { entries, current } = run.popups.peek()[level]!;
  const start = current < 0 && step < 0 ? 0 : current;
  const order = entries.map((_, count) => (start + step * (count + 1) + 2 * entries.length) % entries.length);
  pointAt(run, level, order.find((index) => isChoosable(entries[index]!)) ?? -1, false);
}

export function popupKey(run: Runtime, keys: string): void {
  const popups = run.popups.peek();
  const level = popups.length - 1;
  const { entries, current, isList } = popups[level]!;
  const [down, across] = [arrowStep(keys, "Down", "Up"), arrowStep(keys, "Right", "Left")];
  if (down) stepPopup(run, down);
  else if (keys === "Enter" || keys === "Space" || (across === 1 && entries[current]?.submenu))
    choose(run, level, current);
  else if (keys === "Escape" || (across === -1 && level > 0)) run.closePopups(level);
  else if (across) popups[0]!.onStep?.(across);
  else
    choose(
      run,
      level,
      entries.findIndex(({ text = "" }) => ((!isList && mnemonicOf(text)) || text[0]?.toUpperCase()) === keys),
    );
}
