/** The static site's service worker: no network, a new build, and the headers that it adds. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { readSite } from "../../src/cli/site.ts";
import { serveSite } from "../../src/cli/site-server.ts";
import { writeStaticSite } from "../../src/cli/site-static.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { serveFolder } from "../support/static-site.ts";
import { browserSuite, consoleIn } from "./browser.ts";
import { editor, outputOf, press, shows, text } from "./desk.ts";
import { loadBinaryen, openProgram } from "./pages.ts";

const { test, run } = browserSuite("offline");

/** A test with options gets a context of its own, which no other test's worker has touched. */
const OWN_CONTEXT = {};

/** A build whose debugger, which is fetched late, says which build it is. */
function buildCalled(name: string) {
  const site = readSite();
  return site.set("debugger.js", Buffer.from(`${site.get("debugger.js")}\nglobalThis.build = "${name}";`));
}

function withHost(use: (host: Awaited<ReturnType<typeof serveFolder>>, target: string) => Promise<void>) {
  return inScratchFolder({}, async (folder) => {
    writeStaticSite(buildCalled("first"), join(folder, "course"));
    const host = await serveFolder(folder);
    await use(host, join(folder, "course")).finally(host.close);
  });
}

async function visit(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.waitForFunction("navigator.serviceWorker.controller?.state === 'activated'");
}

async function debuggedBuild(page: Page): Promise<unknown> {
  await press(page, "Debug");
  return (await page.waitForFunction("globalThis.build")).jsonValue();
}

const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

test(
  "after one visit, with the host gone, every language runs, compiled too, and so do the debugger and Portuguese",
  (page) =>
    withHost(async (host) => {
      const address = `${host.address}course/`;
      await visit(page, address);
      assert.is(await page.evaluate("crossOriginIsolated"), false, "the page was not reloaded");
      host.close();

      await page.goto(`${address}?again`);
      assert.is(await page.evaluate("crossOriginIsolated"), true);
      await loadBinaryen(page);
      for (const language of ["BOL", "Supernova", "Lingmas", "LL", "Ita"]) {
        await press(page, language);
        await consoleIn(page).reaches("Ready");
        assert.match(await outputOf(page), /42|Olá|Hello/);
      }
      assert.match(await consoleIn(page).status(), "compiled");

      const linking =
        "linking module M is from IO import all; function F() is 'return 6 * 7;' endfunction; begin Write(F()) endmodule";
      await openProgram(page, `${address}?again`, { "M.ll": linking });
      assert.is(await outputOf(page), "42", "the sandboxed frame works in an isolated page");

      await press(page, "Ita");
      assert.is(await debuggedBuild(page), "first");
      await press(page, "Português");
      await shows(page, ".cm-line", "Olá, mundo!");
    }),
  OWN_CONTEXT,
);

test(
  "a new build shows at the next load; an open page keeps its own, and its cache goes only when it has closed",
  (page) =>
    withHost(async (host, target) => {
      const address = `${host.address}course/`;
      await visit(page, address);
      const [first] = await cacheNames(page);
      const foreign = [`${address}other/build-0123456789ab/`, "someone else's"];
      await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name).then(() => {}))), foreign);
      const typed = await text(page);

      rmSync(target, { recursive: true });
      writeStaticSite(buildCalled("second"), target);
      const newer = await page.context().newPage();
      await newer.addInitScript("navigator.serviceWorker.oncontrollerchange = () => (globalThis.isTakenOver = true)");
      await newer.goto(address);
      assert.is(await debuggedBuild(newer), "second");
      await newer.waitForFunction("globalThis.isTakenOver && navigator.serviceWorker.controller.state === 'activated'");
      host.close();

      assert.equal([await debuggedBuild(page), await text(page)], ["first", typed]);
      assert.ok((await cacheNames(newer)).includes(first));
      await page.goto("about:blank");
      for (let loads = 0; loads < 20 && (await cacheNames(newer)).includes(first); loads++) await newer.reload();
      assert.is(await debuggedBuild(newer), "second");
      assert.equal((await cacheNames(newer)).slice(0, -1), foreign);
      await newer.close();
    }),
  OWN_CONTEXT,
);

test(
  "it works in someone's frame, leaves other pages alone, and never hides what the command serves at that address",
  (page) =>
    withHost(async (host, target) => {
      writeStaticSite(buildCalled("top"), join(target, ".."));
      mkdirSync(join(target, "../notes"));
      writeFileSync(join(target, "../notes/index.html"), '<iframe src="../" width="1200" height="700"></iframe>');
      await visit(page, host.address);

      const response = await page.goto(`${host.address}notes/`);
      assert.is(response?.fromServiceWorker(), false);
      const frame = page.frameLocator("iframe").locator("body");
      await frame.locator("main .primary:not(.panel *)").click();
      assert.match(await consoleIn(frame).ending(), "Hello");

      host.close();
      const server = await serveSite(buildCalled("served"), Number(new URL(host.address).port));
      try {
        await page.goto(host.address);
        await editor(page).waitFor();
        assert.is(await debuggedBuild(page), "served");
      } finally {
        server.close().closeAllConnections();
      }
    }),
  OWN_CONTEXT,
);

test("writing a site again keeps the build that it replaces, and no older one", () =>
  inScratchFolder({ "build-0123456789ab/notes.txt": "mine" }, (target) => {
    const counts = ["first", "second", "second", "third"].map((name) => {
      writeStaticSite(buildCalled(name), target);
      return readdirSync(target).filter((entry) => entry.startsWith("build-")).length - 1;
    });
    assert.equal(counts, [1, 2, 2, 2]);
  }));

run();

const firefox = browserSuite("offline in Firefox", "firefox");

firefox.test("with the host gone, an example runs in an isolated page, and its picture plays", (page) =>
  withHost(async (host) => {
    await visit(page, `${host.address}course/`);
    host.close();
    await page.goto(`${host.address}course/?again#example=tree-drawing.lgm`);
    assert.match(await outputOf(page), "leaves 256");
    assert.is(await page.evaluate("crossOriginIsolated"), true);
    await page.getByRole("slider", { name: "Frame" }).press("End");
    await shows(page, ".drawing", "9 / 9");
    assert.is(await page.locator(".drawing circle").count(), 256);
  }),
);

firefox.run();
