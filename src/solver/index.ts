export { solveWithinBudget, type BudgetResult } from "./budget.js";
export type { OperatingPoint } from "./curve.js";
export { evaluate, planOf, type Plan } from "./evaluate.js";
export { solveExhaustively } from "./exhaustive.js";
export { frontier, type FrontierOptions, type FrontierPoint } from "./frontier.js";
export { InputError } from "./input.js";
export type { CurveMachine, Machine, PowerLawMachine, TableMachine } from "./machine.js";
export { edgeWeights, solveByMatching, type Graph } from "./matching.js";
export { parametric, type Parametric } from "./parametric.js";
export { MAX_JOBS, type Instance, type Problem } from "./problem.js";
export type { Schedule, Totals } from "./schedule.js";
export { solve } from "./solve.js";
export {
  bestSpeed,
  cheapestSlots,
  efficientPoints,
  powerAt,
  slotRate,
  type Slot,
} from "./steps.js";
