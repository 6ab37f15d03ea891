import { InputError } from "../solver/index.js";

type Mark = "." | ",";

/** A number's spelling with a decimal point, and with a decimal comma. Thousands may be grouped. */
const SPELLINGS: Record<Mark, RegExp> = {
  ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** Full-width digits and signs as ASCII. Unicode's own normalisation would also turn 10² into 102. */
export function toAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\u2212/g, "-")
    .replace(/\s/g, " ");
}

function valueWith(mark: Mark, text: string): number | undefined {
  if (!SPELLINGS[mark].test(text)) return undefined;
  return Number(
    mark === "." ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", "."),
  );
}

export function isNumeric(cell = ""): boolean {
  const text = toAscii(cell);
  return SPELLINGS["."].test(text) || SPELLINGS[","].test(text);
}

/**
 * A reader for the numbers of one file. 1,234 and 1.234 can each be read in two ways, so the other
 * cells decide; failing that the delimiter does, or the reader refuses.
 */
export function numberReader(
  cells: string[],
  delimiter: string,
): (field: string, cell?: string) => number {
  const shown = { ".": false, ",": false };
  for (const cell of cells) {
    const text = toAscii(cell);
    const fitsPoint = SPELLINGS["."].test(text);
    if (fitsPoint !== SPELLINGS[","].test(text)) shown[fitsPoint ? "." : ","] = true;
  }
  const decimalMark = (written: Mark): Mark | undefined => {
    if (shown["."] && shown[","]) return undefined;
    if (shown[written]) return written;
    if (shown["."]) return delimiter === ";" ? undefined : ".";
    if (shown[","]) return delimiter === ";" ? "," : undefined;
    return written === (delimiter === ";" ? "," : ".") ? written : undefined;
  };
  return (field, cell) => {
    const text = toAscii(cell ?? "");
    const [point, comma] = [valueWith(".", text), valueWith(",", text)];
    const either = point ?? comma;
    if (either === undefined)
      throw new InputError(field, cell || undefined, "it must be a plain number, with no unit");
    if (point === undefined || comma === undefined || point === comma) return either;
    const mark = decimalMark(text.includes(",") ? "," : ".");
    if (mark) return mark === "." ? point : comma;
    const advice = `that could be ${point} or ${comma}, so write ${Math.max(point, comma)} or ${text}0`;
    throw new InputError(field, cell, advice);
  };
}
