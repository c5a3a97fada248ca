/**
 * Numbers the locals that are still in use. Where there are many, those whose lives do not overlap share a number:
 * engines allow 50,000, and Binaryen's own, better allocator takes quadratic time.
 */
import { forEachRead } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, ValueType } from "../../ir/nodes.ts";
import { forEachBody } from "../../ir/walk.ts";
import { seatCarriers } from "./carriers.ts";

const MOST_UNSHARED = 256;

/** A stretch of statements, by their places in the text. */
interface Stretch {
  readonly start: number;
  end: number;
}

/** A local lives from its first assignment to its last use, or to the end of a loop that uses it again and again. */
interface Life extends Stretch {
  loop?: Stretch;
}

function findLives({ body, parameterCount }: FunctionDefinition): Map<number, Life> {
  const lives = new Map<number, Life>();
  const loops: Stretch[] = [];
  let place = 0;
  const touch = (index: number): void => {
    if (index < parameterCount) return;
    const life = lives.get(index) ?? { start: place, end: place };
    life.end = place;
    life.loop = loops.find((loop) => loop.start > life.start) ?? life.loop;
    lives.set(index, life);
  };
  const visit = (statements: Body): void => {
    for (const statement of statements) {
      const stretch = { start: ++place, end: place };
      forEachRead(statement, touch);
      if (statement.kind === "setLocal") touch(statement.index);
      if (statement.kind === "loop") loops.push(stretch);
      forEachBody(statement, visit);
      stretch.end = place;
      if (statement.kind === "loop") loops.pop();
    }
  };
  visit(body);
  for (const life of lives.values()) life.end = Math.max(life.end, life.loop?.end ?? 0);
  return lives;
}

export interface LocalNumbers {
  readonly numberOf: (index: number) => number;
  /** The types of the numbers after the parameters. */
  readonly types: readonly ValueType[];
}

function listsByType(): Record<ValueType, number[]> {
  return { i32: [], i64: [], f32: [], f64: [], ref: [], v128: [] };
}

/** No local may rely on starting at zero, which single-assignment form ensures. */
export function numberLocals(definition: FunctionDefinition): LocalNumbers {
  const allLives = findLives(definition);
  const shares = allLives.size > MOST_UNSHARED;
  const seats = shares ? seatCarriers(definition) : new Map<number, number>();
  const numbers = new Map<number, number>();
  const types: ValueType[] = [];
  const fresh = (type: ValueType): number => definition.parameterCount + types.push(type) - 1;

  const lives = [...allLives].filter(([index]) => !seats.has(index));
  const ending = shares ? lives.toSorted(([, a], [, b]) => b.end - a.end) : [];
  const free = listsByType();
  for (const [index, { start }] of lives) {
    for (let last = ending.at(-1); last !== undefined && last[1].end < start; last = ending.at(-1)) {
      free[definition.locals[last[0]]].push(numbers.get(last[0]) ?? 0);
      ending.pop();
    }
    const type = definition.locals[index];
    numbers.set(index, free[type].pop() ?? fresh(type));
  }

  const seated = listsByType();
  for (const [index, seat] of seats) {
    const type = definition.locals[index];
    seated[type][seat] ??= fresh(type);
    numbers.set(index, seated[type][seat]);
  }
  return { numberOf: (index) => numbers.get(index) ?? index, types };
}
