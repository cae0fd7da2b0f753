/** The records of the zip format that JSZip does not write: dates that hold in any time zone, and a count over 65,534. */

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END = 0x06054b50;
const END_64 = 0x06064b50;
const LOCATOR_64 = 0x07064b50;
const END_SIZE = 22;
const END_64_SIZE = 56;
const LOCATOR_SIZE = 20;
/** As a count, it says that the real one is in the 64-bit record. */
const MANY = 0xffff;
const EXTENDED_TIMESTAMP = 0x5455;

/** When a zip's entries were last changed. */
export interface EntryTime {
  /** Since 1970. */
  readonly seconds: number;
  /** Minutes behind UTC, for the tools that read only the local time. */
  readonly zoneOffset: number;
}

/** In the machine's own time zone. */
export function localTime(date: Date): EntryTime {
  return { seconds: Math.floor(date.getTime() / 1000), zoneOffset: date.getTimezoneOffset() };
}

/** Little-endian numbers, each given with its size in bytes. */
function fields(...given: (readonly [size: number, value: number])[]): Uint8Array {
  const bytesOf = ([size, value]: readonly [number, number]): number[] =>
    Array.from({ length: size }, (_, index) => Math.floor(value / 256 ** index) % 256);
  return Uint8Array.from(given.flatMap(bytesOf));
}

/** The format's own date: local, in steps of two seconds, and from 1980 on. */
function dosTime({ seconds, zoneOffset }: EntryTime): number {
  const date = new Date(Math.max((seconds - zoneOffset * 60) * 1000, Date.UTC(1980, 0, 1)));
  const day = ((date.getUTCFullYear() - 1980) << 9) | ((date.getUTCMonth() + 1) << 5) | date.getUTCDate();
  return (day << 16) | (date.getUTCHours() << 11) | (date.getUTCMinutes() << 5) | (date.getUTCSeconds() >> 1);
}

function endRecords(count: number, start: number, end: number): Uint8Array[] {
  const short = Math.min(count, MANY);
  const last = fields([4, END], [4, 0], [2, short], [2, short], [4, end - start], [4, start], [2, 0]);
  if (count < MANY) return [last];
  const version = 45;
  return [
    fields([4, END_64], [8, END_64_SIZE - 12], [2, version], [2, version], [8, 0]),
    fields([8, count], [8, count], [8, end - start], [8, start]),
    fields([4, LOCATOR_64], [4, 0], [8, end], [4, 1]),
    last,
  ];
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * A zip of `count` entries as JSZip wrote it, with its dates and its end rewritten. Each entry has a local header before
 * its data and a central one at the end of the file. Both get the time in UTC as an extra field, which `unzip` prefers
 * to the local time, so the entries move and the central headers are told where to.
 */
export function finishZip(zip: Uint8Array, count: number, time: EntryTime): Uint8Array {
  const extra = fields([2, EXTENDED_TIMESTAMP], [2, 5], [1, 1], [4, time.seconds]);
  const date = dosTime(time);
  const result = new Uint8Array(zip.length + 2 * count * extra.length + END_64_SIZE + LOCATOR_SIZE);
  const source = viewOf(zip);
  const target = viewOf(result);
  let from = 0;
  let to = 0;
  const append = (bytes: Uint8Array): void => {
    result.set(bytes, to);
    to += bytes.length;
  };
  const copy = (length: number): void => append(zip.subarray(from, (from += length)));
  const copyHeader = (size: number, dateAt: number, lengthsAt: number): void => {
    const start = to;
    const extraLength = source.getUint16(from + lengthsAt + 2, true);
    copy(size + source.getUint16(from + lengthsAt, true) + extraLength);
    append(extra);
    target.setUint32(start + dateAt, date, true);
    target.setUint16(start + lengthsAt + 2, extraLength + extra.length, true);
  };

  const starts: number[] = [];
  while (source.getUint32(from, true) === LOCAL_HEADER) {
    const dataLength = source.getUint32(from + 18, true);
    starts.push(to);
    copyHeader(30, 10, 26);
    copy(dataLength);
  }
  const directory = to;
  for (let index = 0; source.getUint32(from, true) === CENTRAL_HEADER; index++) {
    const start = to;
    copyHeader(46, 12, 28);
    target.setUint32(start + 42, starts[index]!, true);
  }
  endRecords(starts.length, directory, to).forEach(append);
  return result.slice(0, to);
}

/** JSZip counts entries in 16 bits and ignores the count as it reads, but for the one value that asks for a 64-bit record. */
export function withReadableCount(zip: Uint8Array): Uint8Array {
  const end = zip.length - END_SIZE;
  const view = viewOf(zip);
  if (end < LOCATOR_SIZE || view.getUint32(end, true) !== END || view.getUint16(end + 10, true) !== MANY) return zip;
  if (view.getUint32(end - LOCATOR_SIZE, true) === LOCATOR_64) return zip;
  return Uint8Array.from(zip).fill(0, end + 8, end + 12);
}
