import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { version } from "../../package.json";
import { InputError } from "../uifile/input-error";
import { check } from "./check";
import { UsageError, type Command, type Invocation } from "./command";
import { convert } from "./convert";
import { edit } from "./edit";
import { exportCommand } from "./export";
import { generate } from "./generate";
import { layout } from "./layout";
import { environmentWith, MODULE_HELP } from "./modules";
import { newModule } from "./new-module";
import { serve } from "./serve";
import { set } from "./set";
import { surroundingsFinder } from "./surroundings";

const COMMANDS: readonly Command[] = [serve, edit, generate, exportCommand, check, set, convert, layout, newModule];
const EXIT = { done: 0, badInput: 1, badUsage: 2 };

function usage(command: Command): string {
  return `qtarch ${command.name} ${command.synopsis}\n    ${command.summary}`;
}

async function main(words: string[]): Promise<number> {
  const [first = "serve"] = words;
  if (first === "--version") console.log(version);
  if (first === "--help" || first === "-h")
    console.log(`${COMMANDS.map(usage).join("\n")}\n\nEach command takes --help.`);
  if (["--version", "--help", "-h"].includes(first)) return EXIT.done;

  const command = first.startsWith("-") ? serve : COMMANDS.find(({ name }) => name === first);
  try {
    if (!command) throw new UsageError(`there is no command "${first}"`);
    const { values, positionals } = parseArgs({
      args: words.slice(first === command.name ? 1 : 0),
      options: { ...command.options, help: { type: "boolean", short: "h" } },
      allowPositionals: true,
    });
    const options: Invocation["options"] = values;
    if (options.help) {
      const parts = [
        usage(command),
        command.details,
        "module" in command.options && MODULE_HELP,
        `Example: ${command.example}`,
      ];
      console.log(parts.filter(Boolean).join("\n\n"));
      return EXIT.done;
    }
    const environment = await environmentWith((options.module ?? []) as string[], !!options["plain-application"]);
    const surroundingsOf = surroundingsFinder(environment, options);
    return (await command.run({ operands: positionals, options, environment, surroundingsOf }))
      ? EXIT.done
      : EXIT.badInput;
  } catch (error) {
    const isUsage = error instanceof UsageError || (error as NodeJS.ErrnoException).code?.startsWith("ERR_PARSE_ARGS");
    if (!isUsage && !(error instanceof InputError)) throw error;
    const { message } = error as Error;
    console.error(
      isUsage ? `qtarch: ${message}\n\n${command ? usage(command) : COMMANDS.map(usage).join("\n")}` : message,
    );
    return isUsage ? EXIT.badUsage : EXIT.badInput;
  }
}

// A command is over in about a second, which is too soon for inlining to repay the time that it takes to compile.
setFlagsFromString("--no-turbo-inlining");
// A reader that stops early, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? EXIT.done : EXIT.badInput),
);
process.exitCode = await main(process.argv.slice(2));
