/** The things that can be measured: a program under one compiler or engine, or a whole command. */

import { existsSync, readFileSync, statSync } from "node:fs";
import { tierFlags } from "../../src/host/node/engine.ts";
import type { Cost, TrialKind } from "./trial.ts";
import { type Command, CRUZEIRO, runCommand, TRIAL_SOURCE, type Workshop } from "./workshop.ts";

export interface Sample {
  readonly value: number;
  /** What the program printed. The two sides of a comparison must agree on it. */
  readonly output?: string;
}

export type Subject = (workshop: Workshop) => Sample;

/** A tool that users do not need, and the benchmark can do without. */
export interface Peer {
  readonly probe: Command;
  readonly whereFrom: string;
}

const COST_REPORT = "cost.json";

const CLANG_COMMAND: Command = ["clang-19", "--target=wasm32-wasi"];
/** Neither is always the faster. */
const CLANG_FLAGS = [["-O2"], ["-O3", "-msimd128", "-mbulk-memory", "-mnontrapping-fptoint"]];
const ASC_COMMAND: Command = ["asc", "-O3", "--exportStart", "_start"];
/** The system's own, rather than one that a version manager has put first on the path. */
const PYTHON_COMMAND = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";

export const CLANG: Peer = {
  probe: [...CLANG_COMMAND, "-fsyntax-only", "bench/startup/hello.c"],
  whereFrom: "Debian's clang-19, lld-19, wasi-libc and libclang-rt-19-dev-wasm32",
};
export const ASSEMBLYSCRIPT: Peer = {
  probe: ["asc", "--version"],
  whereFrom: "npm's assemblyscript, with asc on PATH",
};
export const SANITIZING_GCC: Peer = {
  probe: ["sh", "-c", 'test -r /proc/self/status && test -f "$(gcc -print-file-name=libasan.so)"'],
  whereFrom: "gcc with AddressSanitizer, on Linux",
};
export const PYTHON: Peer = { probe: [PYTHON_COMMAND, "--version"], whereFrom: "python3" };

/** What a trial runs, once it is built. */
export type Runnable = (workshop: Workshop) => readonly [kind: TrialKind, path: string];

export function ourBuild(path: string, ...flags: string[]): Command {
  return [...CRUZEIRO, "build", path, "-O3", ...flags];
}

export function assemblyScriptBuild(path: string): Command {
  return [...ASC_COMMAND, path];
}

export function compiled(path: string, ...flags: string[]): Runnable {
  return (workshop) => ["module", workshop.build(ourBuild(path, ...flags))];
}

export function compiledByClang(path: string): Runnable[] {
  return CLANG_FLAGS.map((flags) => (workshop) => ["module", workshop.build([...CLANG_COMMAND, ...flags, path])]);
}

export function compiledByAssemblyScript(path: string): Runnable {
  return (workshop) => ["assemblyscript", workshop.build(assemblyScriptBuild(path))];
}

export function interpreted(path: string): Runnable {
  return () => ["interpreted", path];
}

export function javaScript(path: string): Runnable {
  return () => ["javascript", path];
}

/** Every module starts on the optimising tier. */
export function trialCommand(runnable: Runnable, workshop: Workshop): Command {
  const [kind, path] = runnable(workshop);
  const script = kind === "interpreted" ? ["--import", "tsx", TRIAL_SOURCE] : [workshop.trialScript];
  return [process.execPath, ...tierFlags("optimising"), ...script, kind, path, workshop.pathOf(COST_REPORT)];
}

function reportedCost(command: Command, measure: keyof Cost, workshop: Workshop): Sample {
  const output = runCommand(command);
  const cost: Cost = JSON.parse(readFileSync(workshop.pathOf(COST_REPORT), "utf8"));
  return { value: cost[measure], output };
}

export function costOf(runnable: Runnable, measure: keyof Cost): Subject {
  return (workshop) => reportedCost(trialCommand(runnable, workshop), measure, workshop);
}

/** The cost of a C program that `gcc -O2` builds for this machine. */
export function nativeCostOf(path: string, measure: keyof Cost, ...flags: string[]): Subject {
  return (workshop) => {
    const reporting = [`-DCOST_REPORT=${JSON.stringify(workshop.pathOf(COST_REPORT))}`, "bench/harness/report-cost.c"];
    return reportedCost([workshop.build(["gcc", "-O2", ...flags, path, ...reporting, "-lm"], "")], measure, workshop);
  };
}

const TIME_PYTHON = `
import runpy, sys, time
before = time.process_time()
runpy.run_path(sys.argv[1])
with open(sys.argv[2], "w") as report: report.write(str(time.process_time() - before))`;

export function pythonTime(path: string): Subject {
  return (workshop) => {
    const report = workshop.pathOf("seconds.txt");
    const output = runCommand([PYTHON_COMMAND, "-c", TIME_PYTHON, path, report]);
    return { value: Number(readFileSync(report, "utf8")), output };
  };
}

/** The time that a user waits for a whole process. */
export function elapsed(prepare: (workshop: Workshop) => Command): Subject {
  return (workshop) => {
    const command = prepare(workshop);
    const start = performance.now();
    const output = runCommand(command);
    return { value: (performance.now() - start) / 1000, output };
  };
}

export function buildTime(command: Command): Subject {
  return elapsed((workshop) => [...command, "-o", workshop.pathOf("built.wasm")]);
}

export function moduleSize(path: string): Subject {
  return (workshop) => ({ value: statSync(workshop.build(ourBuild(path))).size });
}
