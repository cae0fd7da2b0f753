import { clippedLarge, clippedText } from "./clipped-text";
import { missingImage } from "./missing-image";
import { mnemonicBuddy } from "./mnemonic-buddy";
import { mnemonicClash } from "./mnemonic-clash";
import { names } from "./names";
import { noLayout } from "./no-layout";
import { overlap } from "./overlap";
import { qtVersion } from "./qt-version";
import { references } from "./references";
import type { CheckContext, Problem, Rule } from "./rule";
import { shortcutClash } from "./shortcut-clash";
import { signatures } from "./signatures";
import { tabOrder } from "./tab-order";
import { unlabelled } from "./unlabelled";

export const RULES: readonly Rule[] = [
  ...[names, references, signatures, mnemonicBuddy, unlabelled, mnemonicClash, shortcutClash],
  ...[noLayout, overlap, clippedText, clippedLarge, tabOrder, missingImage, qtVersion],
];

export type Finding = Problem & { readonly rule: string };

const activeRules = (disabled: readonly string[]): Rule[] => RULES.filter(({ id }) => !disabled.includes(id));

/** Errors first. */
export function checkForm(context: CheckContext, disabled: readonly string[] = []): Finding[] {
  const findings = activeRules(disabled).flatMap((rule) =>
    rule.find(context).map((problem) => ({ ...problem, rule: rule.id })),
  );
  return findings.sort((a, b) => Number(!a.isError) - Number(!b.isError));
}

/** Applies every fix, as one undo step. One fix can change what the next must do, so each is looked for afresh. */
export function fixForm(context: CheckContext, disabled: readonly string[] = []): void {
  context.tree.form.edit("Fix Problems", () => {
    for (const rule of activeRules(disabled)) {
      const fixes = (): Problem["fix"][] => rule.find(context).flatMap(({ fix }) => fix ?? []);
      for (let left = fixes().length; left > 0; left--) fixes()[0]?.apply();
    }
  });
}
