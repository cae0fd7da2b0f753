import type { ProjectPlan } from "./plan";

interface ReadmeParts {
  readonly needs: string;
  readonly commands: readonly string[];
  /** Each with what it is for. */
  readonly files: readonly (readonly [path: string, purpose: string])[];
}

export function projectReadme(plan: ProjectPlan, { needs, commands, files }: ReadmeParts): string {
  const title = plan.name.replace(/\s+/g, " ").replace(/[\\`*_<>[\]#&]/g, "\\$&");
  return [
    `# ${title}`,
    "",
    `It needs ${needs}. To run it:`,
    "",
    "```sh",
    ...commands,
    "```",
    "",
    "| Path | What it is |",
    "| --- | --- |",
    "| `*.ui` | The forms. Open this project's zip in QtArch to edit them. |",
    ...files.map(([path, purpose]) => `| \`${path}\` | ${purpose} |`),
    "| `qtarch.json` | What QtArch needs to open the project again. |",
    "",
  ].join("\n");
}
