import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { CALL_EXPLANATIONS } from "./calls.ts";
import { DECLARATION_EXPLANATIONS } from "./declarations.ts";
import { FAULT_EXPLANATIONS } from "./faults.ts";
import { NAME_EXPLANATIONS } from "./names.ts";
import { STATEMENT_EXPLANATIONS } from "./statements.ts";
import { SYNTAX_EXPLANATIONS } from "./syntax.ts";
import { TYPE_EXPLANATIONS } from "./types.ts";

export const explanations: Explanations = {
  ...SYNTAX_EXPLANATIONS,
  ...NAME_EXPLANATIONS,
  ...DECLARATION_EXPLANATIONS,
  ...TYPE_EXPLANATIONS,
  ...CALL_EXPLANATIONS,
  ...STATEMENT_EXPLANATIONS,
  ...FAULT_EXPLANATIONS,
};
