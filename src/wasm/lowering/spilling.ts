/** Keeps values in a function's frame when more are live at once than engines allow locals. */
import { load } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { store } from "../../ir/build/statements.ts";
import { countLocals } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { rewriteAll } from "../../ir/rewrite.ts";
import { numberLocals } from "./locals.ts";
import { lowerFrame } from "./stack.ts";

/** The emitter may add a local for `switch`. */
const SPARE_LOCALS = 1;
/** Far less than all that would fit, since an engine takes minutes to find registers for so many. */
const SHARE_KEPT = 1 / 100;
const CELL_SIZE = 16;

/** Comes after all other lowering. The locals that are used most often stay. */
export function spillLocals(definition: FunctionDefinition, most: number): FunctionDefinition {
  const { locals, parameterCount, body } = definition;
  if (locals.length + SPARE_LOCALS <= most) return definition;
  const { numberOf, types } = numberLocals(definition);
  if (parameterCount + types.length + SPARE_LOCALS <= most) return definition;

  const { reads, writes } = countLocals(body, locals.length);
  const uses = new Map<number, number>();
  for (let index = parameterCount; index < locals.length; index++) {
    const count = reads[index] + writes[index];
    if (count > 0) uses.set(numberOf(index), (uses.get(numberOf(index)) ?? 0) + count);
  }
  const spilled = [...uses].sort(([, a], [, b]) => b - a).slice(Math.floor(most * SHARE_KEPT));
  const offsets = new Map(spilled.map(([number], place) => [number, CELL_SIZE * place]));

  const builder = FunctionBuilder.reopen(definition);
  const area = builder.slot(CELL_SIZE * offsets.size, CELL_SIZE);
  const read = (node: Expression): Expression => {
    if (node.kind !== "local") return node;
    const offset = offsets.get(numberOf(node.index));
    return offset === undefined ? node : load(node.type, area, offset);
  };
  const write = (node: Statement): Statement => {
    if (node.kind !== "setLocal") return node;
    const offset = offsets.get(numberOf(node.index));
    return offset === undefined ? node : store(locals[node.index], area, offset, node.value);
  };
  return lowerFrame(builder.finish(rewriteAll(body, read, write)));
}
