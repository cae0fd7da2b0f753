/** What the page and the server of `qtarch edit` say to each other. Each call is a POST of JSON to `/api/<name>`. */

export const SECRET_HEADER = "x-qtarch-secret";

/** The parts of the printed address. `folder` tells one folder's unsaved work from another's. */
export const ADDRESS_KEYS = { folder: "folder", secret: "secret", form: "form" } as const;

/** Bytes are in base64, and null is a file that is not there. */
export type Encoded = string | null;

export interface Calls {
  list(request: object): {
    name: string;
    /** Where `changes` goes on from. */
    revision: number;
    paths: readonly string[];
    outerSettings?: { way: string; bytes: string };
  };
  read(request: { paths: readonly string[] }): ({ bytes: Encoded } | { refusal: string })[];
  write(request: {
    path: string;
    bytes: Encoded;
    expected?: string;
    movedFrom?: string;
  }): { isWritten: boolean } | { refusal: string };
  /** Answers when something has changed, or after a while. With no paths, any file may have changed. */
  changes(request: { since: number }): { revision: number; paths?: readonly string[] };
}

export type Request<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type Answer<Name extends keyof Calls> = ReturnType<Calls[Name]>;
