import { test } from "uvu";
import * as assert from "uvu/assert";
import { frontEndFaults, monopolyFaults, pinningFaults, topLevelFaults } from "../../scripts/layout.ts";

const WHOLE = ["package.json", "tsconfig.json", "README.md", "src/a", "grammar/a", "runtime/a", "bin/a", "tests/a"];

test("the top level lacks nothing, and gains no folder", () => {
  assert.equal(topLevelFaults([...WHOLE, "wasm-out/.gitignore", "docs/a.md"]), []);
  assert.equal(topLevelFaults([...WHOLE, "tools/a"]), [
    "wasm-out must be at the top level",
    "tools must not be at the top level",
  ]);
});

test("a front end has the same parts as the others, as files or as folders", () => {
  const faults = frontEndFaults(["src/languages/new/syntax/actions/a.ts", "src/languages/shared/scope.ts"]);
  assert.ok(faults.includes("src/languages/new/syntax/lexer.ts is missing"));
  assert.not.match(faults.join(), /actions|shared/);
});

test("a range of versions is no pin", () => {
  assert.equal(pinningFaults({ binaryen: "^132.0.0", nearley: "2.20.1", "playwright-core": "1.64.1", moo: "^0.5.3" }), [
    "binaryen must be pinned exactly",
  ]);
});

test("one file gives V8 its flags, and one knows of Windows", () => {
  const text = 'setFlagsFromString(flag); if (process.platform === "win32") {}';
  const counts = ["src/cli/main.ts", "src/host/node/engine.ts"].map((path) => monopolyFaults(path, text).length);
  assert.equal(counts, [2, 1]);
});

test.run();
