/** An `asm` with no instructions, by which programs keep values from an optimiser. Only its operands do anything. */

import type * as ast from "../syntax/ast.ts";
import { asTarget } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { asValue } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { converted } from "./folding.ts";
import { hasEffects } from "./tree/walk.ts";
import type { Expression, Statement } from "./tree.ts";
import { isScalar } from "./types.ts";

/** An input such as `"0"(x)` shares the place of an output, which so takes its value. */
export function checkAssembly(checker: Checker, { operands, span }: ast.StatementOf<"assembly">): Statement {
  const effects: (Expression | undefined)[] = [];
  const checked = operands.map(({ value }) => checkExpression(checker, value));
  for (const [index, { constraint }] of operands.entries()) {
    const shared = operands.findIndex(({ name }, place) => constraint === `${place}` || constraint === `[${name}]`);
    if (shared < 0 || !isScalar(checked[shared].type)) {
      effects[index] = hasEffects(checked[index]) ? checked[index] : undefined;
    } else {
      const target = asTarget(checker, checked[shared]);
      const value = converted(asValue(checker, checked[index]), target.type);
      effects[shared] = { kind: "assign", target, value, type: target.type, span };
    }
  }
  const body = effects.flatMap((value): Statement[] =>
    value === undefined ? [] : [{ kind: "expression", value, span }],
  );
  return { kind: "block", body, span };
}
