import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { checkedExplanations } from "./checked.ts";
import { classExplanations } from "./classes.ts";
import { contractExplanations } from "./contracts.ts";
import { declarationExplanations } from "./declarations.ts";
import { expressionExplanations } from "./expressions.ts";
import { faultExplanations } from "./faults.ts";
import { formatExplanations } from "./formats.ts";
import { nameExplanations } from "./names.ts";
import { pitfallExplanations } from "./pitfalls.ts";
import { statementExplanations } from "./statements.ts";
import { syntaxExplanations } from "./syntax.ts";
import { tokenExplanations } from "./tokens.ts";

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
  ...checkedExplanations,
};
