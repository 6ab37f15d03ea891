// What a teacher should look at. A warning never changes a mark.

import { tokenizer } from "acorn";
import { parseCell } from "../cells/compile.js";
import { findNames } from "../cells/names.js";
import { isSameCode, withoutSpaces, type PlainCell } from "./code-cells.js";
import type { GradedPart } from "./mark-scheme.js";
import type { Submission } from "./submission.js";

export interface AnswerWarning {
  /** The teacher sees every kind. A "stop" repeats its mark's message, for the gradebook. */
  kind: "for-student" | "for-teacher" | "stop";
  /** A sentence. It quotes nothing that the student wrote. */
  message: string;
}

/** For an answer that has earned its point. */
export function findCopies(part: GradedPart, { code }: Submission): AnswerWarning[] {
  const check = tokensOf(part.checkSource);
  // Everyone who gets a hand calculation right writes the same numbers, but not the check below them.
  const isByHand = part.starter.tags.includes("numbers");
  const solutions = part.solutions
    .filter((cell) => declaresAny(cell, part.names))
    .map(({ source }) => (isByHand ? tokensOf(source) : tokensOf(source).replace(check, "")));
  const copy = code.find(
    (cell) =>
      cell.role !== "solution" &&
      declaresAny(cell, part.names) &&
      solutions.some((solution) => tokensOf(cell.source).includes(solution)),
  );
  const message = `Cell ${copy?.number} is identical to the published solution.`;
  return copy ? [{ kind: "for-teacher", message }] : [];
}

/** For an answer that has not: is there one in a place where it cannot be marked? */
export function findMisplaced(
  part: GradedPart,
  { cells }: Submission,
  lesson: PlainCell[],
): AnswerWarning[] {
  const asked = part.names.join(" or ");
  const written = cells.filter((cell) => !lesson.some((other) => isSameCode(cell, other)));
  const answers = written.filter((cell) => declaresAny(cell, part.names));
  const starter = written.find(({ id, type }) => id === part.starter.id && type === "code");
  if (starter && answers.length === 0) {
    const message = `Cell ${starter.number} was changed, but does not declare ${asked}.`;
    return [{ kind: "for-student", message }];
  }
  return answers.flatMap(({ number, type, role }): AnswerWarning[] => {
    // Code is marked unless it is a solution, and the prose of a hint or solution is no answer.
    if (type === "code" ? role !== "solution" : role === "solution" || role === "hint") return [];
    const place = { code: "solution", markdown: "Markdown", raw: "raw" }[type] ?? "raw";
    const message = `Cell ${number} declares ${asked}, but is a ${place} cell, so it is not marked.`;
    return [{ kind: "for-student", message }];
  });
}

/** Only the notebook is run, so a module that the student keeps beside it cannot be found. */
export function findOwnModules({ code }: Submission, lesson: PlainCell[]): AnswerWarning[] {
  const localImports = ({ source }: PlainCell): string[] =>
    source.match(/(?<=\b(?:from|import|require)[\s(]*["'])\.\.?\/[^"']+/g) ?? [];
  const given = lesson.flatMap(localImports);
  const cell = code.find((it) => localImports(it).some((path) => !given.includes(path)));
  const message = `Cell ${cell?.number} imports a file, but only the notebook itself is marked.`;
  return cell ? [{ kind: "for-student", message }] : [];
}

/** Prose counts too, since code gets pasted into the wrong kind of cell. */
function declaresAny({ source, type }: PlainCell, names: string[]): boolean {
  return names.some((name) => {
    if (!source.includes(name)) return false;
    if (type === "code" && findNames(source).declared.includes(name)) return true;
    // Words around the code, or a syntax error, would mislead the parser.
    const word = name.replaceAll("$", "\\$");
    return new RegExp(
      `\\b(?:function\\s+${word}\\s*\\(|(?:const|let|var)\\s+${word}\\s*[=:])`,
    ).test(source);
  });
}

/** The code without its types, comments, semicolons and layout. */
function tokensOf(source: string): string {
  try {
    const { code } = parseCell(source);
    const tokens = Array.from(tokenizer(code, { ecmaVersion: "latest" }), ({ start, end }) =>
      code.slice(start, end),
    );
    return tokens.filter((token) => token !== ";").join("");
  } catch {
    return withoutSpaces(source);
  }
}
