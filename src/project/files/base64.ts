/** More arguments than this may overflow the stack. */
const CHUNK = 0x2000;

/** A text that has one character for each byte. */
export function binaryText(bytes: Uint8Array): string {
  let text = "";
  // Spreading the bytes would go through an iterator, which is several times slower.
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK)) as string;
  return text;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(binaryText(bytes));
}

export function fromBase64(text: string): Uint8Array {
  return bytesOfBinary(atob(text));
}

/** For a text that has one character for each byte. */
export function bytesOfBinary(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
