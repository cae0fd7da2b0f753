import { mnemonicOf, withoutMnemonic } from "../style/text/plain";
import { listedActions, SEPARATOR } from "../widgets/core/action";
import { takesBuddy } from "../widgets/core/focus-edits";
import { showTogether } from "../widgets/core/form-geometry";
import type { DlgObject } from "../widgets/core/object";
import type { DlgWidget } from "../widgets/core/widget";
import { DlgMenu } from "../widgets/qt/windows/menu";
import { DlgMenuBar } from "../widgets/qt/windows/menu-bar";
import type { Problem, Rule } from "./rule";

/** `host` is the widget that has to be showing for the key to work. */
interface Caption {
  readonly object: DlgObject;
  readonly property: string;
  readonly host: DlgWidget;
}

function keyOf({ object, property }: Caption): string | undefined {
  return mnemonicOf(object.getText(property))?.trim() || undefined;
}

function entriesOf(host: DlgWidget): Caption[] {
  const objects = listedActions(host).filter((entry) => entry !== SEPARATOR);
  return [...new Set(objects)].map((object) => ({
    object,
    property: object instanceof DlgMenu ? "title" : "text",
    host,
  }));
}

function captionsOf(widget: DlgWidget): Caption[] {
  if (widget instanceof DlgMenuBar) return entriesOf(widget);
  const property = widget.type.textProperty;
  const hasKey = widget.spec("checkable") ?? (takesBuddy(widget) && widget.getText("buddy"));
  return [
    ...(property && hasKey ? [{ object: widget, property, host: widget }] : []),
    ...(widget.spec("tabText") ? [{ object: widget, property: "tabText", host: widget.parentWidget! }] : []),
  ];
}

function clashesAmong(captions: readonly Caption[]): Problem[] {
  const keyed = captions.map((caption) => ({ ...caption, key: keyOf(caption) })).filter(({ key }) => key);
  return keyed.flatMap(({ object, property, host, key }, index) => {
    const earlier = keyed.slice(0, index).find((other) => other.key === key && showTogether(host, other.host));
    if (!earlier) return [];
    const taken = new Set(keyed.filter((other) => showTogether(host, other.host)).map((other) => other.key));
    const plain = withoutMnemonic(object.getText(property)).replaceAll("&", "&&");
    const letters = [...plain.matchAll(/\b[a-z]/gi), ...plain.matchAll(/[a-z]/gi)];
    const free = letters.find(([letter]) => !taken.has(letter.toUpperCase()));
    const apply = (): void => object.set(property, `${plain.slice(0, free!.index)}&${plain.slice(free!.index)}`);
    return {
      at: object.element,
      message: `${object.name} and ${earlier.object.name} both have the mnemonic ${key}`,
      fix: free && { label: `Use ${free[0].toUpperCase()}`, apply },
    };
  });
}

export const mnemonicClash: Rule = {
  id: "mnemonic-clash",
  summary: "Two captions that show together and have the same mnemonic",
  find: ({ tree: { widgets } }) =>
    [widgets.flatMap(captionsOf), ...widgets.filter((widget) => widget instanceof DlgMenu).map(entriesOf)].flatMap(
      clashesAmong,
    ),
};
