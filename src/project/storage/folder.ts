import type { ReadonlySignal } from "@preact/signals-core";
import type { Files } from "../files/files";

/** The qtarch.json of a repository whose top is above the folder. */
export interface OuterSettings {
  /** From there down to the folder, as in `src/gui/`. */
  readonly way: string;
  readonly bytes: Uint8Array;
}

/** Files on the user's disk, which the page may not always be able to reach. */
export interface Folder extends Files {
  /** Why it is out of reach, as a sentence that says what to do. Undefined while all is well. */
  readonly fault: ReadonlySignal<string | undefined>;
  readonly outerSettings?: ReadonlySignal<OuterSettings | undefined>;
  /** Rejects with an InputError if a file at this path would be no part of the project. Out of reach, it cannot tell. */
  admit(path: string): Promise<void>;
  /** Tries to reach it again. A browser may ask the user, so this must follow a click or a key. */
  connect(): Promise<void>;
}
