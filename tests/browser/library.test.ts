/** The built library, imported by a page with no bundler and no special headers. */

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { compile } from "../../src/index.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { serveFolder } from "../support/static-site.ts";
import { browserSuite } from "./browser.ts";

const { test, run } = browserSuite("library");

const FILES = { "main.lgm": 'print("name?"); print("hi, ", readline()); while (true) {}' };

const SCRIPT = `
import { compile, interpret, run } from "./dist/index.js";
import program from "./program.mjs";

const files = ${JSON.stringify(FILES)};
async function converse(start) {
  const stop = new AbortController();
  let shown = "";
  async function* stdin() { yield "Ana\\n"; }
  const onStdout = (text) => (shown += text).includes("hi") && stop.abort();
  const ending = await start({ stdin: stdin(), onStdout, signal: stop.signal }).catch(({ name }) => name);
  return shown + ending;
}
const { wasm } = await compile({ files });
const starts = [(options) => run(wasm, options), (options) => interpret({ files }, options), program];
document.body.textContent = JSON.stringify({ wasm: [...wasm], talks: await Promise.all(starts.map(converse)) });`;

test("it compiles to the same bytes as in Node, streams output, waits for input and stops", async (page) => {
  const { wasm = [], js = "" } = await compile({ files: FILES, emit: ["js"] });
  const site = {
    "index.html": '<body><script type="module" src="main.js"></script>',
    "main.js": SCRIPT,
    "program.mjs": js,
  };
  await inScratchFolder({ ...site, "dist/index.js": readFileSync("dist/index.js") }, async (folder) => {
    cpSync("dist/library", join(folder, "dist/library"), { recursive: true });
    const { address, close } = await serveFolder(folder);
    try {
      await page.goto(address);
      const shown = await page.locator("body", { hasText: "talks" }).textContent();
      assert.equal(JSON.parse(shown ?? ""), { wasm: [...wasm], talks: Array(3).fill("name?\nhi, Ana\nAbortError") });
    } finally {
      close();
    }
  });
});

run();
