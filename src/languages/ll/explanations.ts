import type { Explanations } from "../../diagnostics/catalogue.ts";
import { BODY_EXPLANATIONS } from "./explanations/bodies.ts";
import { DECLARATION_EXPLANATIONS } from "./explanations/declarations.ts";
import { FAULT_EXPLANATIONS } from "./explanations/faults.ts";
import { SYNTAX_EXPLANATIONS } from "./explanations/syntax.ts";

export const explanations: Explanations = {
  ...SYNTAX_EXPLANATIONS,
  ...DECLARATION_EXPLANATIONS,
  ...BODY_EXPLANATIONS,
  ...FAULT_EXPLANATIONS,
};
