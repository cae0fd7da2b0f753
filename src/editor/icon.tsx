import type { IconNode } from "lucide";
import type { VNode } from "preact";
import { memo } from "preact/compat";
import { iconPath } from "./icon-path";

interface IconProps {
  readonly of: IconNode;
  readonly size: number;
  readonly class?: string;
  /** For an icon that says something which no text beside it does. */
  readonly label?: string;
}

/** One path, styled by the sheet: the editor starts with a hundred icons, and every element and attribute of each counts. */
export const Icon = memo(function Icon({ of, size, class: extra, label }: IconProps): VNode {
  return (
    <svg
      class={extra ? `icon ${extra}` : "icon"}
      width={size}
      height={size}
      viewBox="0 0 24 24"
      role={label ? "img" : undefined}
      aria-label={label}
      aria-hidden={label ? undefined : true}
    >
      <path d={iconPath(of)} />
    </svg>
  );
});
