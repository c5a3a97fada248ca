/** One measurement of the debugger, in a process of its own: `debug-trial.ts KIND WORKLOAD`. It prints JSON. */
import { readFileSync } from "node:fs";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { Session } from "../../src/debugger/session.ts";
import { execute } from "../../src/host/execute.ts";
import { interpretedExecutable } from "../../src/interpreter/index.ts";
import type { Program } from "../../src/ir/module.ts";
import { DEBUGGED, type Kind, type Measured, STEPS } from "./debugged.ts";
import { linkedFile } from "./interpreted.ts";
import { peakBytes } from "./peak-memory.ts";

const OPTIONS: Readonly<Record<Kind, Partial<CompilerOptions>>> = {
  bare: {},
  plain: { inspection: "errors" },
  checked: { inspection: "errors", checked: true },
  breakpoint: { inspection: "debugger", checked: true },
  back: { inspection: "debugger", checked: true },
};
const STEPS_BACK = 10;

const [kind, path] = process.argv.slice(2) as [Kind, string];
const text = DEBUGGED[path].reduce((source, [long, short]) => source.replace(long, short), readFileSync(path, "utf8"));
const options = { ...DEFAULT_OPTIONS, ...OPTIONS[kind] };
let output = "";

function write(stream: string, bytes: Uint8Array): void {
  if (stream === "stdout") output += Buffer.from(bytes).toString();
}

async function timed(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** The breakpoint is on the last line that has code. Where that is in a loop, the run goes on from each stop. */
async function runToBreakpoint(program: Program): Promise<Measured> {
  let steps = 0;
  const milliseconds = await timed(async () => {
    const session = new Session({ program, image: options, input: "", onOutput: write });
    for (let line = text.split("\n").length; session.setBreakpoints(path, [{ line }])[0].problem; line--);
    while ((await session.move({ kind: "run" })).kind === "breakpoint");
    steps = session.step;
  });
  return { milliseconds, steps, output };
}

/** The slowest of the first steps back, over calls and into them in turn. */
async function stepBack(program: Program): Promise<Measured> {
  const session = new Session({ program, image: options, input: "" });
  const milliseconds = await timed(() => session.move({ kind: "to", step: STEPS }));
  if (session.step !== STEPS) throw new Error(`${path} has only ${session.step} steps`);
  let backMilliseconds = 0;
  for (let count = 0; count < STEPS_BACK; count++)
    backMilliseconds = Math.max(
      backMilliseconds,
      await timed(() => session.move({ kind: count % 2 === 0 ? "over" : "in", isBackwards: true })),
    );
  return { milliseconds, backMilliseconds, peakBytes: peakBytes(), output };
}

async function interpret(program: Program): Promise<Measured> {
  const milliseconds = await timed(() =>
    execute(interpretedExecutable(program, options), { args: [], read: () => 0, write }),
  );
  return { milliseconds, output };
}

const measure = kind === "breakpoint" ? runToBreakpoint : kind === "back" ? stepBack : interpret;
console.log(JSON.stringify(await measure(await linkedFile(path, options, text))));
