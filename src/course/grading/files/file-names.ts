import { isUtf8 } from "node:buffer";

const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** As UTF-8, or else as the Shift_JIS of Japanese Windows, or else as `fallback`. */
export function decodeFileName(bytes: Buffer, fallback = bytes.toString("latin1")): string {
  // macOS stores が as か and a mark, and one student must not get two names from that.
  if (isUtf8(bytes)) return bytes.toString().normalize();
  const text = new TextDecoder("shift_jis").decode(bytes);
  return JAPANESE.test(text) && !text.includes("\uFFFD") ? text : fallback;
}

/** What Jupyter, npm and the operating system keep beside a student's work. */
export function isClutter(name: string): boolean {
  const isHidden = name.startsWith("._") || (name.startsWith(".") && !name.endsWith(".ipynb"));
  return isHidden || /^(?:node_modules|__MACOSX|desktop\.ini|Thumbs\.db)$/i.test(name);
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)\.\w+$/, "");
}

/** Puts 2 before 10. */
export const compareNames = new Intl.Collator("en", { numeric: true }).compare;
