import type { VNode } from "preact";

/** A caption with the letter after each single `&` underlined. */
export function MnemonicText({ text }: { text: string }): VNode {
  return <>{text.split(/&(.?)/su).map((part, index) => (index % 2 && part !== "&" ? <u>{part}</u> : part))}</>;
}
