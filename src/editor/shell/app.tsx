import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { isInDialog } from "../commands/shortcuts";
import { DialogHost } from "../dialogs/host";
import { FILE_INPUT_ID, openFiles, RESOURCE_TYPES } from "../files";
import { WhatsThis } from "../help/whats-this";
import { ModuleToolbars } from "../modules/toolbars";
import { Dock } from "./dock";
import { Header } from "./header";
import { ContextMenuHost } from "./context-menu";
import { Notices } from "./notices";
import { StatusBar } from "./status-bar";

function FileDrop(): VNode | null {
  const isOver = useSignal(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        if (!isInDialog()) handle(event);
      };
      // Ahead of the dock, which takes every drop on a panel for its own.
      addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    on("dragover", () => (isOver.value = true));
    on("dragleave", (event) => (isOver.value = event.relatedTarget !== null));
    on("drop", (event) => {
      isOver.value = false;
      void openFiles([...event.dataTransfer!.files]);
    });
    return () => listening.abort();
  }, []);
  return isOver.value ? <div class="file-drop">Drop .ui files, images or a project's zip</div> : null;
}

export function App(): VNode {
  return (
    <>
      <Header />
      <ModuleToolbars />
      <Dock />
      <StatusBar />
      <input
        type="file"
        id={FILE_INPUT_ID}
        data-testid="open-file"
        accept={`.ui,.zip,${RESOURCE_TYPES}`}
        multiple
        hidden
        onChange={({ currentTarget: input }) => {
          void openFiles([...(input.files ?? [])]);
          input.value = "";
        }}
      />
      <FileDrop />
      <ContextMenuHost />
      <DialogHost />
      <Notices />
      <WhatsThis />
    </>
  );
}
