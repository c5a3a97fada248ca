/**
 * Gives the locals their numbers in WebAssembly, by linear scan: those whose lives do not overlap share one. Engines
 * allow 50,000, their memory grows with a function's locals times its blocks, and the first 128 take a byte less.
 */
import type { FunctionDefinition } from "../../ir/module.ts";
import type { ValueType } from "../../ir/nodes.ts";
import { machineType } from "../../ir/operators.ts";
import type { Life } from "./life.ts";
import { findLives } from "./lives.ts";

/** In how many of the registers that are in use a local looks for a gap, before it takes a new one. */
const MOST_GAPS_SOUGHT = 32;

/** One of WebAssembly's locals. */
interface Register {
  readonly type: ValueType;
  /** Of all that it holds. */
  readonly life: Life;
}

/** The registers of one type. */
class Pool {
  readonly all: Register[] = [];
  readonly free: Register[] = [];

  /** A register that can also hold this life, which starts no earlier than any that the pool holds. */
  find(life: Life): Register | undefined {
    const free = this.free.pop();
    if (free) return free;
    for (let index = this.all.length - 1; index >= Math.max(0, this.all.length - MOST_GAPS_SOUGHT); index--)
      if (!this.all[index].life.overlaps(life)) return this.all[index];
    return undefined;
  }
}

export interface LocalNumbers {
  /** Undefined for a local that is never read. */
  readonly numbers: readonly (number | undefined)[];
  /** The types of the numbers after the parameters. */
  readonly types: readonly ValueType[];
}

export function numberLocals(definition: FunctionDefinition): LocalNumbers {
  const { locals, parameterCount } = definition;
  const pools = new Map<ValueType, Pool>();
  const poolOf = (type: ValueType): Pool => pools.get(type) ?? (pools.set(type, new Pool()).get(type) as Pool);
  const scan = [...findLives(definition, () => true)]
    .map(([index, life]) => ({ index, life, start: life.start, end: life.end }))
    .sort((a, b) => a.start - b.start);
  const ending = scan.toSorted((a, b) => b.end - a.end);
  const registers: Register[] = [];
  const registerOf = new Map<number, Register>();

  for (const { index, life, start } of scan) {
    for (let last = ending.at(-1); last !== undefined && last.end < start; last = ending.at(-1)) {
      const register = registerOf.get(last.index);
      if (register?.life.end === last.end) poolOf(register.type).free.push(register);
      ending.pop();
    }
    const type = machineType(locals[index]);
    const found = index < parameterCount ? undefined : poolOf(type).find(life);
    const register = found ?? { type, life };
    if (found) found.life.absorb(life);
    else for (const list of [registers, poolOf(type).all]) list.push(register);
    registerOf.set(index, register);
  }

  const others = registers.slice(parameterCount).sort((a, b) => b.life.mentionCount - a.life.mentionCount);
  const order = new Map(
    [...registers.slice(0, parameterCount), ...others].map((register, number) => [register, number]),
  );
  const numbers = new Array<number | undefined>(locals.length).fill(undefined);
  for (const [index, register] of registerOf) numbers[index] = order.get(register);
  return { numbers, types: others.map(({ type }) => type) };
}
