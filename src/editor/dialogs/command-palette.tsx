import { useSignal } from "@preact/signals";
import { AppWindow } from "lucide";
import type { VNode } from "preact";
import { fileNameOf } from "../../uifile/paths";
import { focusCanvas } from "../canvas/surface";
import { addCommand } from "../commands/menus";
import { selectionMenus } from "../commands/object-menus";
import { allCommands, isEnabled, labelOf, run, type Command } from "../commands/registry";
import { showKeys } from "../commands/shortcuts";
import { Icon } from "../icon";
import { matches, SearchField } from "../panels/search-field";
import { workspace } from "../state/app";
import { allCreatables } from "../state/creatables";
import { Dialog, showDialog } from "./host";

const MOST_SHOWN = 60;

type Offer = Command & { readonly label: string; readonly note: string };

/** Those that are open come first. */
function formOffers(verb = ""): Offer[] {
  const { project, forms } = workspace;
  const paths = new Set([...forms.paths.value, ...project.formPaths.value]);
  return [...paths].map((path) => ({
    label: verb + fileNameOf(path),
    note: path,
    icon: AppWindow,
    run: () => forms.show(path).then(() => setTimeout(focusCanvas)),
  }));
}

function offers(): Offer[] {
  const { session, project, formIfAny } = workspace;
  const ofSelection = selectionMenus().flatMap((entry) =>
    typeof entry === "object" && "entries" in entry
      ? (entry.entries() as Command[]).map((inner) => ({ ...inner, label: `${entry.label}: ${labelOf(inner)}` }))
      : (entry as Command),
  );
  const objects = (formIfAny?.form.namedElements() ?? []).map((element) => session.tree.objectOf(element));
  return [
    ...[...allCommands(), ...ofSelection]
      .filter(isEnabled)
      .map((entry) => ({ ...entry, label: labelOf(entry), note: showKeys(entry.keys?.[0] ?? "") })),
    ...(formIfAny ? allCreatables(project) : []).map((creatable) => ({
      ...addCommand(creatable),
      label: `Insert ${creatable.label}`,
      note: creatable.className,
    })),
    ...objects.map((object) => ({
      label: `Go to ${object.name}`,
      note: object.className,
      icon: object.type.icon,
      run: () => session.show(object),
    })),
    ...formOffers("Go to "),
  ];
}

const KINDS = {
  all: { title: "Commands", label: "Run a command, insert a widget, or go to an object or a form", offers },
  forms: { title: "Go to Form", label: "Search forms by name or path", offers: formOffers },
};

interface PaletteProps {
  readonly kind: keyof typeof KINDS;
  readonly all: readonly Offer[];
  readonly close: (chosen?: Command) => void;
}

function CommandPalette({ kind, all, close }: PaletteProps): VNode {
  const query = useSignal("");
  const position = useSignal({ query: "", index: 0 });
  const words = query.value.trim().toLowerCase();
  const rank = ({ label }: Offer): number =>
    words
      ? label.length + (label.toLowerCase().startsWith(words) ? 0 : label.toLowerCase().includes(words) ? 100 : 1000)
      : 0;
  const found = all
    .filter(({ label, note }) => matches(words, label, note))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_SHOWN);
  const at = position.value.query === words ? position.value.index : 0;
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) position.value = { query: words, index: (at + step + found.length) % found.length };
    else if (event.key === "Enter" || event.key === "Escape") close(event.key === "Enter" ? found[at] : undefined);
    else return;
    event.preventDefault();
  }
  return (
    <Dialog title={KINDS[kind].title} size="wide" onClose={close}>
      <SearchField
        label={KINDS[kind].label}
        query={query}
        onKeyDown={onKeyDown}
        activeId={found.length ? `offer-${at}` : undefined}
        isFirst
      />
      <div class="offers" role="listbox" aria-label="Matches" tabIndex={0} onKeyDown={onKeyDown}>
        {found.map((offer, index) => (
          <div
            id={`offer-${index}`}
            role="option"
            aria-selected={index === at}
            ref={(row) => void (index === at && row?.scrollIntoView({ block: "nearest" }))}
            onClick={() => close(offer)}
          >
            <span class="menu-icon">{offer.icon && <Icon of={offer.icon} size={14} />}</span>
            <span class="menu-label">{offer.label}</span>
            <span class="hint">{offer.note}</span>
          </div>
        ))}
      </div>
    </Dialog>
  );
}

export async function showCommandPalette(kind: keyof typeof KINDS = "all"): Promise<void> {
  const all = KINDS[kind].offers();
  const chosen = await showDialog<Command>((close) => <CommandPalette kind={kind} all={all} close={close} />);
  if (!chosen) return;
  focusCanvas();
  run(chosen);
}
