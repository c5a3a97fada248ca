/** A program pays only for what it uses: the collector, sets, and the checks of its contracts. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compileLinked, linkProgram } from "../../support/programs.ts";

const test = suite("what Ita links");

/** The names of the functions in the module, which `-g` keeps. */
async function namesIn(source: string, options = {}) {
  const { program } = await linkProgram({ files: { "main.ita": source }, options });
  const { wasm } = await compileLinked(program, { ...options, level: 0, debug: true });
  const [names] = WebAssembly.Module.customSections(new WebAssembly.Module(wasm), "name");
  return new TextDecoder().decode(names);
}

const COLLECTOR = "mark_object";

test("a program that makes an object links the collector", async () => {
  assert.match(await namesIn("class A {} A kept; int main(void) { kept = new A; return 0; }"), COLLECTOR);
});

test("contracts, rescue, malloc and constant sets link no collector", async () => {
  const names = await namesIn(`
    class Unused { public: Unused twin(void) { return new Unused; } }
    int half(int n) pre (n in {0, 2, 4}) { return n / 2; } rescue { n = 0; retry; }
    int main(void) { free(malloc(8)); return half(getchar()); }`);
  assert.match(names, "half");
  assert.not.match(names, COLLECTOR);
});

const gauge = (extra: string) => `
  class Gauge { int level; public: init() {} void lift(void) { level++; ${extra} } int get(void) { return level; }
    invariant: (level >= 0) }
  int main(void) { Gauge g = new Gauge; g.lift(); return g.get(); }`;

test("an invariant that nothing can break between calls is checked only on exit", async () => {
  const names = await namesIn(gauge(""));
  assert.match(names, "invariant.exit");
  assert.not.match(names, "invariant.entry");
});

test("it is checked on entry when a method calls back in the middle of a change", async () => {
  assert.match(await namesIn(gauge("self.get();")), "invariant.entry");
});

test("--contracts pre leaves no code for invariants", async () => {
  assert.not.match(await namesIn(gauge("self.get();"), { contracts: "pre" }), "invariant");
});

test.run();
