/** Literal `printf` and `scanf` formats: checked against their arguments, and compiled to the steps that they need. */
export { checkFormat, type FormatWarning } from "./check.ts";
export { formatPosition } from "./functions.ts";
export type { ArgumentKind } from "./needs.ts";
export { planFormat, type Step, type StepArgument } from "./plan.ts";
