/** Folds values that are used once, by the very next statement, back into trees, as a stack machine wants them. */
import { countLocals } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Expression, Statement } from "../../ir/nodes.ts";
import { mapBodies, mapChildren, mapOperands } from "../../ir/rewrite.ts";
import { forEachChild, forEachOperand } from "../../ir/walk.ts";

/** Binaryen recurses over trees on a small stack. */
const LARGEST_TREE = 64;

/** The locals that a statement surely reads, exactly once each time that it runs. */
function eagerReads(statement: Statement): Set<number> {
  const reads = new Set<number>();
  const visit = (node: Expression): void => {
    if (node.kind === "local") reads.add(node.index);
    else if (node.kind === "conditional") visit(node.condition);
    // A virtual call reads its receiver twice.
    else if (node.kind !== "call" || node.callee.kind !== "virtual") forEachOperand(node, visit);
  };
  forEachChild(statement, visit);
  return reads;
}

/** With `keepsPositions`, nothing moves from one statement of the source to another. */
export function nestExpressions(definition: FunctionDefinition, keepsPositions: boolean): FunctionDefinition {
  const { reads, writes } = countLocals(definition.body, definition.locals.length);
  const treeSizes = new Map<number, number>();

  /** Calls stay where they are, so the values that move have no effects and may run in any order. */
  function takeOperands(statement: Statement, output: Statement[]): Map<number, Expression> {
    const wanted = eagerReads(statement);
    const taken = new Map<number, Expression>();
    let size = 1;
    for (let last = output.at(-1); last?.kind === "setLocal" && wanted.has(last.index); last = output.at(-1)) {
      const { index, value } = last;
      const isSingleUse = reads[index] === 1 && writes[index] === 1 && index >= definition.parameterCount;
      size += treeSizes.get(index) ?? 1;
      if (!isSingleUse || value.kind === "call" || size > LARGEST_TREE) break;
      if (keepsPositions && last.position !== statement.position) break;
      taken.set(index, value);
      output.pop();
    }
    if (statement.kind === "setLocal") treeSizes.set(statement.index, taken.size === 0 ? 1 : size);
    return taken;
  }

  function nestBody(body: Body): Body {
    const output: Statement[] = [];
    for (const statement of body) {
      const taken = takeOperands(statement, output);
      const substitute = (node: Expression): Expression =>
        node.kind === "local" ? (taken.get(node.index) ?? node) : mapOperands(node, substitute);
      output.push(taken.size === 0 ? mapBodies(statement, nestBody) : mapChildren(statement, substitute, nestBody));
    }
    return output;
  }

  return { ...definition, body: nestBody(definition.body) };
}
