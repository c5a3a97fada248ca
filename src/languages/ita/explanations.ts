import type { Explanations } from "../../diagnostics/catalogue.ts";
import { classExplanations } from "./explanations/classes.ts";
import { contractExplanations } from "./explanations/contracts.ts";
import { declarationExplanations } from "./explanations/declarations.ts";
import { expressionExplanations } from "./explanations/expressions.ts";
import { faultExplanations } from "./explanations/faults.ts";
import { nameExplanations } from "./explanations/names.ts";
import { pitfallExplanations } from "./explanations/pitfalls.ts";
import { statementExplanations } from "./explanations/statements.ts";
import { tokenExplanations } from "./explanations/tokens.ts";
import { formatExplanations } from "./formats/messages.ts";
import { syntaxExplanations } from "./syntax/explanations.ts";

export const explanations: Explanations = {
  ...tokenExplanations,
  ...syntaxExplanations,
  ...formatExplanations,
  ...nameExplanations,
  ...declarationExplanations,
  ...expressionExplanations,
  ...statementExplanations,
  ...pitfallExplanations,
  ...classExplanations,
  ...contractExplanations,
  ...faultExplanations,
};
