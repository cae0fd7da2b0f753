import { useSignal } from "@preact/signals";
import { signal } from "@preact/signals-core";
import { Copy, Download } from "lucide";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { TargetName } from "../../../codegen/target-names";
import { download } from "../../download";
import { Icon } from "../../icon";
import { workspace } from "../../state/app";
import { attempt, notify } from "../../state/notices";
import type { Listing } from "./listing";

const KINDS = { ui: ".ui", cpp: "C++", pyside6: "PySide6", pyqt6: "PyQt6", pyqt5: "PyQt5" };
const LINE_HEIGHT = 17;
/** Lines come in blocks, of which the browser lays out only those in view. */
const BLOCK_LINES = 100;
/** A drag or a run of typing writes the text once, when it pauses. */
const PAUSE_MILLISECONDS = 120;

const chosenKind = signal<TargetName | "ui" | undefined>(undefined);

function Lines({ listing: { lines } }: { listing: Listing }): VNode {
  const starts = Array.from({ length: Math.ceil(lines.length / BLOCK_LINES) }, (_, block) => block * BLOCK_LINES);
  return (
    <>
      {starts.map((start) => {
        const block = lines.slice(start, start + BLOCK_LINES);
        return (
          <div class="code-block" style={{ height: `${block.length * LINE_HEIGHT}px` }}>
            {block.map((pieces, index) => (
              <div class="code-line" data-line={start + index + 1}>
                {pieces.map(({ text, kind }) => (kind && kind !== "name" ? <span class={kind}>{text}</span> : text))}
              </div>
            ))}
          </div>
        );
      })}
    </>
  );
}

function Source({ listing }: { listing: Listing }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { selection, tree } = workspace.session;
  const content = useMemo(() => <Lines listing={listing} />, [listing]);
  const marked = useMemo(
    () => selection.flatMap((object) => (object === tree.root ? [] : listing.linesOf(object))),
    [listing, selection],
  );
  useLayoutEffect(() => {
    const lines = scroller.current!.querySelectorAll(".code-line");
    for (const line of marked) lines[line]?.classList.add("is-marked");
    return () => marked.forEach((line) => lines[line]?.classList.remove("is-marked"));
  }, [marked]);
  useLayoutEffect(() => {
    // In code the first line of an object only declares it.
    const line = marked.find((one, index) => marked[index + 1] === one + 1) ?? marked[0];
    if (line !== undefined) scroller.current!.scrollTop = (line - 2) * LINE_HEIGHT;
  }, [selection, listing.fileName]);
  const longest = listing.text.split("\n").reduce((most, line) => Math.max(most, line.length), 0);
  return (
    <div ref={scroller} class="code-source" role="region" aria-label={listing.fileName} tabIndex={0}>
      <div style={{ width: `${longest + 10}ch`, lineHeight: `${LINE_HEIGHT}px` }}>{content}</div>
    </div>
  );
}

export function CodePanel(): VNode {
  const { project, form } = workspace;
  const kind = chosenKind.value ?? project.settings.value.target;
  const listing = useSignal<Listing | undefined>(undefined);
  useEffect(() => {
    const write = async (): Promise<void> => {
      listing.value = (await import("./listing")).listingOf(project, form, kind);
    };
    const timer = setTimeout(() => attempt(write), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [form, kind, project.version.value, project.environment.registry.modules, form.tree.application]);

  const shown = listing.value;
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(shown!.text);
    notify({ kind: "info", text: `${shown!.fileName} is on the clipboard.` });
  };
  const buttons = [
    { label: "Copy the code", icon: Copy, run: copy },
    { label: "Download the code", icon: Download, run: () => download(shown!.fileName, shown!.bytes) },
  ];
  return (
    <div class="code-panel" data-testid="code">
      <header>
        <div role="group" aria-label="Language" class="segments">
          {Object.entries(KINDS).map(([name, label]) => (
            <button aria-pressed={name === kind} onClick={() => (chosenKind.value = name as TargetName)}>
              {label}
            </button>
          ))}
        </div>
        <span class="hint">{shown?.fileName}</span>
        {buttons.map(({ label, icon, run }) => (
          <button class="icon-button" aria-label={label} title={label} disabled={!shown} onClick={() => attempt(run)}>
            <Icon of={icon} size={15} />
          </button>
        ))}
      </header>
      {!!shown?.warnings.length && (
        <ul class="code-warnings" aria-label="Warnings" tabIndex={0}>
          {shown.warnings.map((warning) => (
            <li>{warning}</li>
          ))}
        </ul>
      )}
      {shown && <Source listing={shown} />}
    </div>
  );
}
