import type { ComponentChildren } from "preact";
import type { Translation, ValueType, ValueTypes } from "../../../form/values";
import type { PropertySpec } from "../../../widgets/core/class-info";
import type { DlgObject } from "../../../widgets/core/object";

export interface ChangeOptions {
  /** One of a run of keystrokes, which share an undo step. */
  readonly isTyping?: boolean;
  readonly translation?: Translation;
}

export interface EditorProps<V> {
  readonly object: DlgObject;
  readonly spec: PropertySpec;
  readonly value: V;
  readonly translation?: Translation;
  readonly onChange: (value: V, options?: ChangeOptions) => void;
}

/** How one type of property is edited: on its own line, and in lines that unfold below it. */
export interface Editor<V> {
  readonly line: (props: EditorProps<V>) => ComponentChildren;
  readonly details?: (props: EditorProps<V>) => ComponentChildren;
}

export type Editors = { readonly [T in ValueType]: Editor<ValueTypes[T]> };
