/** When a program's own JavaScript runs, and when it does not, through the real command. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cruzeiro, cruzeiroWith, Session } from "../../cli/command.ts";
import { inScratchFolder } from "../../support/scratch.ts";

const FILES = {
  "main.ll": `linking module Main is
    from IO import all;
    procedure Each(items, visit) is 'each();' endprocedure;
    begin WriteLn("start"); Each({1, 2}, ProcRef(WriteLn, 1)) endmodule`,
  "main.mjs": `import { writeFileSync } from "node:fs";
    writeFileSync(new URL("loaded", import.meta.url), "");
    export function each(items, visit) {
      for (const item of items) { console.log("next"); visit(item); }
    }`,
};
const OUTPUT = "start\nnext\n1\nnext\n2\n";

test("LL's output and JavaScript's come in the order in which they were written", async () => {
  const { stdout, stderr } = await cruzeiroWith(FILES, "run --interpret main.ll");
  assert.is(stdout + stderr, OUTPUT);
});

test("check, build and a bare module run no JavaScript, and the generated script does", () =>
  inScratchFolder(FILES, async (cwd) => {
    const statuses = [];
    for (const line of ["check main.ll", "build main.ll -O0 --emit wasm,js -o out/main.wasm", "run out/main.wasm"]) {
      statuses.push((await cruzeiro(line, { cwd })).status);
    }
    assert.equal(statuses, [0, 0, 70]);
    assert.not.ok(existsSync(join(cwd, "loaded")));

    const { stdout, stderr } = await new Session([process.execPath, "out/main.mjs"], { cwd }).finish();
    assert.is(stdout + stderr, OUTPUT);
    assert.ok(existsSync(join(cwd, "loaded")));
  }));

test.run();
