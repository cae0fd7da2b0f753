import type { CSSProperties, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface RenameProps {
  readonly label: string;
  readonly text: string;
  readonly className?: string;
  readonly style?: CSSProperties;
  /** Called once. After Escape the text is the old one. */
  readonly onDone: (text: string, byKey: boolean) => void;
}

/** A field that takes the place of a text for as long as it is being changed. */
export function RenameField({ label, text, className, style, onDone }: RenameProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => {
    field.current!.value = text;
    field.current!.focus();
    field.current!.select();
  }, []);
  function finish(result: string, byKey: boolean): void {
    if (isDone.current) return;
    isDone.current = true;
    onDone(result, byKey);
  }
  const stop = (event: Event): void => event.stopPropagation();
  return (
    <input
      ref={field}
      data-uncommitted
      class={className}
      style={style}
      aria-label={label}
      spellcheck={false}
      onPointerDown={stop}
      onClick={stop}
      onDblClick={stop}
      onBlur={({ currentTarget }) => finish(currentTarget.value, false)}
      onKeyDown={(event) => {
        if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
        event.preventDefault();
        finish(event.key === "Enter" ? event.currentTarget.value : text, true);
      }}
    />
  );
}
