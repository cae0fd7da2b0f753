import type { Signal } from "@preact/signals-core";
import { Search } from "lucide";
import type { VNode } from "preact";
import { focusCanvas } from "../canvas/surface";
import { Icon } from "../icon";

interface SearchFieldProps {
  readonly id?: string;
  readonly label: string;
  readonly query: Signal<string>;
  readonly isFirst?: boolean;
  /** The element of the match that Enter would take. */
  readonly activeId?: string;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
}

export function matches(query: string, ...texts: string[]): boolean {
  const haystack = texts.join(" ").toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

export function SearchField({ id, label, query, isFirst, activeId, onKeyDown }: SearchFieldProps): VNode {
  return (
    <div class="search-field">
      <Icon of={Search} size={13} />
      <input
        id={id}
        type="search"
        data-first={isFirst || undefined}
        aria-activedescendant={activeId}
        aria-label={label}
        placeholder={label}
        autocomplete="off"
        spellcheck={false}
        value={query.value}
        onInput={({ currentTarget }) => (query.value = currentTarget.value)}
        onKeyDown={(event) => (event.key === "Escape" && !query.value && !isFirst ? focusCanvas() : onKeyDown?.(event))}
      />
    </div>
  );
}
