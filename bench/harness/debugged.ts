/** The workloads that the debugger is measured on. They are the other benchmarks' own, cut to suit an interpreter. */

export const STEPS = 10_000_000;

/** `bare` has no debug information, and `plain` is `run --interpret`. */
export type Kind = "bare" | "plain" | "checked" | "breakpoint" | "back";

export interface Measured {
  readonly milliseconds: number;
  readonly output: string;
  readonly steps?: number;
  readonly backMilliseconds?: number;
  readonly peakBytes?: number;
}

/** By path: what is replaced in each. */
export const DEBUGGED: Readonly<Record<string, readonly (readonly [long: string, short: string])[]>> = {
  "bench/c/sieve.c": [["ROUNDS 100", "ROUNDS 2"]],
  "bench/c/search-tree.c": [["OPERATIONS 2000000", "OPERATIONS 150000"]],
  "bench/c/sort.c": [["COUNT 1000000", "COUNT 60000"]],
  "bench/ita/trees.ita": [["deepest = 16", "deepest = 13"]],
  "bench/ita/contract-heap.ita": [["step < 3000000", "step < 200000"]],
  "bench/bol/trees.bol": [["churn(2000", "churn(150"]],
  "bench/supernova/search-tree.sn": [["round < 400", "round < 25"]],
  "bench/lingmas/sorting.lgm": [["round < 10", "round < 1"]],
  "bench/ll/routes.ll": [["Searches is 16", "Searches is 8"]],
  "bench/ll/orbits.ll": [["Steps is 600000", "Steps is 100000"]],
};
