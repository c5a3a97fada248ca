import { test } from "uvu";
import * as assert from "uvu/assert";
import { wrongImports } from "../../scripts/layers.ts";

const importing = (specifier: string) => `import {\n  name,\n} from "${specifier}";\n`;

for (const [file, specifier, target] of [
  ["languages/bol/index.ts", "../ll/index.ts", "languages/ll/index.ts"],
  ["languages/shared/text.ts", "../ita/index.ts", "languages/ita/index.ts"],
  ["languages/ita/index.ts", "#binaryen", "#binaryen"],
  ["ir/link.ts", "../languages/language.ts", "languages/language.ts"],
  ["interpreter/index.ts", "../wasm/assemble.ts", "wasm/assemble.ts"],
  ["host/wasi.ts", "node:fs", "node:fs"],
]) {
  test(`${file} must not import ${target}`, () => {
    assert.equal(wrongImports(file, importing(specifier)), [target]);
    assert.equal(wrongImports(file, `await import("${specifier}")`), [target]);
  });
}

test("imports that point the right way pass", () => {
  assert.equal(wrongImports("languages/bol/lower/calls.ts", importing("../syntax/tree.ts")), []);
  assert.equal(wrongImports("languages/bol/index.ts", importing("../../ir/nodes.ts")), []);
  assert.equal(wrongImports("host/node/folder.ts", importing("node:fs")), []);
});

test.run();
