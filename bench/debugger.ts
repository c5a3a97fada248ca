/** `npm run bench:debugger [WORD]`: what the debugger costs beside the interpreter. The kinds take turns, and the best runs count. */
import { execFileSync } from "node:child_process";
import { languageOfPath } from "../src/compiler/check.ts";
import { DEBUGGED, type Kind, type Measured } from "./harness/debugged.ts";
import { formatRatio } from "./harness/table.ts";

const ROUNDS = Number(process.env.CRUZEIRO_BENCH_ROUNDS ?? 3);
const MEGABYTE = 2 ** 20;

function trial(kind: Kind, path: string): Measured {
  const words = [...process.execArgv, "bench/harness/debug-trial.ts", kind, path];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }));
}

function rowOf(path: string): string[] {
  const isChecked = languageOfPath(path)?.hasCheckedRuns === true;
  const kinds: Kind[] = ["bare", "plain", ...(isChecked ? ["checked" as const] : []), "breakpoint", "back"];
  const rounds = Array.from({ length: ROUNDS }, () => new Map(kinds.map((kind) => [kind, trial(kind, path)])));
  const all = (kind: Kind): Measured[] => rounds.flatMap((round) => round.get(kind) ?? []);
  const least = (kind: Kind): number => Math.min(...all(kind).map(({ milliseconds }) => milliseconds));
  if (all("breakpoint")[0].output !== all("plain")[0].output) throw new Error(`${path}: the outputs differ`);
  const shares = all("back").map(({ milliseconds, backMilliseconds = Infinity }) => milliseconds / backMilliseconds);
  return [
    `\`${path.replace("bench/", "")}\``,
    `${Math.round((all("breakpoint")[0].steps ?? 0) / 1e6)} M`,
    formatRatio(least("plain") / least("bare")),
    formatRatio(least("breakpoint") / least("plain")),
    isChecked ? formatRatio(least("breakpoint") / least("checked")) : "",
    `1/${Math.floor(shares.sort((a, b) => a - b)[ROUNDS >> 1])}`,
    `${Math.round(Math.max(...all("back").map(({ peakBytes = 0 }) => peakBytes)) / MEGABYTE)} MB`,
  ];
}

const HEADING = [
  "Workload",
  "Steps",
  "Debug information",
  "To a breakpoint",
  "Over `--checked`",
  "A step back",
  "Peak memory",
];
const print = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);
print(HEADING);
print(HEADING.map(() => "---"));
for (const path of Object.keys(DEBUGGED)) if (path.includes(process.argv[2] ?? "")) print(rowOf(path));
