import { batch, computed, signal, type Signal } from "@preact/signals-core";
import { asInputError, InputError } from "../uifile/input-error";
import { checksumOf, sameBytes, type FileChange, type FileInfo, type Files } from "./files/files";

/** A file's contents in memory. While it is open as a document, the document says what its bytes are. */
export class HeldFile {
  document: { readonly bytes: Uint8Array } | undefined;

  constructor(private readonly given: Uint8Array) {}

  get bytes(): Uint8Array {
    return this.document?.bytes ?? this.given;
  }
}

/** An error stands for a file that could not be read, and undefined for one that is not there or not read yet. */
export type Holding = HeldFile | InputError | undefined;

/** A file that someone else has changed, and what was held of it until then. */
export interface Replacement {
  readonly path: string;
  readonly old: HeldFile;
}

/**
 * A project's files as one tab sees them. It reads a file when that is first wanted, and remembers what it read. Only a
 * file that it has read, or that is not there, can be changed, and the change names those bytes as the ones that it may
 * replace. So a file that someone else has changed in the meantime is never overwritten.
 *
 * `flush` and `refresh` must not overlap.
 */
export class WorkingCopy {
  /** Rises with each change that is made here. */
  readonly edits = signal(0);
  /** The files that were changed here since they were last written. */
  readonly touched = signal<ReadonlySet<string>>(new Set());
  private readonly listing = signal<ReadonlyMap<string, FileInfo>>(new Map());
  /** The files that were added here, or with undefined removed, and are not written yet. */
  private readonly overlay = signal<ReadonlyMap<string, FileInfo | undefined>>(new Map());
  private readonly holdings = new Map<string, Signal<Holding>>();
  /** What `files` had at each path that was read. */
  private readonly stored = new Map<string, Uint8Array | undefined>();
  /** The old paths of renamed files that are not written yet. */
  private readonly origins = new Map<string, string>();
  private readonly loading = new Map<string, Promise<void>>();
  /** Changed elsewhere, and not read again yet. */
  private readonly stale = new Set<string>();
  private readonly revisions = new Map<string, number>();
  private readonly lastRevision = signal(0);
  private revisionOfAll = 0;

  private readonly present = computed(() => {
    const present = new Map(this.listing.value);
    for (const [path, info] of this.overlay.value) {
      if (info) present.set(path, info);
      else present.delete(path);
    }
    return present;
  });
  readonly paths = computed(() => [...this.present.value.keys()]);

  constructor(readonly files: Files) {}

  infoOf(path: string): FileInfo | undefined {
    return this.present.value.get(path);
  }

  holding(path: string): Holding {
    return this.signalOf(path).value;
  }

  /** The bytes, if they are in memory. */
  bytesOf(path: string): Uint8Array | undefined {
    const holding = this.holding(path);
    return holding instanceof HeldFile ? holding.bytes : undefined;
  }

  /** As `bytesOf`, but a file that is not in memory is fetched, and whoever asked hears of it then. */
  want(path: string): Uint8Array | undefined {
    if (!this.holding(path) && this.infoOf(path)) void this.load([path]);
    return this.bytesOf(path);
  }

  /** Rises when a file is replaced or written. */
  revisionOf(path: string): number {
    void this.lastRevision.value;
    return Math.max(this.revisions.get(path) ?? 0, this.revisionOfAll);
  }

  /** Brings files into memory. One that cannot be read is held as its error. */
  async load(paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      if (this.stored.has(path) || this.loading.has(path)) continue;
      const loading = this.files.read(path).then(
        (bytes) => void (this.stored.has(path) || this.hold(path, bytes)),
        (error: unknown) => {
          if (this.stored.has(path)) return;
          this.signalOf(path).value = asInputError(path, error);
        },
      );
      this.loading.set(
        path,
        loading.finally(() => this.loading.delete(path)),
      );
    }
    await Promise.all(paths.flatMap((path) => this.loading.get(path) ?? []));
  }

  /** The file as it is here now. It is not kept in memory for this. */
  async read(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.stored.has(path) ? undefined : await this.files.read(path);
    return this.stored.has(path) ? this.bytesOf(path) : bytes;
  }

  /** Replaces, adds or with undefined removes a file. One that is there must have been loaded. */
  put(path: string, file: HeldFile | undefined, mode = this.infoOf(path)?.mode): void {
    if (!this.stored.has(path)) {
      const holding = this.holding(path);
      if (this.infoOf(path)) throw holding instanceof InputError ? holding : new Error(`${path} has not been read.`);
      this.stored.set(path, undefined);
    }
    batch(() => {
      if (!file !== !this.infoOf(path))
        this.overlay.value = new Map(this.overlay.value).set(path, file && (mode ? { path, mode } : { path }));
      this.signalOf(path).value = file;
      this.revise([path]);
      this.touch(path);
    });
  }

  /** Notes that the file at `to` is the one that was at `from`. */
  noteMove(from: string, to: string): void {
    this.origins.set(to, this.origins.get(from) ?? from);
    this.origins.delete(from);
  }

  /** Where a file was before a renaming that is not written yet. */
  originOf(path: string): string | undefined {
    return this.origins.get(path);
  }

  putBytes(path: string, bytes: Uint8Array | undefined): void {
    this.put(path, bytes && new HeldFile(bytes));
  }

  /** Fills the copy of a new project. */
  putAll(files: Iterable<FileInfo & { readonly bytes: Uint8Array }>): void {
    const overlay = new Map<string, FileInfo>();
    for (const { bytes, ...info } of files) {
      this.stored.set(info.path, undefined);
      this.signalOf(info.path).value = new HeldFile(bytes);
      overlay.set(info.path, info);
    }
    this.overlay.value = overlay;
    this.touched.value = new Set(overlay.keys());
  }

  /** Notes that a held file's document was edited. */
  touch(path: string): void {
    batch(() => {
      if (!this.touched.peek().has(path)) this.touched.value = new Set(this.touched.peek()).add(path);
      this.edits.value = this.edits.peek() + 1;
    });
  }

  /** What was changed here and is not written yet. */
  pending(): FileChange[] {
    return [...this.touched.peek()].flatMap((path) => {
      const bytes = this.bytesOf(path);
      const stored = this.stored.get(path);
      if (sameBytes(bytes, stored)) return [];
      return { ...this.infoOf(path), path, bytes, expected: checksumOf(stored), movedFrom: this.origins.get(path) };
    });
  }

  /** Writes `changes`, and resolves to the paths that someone else has changed too. Those stay pending. */
  async flush(changes = this.pending()): Promise<string[]> {
    const refused = changes.length ? await this.files.write(changes) : [];
    this.noteWritten(changes.filter(({ path }) => !refused.includes(path)));
    return refused;
  }

  /** Takes it that `files` has these contents now. */
  noteWritten(changes: readonly FileChange[]): void {
    batch(() => {
      const listing = new Map(this.listing.value);
      const overlay = new Map(this.overlay.value);
      for (const { path, bytes, mode } of changes) {
        this.stored.set(path, bytes);
        this.origins.delete(path);
        // The file may have come or gone again while it was being written.
        const now = this.infoOf(path);
        if (bytes) listing.set(path, mode ? { path, mode } : { path });
        else listing.delete(path);
        if (!now === !bytes) overlay.delete(path);
        else overlay.set(path, now);
      }
      const isPending = (path: string): boolean => !sameBytes(this.bytesOf(path), this.stored.get(path));
      const touched = new Set([...this.touched.value, ...changes.map(({ path }) => path)].filter(isPending));
      for (const path of overlay.keys()) if (!touched.has(path)) overlay.delete(path);
      if (!sameKeys(listing, this.listing.value)) this.listing.value = listing;
      if (overlay.size || this.overlay.value.size) this.overlay.value = overlay;
      this.touched.value = touched;
      this.revise(changes.map(({ path }) => path));
    });
  }

  /** Gives up what was changed here in a file. The next refresh reads it again. */
  abandon(path: string): void {
    batch(() => {
      this.hold(path, this.stored.get(path));
      this.stale.add(path);
      this.noteWritten([]);
    });
  }

  /** Whether something that was changed elsewhere waits to be read again. */
  get isStale(): boolean {
    return this.stale.size > 0;
  }

  /**
   * Lists the files again, and reads those of `changed` that are held; with none given, all. A file with changes of its
   * own waits, and so does one that `mustStay`.
   */
  async refresh(changed: readonly string[] | undefined, mustStay: (path: string) => boolean): Promise<Replacement[]> {
    const listing = new Map((await this.files.list()).map((info) => [info.path, info]));
    await Promise.all(this.loading.values());
    for (const [path, { value }] of this.holdings) {
      const isKnown = this.stored.has(path) || value instanceof InputError;
      const cameOrWent = listing.has(path) !== this.listing.value.has(path);
      if (isKnown && (!changed || cameOrWent || changed.includes(path))) this.stale.add(path);
    }
    const mayGo = (path: string): boolean => !this.touched.peek().has(path) && !mustStay(path);
    const reading = [...this.stale].filter(mayGo).map(async (path) => ({
      path,
      // What cannot be read now stays as it is held, and is read again when it next changes.
      bytes: listing.has(path) ? await this.files.read(path).catch(() => null) : undefined,
    }));
    const found = await Promise.all(reading);

    const replacements: Replacement[] = [];
    batch(() => {
      for (const { path, bytes } of found.filter(({ path }) => mayGo(path))) {
        this.stale.delete(path);
        if (bytes === null || (this.stored.has(path) && sameBytes(bytes, this.stored.get(path)))) continue;
        const old = this.holding(path);
        if (old instanceof HeldFile) replacements.push({ path, old });
        this.hold(path, bytes);
      }
      // A file that waits stays as this tab knows it, there or not.
      for (const path of this.stale) {
        if (!this.stored.has(path)) continue;
        if (this.stored.get(path)) listing.set(path, listing.get(path) ?? { path });
        else listing.delete(path);
      }
      if (!sameKeys(listing, this.listing.value)) this.listing.value = listing;
      this.revise(changed && [...changed, ...replacements.map(({ path }) => path)]);
    });
    return replacements;
  }

  private hold(path: string, bytes: Uint8Array | undefined): void {
    this.stored.set(path, bytes);
    this.signalOf(path).value = bytes && new HeldFile(bytes);
  }

  private revise(paths: readonly string[] | undefined): void {
    if (paths?.length === 0) return;
    const revision = this.lastRevision.peek() + 1;
    if (!paths) this.revisionOfAll = revision;
    for (const path of paths ?? []) this.revisions.set(path, revision);
    this.lastRevision.value = revision;
  }

  private signalOf(path: string): Signal<Holding> {
    let holding = this.holdings.get(path);
    if (!holding) this.holdings.set(path, (holding = signal<Holding>(undefined)));
    return holding;
  }
}

function sameKeys(a: ReadonlyMap<string, unknown>, b: ReadonlyMap<string, unknown>): boolean {
  return a.size === b.size && [...a.keys()].every((key) => b.has(key));
}
