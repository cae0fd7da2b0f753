import { useSignal } from "@preact/signals";
import { CircleHelp, RotateCcw } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { WidgetTree } from "../../widgets/core/tree";
import type { Runtime } from "../../widgets/live/runtime";
import { startForm } from "../../widgets/live/start";
import { keysOf } from "../commands/shortcuts";
import { Dialog, showDialog } from "../dialogs/host";
import { Icon } from "../icon";
import { CONDITIONS, previewTree } from "./conditions";
import { PreviewWindow } from "./window";

function SignalLog({ run }: { run: Runtime }): VNode {
  const list = useRef<HTMLDivElement>(null);
  const lines = run.log.value;
  useLayoutEffect(() => list.current!.scrollTo({ top: list.current!.scrollHeight }), [lines]);
  return (
    <div ref={list} class="preview-log" role="log" aria-label="Signals" tabIndex={0}>
      {lines.length ? lines.map((line) => <p>{line}</p>) : <p class="hint">Connections show here as they fire.</p>}
    </div>
  );
}

function Outcome({ text, restart }: { text: string; restart: () => void }): VNode {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current!.focus(), []);
  return (
    <div class="preview-outcome">
      <p role="status">The window was {text}.</p>
      <button ref={button} type="button" class="button" onClick={restart}>
        Show it again
      </button>
    </div>
  );
}

function Preview({
  source,
  initial,
  close,
}: {
  source: WidgetTree;
  initial: ReturnType<typeof startForm>;
  close: () => void;
}): VNode {
  const running = useSignal(initial);
  const isAsking = useSignal(false);
  const { run, input } = running.value;
  const restart = (): void => void (running.value = startForm(previewTree(source)));

  function onKeyDown(event: KeyboardEvent): void {
    const keys = keysOf(event);
    const area = event.currentTarget as Element;
    const isInForm = !!(event.target as Element).closest("[role=application]");
    if (keys === "Ctrl+R") restart();
    else if (keys === "F6")
      area.querySelector<HTMLElement>(isInForm ? "input[type=checkbox]" : "[role=application]")?.focus();
    else return;
    event.preventDefault();
  }

  const { width, height } = run.tree.root.size;
  return (
    <Dialog
      title="Preview"
      size="full"
      onClose={close}
      extraButtons={
        <span class="hint at-start">{`${width} × ${height} · F6 moves between the form and these controls`}</span>
      }
    >
      <div class="preview" onKeyDown={onKeyDown}>
        <div class="preview-switches">
          {Object.values(CONDITIONS).map(({ label, isOn }) => (
            <label>
              <input type="checkbox" checked={isOn.value} onChange={() => (isOn.value = !isOn.value)} />
              {label}
            </label>
          ))}
          <button
            type="button"
            class="button"
            aria-pressed={isAsking.value}
            onClick={() => (isAsking.value = !isAsking.value)}
          >
            <Icon of={CircleHelp} size={14} />
            What's This
          </button>
          <button type="button" class="button" onClick={restart}>
            <Icon of={RotateCcw} size={14} />
            Restart
          </button>
        </div>
        <div class="canvas">
          {run.outcome.value ? (
            <Outcome text={run.outcome.value} restart={restart} />
          ) : (
            <PreviewWindow key={run} run={run} input={input} isAsking={isAsking} />
          )}
        </div>
        <SignalLog run={run} />
      </div>
    </Dialog>
  );
}

export function showPreview(source: WidgetTree): Promise<void> {
  return showDialog((close) => <Preview source={source} initial={startForm(previewTree(source))} close={close} />);
}
