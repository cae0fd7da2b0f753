import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { DlgWidget } from "../core/widget";

export const WidgetContext = createContext<DlgWidget | undefined>(undefined);

/** The widget whose view is being drawn. */
export function useWidget(): DlgWidget {
  return useContext(WidgetContext)!;
}
