/** What depends on the JavaScript engine: its flags, its stack traces, and its need of addresses. */

import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compiledExecutable } from "../../src/host/compiled.ts";
import { ProgramExit } from "../../src/host/faults.ts";
import { thriftyOptions, tierFlags, tierFor } from "../../src/host/node/engine.ts";
import { placeOf } from "../../src/ir/metadata.ts";
import { cruzeiro, inShell, Session } from "../cli/command.ts";
import { ENDLESS, HELLO, WRONG } from "../cli/samples.ts";
import { compileLinked, linkProgram } from "../support/programs.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";

const test = suite("engines");

test("only an engine that has been tried gets flags", () => {
  assert.equal(tierFlags("optimising", { node: "22.1.0", v8: "12.4.254.21-node.5" }), ["--no-liftoff"]);
  assert.ok(tierFlags("optimising", { node: "26.0.0", v8: "14.6.202.34-node.34" }).includes("--no-wasm-deopt"));
  const others = [
    { node: "40.0.0", v8: "20.1.1" },
    { node: "26.99.0", v8: "14.7.1" },
    { node: "24.3.0", v8: "13.6.233.10-node.18", bun: "1.3.11" },
    { node: "24.2.0", v8: "13.6.1", deno: "2.8.0" },
    {},
  ];
  assert.equal(
    others.flatMap((versions) => [...tierFlags("optimising", versions), ...tierFlags("baseline", versions)]),
    [],
  );
});

test("a module with a huge function is not optimised before it starts", () => {
  const padded = (value) => [0, 7, 14, 21].map((shift) => ((value >> shift) & 0x7f) | (shift < 21 ? 0x80 : 0));
  const withNops = (count) => {
    const outline = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
    const start = [...outline, 10, ...padded(count + 7), 1, ...padded(count + 2), 0];
    return Buffer.concat([Buffer.from(start), Buffer.alloc(count, 1), Buffer.of(0x0b)]);
  };
  const modules = [withNops(1000), withNops(2 ** 21), Buffer.alloc(2 ** 21, 0xff)];
  assert.equal(modules.map(tierFor), ["optimising", "adaptive", "optimising"]);
});

const TRACED = `#include <stdlib.h>
int leave(int n) { exit(n); }
int once(int n) { return leave(n) + 1; }
int twice(int n) { return n > 5 ? once(n) : once(n + 1) * 2; }
int apart(int n) {
  if (n > 5) return twice(n);
  return twice(n + 1) + 1;
}
int (*pointers[])(int) = { apart, (int (*)(int))4000 };
int main(int argc, char **argv) { return pointers[argc - 1](argc); }
`;

/** Runs `TRACED` with so many arguments, and gives its instance and what it threw. */
async function traced(argumentCount: number, debug = false) {
  const { wasm } = await compileLinked((await linkProgram({ files: { "a.c": TRACED } })).program, { level: 0, debug });
  const executable = compiledExecutable(new WebAssembly.Module(wasm), { bytes: () => wasm });
  const calls = {
    args_sizes_get: (count) => void new DataView(memory.buffer).setUint32(count, argumentCount, true),
    proc_exit(status) {
      throw new ProgramExit(status);
    },
  };
  const wasi = Object.fromEntries(executable.imports.map(({ name }) => [name, calls[name] ?? (() => 0)]));
  const instance = executable.instantiate({ wasi_snapshot_preview1: wasi });
  const memory = instance.exports.memory as WebAssembly.Memory;
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 50;
  try {
    (instance.exports._start as () => void)();
  } catch (error) {
    return { instance, error };
  } finally {
    Error.stackTraceLimit = limit;
  }
  throw new Error("the program did not fail");
}

for (const [engine, debug, frame] of [
  ["Safari", false, (_, index) => `${index}@<?>:wasm-function[${index}]`],
  ["an older Safari", false, (_, index) => `<?>.wasm-function[${index}]@[wasm code]`],
  ["Bun", false, (_, index) => `    at .wasm-function[${index}] (native)`],
  ["Bun with names", true, (name) => `    at .wasm-function[${name}] (native)`],
] as const) {
  test(`${engine} gives no offsets, and the calls are as exact as they can be`, async () => {
    const { instance, error } = await traced(1, debug);
    const places = () =>
      instance
        .callsAt(error)
        .flat()
        .map((call) => `${placeOf(call)} ${call.routine}`);
    const exact = places();
    const frames = [...error.stack.matchAll(/at (?:(\S+) \()?wasm:.*wasm-function\[(\d+)\]/g)];
    error.stack = frames.map(([, name, index]) => frame(name, index)).join("\n");
    assert.equal(places(), [exact[0], exact[1], "a.c:4 twice", "a.c apart", exact[4]]);
    assert.equal(
      exact.map((place) => /:(\d+):\d+ /.exec(place)?.[1]),
      ["2", "3", "4", "7", "10"],
    );
  });
}

test("a wild call is told from a wild address where the engine has the same words for both", async () => {
  const { instance, error } = await traced(2);
  error.message = "index out of bounds";
  assert.is(instance.faultOf(error)?.code, "BAD_CALL");
  error.stack = error.stack.replace(/:(0x[\da-f]+)/, (_, offset) => `:0x${(Number(offset) - 2).toString(16)}`);
  assert.is(instance.faultOf(error)?.code, "BAD_ADDRESS");
});

const canDoWithout = process.platform === "linux" && thriftyOptions(1).length > 0;
const limitTest = needing(test, canDoWithout, "Linux, and Node 20.15 or later");

limitTest("under `ulimit -v`, the commands and generated scripts work", () =>
  inScratchFolder({ "a.c": HELLO, "wrong.c": WRONG }, async (cwd) => {
    const lines = [
      "cruzeiro run a.c",
      "cruzeiro run --interpret a.c",
      "cruzeiro build --emit js a.c",
      '"$NODE" wasm-out/a.mjs',
    ];
    const { status, stdout } = await inShell(`ulimit -v 8000000; ${lines.join("; ")}; cruzeiro run wrong.c`, {
      cwd,
    }).finish();
    assert.equal([status, stdout], [1, "Olá\n".repeat(3)]);
  }),
);

limitTest("under `ulimit -v`, killing the command leaves no program running", () =>
  inScratchFolder({ "a.c": ENDLESS }, async (cwd) => {
    const session = inShell('ulimit -v 8000000; exec "$NODE" "$CRUZEIRO" run --interpret a.c', { cwd });
    await session.until("stdout", "started");
    const outputClosed = once(session.child.stdout, "end");
    session.child.kill("SIGKILL");
    await outputClosed;
    assert.is((await session.ended).status, "SIGKILL");
  }),
);

const USES_LIBRARY = `import { compile } from ${JSON.stringify(pathToFileURL("dist/index.js"))};
  await compile({ files: { "a.c": "int main() {}" } }).catch(({ message }) => console.log(message));`;

/** Stands for a Node that cannot be told to reserve less. */
const OLD_NODE = 'Object.defineProperty(process, "allowedNodeEnvironmentFlags", { value: new Set() });';

needing(
  test,
  canDoWithout && Number.parseInt(process.versions.node, 10) < 26,
  "a Node that reserves addresses",
)("where nothing can be done about `ulimit -v`, it is named", () =>
  inScratchFolder({ "a.c": HELLO, "old.cjs": OLD_NODE, "use.mjs": USES_LIBRARY }, async (cwd) => {
    const library = await inShell('ulimit -v 8000000; "$NODE" use.mjs', { cwd }).finish();
    assert.match(library.stdout, /^the system refused .*`ulimit -v`/);
    const run = (line) => inShell(`ulimit -v 8000000; "$NODE" -r ./old.cjs "$CRUZEIRO" ${line}`, { cwd }).finish();
    const [compiling, running] = [await run("build a.c"), await run("run --interpret a.c")];
    assert.equal([compiling.status, running.status], [2, 70]);
    assert.match(compiling.stderr, /^cruzeiro: error: out of memory: .* 7813 MB .*`ulimit -v`.*\n$/);
    assert.match(running.stderr, /^a\.c: runtime error: .*`ulimit -v`.* \[OUT_OF_MEMORY\]\n$/);
  }),
);

/** An engine of the future, on which any flag is fatal. */
const FUTURE_NODE = `
  Object.defineProperty(process, "versions", { value: { ...process.versions, node: "40.0.0", v8: "20.1.0" } });
  require("node:v8").setFlagsFromString = () => process.exit(133);`;

test("an unknown engine runs the command and generated scripts with no flag", () =>
  inScratchFolder({ "a.c": HELLO, "future.cjs": FUTURE_NODE }, async (cwd) => {
    const env = { NODE_OPTIONS: "--require ./future.cjs" };
    assert.is((await cruzeiro("build --emit js a.c", { cwd, env })).status, 0);
    assert.is((await cruzeiro("run a.c", { cwd, env })).stdout, "Olá\n");
    assert.is((await new Session([process.execPath, "wasm-out/a.mjs"], { cwd, env }).finish()).stdout, "Olá\n");
  }));

test.run();
