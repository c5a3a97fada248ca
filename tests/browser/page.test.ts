/** One-file pages, opened from disk, and the element and generated bindings in a page of a plain static host. */

import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { compile } from "../../src/api/compile.ts";
import { OVERRUNS, PACKAGE_USER } from "../cli/samples.ts";
import { browserSuite, consoleIn } from "./browser.ts";
import { withBuiltPage, withSite } from "./pages.ts";
import { ADDER, ADDER_DIALOGUE, PROBER_CONFINED, prober } from "./programs.ts";

const { test, run } = browserSuite("pages");

const MOODY = `#include <stdio.h>
int main(void) {
    int n;
    puts("</script><b>ação</b><!--");
    scanf("%d", &n);
    while (n < 0) {}
    return 10 / n;
}`;

test("a page runs from disk, takes input, stops, and locates an error; text stays text", (page) =>
  withBuiltPage(page, { "a&lt;'b.c": MOODY }, [], async () => {
    const view = consoleIn(page);
    await view.type("0");
    assert.match(
      await view.ending(),
      /^<\/script><b>ação<\/b><!--\n0\na&lt;'b\.c:7:\d+: runtime error: .*\[DIVISION_BY_ZERO\]\n/,
    );
    assert.is(await page.title(), "a&lt;'b");

    await view.press("Run");
    await view.type("-1");
    await view.press("Stop");
    await view.reaches("Stopped");

    await page.locator("summary").click();
    await page.getByRole("textbox", { name: "Input" }).fill("2");
    await view.press("Run");
    await view.reaches("Exit status 5");
  }));

test("a page carries the packages and files that its JavaScript imports, each once", (page) =>
  withBuiltPage(page, PACKAGE_USER, ["-O0"], async () => {
    assert.is(await consoleIn(page).ending(), "browser </SCRIPT>AÇÃO 1\n");
  }));

test("a page speaks the locale of its build, and confines the program's JavaScript", (page) =>
  withSite({}, ({ address, requests }) =>
    withBuiltPage(page, prober(address), ["-O0", "--locale", "pt"], async () => {
      const view = consoleIn(page);
      assert.is(await view.ending(), PROBER_CONFINED);
      assert.match(await view.status(), /^Concluído/);
      assert.equal(requests, []);
    }),
  ));

test("a page keeps the checks of its build", (page) =>
  withBuiltPage(page, { "a.c": OVERRUNS }, ["-O1", "--checked"], async () => {
    assert.match(await consoleIn(page).ending(), /^a\.c:5:\d+: runtime error: .* \[OUT_OF_BOUNDS\]\n/);
  }));

const COURSE = `<!doctype html><html lang="en">
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:">
<script src="element.js"></script>
<cruzeiro-program id="typed" src="adder.wasm"></cruzeiro-program>
<cruzeiro-program id="given" src="adder.wasm" input="1 2" autorun></cruzeiro-program>
<cruzeiro-program id="absent" src="absent.wasm" autorun></cruzeiro-program>
<cruzeiro-program id="wrong" src="index.html" lang="pt-BR" autorun></cruzeiro-program>`;

test("elements run side by side under a strict policy, and say why one cannot", async (page) => {
  const { wasm = "" } = await compile({ files: { "adder.c": ADDER }, level: 0 });
  const files = { "index.html": COURSE, "element.js": readFileSync("dist/element.js"), "adder.wasm": wasm };
  await withSite(files, async ({ address }) => {
    await page.goto(address);
    const [typed, given, absent, wrong] = ["typed", "given", "absent", "wrong"].map((id) =>
      consoleIn(page.locator(`#${id}`)),
    );
    assert.is(await given.ending(), "Number? 1. Number? 3. Number? Total 3\n");
    assert.is(await absent.ending(), "Could not run the program: the server did not give absent.wasm (HTTP 404)\n");
    assert.match(await wrong.ending(), "não é um módulo WebAssembly");
    assert.is(await typed.status(), "Ready");
    await typed.press("Run");
    await typed.type("40");
    await typed.type("2");
    await typed.press("End input");
    assert.is(await typed.ending(), ADDER_DIALOGUE);
  });
});

const CALLER = `import load from "./stack.mjs";
import runAdder from "./adder.mjs";
const { Stack } = await load();
const stack = new Stack(8);
stack.push(7);
const seen = [stack.count, stack.pop()];
try {
  stack.pop();
} catch (error) {
  seen.push(error.name, error.code);
}
seen.push((await runAdder({ stdin: "1" })).stdout);
document.querySelector("output").textContent = JSON.stringify(seen);`;

const HOST_PAGE = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'wasm-unsafe-eval'">
<script type="module" src="caller.js"></script><output></output>`;

test("generated bindings work in a page whose policy allows only WebAssembly to be compiled", async (page) => {
  const stack = { "stack.ita": readFileSync("examples/ita/stack.ita") };
  const { js: library = "" } = await compile({ files: stack, library: true, level: 0, emit: ["js"] });
  const { js: program = "" } = await compile({ files: { "adder.c": ADDER }, level: 0, emit: ["js"] });
  const files = { "index.html": HOST_PAGE, "caller.js": CALLER, "stack.mjs": library, "adder.mjs": program };
  await withSite(files, async ({ address }) => {
    await page.goto(address);
    const seen = JSON.parse((await page.locator("output:not(:empty)").textContent()) ?? "");
    assert.equal(seen, [1, 7, "ContractError", "PRECONDITION", "Number? 1. Number? Total 1\n"]);
  });
});

run();
