/** The JavaScript that `build --emit html` bundles. tests/browser/page.test.ts runs it. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro } from "./command.ts";
import { PACKAGE_USER } from "./samples.ts";

const test = suite("packages in a page");

function buildPage(files: Record<string, string>) {
  return inScratchFolder(files, async (cwd) => {
    const { status, stderr } = await cruzeiro("build -O0 --emit html -o page.html Main.ll", { cwd });
    const path = join(cwd, "page.html");
    return { status, stderr, page: existsSync(path) ? readFileSync(path, "utf8") : undefined };
  });
}

test("a program gives the same page in any folder", async () => {
  const [first, second] = [await buildPage(PACKAGE_USER), await buildPage(PACKAGE_USER)];
  assert.equal([first.status, first.stderr], [0, ""]);
  assert.ok(first.page === second.page);
});

test("what a page cannot carry is reported where it is imported, and no page is written", async () => {
  const state = [
    '/* é */ import "absent";',
    'import "node:fs";',
    'import "./absent.mjs";',
    'import "https://example.invalid/a.js";',
    'export const state = { later: () => import("optional") };',
  ];
  const { status, stderr, page } = await buildPage({ ...PACKAGE_USER, "state.mjs": state.join("\n") });
  assert.equal([status, page], [1, undefined]);
  assert.equal(
    [...stderr.matchAll(/^(\S+ \w+):.*\[(.*)\]$/gm)].map(([, place, code]) => `${place} ${code}`),
    [
      "state.mjs:1:16: error page-lacks-package",
      "state.mjs:2:8: error page-imports-node",
      "state.mjs:3:8: error page-lacks-file",
      "state.mjs:4:8: error page-imports-address",
      "state.mjs:5:44: warning page-lacks-package",
    ],
  );
});

test.run();
