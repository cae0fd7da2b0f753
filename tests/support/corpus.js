import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The real forms that `npm run test:corpus` is given. They are read in place. */
export const CORPUS = process.env.QTARCH_CORPUS;
if (!CORPUS) throw new Error("Set QTARCH_CORPUS to a folder of .ui files.");

export const CORPUS_FORMS = readdirSync(CORPUS, { recursive: true })
  .filter((path) => path.endsWith(".ui"))
  .sort()
  .map((path) => join(CORPUS, path));
