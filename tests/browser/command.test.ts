/** `cruzeiro playground` and `--emit html`, as far as they can be tested with no browser. */
import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { cruzeiro, cruzeiroWith } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { startPlayground } from "./browser.ts";

const test = suite("playground command");

/** Unlike `fetch`, this sends the path as it is written. */
function statusOf(address: string, path: string): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    get(address, { path }, (response) => resolve(response.resume().statusCode)).on("error", reject);
  });
}

test("the server hands out the playground's files and nothing else, and keeps its port", async () => {
  const { address, close } = await startPlayground();
  try {
    const page = await fetch(`${address}?from=test`);
    assert.is(page.headers.get("content-type"), "text/html; charset=utf-8");
    assert.match(await page.text(), "playground.js");
    for (const path of ["/package.json", "/../cli.js", "/%2e%2e/element.js", "/%", "//", "/__proto__"]) {
      assert.is(await statusOf(address, path), 404, path);
    }
    assert.is((await fetch(address, { method: "POST" })).status, 405);

    const { port } = new URL(address);
    const { status, stderr } = await cruzeiro(`playground --port ${port}`);
    assert.is(status, 2);
    assert.match(stderr, new RegExp(`^cruzeiro: error: port ${port} is already in use; .*--port.*\n$`));
  } finally {
    await close();
  }
});

test("--out replaces its own site, and never someone's page", () =>
  inScratchFolder({ "mine/index.html": "<h1>Mine</h1>" }, async (cwd) => {
    for (const _ of ["first", "again"]) assert.is((await cruzeiro("playground --out site", { cwd })).status, 0);
    const names = readdirSync(join(cwd, "site"));
    for (const name of ["index.html", "service-worker.js", "cruzeiro-program.js"])
      assert.ok(names.includes(name), name);

    const { status, stderr } = await cruzeiro("playground --out mine", { cwd });
    assert.is(status, 2);
    assert.match(stderr, "would be replaced");
    assert.equal(readdirSync(join(cwd, "mine")), ["index.html"]);
    assert.is(readFileSync(join(cwd, "mine/index.html"), "utf8"), "<h1>Mine</h1>");
  }));

test("a page is refused for a library, and for JavaScript that imports a missing package", async () => {
  const library = await cruzeiroWith({ "a.c": "int one(void) { return 1; }" }, "build -O0 --library --emit html a.c");
  assert.equal([library.status, library.stderr.includes("use `--emit js`")], [2, true]);

  const files = {
    "M.ll": "linking module M is procedure P() is 'go();' endprocedure begin P() endmodule",
    "M.mjs": 'export { go } from "some-package";',
  };
  const importing = await cruzeiroWith(files, "build -O0 --emit html M.ll");
  assert.is(importing.status, 1);
  assert.match(importing.stderr, /^M\.mjs:1:\d+: error: .*`some-package`/);
});

test.run();
