/** The calls by which the page reaches the folder, and who may make them. */
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Files } from "../../project/files/files";
import { SECRET_HEADER, type Answer, type Calls, type Request } from "../../project/files/protocol";
import { InputError } from "../../uifile/input-error";

/** Enough for a form of the largest size, in base64, several times over. */
const LARGEST_REQUEST = 128 * 1024 * 1024;
const LONGEST_WAIT_MILLISECONDS = 20_000;
/** A browser opens six connections to a host, for all of its tabs together, and reading needs some of them. */
const MOST_WAITING = 3;
const REMEMBERED_CHANGES = 200;

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface ApiOptions {
  readonly files: Files;
  readonly name: string;
  readonly secret: string;
  readonly outerSettings: () => { way: string; bytes: Uint8Array } | undefined;
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
const encode = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");

function refusalOf(error: unknown): { refusal: string } {
  if (error instanceof InputError) return { refusal: error.reason };
  throw error;
}

/**
 * Why a request cannot be from the page that was printed, if it cannot. Another site can make its name lead to this
 * machine, but the browser then sends that name as the host; and it cannot hide its own origin.
 */
export function foreignness({ headers, socket }: IncomingMessage): string | undefined {
  const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? "")) return "This server answers only to 127.0.0.1 and localhost.";
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    return "This server answers only its own page.";
  return undefined;
}

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > LARGEST_REQUEST) throw new Refusal(413, "The file is too large to save.");
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString()) ?? {};
  } catch {
    throw new Refusal(400, "The request is not JSON.");
  }
}

export class FolderApi {
  private revision = 0;
  /** The paths of the latest revisions. Undefined stands for any. */
  private readonly recent: (readonly string[] | undefined)[] = [];
  private readonly waiting = new Set<() => void>();

  constructor(private readonly options: ApiOptions) {
    options.files.watch((paths) => {
      this.revision++;
      if (this.recent.push(paths) > REMEMBERED_CHANGES) this.recent.shift();
      for (const wake of this.waiting) wake();
    });
  }

  /** Answers a request for `/api/<name>`. It never rejects. */
  async answer(name: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, type: string, text: string): void => {
      const headers = { "content-type": type, "cache-control": "no-store", "x-content-type-options": "nosniff" };
      response.writeHead(status, headers).end(text);
    };
    try {
      if (!timingSafeEqual(digest(String(request.headers[SECRET_HEADER])), digest(this.options.secret)))
        throw new Refusal(401, "Open the address that qtarch edit has printed.");
      if (request.method !== "POST") throw new Refusal(405, "Calls are made with POST.");
      send(200, "application/json", JSON.stringify(await this.call(name, await bodyOf(request))));
    } catch (error) {
      if (error instanceof Refusal) send(error.status, "text/plain", error.message);
      else send(500, "text/plain", `qtarch edit has failed: ${String(error)}`);
    }
  }

  private call(name: string, body: unknown): Promise<Answer<keyof Calls>> {
    const { paths, path, bytes, expected, movedFrom, since } = body as Record<string, unknown>;
    const isText = (value: unknown): value is string => typeof value === "string";
    if (name === "list") return this.list();
    if (name === "read" && Array.isArray(paths) && paths.every(isText)) return this.read({ paths });
    if (name === "changes" && typeof since === "number") return this.changes({ since });
    const isChange = isText(path) && (bytes === null || isText(bytes)) && (expected === undefined || isText(expected));
    if (name === "write" && isChange)
      return this.write({ path, bytes, expected, movedFrom: isText(movedFrom) ? movedFrom : undefined });
    throw new Refusal(
      400,
      "This page and qtarch edit are of different versions. Close all of its tabs and open it again.",
    );
  }

  private async list(): Promise<Answer<"list">> {
    const { files, name, outerSettings } = this.options;
    const { revision } = this;
    const outer = outerSettings();
    const paths = (await files.list()).map(({ path }) => path);
    return { name, revision, paths, outerSettings: outer && { way: outer.way, bytes: encode(outer.bytes) } };
  }

  private read({ paths }: Request<"read">): Promise<Answer<"read">> {
    const encoded = (bytes: Uint8Array | undefined): { bytes: string | null } => ({
      bytes: bytes ? encode(bytes) : null,
    });
    return Promise.all(paths.map((path) => this.options.files.read(path).then(encoded, refusalOf)));
  }

  private write({ path, bytes, expected, movedFrom }: Request<"write">): Promise<Answer<"write">> {
    const change = { path, bytes: bytes === null ? undefined : Buffer.from(bytes, "base64"), expected, movedFrom };
    return this.options.files.write([change]).then((refused) => ({ isWritten: refused.length === 0 }), refusalOf);
  }

  private async changes({ since }: Request<"changes">): Promise<Answer<"changes">> {
    if (since === this.revision) await this.nextChange();
    const count = this.revision - since;
    const missed = this.recent.slice(this.recent.length - count);
    const isKnown = missed.length === count && missed.every((paths) => paths !== undefined);
    return { revision: this.revision, paths: isKnown ? [...new Set(missed.flat())] : undefined };
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, LONGEST_WAIT_MILLISECONDS).unref();
      if (this.waiting.size === MOST_WAITING) [...this.waiting][0]!();
      this.waiting.add(wake);
    });
  }
}
