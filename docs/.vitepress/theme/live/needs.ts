import type { LessonCell } from "../cells/lesson.js";

interface Code {
  source: string;
  original: Pick<LessonCell, "role">;
}

/**
 * The cells that must run before `target`, in order: the whole main line above it, since any of it
 * may change a shared value. Of the cells that stand aside, a check needs its own starter, any cell
 * needs one whose names it uses, and nothing needs a solution.
 */
export function needsOf<Cell extends Code>(cells: Cell[], target: Cell): Cell[] {
  const above = cells.slice(0, cells.indexOf(target));
  const ownNames = declaredIn(target.source);
  const usedNames = new Set(target.source.match(/[\w$]+/g));
  return above.filter((cell) => {
    const { role } = cell.original;
    if (role === undefined) return true;
    if (role === "solution" || role === "check") return false;
    if (target.original.role === "check" && cell === above.at(-1)) return true;
    return declaredIn(cell.source).some((name) => usedNames.has(name) && !ownNames.includes(name));
  });
}

function declaredIn(source: string): string[] {
  const declarations = source.matchAll(
    /^(?:async )?(?:function\*?|const|let|var|class)\s+([\w$]+)/gm,
  );
  return [...declarations].map((match) => match[1]);
}
