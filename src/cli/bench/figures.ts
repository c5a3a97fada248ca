/** The results of a benchmark. They are also what `--json` prints, so times are in milliseconds and sizes in bytes. */
import type { Trial } from "./trial.ts";

export const ENGINES = ["compiled", "interpreted"] as const;
export type Engine = (typeof ENGINES)[number];

export interface EngineFigures {
  readonly compileMs: number;
  readonly medianMs: number;
  readonly minMs: number;
  readonly maxMs: number;
  readonly runsMs: readonly number[];
  readonly peakHeapBytes: number;
  readonly collections: number;
}

export interface Figures extends Readonly<Record<Engine, EngineFigures>> {
  readonly file: string;
  readonly level: string;
  readonly checked: boolean;
  readonly exitStatus: number;
  readonly moduleBytes: number;
  /** The interpreter's median time over the compiled module's. */
  readonly ratio: number;
}

export function summarise(compileMs: number, trials: readonly Trial[]): EngineFigures {
  const runsMs = trials.map(({ milliseconds }) => milliseconds);
  const sorted = runsMs.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  return {
    compileMs,
    medianMs: (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2,
    minMs: sorted[0],
    maxMs: sorted[last],
    runsMs,
    peakHeapBytes: Math.max(...trials.map(({ heapBytes }) => heapBytes)),
    collections: Math.max(...trials.map(({ collections }) => collections)),
  };
}

/** One way of running one program. */
export interface Row extends EngineFigures {
  readonly file: string;
  readonly engine: Engine;
  readonly level: string;
  readonly moduleBytes?: number;
}

/** A program's levels, and then its interpreted run, which they share. */
export function rowsOf(all: readonly Figures[]): Row[] {
  return all.flatMap(({ file, level, moduleBytes, compiled, interpreted }, index): Row[] => [
    { ...compiled, file, level, moduleBytes, engine: "compiled" },
    ...(all.at(index + 1)?.file === file ? [] : [{ ...interpreted, file, level, engine: "interpreted" } as const]),
  ]);
}
