/** Takes the place of the library of legacy encodings in the command line's build, and loads it when a file needs it. */
import { createRequire } from "node:module";

type Library = Pick<typeof globalThis, "TextDecoder">;

/** Constructs the library's decoder. */
export const TextDecoder = new Proxy(globalThis.TextDecoder, {
  construct(_, parameters: ConstructorParameters<Library["TextDecoder"]>) {
    const library = createRequire(import.meta.url)("./cli-encodings.cjs") as Library;
    return new library.TextDecoder(...parameters);
  },
});
