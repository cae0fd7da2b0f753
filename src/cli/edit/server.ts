import { createHash, randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { basename } from "node:path";
import { ADDRESS_KEYS } from "../../project/files/protocol";
import { pathBelow } from "../disk-folder";
import { findRepositorySettings } from "../repository";
import { HOST, listen, siteHandler } from "../site";
import { FolderApi, foreignness } from "./api";
import { GuardedFolder } from "./guarded-folder";

/** Below the ports that systems hand out by themselves. */
const PORTS = { first: 20_000, count: 10_000 };
const PORT_TRIES = 20;

export interface EditServer {
  readonly address: string;
  /** The port that the folder has had before, if it could not be had now. */
  readonly busyPort?: number;
}

/**
 * Serves the editor and the folder `top`, which holds no link. A browser keeps unsaved work by port, so with no `port`
 * given, a folder gets the same one each time.
 */
export async function serveFolder(
  top: string,
  form: string | undefined,
  port: number | undefined,
): Promise<EditServer> {
  const hash = createHash("sha256").update(top).digest();
  const secret = randomBytes(18).toString("base64url");
  const site = siteHandler();
  const outerSettings = (): { way: string; bytes: Uint8Array } | undefined => {
    const found = findRepositorySettings(top);
    const way = found && pathBelow(found.top, top);
    return way ? { way: `${way}/`, bytes: found.bytes } : undefined;
  };
  let api: FolderApi | undefined;
  const started = (): FolderApi =>
    (api ??= new FolderApi({ files: new GuardedFolder(top, form), name: basename(top) || top, secret, outerSettings }));

  const server = createServer((request, response) => {
    // The secret is in the page's address, and no other page may show this one in a frame.
    response.setHeader("referrer-policy", "same-origin");
    response.setHeader("x-frame-options", "DENY");
    const refusal = foreignness(request);
    const call = /^\/api\/(\w+)$/.exec(request.url ?? "")?.[1];
    if (refusal) response.writeHead(403, { "content-type": "text/plain" }).end(refusal);
    else if (call) void started().answer(call, request, response);
    else site(request, response);
  });

  const usual = port ?? PORTS.first + (hash.readUInt32BE(0) % PORTS.count);
  const ports = port === undefined ? Array.from({ length: PORT_TRIES }, (_, step) => usual + step) : [port];
  const taken = await listen(server, ports);
  // The folder is walked while the browser starts.
  setImmediate(started);

  const address = new URL(`http://${HOST}:${taken}/`);
  address.searchParams.set(ADDRESS_KEYS.folder, hash.toString("hex", 4, 12));
  if (form) address.searchParams.set(ADDRESS_KEYS.form, form);
  address.searchParams.set(ADDRESS_KEYS.secret, secret);
  return { address: address.href, busyPort: port === undefined && taken !== usual ? usual : undefined };
}
