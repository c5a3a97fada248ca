/** All that the checker says. */

import { classMessages } from "./classes.ts";
import { contractMessages } from "./contracts.ts";
import { declarationMessages } from "./declarations.ts";
import { expressionMessages } from "./expressions.ts";
import { nameMessages } from "./names.ts";
import { pitfallMessages } from "./pitfalls.ts";
import { statementMessages } from "./statements.ts";
import { toleratedMessages } from "./tolerated.ts";

export { hints, notes } from "./advice.ts";
export { tolerated } from "./tolerated.ts";

export const messages = {
  ...nameMessages,
  ...declarationMessages,
  ...expressionMessages,
  ...statementMessages,
  ...pitfallMessages,
  ...classMessages,
  ...contractMessages,
  ...toleratedMessages,
};
