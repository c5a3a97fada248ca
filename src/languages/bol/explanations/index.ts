import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { CHECK_EXPLANATIONS } from "./check.ts";
import { FAULT_EXPLANATIONS } from "./faults.ts";
import { SYNTAX_EXPLANATIONS } from "./syntax.ts";

export const explanations: Explanations = {
  ...SYNTAX_EXPLANATIONS,
  ...CHECK_EXPLANATIONS,
  ...FAULT_EXPLANATIONS,
};
