import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../../uifile/input-error";
import { faultMessage } from "../../widgets/core/faults";
import { PropertyPage, type PropertyPageClass } from "../../widgets/core/property-page";
import { sameData } from "../../widgets/core/stable";
import type { DlgWidget } from "../../widgets/core/widget";
import { groupsByClass } from "../panels/properties/groups";
import { ClassPage } from "./class-page";
import { Dialog, showDialog } from "./host";
import { Tabs } from "./tabs";

/** A page, or why it could not be made. */
interface Tab {
  readonly title: string;
  readonly page?: PropertyPage;
  readonly fault?: string;
}

function ownPageClasses(type: typeof DlgWidget | undefined): PropertyPageClass[] {
  if (!type?.propertyPages) return [];
  return [...new Set([...type.propertyPages, ...ownPageClasses(Object.getPrototypeOf(type) as typeof DlgWidget)])];
}

/** The modules' own pages, and then one for each class from the widget's own up to QObject. */
function makeTabs(widget: DlgWidget): Tab[] {
  const own = ownPageClasses(widget.type).map((Page): Tab => {
    const title = Page.title ?? Page.name;
    try {
      return { title, page: new Page(widget) };
    } catch (error) {
      return { title, fault: faultMessage(widget, `page ${title}`, error) };
    }
  });
  const groups = groupsByClass([widget]);
  const titles = new Set([...widget.info.ancestry.toReversed(), ...groups.map(({ title }) => title)]);
  const specsOf = (title: string) => groups.find((group) => group.title === title)?.specs ?? [];
  return [...own, ...[...titles].map((title) => ({ title, page: new ClassPage(widget, specsOf(title)) }))];
}

/** A module's page sets all that it shows. What it sets to the default was not the user's doing, and is not stored. */
function applyOwnPage(widget: DlgWidget, { title, page }: Tab): void {
  const unset = widget.specs.filter(({ name }) => !widget.isSet(name));
  try {
    page?.Apply(widget);
  } catch (error) {
    throw new Error(`${faultMessage(widget, `page ${title}`, error)}. Nothing was changed.`, { cause: error });
  }
  for (const { name } of unset)
    if (widget.isSet(name) && sameData(widget.saved(name), widget.defaultOf(name))) widget.reset(name);
}

function PageBody({ page }: { page: PropertyPage }): VNode {
  return <>{PropertyPage.draw(page)}</>;
}

function PageView({ widget, tab: { title, page, fault } }: { widget: DlgWidget; tab: Tab }): VNode {
  const [error] = useErrorBoundary() as [unknown, unknown];
  if (!page || error) {
    return (
      <p class="fault" role="alert">
        {fault ?? faultMessage(widget, `page ${title}`, error)}
      </p>
    );
  }
  // Not on a click at a check box: that comes before its change, and drawing then would put the old state back.
  const onClick = ({ target }: Event): unknown => (target as Element).closest("input, label") ?? page.update();
  // A button in a page is the page's own, not the dialog's OK.
  const keepOpen = (event: Event): unknown => (event.target as Element).closest("button") && event.preventDefault();
  const isTyped = ({ target }: Event): boolean => !(target as Element).matches("[type=checkbox], [type=radio], select");
  return (
    <div
      class={page instanceof ClassPage ? undefined : "module-page"}
      onInput={(event) => isTyped(event) && page.update()}
      onChange={() => page.update()}
      onClick={onClick}
      onClickCapture={keepOpen}
    >
      <PageBody page={page} />
    </div>
  );
}

function PropertiesDialog({ widget, initial, close }: { widget: DlgWidget; initial: Tab[]; close: () => void }): VNode {
  const tabs = useSignal(initial);
  const current = useSignal(0);
  const fault = useSignal("");
  const tab = tabs.value[current.value]!;

  function apply(): boolean {
    try {
      // The classes' pages come last and set only what was changed in them, so no page undoes another's edit.
      widget.form.edit(`Change Properties of ${widget.name}`, () => {
        for (const one of tabs.value) {
          if (one.page instanceof ClassPage) one.page.Apply(widget);
          else applyOwnPage(widget, one);
        }
      });
    } catch (error) {
      fault.value = messageOf(error);
      return false;
    }
    [tabs.value, fault.value] = [makeTabs(widget), ""];
    current.value = Math.min(current.value, tabs.value.length - 1);
    return true;
  }

  const applyButton = (
    <button type="button" class="button" onClick={apply}>
      Apply
    </button>
  );
  return (
    <Dialog
      title={`Properties of ${widget.name}`}
      size="wide"
      onClose={close}
      action={{ label: "OK", run: () => apply() && close() }}
      extraButtons={applyButton}
    >
      <Tabs titles={tabs.value.map(({ title }) => title)} current={current}>
        <PageView key={tab} widget={widget} tab={tab} />
      </Tabs>
      {fault.value && (
        <p class="fault" role="alert">
          {fault.value}
        </p>
      )}
    </Dialog>
  );
}

export function showProperties(widget: DlgWidget): Promise<void> {
  return showDialog((close) => <PropertiesDialog widget={widget} initial={makeTabs(widget)} close={close} />);
}
