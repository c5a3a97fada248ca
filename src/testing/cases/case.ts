/** A case, the rules that it is run under, and what becomes of it. All of it is plain data, and `--json` prints results. */
import type { Environment } from "../../host/io.ts";
import type { Content } from "../../host/memory.ts";
import type { Difference, Strictness } from "./comparison.ts";

export interface Case {
  readonly name: string;
  readonly input: Content;
  readonly expected: Content;
}

export interface Rules extends Strictness {
  /** For each case. By default it depends on how the program is run. */
  readonly seconds?: number;
  /** In megabytes, for each stream. A case always has room for twice its expected output. */
  readonly mostOutput?: number;
  readonly args?: readonly string[];
  readonly env?: Environment;
}

export const LIMITS = {
  seconds: { plain: 2, checked: 6, interpreted: 20 },
  compilingSeconds: 30,
  memory: 256,
  output: 4,
} as const;

export type Manner = keyof typeof LIMITS.seconds;

export function mannerOf(isInterpreted: boolean, isChecked: boolean | undefined): Manner {
  return isInterpreted ? "interpreted" : isChecked ? "checked" : "plain";
}

export function secondsOf({ seconds }: Rules, manner: Manner): number {
  return seconds ?? LIMITS.seconds[manner];
}

export interface RuntimeError {
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

export type Verdict =
  | { readonly verdict: "passed" }
  | { readonly verdict: "wrong-output"; readonly difference: Difference }
  | { readonly verdict: "compile-error" }
  /** `report` is what `run` would print. */
  | { readonly verdict: "runtime-error"; readonly error: RuntimeError; readonly report: string }
  /** In seconds. */
  | { readonly verdict: "time-limit"; readonly limit: number }
  /** In megabytes. */
  | { readonly verdict: "memory-limit" | "output-limit"; readonly limit: number };

export type CaseResult = Verdict & {
  readonly name: string;
  /** Present if the program ended by itself. It does not change the verdict. */
  readonly exitStatus?: number;
  /** A file that a failing program tried to read, and that its folder lacked. */
  readonly missingFile?: string;
  /** The first lines of the warnings of a checked run. */
  readonly warnings?: readonly string[];
};

export function countPassed(results: readonly CaseResult[]): number {
  return results.filter(({ verdict }) => verdict === "passed").length;
}
