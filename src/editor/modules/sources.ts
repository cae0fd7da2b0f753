/** How the page gets at a module, and finds out why it cannot. */
import { ModuleError, type ModuleSource } from "../../modules/loader";
import { SHIPPED_MODULES } from "../../modules/shipped";
import type { ModuleSetting } from "../../project/storage/preferences";

/** Throws a ModuleError for anything but a web address or a shipped module. */
export function checkedUrl(text: string): string {
  const given = text.trim();
  if (SHIPPED_MODULES.some(({ url }) => url === given)) return given;
  if (!/^https?:\/\//i.test(given) || !URL.canParse(given)) {
    throw new ModuleError(
      `"${given}" is not a web address that starts with https:// or http://. For a file on this computer, use Browse….`,
    );
  }
  return new URL(given).href;
}

/** A failed import says no more than that it failed, so this asks the server what went wrong. */
async function explainFailedFetch(url: URL): Promise<ModuleError | undefined> {
  const response = await fetch(url, { cache: "no-cache" }).catch(() => undefined);
  if (!response) {
    const isThere = await fetch(url, { mode: "no-cors", cache: "no-cache" }).then(
      () => true,
      () => false,
    );
    if (isThere)
      return new ModuleError(
        "its server does not let this page read it: it must send the CORS header Access-Control-Allow-Origin",
      );
    const isMixed = location.protocol === "https:" && url.protocol === "http:";
    return new ModuleError(
      `its server cannot be reached${isMixed ? ", and a page on https cannot load from most http addresses" : ""}`,
    );
  }
  if (!response.ok) return new ModuleError(`its server answers with the status ${response.status}`);
  const type = response.headers.get("content-type")?.split(";")[0] ?? "none";
  return /(java|ecma)script/i.test(type)
    ? undefined
    : new ModuleError(`its server sends it with the MIME type ${type}, and a module needs text/javascript`);
}

let attempts = 0;

function urlSource(given: string): ModuleSource {
  const url = new URL(given, document.baseURI);
  return {
    url: given,
    async import() {
      try {
        // A page remembers each address's result, failures too; a new fragment makes it ask again.
        return (await import(/* @vite-ignore */ new URL(`#load-${++attempts}`, url).href)) as unknown;
      } catch (error) {
        throw (error instanceof TypeError && (await explainFailedFetch(url))) || error;
      }
    },
    async readSibling(path) {
      const response = await fetch(new URL(path, url));
      return response.ok ? response.text() : undefined;
    },
  };
}

function fileSource(fileName: string, files: Readonly<Record<string, string>>): ModuleSource {
  return {
    async import() {
      const url = URL.createObjectURL(new Blob([files[fileName] ?? ""], { type: "text/javascript" }));
      try {
        return (await import(/* @vite-ignore */ url)) as unknown;
      } finally {
        URL.revokeObjectURL(url);
      }
    },
    readSibling: (path) => Promise.resolve(files[path.split("/").at(-1)!]),
  };
}

export function sourceOf(setting: ModuleSetting): ModuleSource {
  return "url" in setting ? urlSource(setting.url) : fileSource(setting.fileName, setting.files);
}

export function addressOf(setting: ModuleSetting): string {
  return "url" in setting ? setting.url : setting.fileName;
}
