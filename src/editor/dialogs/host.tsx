import { useSignal } from "@preact/signals";
import { signal } from "@preact/signals-core";
import { X } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { messageOf } from "../../uifile/input-error";
import { keysOf } from "../commands/shortcuts";
import { Icon } from "../icon";

const stack = signal<readonly { view: VNode }[]>([]);

/** Shows a dialog over any that are open, and resolves to what it is closed with. */
export function showDialog<T = void>(build: (close: (result?: T) => void) => VNode): Promise<T | undefined> {
  return new Promise((resolve) => {
    const opener = document.activeElement as HTMLElement | null;
    const entry = {
      view: build((result) => {
        stack.value = stack.value.filter((other) => other !== entry);
        // Closing hands the focus back at once, before the dialog leaves the page.
        [...document.querySelectorAll("dialog")].at(-1)?.close();
        opener?.focus({ preventScroll: true });
        resolve(result);
      }),
    };
    stack.value = [...stack.value, entry];
  });
}

/** Whether something has been typed into a dialog that is still open. */
export function holdsTypedWork(): boolean {
  return !!document.querySelector("dialog[open][data-edited]");
}

function Slot({ view }: { view: VNode }): VNode {
  return view;
}

export function DialogHost(): VNode {
  return (
    <>
      {stack.value.map((entry) => (
        <Slot key={entry} view={entry.view} />
      ))}
    </>
  );
}

interface DialogProps {
  readonly title: string;
  readonly size?: "wide" | "large" | "full" | "side";
  readonly onClose: () => void;
  /** The main button, which Enter presses too. If `run` fails, the dialog stays and says why. */
  readonly action?: { readonly label: string; readonly run: () => unknown; readonly isDangerous?: boolean };
  readonly closeLabel?: string;
  readonly extraButtons?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Dialog({ title, size, onClose, action, closeLabel, extraButtons, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const fault = useSignal("");
  const isBusy = useSignal(false);
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    const first =
      element.querySelector<HTMLElement>("[data-first]") ??
      element.querySelector<HTMLElement>("footer .primary") ??
      element.querySelector<HTMLElement>("footer [data-closes]");
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, []);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (isBusy.value) return;
    [isBusy.value, fault.value] = [true, ""];
    try {
      await action?.run();
    } catch (error) {
      fault.value = messageOf(error);
    }
    isBusy.value = false;
  }

  return (
    <dialog
      ref={dialog}
      class={size ? `dialog is-${size}` : "dialog"}
      aria-labelledby={titleId}
      onInput={({ target, currentTarget }) => {
        if (action && !(target as Element).matches("[type=search]")) currentTarget.dataset.edited = "";
      }}
      onKeyDown={(event) => {
        if (keysOf(event) !== "Ctrl+S") return;
        event.preventDefault();
        fault.value = `Nothing was saved. ${action ? `Press ${action.label}` : "Close this dialog"} first.`;
      }}
      onCancel={(event) => {
        // A file input's own `cancel` bubbles to here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <form onSubmit={(event) => void submit(event)}>
        <header>
          <h2 id={titleId}>{title}</h2>
          <button
            type="button"
            class="icon-button"
            aria-label="Dismiss this dialog"
            tabIndex={-1}
            onClick={() => onClose()}
          >
            <Icon of={X} size={16} />
          </button>
        </header>
        <div class="dialog-body">{children}</div>
        {fault.value && (
          <p class="fault" role="alert">
            {fault.value}
          </p>
        )}
        <footer>
          {extraButtons}
          <button type="button" class="button" data-closes onClick={() => onClose()}>
            {closeLabel ?? (action ? "Cancel" : "Close")}
          </button>
          {action && (
            <button
              type="submit"
              class={action.isDangerous ? "button danger" : "button primary"}
              aria-busy={isBusy.value}
            >
              {action.label}
            </button>
          )}
        </footer>
      </form>
    </dialog>
  );
}
