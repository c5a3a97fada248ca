/** Runs the JavaScript of the pages on embedding, in a folder where the package is installed and its commands have run. */
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cruzeiro, Session } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { blocksOf } from "./blocks.ts";

async function runSnippets(page: string) {
  const blocks = blocksOf(readFileSync(page, "utf8").replaceAll("\r\n", "\n"));
  assert.ok(blocks.some(({ tag }) => tag === "js"));
  await inScratchFolder({}, async (cwd) => {
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(resolve("."), join(cwd, "node_modules/cruzeiro"), "junction");
    for (const { tag, name, line, text, streams } of blocks) {
      if (name !== undefined) writeFileSync(join(cwd, name), text);
      if (tag === "sh") assert.is((await cruzeiro(text.trim().split(" ").slice(1), { cwd })).status, 0);
      if (tag !== "js") continue;
      writeFileSync(join(cwd, `line-${line}.mjs`), text);
      // Optimising Binaryen in the background would take longer than the snippet does.
      const { stdout, stderr } = await new Session([process.execPath, "--liftoff-only", `line-${line}.mjs`], {
        cwd,
        env: { FORCE_COLOR: "0" },
      }).finish();
      assert.fixture(stdout + stderr, streams.output ?? "");
    }
  });
}

for (const page of ["docs/embedding.md", "docs/binding-c.md"])
  test(`${page}: each snippet prints what the page says`, () => runSnippets(page));

test.run();
