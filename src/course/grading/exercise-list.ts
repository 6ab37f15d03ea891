import { InputError } from "../../input.js";
import { NUMBER, parseLabel, WORD } from "../lesson/numbering.js";

const LABEL = new RegExp(`(?:${WORD})\\s*(${NUMBER})`, "giu");
const RANGE = new RegExp(`(${NUMBER})\\s*(?:[\\p{Pd}~−]+|to|through)\\s*(${NUMBER})`, "gu");
const ITEM = new RegExp(`(${NUMBER})\\s*(?:\\(([a-z])\\))?|\\(([a-z])\\)`, "gu");

/** Reads homework such as "Exercises 1.1–1.4 and 8.3 (a)". `numbers` has every exercise, in order. */
export function parseExerciseList(text: string, numbers: string[]): string[] {
  const spelt = text
    .normalize("NFKC")
    .replace(/(?<=\d)[a-z]\b/g, "($&)")
    .replace(LABEL, (label, number) => (parseLabel(label)?.kind === "Exercise" ? number : ""))
    .replace(RANGE, (range, from, to) => {
      const [first, last] = [numbers.indexOf(from), numbers.indexOf(to)];
      if (first >= 0 && last >= first) return numbers.slice(first, last + 1).join(", ");
      throw new InputError("--exercises", range, "a range goes from an exercise to a later one");
    });
  let latest = "";
  const chosen = Array.from(spelt.matchAll(ITEM), ([, number = latest, own, letter = own]) => {
    latest = number;
    return letter ? `${number} (${letter})` : number;
  });
  if (chosen.length === 0) throw new InputError("--exercises", text, "it must be like 1.2,3.2");
  return [...new Set(chosen)];
}
