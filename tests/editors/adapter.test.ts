/** The debug adapter, as an editor uses it. */
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { startAdapter } from "./debug-client.ts";

const test = suite("the debug adapter");

const FILES = {
  "ação.c": `#include <stdio.h>
struct pair { int first, rest[2]; } pair;
int twice(int n);
int main(int count, char **words) {
  int n;
  printf("%s? ", words[count - 1]);
  scanf("%d", &n);
  for (int i = 0; i < 2; i++)
    pair.rest[i] = twice(n + i);
  return pair.rest[1];
}
`,
  "twice.c": "int twice(int n) {\n  return 2 * n;\n}\n",
  "spin.lgm": "int n = 0;\nwhile (true) {\n  n = n + 1;\n}\n",
  "broken.ita": "int half(int n)\npre (n % 2 == 0)\n{ return n / 2; }\nint main(void) {\n  return half(7);\n}\n",
  "wrong.sn": "Wrong { class A {} print(missing) }",
};
const PROGRAM = ["ação.c", "twice.c"];

function withAdapter(use) {
  return inScratchFolder(FILES, async (folder) => {
    const adapter = startAdapter(folder);
    const go = async (command: string) => {
      await adapter.ask(command, { threadId: 1 });
      const { reason } = await adapter.event("stopped");
      const { stackFrames } = await adapter.ask("stackTrace", { threadId: 1 });
      return [reason, ...stackFrames.map(({ name, line }) => `${name}:${line}`)].join(" ");
    };
    const variables = async (variablesReference: number) =>
      (await adapter.ask("variables", { variablesReference })).variables;
    const evaluate = async (expression: string, rest = {}) =>
      (await adapter.ask("evaluate", { expression, ...rest })).result;
    try {
      const capabilities = await adapter.ask("initialize", { adapterID: "cruzeiro" });
      await adapter.event("initialized");
      await use({
        ...adapter,
        capabilities,
        go,
        variables,
        evaluate,
        path: (name: string) => join(realpathSync(folder), name),
      });
    } finally {
      await adapter.finish();
    }
  });
}

const texts = (variables) => variables.map(({ name, value }) => `${name} = ${value}`);

test("breakpoints, calls, variables, and steps both ways", () =>
  withAdapter(async ({ ask, send, answer, event, go, variables, evaluate, output, path, capabilities, ended }) => {
    assert.ok(capabilities.supportsStepBack);
    const early = send("setBreakpoints", {
      source: { path: path("twice.c") },
      breakpoints: [{ line: 1, condition: "n == 21" }],
    });
    await ask("launch", { program: PROGRAM.map(path), args: ["idade"], stdin: "20\n" });
    assert.equal((await answer(early)).breakpoints, [{ id: 1, line: 2, verified: true }]);
    assert.is(await go("configurationDone"), "breakpoint twice:2 main:9");
    const { stackFrames } = await ask("stackTrace", { threadId: 1, startFrame: 1, levels: 1 });
    assert.equal(
      stackFrames.map(({ source }) => source.path),
      [path("ação.c")],
    );
    const frameId = stackFrames[0].id;
    const [locals, globals] = (await ask("scopes", { frameId })).scopes;
    assert.equal(texts(await variables(locals.variablesReference)).slice(2), ["n = 20", "i = 1"]);
    const [pair] = await variables(globals.variablesReference);
    const [, rest] = await variables(pair.variablesReference);
    assert.equal([rest.indexedVariables, texts(await variables(rest.variablesReference))], [2, ["0 = 40", "1 = 0"]]);
    assert.equal([await evaluate("n"), await evaluate("n + i * 5", { frameId })], ["21", "25"]);
    const motions = ["stepOut", "next", "stepBack", "reverseContinue", "reverseContinue", "next", "stepIn"];
    const stops = [];
    for (const motion of motions) stops.push(await go(motion));
    assert.equal(stops, [
      "step main:9",
      "step main:8",
      "breakpoint twice:2 main:9",
      "entry main:5",
      "entry main:5",
      "step main:6",
      "step main:7",
    ]);
    await ask("setBreakpoints", { source: { path: path("twice.c") }, breakpoints: [] });
    await ask("continue", { threadId: 1 });
    assert.equal(
      [await event("exited"), await event("terminated"), output("stdout")],
      [{ exitCode: 42 }, undefined, "idade? "],
    );
    await ask("disconnect");
    assert.is((await ended).status, 0);
  }));

test("breakpoints that come long before the program are verified when it does", () =>
  withAdapter(async ({ ask, event, go, path }) => {
    const { breakpoints } = await ask("setBreakpoints", {
      source: { path: path("spin.lgm") },
      breakpoints: [{ line: 3 }],
    });
    assert.is(breakpoints[0].verified, false);
    await ask("configurationDone");
    await ask("launch", { program: path("spin.lgm") });
    assert.equal((await event("breakpoint")).breakpoint, { id: 1, line: 3, verified: true });
    assert.equal((await event("stopped")).hitBreakpointIds, [1]);
    await ask("setBreakpoints", { source: { path: path("spin.lgm") }, breakpoints: [] });
    await ask("continue", { threadId: 1 });
    assert.match(await go("pause"), /^pause .*:[23]$/);
  }));

test("input is typed in the console, the output follows the step, and a change can be run back to", () =>
  withAdapter(async ({ ask, event, go, variables, evaluate, output, path }) => {
    await ask("launch", { program: PROGRAM.map(path), args: ["x"], interactive: true, stopOnEntry: true });
    await ask("setBreakpoints", { source: { path: path("ação.c") }, breakpoints: [{ line: 10 }] });
    assert.is(await go("configurationDone"), "entry main:5");
    await ask("continue", { threadId: 1 });
    while (!output("console").includes("waiting for input")) await ask("threads");
    await evaluate("3", { context: "repl" });
    await event("stopped");
    const written = async () =>
      texts(await variables((await ask("scopes", { frameId: 1 })).scopes.at(-1).variablesReference))[0];
    assert.equal([await evaluate("pair.rest", { context: "repl" }), await written()], ["[6, 8]", 'stdout = "x? "']);
    const { variablesReference } = await ask("evaluate", { expression: "pair.rest" });
    const { dataId } = await ask("dataBreakpointInfo", { variablesReference, name: "0" });
    assert.equal((await ask("setDataBreakpoints", { breakpoints: [{ dataId }] })).breakpoints, [{ verified: true }]);
    assert.equal([await go("reverseContinue"), await evaluate("i")], ["data breakpoint main:9", "0"]);
    assert.equal([await go("reverseContinue"), await written()], ["entry main:5", 'stdout = ""']);
  }));

for (const filters of [["raised"], []]) {
  test(`a broken contract stops once with its calls, with the filters [${filters}]`, () =>
    withAdapter(async ({ ask, event, go, evaluate, output, path }) => {
      await ask("launch", { program: path("broken.ita") });
      await ask("setExceptionBreakpoints", { filters });
      assert.equal([await go("configurationDone"), await evaluate("n")], ["exception half:2 main:5", "7"]);
      assert.is((await ask("exceptionInfo", { threadId: 1 })).exceptionId, "PRECONDITION");
      await ask("continue", { threadId: 1 });
      assert.equal(await event("exited"), { exitCode: 70 });
      assert.match(output("stderr"), /\[PRECONDITION\]\n.*pre \(n % 2 == 0\)/);
    }));
}

test("what cannot be done is refused with a reason, and the adapter goes on", () =>
  withAdapter(async ({ ask, event, path, output }) => {
    const refusal = (command: string, given?: object) =>
      ask(command, given).then(
        () => "accepted",
        ({ message }) => message,
      );
    assert.match(await refusal("next"), "no program has been launched");
    assert.match(await refusal("launch", {}), "needs `program`");
    assert.match(await refusal("launch", { program: path("absent.c") }), "absent.c: ");
    assert.match(await refusal("launch", { program: path("wrong.sn") }), /wrong\.sn:1:26: error: /);
    assert.match(output("stderr"), "print(missing)");
    assert.match(await refusal("setBreakpoints", {}), "not as the protocol has them");
    assert.match(await refusal("disassemble", {}), "not supported");
    await ask("launch", { program: path("broken.ita"), noDebug: true });
    assert.match(await refusal("evaluate", { expression: "{oops}" }), "unexpected `{`");
    await ask("configurationDone");
    assert.equal(await event("exited"), { exitCode: 70 });
  }));

test.run();
