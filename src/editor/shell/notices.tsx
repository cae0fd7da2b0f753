import { CircleAlert, Info, X } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../icon";
import { attempt, dismiss, notices } from "../state/notices";

export function Notices(): VNode {
  return (
    <section class="notices" aria-label="Messages">
      {notices.value.map((notice) => (
        <div key={notice} class={`notice is-${notice.kind}`} role={notice.kind === "error" ? "alert" : "status"}>
          {notice.kind === "error" ? <Icon of={CircleAlert} size={16} /> : <Icon of={Info} size={16} />}
          <p>{notice.text}</p>
          {notice.action && (
            <button
              class="button"
              onClick={() => {
                dismiss(notice);
                attempt(notice.action!.run);
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button class="icon-button" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            <Icon of={X} size={14} />
          </button>
        </div>
      ))}
    </section>
  );
}
