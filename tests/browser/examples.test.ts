/** examples/web under Vite's server, with its own configuration and the built plugin. */
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { createServer } from "vite";
import { inScratchFolder } from "../support/scratch.ts";
import { browserSuite } from "./browser.ts";

const { test, run } = browserSuite("examples/web");

function withExample(page: Page, use: (root: string) => Promise<void>) {
  return inScratchFolder({ "package.json": '{ "type": "module" }' }, async (root) => {
    cpSync("examples/web", root, { recursive: true });
    mkdirSync(join(root, "node_modules"), { recursive: true });
    symlinkSync(resolve("."), join(root, "node_modules/cruzeiro"), "junction");
    const server = await createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
    try {
      await server.listen();
      await page.goto(server.resolvedUrls?.local[0] ?? "");
      await use(root);
    } finally {
      await page.goto("about:blank");
      await server.close();
    }
  });
}

const pixelsOf = (id: string) => `document.querySelector("#${id}").getContext("2d").getImageData(0, 0, 400, 300).data`;
/** The balls start in the upper part of their box. */
const BALL_ON_FLOOR = `${pixelsOf("balls")}.subarray(4 * 400 * 290).some(Boolean)`;
const SHADES = `[...new Set(${pixelsOf("sunset")})].sort((a, b) => a - b).join()`;

test("balls fall and keep their contract, the filter dithers, and an error shows until it is mended", (page) =>
  withExample(page, async (root) => {
    await page.waitForFunction(BALL_ON_FLOOR);
    await page.locator("#balls").click({ position: { x: 2, y: 100 } });
    assert.match(await page.locator("#report").innerText(), /^ball\.ita:21:\d+: .*\[PRECONDITION\]/);
    await page.locator("#balls").click();
    assert.is(await page.locator("#report").innerText(), "");

    await page.waitForFunction(`${SHADES} === "0,127,255"`);
    await page.locator("#shades").fill("4");
    assert.is(await page.evaluate(SHADES), "0,85,170,255");
    assert.is(await page.locator("#shades").getAttribute("max"), "8");

    const header = join(root, "filter.h");
    const text = readFileSync(header, "utf8");
    writeFileSync(header, `#include "more.h"\n${text.replace("#define MOST_SHADES 8", "")}`);
    const overlay = page.locator("vite-error-overlay");
    assert.match(await overlay.locator(".file").innerText(), /filter\.h:1:\d+/);
    assert.match(await overlay.locator(".frame").innerText(), '1 | #include "more.h"');
    writeFileSync(join(root, "more.h"), "#define MOST_SHADES 5\n");
    await page.locator("#shades[max='5']").waitFor();
    assert.is(await overlay.count(), 0);
  }));

run();
