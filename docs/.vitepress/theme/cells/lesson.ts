import type { Shown } from "./shown.js";

export interface LessonCell {
  id: string;
  source: string;
  /** A cell with a role stands aside from the lesson's main line of code. */
  role?: "starter" | "check" | "solution" | "timing";
  outputs: Shown[];
}

export interface Lesson {
  slug: string;
  cells: LessonCell[];
}
