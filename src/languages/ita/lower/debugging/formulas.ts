/** Makes a formula of lowered code that only reads. */
import { binary } from "../../../../ir/build/expressions.ts";
import { endsInJump } from "../../../../ir/build/function.ts";
import type { Formula } from "../../../../ir/debug.ts";
import type { Expression, Statement } from "../../../../ir/nodes.ts";
import { mapOperands } from "../../../../ir/rewrite.ts";
import { contains } from "../../../../ir/walk.ts";

/** A test that does nothing unless the code is about to fail. */
function isGuard(node: Statement): boolean {
  if (node.kind !== "if" || node.whenFalse.length > 0) return false;
  return endsInJump(node.whenTrue) && contains(node.whenTrue, ({ kind }) => kind === "raise" || kind === "fail");
}

/** Its checks are left out, and its temporaries replaced by their values. Undefined if it does anything else. */
export function asFormula(code: Expression): Formula | undefined {
  const held = new Map<number, Formula>();
  let isPure = true;
  const reduced = (node: Expression): Formula => {
    switch (node.kind) {
      case "local":
        return held.get(node.index) ?? node;
      case "nonZero":
        return reduced(node.value);
      case "annotated": {
        const [first, second] = node.operands.map(reduced);
        return node.annotation.kind === "signed" ? binary(node.annotation.operator, first, second) : first;
      }
      case "sequence":
        for (const statement of node.body) {
          if (statement.kind === "setLocal") held.set(statement.index, reduced(statement.value));
          else isPure &&= isGuard(statement);
        }
        return reduced(node.value);
      case "call":
      case "allocate":
      case "functionAddress":
        isPure = false;
        return node;
      default:
        return mapOperands(node, reduced);
    }
  };
  const formula = reduced(code);
  return isPure ? formula : undefined;
}
