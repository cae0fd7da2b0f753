import { computed, signal, type Signal } from "@preact/signals-core";
import type { Form } from "../form/form";
import { fileNameOf } from "../uifile/paths";
import { writeForm } from "../uifile/ui-file";
import { WidgetTree, type Environment, type Picture } from "../widgets/core/tree";
import { includesOf } from "./resources";

/** What a form needs of its project in order to be shown. */
export interface FormSurroundings {
  readonly environment: Environment;
  /** The path of the file that a form's reference to an image means, if the project has it. */
  findImage(formPath: string, reference: string, includes: readonly string[]): string | undefined;
  pictureAt(path: string): Picture | undefined;
}

/** A form of a project, open for editing. */
export class ProjectForm {
  readonly path: Signal<string>;
  readonly tree: WidgetTree;
  private readonly includes = computed(() => includesOf(this.form));
  private written: { revision: number; bytes: Uint8Array };

  /** `bytes` are those that `form` was read from. */
  constructor(
    path: string,
    readonly form: Form,
    bytes: Uint8Array,
    private readonly surroundings: FormSurroundings,
  ) {
    this.path = signal(path);
    this.written = { revision: form.history.revision.peek(), bytes };
    const picture = (reference: string): Picture | undefined => {
      const found = this.findImage(reference);
      return found === undefined ? undefined : surroundings.pictureAt(found);
    };
    this.tree = new WidgetTree(form, { ...surroundings.environment, picture });
  }

  get fileName(): string {
    return fileNameOf(this.path.value);
  }

  /** Whether it has steps to undo or redo. */
  get wasEdited(): boolean {
    return this.form.history.revision.peek() > 0;
  }

  get bytes(): Uint8Array {
    const { history } = this.form;
    const revision = history.revision.value;
    if (this.written.revision !== revision)
      this.written = { revision, bytes: history.withoutGesture(() => writeForm(this.form)) };
    return this.written.bytes;
  }

  findImage(reference: string): string | undefined {
    return this.surroundings.findImage(this.path.value, reference, this.includes.value);
  }
}
