/** Turns `allocate` into the inlined fast path of runtime/heap.wat, or a call for arrays and large objects. */
import { alignUp } from "../../ir/build/definitions.ts";
import { add, address, call, equal, i32, type Local, load } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { setLocal, store, when } from "../../ir/build/statements.ts";
import type { FunctionDefinition, LayoutDefinition } from "../../ir/module.ts";
import type { Body } from "../../ir/nodes.ts";
import { rewriteStatements } from "../../ir/rewrite.ts";
import { ALLOCATION_CURSORS, ALLOCATION_LIMITS, MAX_INLINE_SIZE } from "../../ir/runtime/constants.ts";

const CELL_ALIGNMENT = 8;

function bumpAllocate(target: Local, layout: string, size: number, cell: Local): Body {
  const [cursor, limit] = [i32(ALLOCATION_CURSORS + size), i32(ALLOCATION_LIMITS + size)];
  return [
    setLocal(cell, load("i32", cursor)),
    when(equal(cell, load("i32", limit)), [setLocal(cell, call("__heap_refill", [i32(size)], "i32"))]),
    store("i32", cursor, 0, add(cell, i32(size))),
    store("i32", cell, 0, address(layout)),
    setLocal(target, cell),
  ];
}

export function lowerAllocation(
  definition: FunctionDefinition,
  layouts: ReadonlyMap<string, LayoutDefinition>,
  isInlined: boolean,
): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const body = rewriteStatements(definition.body, (statement) => {
    if (statement.kind !== "setLocal" || statement.value.kind !== "allocate") return statement;
    const target = builder.localAt(statement.index);
    const { layout, length } = statement.value;
    if (length) return setLocal(target, call("__heap_allocate_array", [address(layout), length], "ref"));
    const size = alignUp(layouts.get(layout)?.size ?? 0, CELL_ALIGNMENT);
    if (isInlined && size <= MAX_INLINE_SIZE) return bumpAllocate(target, layout, size, builder.local("i32"));
    return setLocal(target, call("__heap_allocate", [address(layout), i32(size)], "ref"));
  });
  return builder.finish(body);
}
