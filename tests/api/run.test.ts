/** `run`, on modules built without a front end. */
import { mock } from "node:test";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { run } from "../../src/host/index.ts";
import { add, call, i32, i64, load, not, subtract } from "../../src/ir/build/expressions.ts";
import * as s from "../../src/ir/build/statements.ts";
import { define, programOf, show } from "../support/ir.ts";
import { compileLinked } from "../support/programs.ts";

const act = (name, ...operands) => s.evaluate(call(name, operands, "void"));
const build = async (...parts) => (await compileLinked(programOf(...parts), { level: 0 })).wasm;

/** Copies its input to its output, after doing `first`. */
function echo(first = () => []) {
  return build((f) => {
    const [vector, buffer, label] = [f.slot(16, 8), f.slot(4096, 8), f.label()];
    const count = load("i32", vector, 8);
    const round = [
      act("__output_flush"),
      s.store("i32", vector, 0, buffer),
      s.store("i32", vector, 4, i32(4096)),
      s.evaluate(call("__fd_read", [i32(0), vector, i32(1), add(vector, i32(8))], "i32")),
      s.when(not(count), [s.breakFrom(label)]),
      act("__output_bytes", buffer, count),
    ];
    return [...first(), s.loop(label, round)];
  });
}

for (const worker of [true, false]) {
  const where = worker ? "in a worker" : "in the caller's thread";

  test(`${where}, input is asked for only after the prompt, and nothing is shown twice`, async () => {
    const events = [];
    async function* stdin() {
      for (const piece of ["a", "b"]) {
        events.push("asked");
        yield await setTimeout(5, piece);
      }
    }
    const onStdout = (text) => events.push(text);
    const wasm = await echo(() => show(i32(1)));
    // A thread that cannot block reads ahead after a slow run. With the clock stopped, no run is slow.
    const clock = mock.method(performance, "now", () => 0);
    const result = await run(wasm, { worker, stdin: stdin(), onStdout }).finally(() => clock.mock.restore());
    assert.equal(events.slice(0, 5), ["1 ", "asked", "a", "asked", "b"]);
    assert.is(events.filter((event) => event !== "asked").join(""), "1 ab");
    assert.equal([result.exitCode, result.stdout, result.stderr], [0, "1 ab", ""]);
  });

  test(`${where}, bytes pass unchanged and characters are not split`, async () => {
    const text = "ação 😀".repeat(50_000);
    const pieces = [];
    const { stdout } = await run(await echo(), { worker, stdin: text, onStdout: (piece) => pieces.push(piece) });
    assert.ok(stdout === text && pieces.join("") === text);
  });

  test(`${where}, a signal stops a program that waits`, async () => {
    const controller = new AbortController();
    async function* stdin() {
      controller.abort("enough");
      yield await new Promise(() => {});
    }
    const options = { worker, stdin: stdin(), signal: controller.signal };
    assert.is(await run(await echo(), options).catch((reason) => reason), "enough");
  });
}

test("a run that is repeated for late input sees the same clock", async () => {
  const wasm = await build((f) => {
    const [time, vector] = [f.slot(8, 8), f.slot(16, 8)];
    return [
      s.evaluate(call("__clock_time_get", [i32(0), i64(1), time], "i32")),
      ...show(load("i64", time)),
      act("__output_flush"),
      s.store("i32", vector, 0, add(vector, i32(12))),
      s.store("i32", vector, 4, i32(1)),
      s.evaluate(call("__fd_read", [i32(0), vector, i32(1), add(vector, i32(8))], "i32")),
      ...show(load("i64", time)),
    ];
  });
  async function* stdin() {
    yield await setTimeout(5, "x");
  }
  const [before, after] = (await run(wasm, { worker: false, stdin: stdin() })).stdout.split(" ");
  assert.is(after, before);
});

test("a signal stops an endless loop, whose lines have been streamed", async () => {
  const wasm = await build((f) => [act("__output_byte", i32(10)), s.loop(f.label(), [])]);
  const controller = new AbortController();
  const outcome = run(wasm, { signal: controller.signal, onStdout: () => controller.abort() });
  assert.is(await outcome.catch(({ name }) => name), "AbortError");
});

test("recursion goes far deeper than the caller's stack", async () => {
  const depth = define("depth", ["i32"], "i32", ({ parameters: [n] }) => [
    s.when(not(n), [s.returnWith(n)]),
    s.returnWith(add(call("depth", [subtract(n, i32(1))], "i32"), i32(1))),
  ]);
  const { stdout } = await run(await build(() => show(call("depth", [i32(500_000)], "i32")), depth));
  assert.is(stdout, "500000 ");
});

test("imports are given by name", async () => {
  const now = {
    kind: "import",
    name: "now",
    module: "env",
    field: "now",
    signature: { parameters: [], result: "i32" },
  };
  const { stdout } = await run(await build(() => show(call("now", [], "i32")), now), { imports: { now: () => 12 } });
  assert.is(stdout, "12 ");
});

test.run();
