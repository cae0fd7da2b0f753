/** The folder that `qtarch edit` serves. */
import { signal } from "@preact/signals-core";
import { InputError } from "../../uifile/input-error";
import { fromBase64, toBase64 } from "../files/base64";
import type { FileChange, FileInfo, FileListener } from "../files/files";
import { SECRET_HEADER, type Answer, type Calls, type Request } from "../files/protocol";
import type { Folder, OuterSettings } from "./folder";

const SECRET_PREFIX = "qtarch-secret:";
const STOPPED = "qtarch edit is not running. Start it again and open the address that it prints.";
const RESTARTED = "This page's address is out of date. Open the one that qtarch edit has printed.";
/** Between two calls for changes. With many tabs the server answers them at once. */
const POLL_PAUSE_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 700;
const MOST_PATHS_A_CALL = 100;

export class ServedFolder implements Folder {
  readonly fault = signal<string | undefined>(undefined);
  readonly outerSettings = signal<OuterSettings | undefined>(undefined);
  /** That of the folder on the disk, once the server has answered. */
  name: string | undefined;
  private listing: Promise<Answer<"list">> | undefined;
  private revision: number | undefined;
  private batch: { paths: string[]; answer: Promise<Answer<"read">> } | undefined;
  private listener: FileListener | undefined;

  /** `secret` is the one in the page's address, if it has one. */
  constructor(
    private readonly origin: string,
    private readonly id: string,
    private secret = "",
  ) {}

  async connect(): Promise<void> {
    if (!this.fault.peek()) return;
    this.listing = undefined;
    await this.list().catch(() => undefined);
    if (!this.fault.peek()) this.listener?.();
  }

  async list(): Promise<FileInfo[]> {
    const listing = (this.listing ??= this.call("list", {}));
    try {
      const { name, revision, paths, outerSettings } = await listing;
      this.name = name;
      this.revision ??= revision;
      const known = this.outerSettings.peek();
      if (outerSettings?.bytes !== (known && toBase64(known.bytes)))
        this.outerSettings.value = outerSettings && { way: outerSettings.way, bytes: fromBase64(outerSettings.bytes) };
      return paths.map((path) => ({ path }));
    } catch (error) {
      if (this.listing === listing) this.listing = undefined;
      throw error;
    }
  }

  /** Reads that are asked for together go in one call. */
  async read(path: string): Promise<Uint8Array | undefined> {
    if (!this.batch || this.batch.paths.length === MOST_PATHS_A_CALL) {
      const paths: string[] = [];
      const answer = Promise.resolve().then(() => {
        if (this.batch?.paths === paths) this.batch = undefined;
        return this.call("read", { paths });
      });
      this.batch = { paths, answer };
    }
    const { paths, answer } = this.batch;
    const index = paths.push(path) - 1;
    const found = (await answer.catch(outOfReach(path)))[index]!;
    if ("refusal" in found) throw new InputError(path, found.refusal);
    return found.bytes === null ? undefined : fromBase64(found.bytes);
  }

  async write(changes: readonly FileChange[]): Promise<string[]> {
    const refused: string[] = [];
    for (const { path, bytes, expected, movedFrom } of changes) {
      const request = { path, bytes: bytes ? toBase64(bytes) : null, expected, movedFrom };
      const answer = await this.call("write", request).catch(outOfReach(path));
      if ("refusal" in answer) throw new InputError(path, answer.refusal);
      if (!answer.isWritten) refused.push(path);
      if (!bytes || !expected) this.listing = undefined;
    }
    return refused;
  }

  async admit(path: string): Promise<void> {
    await this.read(path).catch((error: unknown) => {
      if (!this.fault.peek()) throw error;
    });
  }

  watch(listener: FileListener): () => void {
    const watching = new AbortController();
    this.listener = listener;
    void this.poll(listener, watching.signal);
    return () => watching.abort();
  }

  private async poll(listener: FileListener, watching: AbortSignal): Promise<void> {
    // Whether changes may have been missed.
    let isBehind = false;
    while (!watching.aborted) {
      try {
        if (isBehind) this.listing = this.revision = undefined;
        if (this.revision === undefined) await this.list();
        if (isBehind) listener();
        isBehind = false;
        const { revision, paths } = await this.call("changes", { since: this.revision! }, watching);
        if (revision !== this.revision) {
          this.revision = revision;
          this.listing = undefined;
          listener(paths);
        }
      } catch {
        isBehind = true;
      }
      await new Promise((resolve) => setTimeout(resolve, isBehind ? RETRY_MILLISECONDS : POLL_PAUSE_MILLISECONDS));
    }
  }

  /** A server that is started again has a new secret, which the tab that it opens leaves for the others. */
  private async call<Name extends keyof Calls>(
    name: Name,
    request: Request<Name>,
    watching?: AbortSignal,
  ): Promise<Answer<Name>> {
    let fault = RESTARTED;
    try {
      for (const secret of new Set([this.secret, this.sharedSecret ?? this.secret])) {
        const response = await fetch(`${this.origin}/api/${name}`, {
          method: "POST",
          headers: { "content-type": "application/json", [SECRET_HEADER]: secret },
          body: JSON.stringify(request),
          signal: watching,
        });
        if (response.status === 401) continue;
        if (!response.ok) {
          fault = await response.text();
          break;
        }
        const answer = (await response.json()) as Answer<Name>;
        this.sharedSecret = this.secret = secret;
        this.fault.value = undefined;
        return answer;
      }
    } catch {
      fault = STOPPED;
    }
    if (!watching?.aborted) this.fault.value = fault;
    throw new Error(fault);
  }

  private get sharedSecret(): string | undefined {
    try {
      return localStorage.getItem(SECRET_PREFIX + this.id) ?? undefined;
    } catch {
      return undefined;
    }
  }

  private set sharedSecret(secret: string) {
    try {
      if (secret !== this.sharedSecret) localStorage.setItem(SECRET_PREFIX + this.id, secret);
    } catch {
      // Where localStorage is switched off, each tab has the secret of its own address.
    }
  }
}

function outOfReach(path: string): (error: Error) => never {
  return (error) => {
    throw new InputError(path, error.message);
  };
}
