import { useSignal } from "@preact/signals";
import { CircleAlert, TriangleAlert } from "lucide";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type * as Checks from "../../checks/check";
import type { CheckContext } from "../../checks/rule";
import type { Element } from "../../form/element";
import { owningObject } from "../../form/schema";
import { Icon } from "../icon";
import { showContextMenu } from "../shell/context-menu";
import { workspace } from "../state/app";
import { attempt } from "../state/notices";
import { toggled } from "./section";

/** The rules wait for a pause in the editing. */
const PAUSE_MILLISECONDS = 250;

function currentContext(): CheckContext {
  const { project, form } = workspace;
  const lacksImage = (path: string): boolean => form.findImage(path) === undefined;
  return { tree: form.tree, target: project.settings.value.target, lacksImage };
}

function showOwner(element: Element): void {
  const { session } = workspace;
  const { tree } = session;
  const owner = owningObject(element);
  const sender = (element.tag === "connection" ? element : element.ancestor("connection"))?.textOf("sender");
  session.show(owner ? tree.objectOf(owner) : (tree.find(sender?.trim() ?? "") ?? tree.root));
}

export function ProblemPanel(): VNode {
  const { project, form } = workspace;
  const { disabledRules } = project.settings.value;
  const version = project.version.value;
  const result = useSignal<
    { checks: typeof Checks; findings: Checks.Finding[]; version: unknown; form: unknown } | undefined
  >(undefined);
  useEffect(() => {
    const check = async (): Promise<void> => {
      const checks = await import("../../checks/check");
      result.value = { checks, findings: checks.checkForm(currentContext(), disabledRules), version, form };
    };
    const timer = setTimeout(() => attempt(check), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [form, version, project.environment.registry.modules]);

  const { checks, findings = [] } = (result.value?.form === form && result.value) || {};
  // A fix that was worked out before the last edit may not fit the form as it is now.
  const isFresh = result.value?.version === version;
  const rules = checks?.RULES.map(({ id, summary }) => ({
    label: id,
    tip: summary,
    isChecked: () => !disabledRules.includes(id),
    run: () => project.configure({ disabledRules: [...toggled(new Set(disabledRules), id)] }),
  }));
  return (
    <>
      <div class="button-row panel-tools">
        <button
          class="button"
          disabled={!findings.some(({ fix }) => fix)}
          onClick={() => attempt(() => checks!.fixForm(currentContext(), disabledRules))}
        >
          Fix All
        </button>
        <button
          class="button"
          aria-haspopup="menu"
          disabled={!rules}
          onClick={(event) => showContextMenu(event, rules!)}
        >
          Rules{disabledRules.length > 0 && ` (${disabledRules.length} off)`}
        </button>
      </div>
      <div class="panel-scroll" data-testid="problems">
        <ul class="problem-list">
          {findings.map(({ at, message, rule, isError, fix }) => (
            <li>
              <button class="problem" onClick={() => at.root === form.form.ui && showOwner(at)}>
                {isError ? (
                  <Icon of={CircleAlert} size={14} class="fault" label="Error" />
                ) : (
                  <Icon of={TriangleAlert} size={14} label="Warning" />
                )}
                <span>{message}</span>
                <span class="hint">{rule}</span>
              </button>
              {fix && (
                <button
                  class="link"
                  disabled={!isFresh}
                  onClick={() => attempt(() => form.form.edit(fix.label, fix.apply))}
                >
                  {fix.label}
                </button>
              )}
            </li>
          ))}
        </ul>
        {findings.length === 0 && <p class="empty-state">{checks ? "No problems in this form." : "Checking…"}</p>}
      </div>
    </>
  );
}
