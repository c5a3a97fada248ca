/**
 * Measures the playground's first run in each language: from asking for the page, with nothing cached, to the end of the
 * greeting's output. Run it with `npx tsx tests/browser/first-run.ts`, after `npm run build`.
 */
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright-core";
import { gatherExamples } from "../../scripts/build/examples.ts";
import { readSite } from "../../src/cli/site.ts";
import { LOOPBACK, serveSite } from "../../src/cli/site-server.ts";
import { stemOf } from "../../src/source/paths.ts";
import { launchBrowser } from "./browser.ts";

const ROUNDS = 5;

/** What loads in the background once a run has started, and is not waited for. */
const BINARYEN = /^(binaryen\.wasm|generate-)/;

/** Runs in the page: presses Run as soon as there is such a button, and notes when the program has finished. */
const DRIVER = `globalThis.finished = new Promise((resolve) => {
  let hasPressed = false;
  new MutationObserver(() => {
    const button = document.querySelector(".primary");
    if (button && !hasPressed) setTimeout(() => button.click());
    hasPressed ||= button !== null;
    if (document.querySelector(".console ~ * [data-state=success]")) resolve(performance.now());
  }).observe(document, { subtree: true, childList: true });
});`;

const site = readSite();
const server = await serveSite(site, 0);
const requested = new Set<string>();
server.on("request", ({ url = "/" }) => requested.add(url.slice(1) || "index.html"));

async function timeFirstRun(browser: Browser, example: string): Promise<number> {
  const page = await browser.newPage();
  await page.addInitScript(DRIVER);
  await page.goto(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/#example=${example}`);
  return page.evaluate<number>("finished").finally(() => page.close());
}

const browser = await launchBrowser();
for (const { name } of gatherExamples().filter((example) => stemOf(example.name) === "hello")) {
  requested.clear();
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(Math.round(await timeFirstRun(browser, name)));
  const files = [...requested].flatMap((file) => (BINARYEN.test(file) ? [] : (site.get(file) ?? [])));
  const kilobytes = (contents: Buffer[]) => Math.round(Buffer.concat(contents).length / 1024);
  const sizes = `${kilobytes(files)} KB in ${files.length} files (${kilobytes(files.map((file) => gzipSync(file)))} KB gzipped)`;
  times.sort((first, second) => first - second);
  console.log(`${name}: median ${times[(ROUNDS - 1) / 2]} ms, best ${times[0]} ms; ${sizes}`);
}
await browser.close();
server.close().closeAllConnections();
