import type { Explanations } from "../../diagnostics/catalogue.ts";
import { CALL_EXPLANATIONS } from "./explanations/calls.ts";
import { DECLARATION_EXPLANATIONS } from "./explanations/declarations.ts";
import { FAULT_EXPLANATIONS } from "./explanations/faults.ts";
import { STATEMENT_EXPLANATIONS } from "./explanations/statements.ts";
import { VALUE_EXPLANATIONS } from "./explanations/values.ts";

export const explanations: Explanations = {
  ...DECLARATION_EXPLANATIONS,
  ...VALUE_EXPLANATIONS,
  ...CALL_EXPLANATIONS,
  ...STATEMENT_EXPLANATIONS,
  ...FAULT_EXPLANATIONS,
};
