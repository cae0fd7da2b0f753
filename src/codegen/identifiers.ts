/** Names from a form become code, so each is checked or made safe here. */
import { isIdentifier } from "../form/names";

export function isQualifiedName(name: string): boolean {
  return isIdentifier(name) || name.split("::").every(isIdentifier);
}

export function toIdentifier(text: string, otherwise: string): string {
  if (/^[A-Za-z]\w*$/.test(text)) return text;
  const plain = text.normalize("NFD").replace(/\p{M}/gu, "").replace(/\W/g, "_");
  return /[A-Za-z\d]/.test(plain) ? plain.replace(/^\d/, "_$&") : otherwise;
}

export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Hands out names that differ from each other and from the reserved ones. Repeats are numbered as uic numbers them. */
export class Namer {
  private readonly taken = new Set<string>();
  private readonly lastNumber = new Map<string, number>();

  constructor(private readonly isReserved: (name: string) => boolean = () => false) {}

  claim(wanted: string): string {
    const stem = this.isReserved(wanted) ? `${wanted}_` : wanted;
    let name = stem;
    let number = this.lastNumber.get(stem) ?? 0;
    while (this.taken.has(name) || this.isReserved(name)) name = stem + ++number;
    this.lastNumber.set(stem, number);
    this.taken.add(name);
    return name;
  }
}
