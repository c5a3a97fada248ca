/** Keeps values in a function's frame when more are live at once than engines allow locals. */
import { load } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { store } from "../../ir/build/statements.ts";
import { countLocals } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { rewriteAll } from "../../ir/rewrite.ts";
import { type LocalNumbers, numberLocals } from "./locals.ts";
import { lowerFrame } from "./stack.ts";

/** The emitter may add a local for `switch`. */
const SPARE_LOCALS = 1;
/** Far less than all that would fit, since an engine takes minutes to find registers for so many. */
const SHARE_KEPT = 1 / 100;
const CELL_SIZE = 16;

export function fitsLocals(
  { definition, locals }: { definition: FunctionDefinition; locals: LocalNumbers },
  most: number,
): boolean {
  return definition.parameterCount + locals.types.length + SPARE_LOCALS <= most;
}

/** Comes after all lowering but nesting. The locals that are used most often stay. */
export function spillLocals(definition: FunctionDefinition, most: number): FunctionDefinition {
  const { locals, parameterCount, body } = definition;
  const { numbers } = numberLocals(definition);
  const { reads, writes } = countLocals(body, locals.length);
  const uses = new Map<number | undefined, number>();
  for (const [index, number] of numbers.entries()) {
    const isShareable = number !== undefined && number >= parameterCount;
    if (isShareable) uses.set(number, (uses.get(number) ?? 0) + reads[index] + writes[index]);
  }
  const spilled = [...uses].sort(([, a], [, b]) => b - a).slice(Math.floor(most * SHARE_KEPT));
  const offsets = new Map(spilled.map(([number], place) => [number, CELL_SIZE * place]));

  const builder = FunctionBuilder.reopen(definition);
  const area = builder.slot(CELL_SIZE * offsets.size, CELL_SIZE);
  const read = (node: Expression): Expression => {
    if (node.kind !== "local") return node;
    const offset = offsets.get(numbers[node.index]);
    return offset === undefined ? node : load(node.type, area, offset);
  };
  const write = (node: Statement): Statement => {
    if (node.kind !== "setLocal") return node;
    const offset = offsets.get(numbers[node.index]);
    return offset === undefined ? node : store(locals[node.index], area, offset, node.value);
  };
  return lowerFrame(builder.finish(rewriteAll(body, read, write)));
}
