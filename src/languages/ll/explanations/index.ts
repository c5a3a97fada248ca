import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { BODY_EXPLANATIONS } from "./bodies.ts";
import { DECLARATION_EXPLANATIONS } from "./declarations.ts";
import { FAULT_EXPLANATIONS } from "./faults.ts";
import { SYNTAX_EXPLANATIONS } from "./syntax.ts";

export const explanations: Explanations = {
  ...SYNTAX_EXPLANATIONS,
  ...DECLARATION_EXPLANATIONS,
  ...BODY_EXPLANATIONS,
  ...FAULT_EXPLANATIONS,
};
