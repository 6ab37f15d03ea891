export { solveWithinBudget, type BudgetResult } from "./budget/budget.js";
export { frontier, type FrontierOptions } from "./frontier.js";
export type { FrontierPoint } from "./refinement.js";
export { parametric, type Parametric } from "./parametric.js";
