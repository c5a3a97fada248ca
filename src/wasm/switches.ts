/** Chooses a `switch` arm: jump tables for runs of close values, and a binary search among the runs. */
import type binaryen from "#binaryen";
import type { Code } from "./instructions.ts";

export interface Case {
  readonly value: number;
  readonly label: string;
}

/** A table may have this many unused entries between two cases. */
const WIDEST_GAP = 12;
/** Fewer cases than this are quicker to test one by one. */
const SMALLEST_TABLE = 4;
/** Engines refuse tables past 65,520 entries. */
const LARGEST_TABLE = 32768;

function runsOf(cases: readonly Case[]): Case[][] {
  const runs: Case[][] = [];
  for (const next of cases.toSorted((a, b) => a.value - b.value)) {
    const run = runs.at(-1);
    const fits =
      run && next.value - run[run.length - 1].value <= WIDEST_GAP && next.value - run[0].value < LARGEST_TABLE;
    if (fits) run.push(next);
    else runs.push([next]);
  }
  return runs;
}

export function readsValueOnce(cases: readonly Case[]): boolean {
  return cases.length === 1 || (cases.length >= SMALLEST_TABLE && runsOf(cases).length === 1);
}

/** Code that jumps to the label of the case that equals `value()`, or to `otherwise`. */
export function dispatch(module: binaryen.Module, value: () => Code, cases: readonly Case[], otherwise: string): Code {
  function table(run: readonly Case[]): Code {
    const first = run[0].value >= 0 && run[0].value <= WIDEST_GAP ? 0 : run[0].value;
    const labels = new Array<string>(run[run.length - 1].value - first + 1).fill(otherwise);
    for (const entry of run) labels[entry.value - first] = entry.label;
    return module.switch(labels, otherwise, first === 0 ? value() : module.i32.sub(value(), module.i32.const(first)));
  }

  function search(runs: readonly Case[][]): Code {
    if (runs.length < SMALLEST_TABLE && runs.flat().length < SMALLEST_TABLE) {
      const tests = runs
        .flat()
        .map((entry) => module.br(entry.label, module.i32.eq(value(), module.i32.const(entry.value))));
      return module.block(null, [...tests, module.br(otherwise)]);
    }
    if (runs.length === 1) return table(runs[0]);
    const middle = runs.length >> 1;
    const isLow = module.i32.lt_s(value(), module.i32.const(runs[middle][0].value));
    return module.if(isLow, search(runs.slice(0, middle)), search(runs.slice(middle)));
  }

  return search(runsOf(cases));
}
