export interface Place {
  readonly line: number;
  readonly column: number;
}

/** A file that cannot be read. The message names the file, the place where there is one, and the cause. */
export class InputError extends Error {
  constructor(
    readonly file: string,
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(`${file}${place ? `:${place.line}:${place.column}` : ""}: ${reason}`);
  }
}

export function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The error itself if it names a file already, or else one that names this file. */
export function asInputError(file: string, error: unknown): InputError {
  return error instanceof InputError ? error : new InputError(file, messageOf(error));
}
