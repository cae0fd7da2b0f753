import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { freeName } from "../../form/names";
import { EXAMPLES, exampleRecord } from "../../project/examples";
import { folderPath } from "../../project/project";
import { newRecord, type ProjectRecord } from "../../project/record";
import { listProjects } from "../../project/storage/projects";
import { copyOfForm, templateFile, TEMPLATES, type TemplateName } from "../../project/templates";
import { readForm } from "../../uifile/ui-file";
import { WidgetTree } from "../../widgets/core/tree";
import { chooseFiles } from "../files";
import { FormPicture } from "../form-picture";
import { workspace } from "../state/app";
import { report } from "../state/notices";
import { FIRST_NAME } from "../state/workspace";
import { FolderField, folderText } from "./folder-field";
import { Dialog, showDialog } from "./host";
import { LabelledText } from "./questions";

interface Choice {
  readonly label: string;
  /** What the name field starts with. */
  readonly name: string;
  readonly record: ProjectRecord;
  readonly tree: WidgetTree;
}

const PATIENCE_MILLISECONDS = 150;
const THUMBNAIL = { width: 148, height: 96 };

function choiceOf(label: string, name: string, record: ProjectRecord): Choice {
  const { bytes, path } = record.forms[0]!;
  return { label, name, record, tree: new WidgetTree(readForm(bytes, path), workspace.environment) };
}

function templateChoices(kind: "project" | "form", taken: readonly string[]): Choice[] {
  return Object.entries(TEMPLATES).map(([key, { label, className }]) =>
    choiceOf(
      label,
      freeName(kind === "form" ? className : FIRST_NAME, (name) => taken.includes(name)),
      newRecord(label, [templateFile(key as TemplateName)]),
    ),
  );
}

function NewDialog({
  kind,
  templates,
  firstFolder,
  close,
}: {
  kind: "project" | "form";
  templates: Choice[];
  firstFolder: string;
  close: () => void;
}): VNode {
  const examples = useSignal<Choice[]>([]);
  const chosen = useSignal(templates[0]!);
  const name = useSignal(chosen.value.name);
  const folder = useSignal(folderText(firstFolder));
  useEffect(() => {
    if (kind === "form") return;
    Promise.all(EXAMPLES.map(exampleRecord)).then(
      (records) => (examples.value = records.map((record) => choiceOf(record.name, record.name, record))),
      report,
    );
  }, []);

  async function create(): Promise<void> {
    const { record } = chosen.value;
    const text = name.value.trim();
    if (kind === "project") await workspace.create({ ...record, name: text });
    else {
      const place = folder.value === folderText(firstFolder) ? firstFolder : folderPath(folder.value);
      const fileName = `${text.toLowerCase()}.ui`;
      const bytes = copyOfForm(record.forms[0]!.bytes, text);
      await workspace.current.folder?.admit(place + fileName);
      await workspace.addForm(place, fileName, bytes);
    }
    close();
  }

  // The room for the examples is kept while they load, so that nothing moves under the pointer.
  const cards = (title: string, choices: readonly Choice[], count = choices.length): VNode => (
    <fieldset class="cards" style={{ "--rows": Math.ceil(count / 3) }}>
      <legend>{title}</legend>
      {choices.map((choice) => (
        <label class="card" key={choice.label}>
          <input
            type="radio"
            name="start"
            checked={choice === chosen.value}
            onChange={() => {
              if (name.value === chosen.value.name) name.value = choice.name;
              chosen.value = choice;
            }}
          />
          <span class="thumbnail">
            <FormPicture tree={choice.tree} room={THUMBNAIL} />
          </span>
          {choice.label}
        </label>
      ))}
    </fieldset>
  );
  const fromFile = (
    <button
      type="button"
      class="button at-start"
      onClick={() => {
        close();
        chooseFiles();
      }}
    >
      From a file…
    </button>
  );
  return (
    <Dialog
      title={kind === "form" ? "New Form" : "New Project"}
      size="wide"
      onClose={close}
      action={{ label: "Create", run: create }}
      extraButtons={fromFile}
    >
      {cards("Templates", templates)}
      {kind === "project" && cards("Examples", examples.value, EXAMPLES.length)}
      <LabelledText label={kind === "form" ? "Class name" : "Project name"} text={name} isFirst />
      {kind === "form" && <FolderField text={folder} />}
    </Dialog>
  );
}

async function namesInUse(kind: "project" | "form"): Promise<string[]> {
  const { project } = workspace;
  if (kind === "form") {
    // The dialog does not wait for all the forms of a large project to be read.
    await Promise.race([project.index.update(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
    return [...project.index.rows.value.values()].map(({ className }) => className);
  }
  // The status bar says so where storage cannot be read.
  const stored = await listProjects().catch(() => []);
  return [project, ...stored.filter(({ isDeleted }) => !isDeleted)].map(({ name }) => name);
}

export async function showNew(kind: "project" | "form", folder = workspace.currentFolder): Promise<void> {
  const templates = templateChoices(kind, await namesInUse(kind));
  return showDialog((close) => <NewDialog kind={kind} templates={templates} firstFolder={folder} close={close} />);
}
