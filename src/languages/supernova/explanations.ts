import type { Explanations } from "../../diagnostics/catalogue.ts";
import { FAULT_EXPLANATIONS } from "./explanations/faults.ts";
import { MEANING_EXPLANATIONS } from "./explanations/meaning.ts";
import { SYNTAX_EXPLANATIONS } from "./explanations/syntax.ts";

export const explanations: Explanations = { ...SYNTAX_EXPLANATIONS, ...MEANING_EXPLANATIONS, ...FAULT_EXPLANATIONS };
