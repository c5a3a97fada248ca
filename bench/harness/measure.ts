/** Measures the two sides of each pair in turn, so that a change in the machine's load falls on both. */
import type { Pair, Row } from "./rows.ts";
import type { Sample } from "./subjects.ts";
import { CommandFailure, type Workshop } from "./workshop.ts";

export type PairResult =
  | { readonly kind: "measured"; readonly name: string; readonly ours: number; readonly theirs: number }
  | { readonly kind: "failed"; readonly name: string; readonly reason: string };

export type RowResult =
  | { readonly kind: "measured"; readonly row: Row; readonly mean: number; readonly worst: number }
  | { readonly kind: "skipped" | "failed"; readonly row: Row; readonly reason: string };

function median(samples: readonly Sample[]): number {
  const values = samples.map(({ value }) => value).sort((a, b) => a - b);
  const middle = (values.length - 1) / 2;
  return (values[Math.floor(middle)] + values[Math.ceil(middle)]) / 2;
}

export function measurePair(pair: Pair, runs: number, workshop: Workshop): PairResult {
  const { name } = pair;
  const ours: Sample[] = [];
  const peers = [pair.theirs].flat();
  const theirs = peers.map((): Sample[] => []);
  try {
    for (let run = 0; run < runs; run++) {
      ours.push(pair.ours(workshop));
      for (const [index, peer] of peers.entries()) theirs[index].push(peer(workshop));
    }
  } catch (error) {
    if (error instanceof CommandFailure) return { kind: "failed", name, reason: error.message };
    throw error;
  }
  const outputs = new Set([...ours, ...theirs.flat()].map(({ output }) => output));
  if (outputs.size > 1) return { kind: "failed", name, reason: "the outputs differ" };
  return { kind: "measured", name, ours: median(ours), theirs: Math.min(...theirs.map(median)) };
}

/** One failed pair leaves the row without a figure: a mean of the others would flatter. */
export function summarise(row: Row, results: readonly PairResult[]): RowResult {
  const failed = results.filter(({ kind }) => kind === "failed").map(({ name }) => name);
  if (failed.length > 0) return { kind: "failed", row, reason: `failed: ${failed.join(", ")}` };
  const ratios = results.flatMap((result) => (result.kind === "measured" ? [result.ours / result.theirs] : []));
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return { kind: "measured", row, mean, worst: Math.max(...ratios) };
}
