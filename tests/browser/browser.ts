/** Drives the Chromium that is installed here, on pages that the tests serve on loopback or write to disk. */
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from "playwright-core";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { start } from "../cli/command.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
  "--disable-quic",
];

/** Only a failure waits this long. */
const PATIENCE_MS = 60_000;

function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return process.env.CHROMIUM || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: [...QUIET_FLAGS, "--disable-gpu"] });
}

/** A suite whose tests each get a new page, with nothing stored. An uncaught error in the page fails the test. */
export function browserSuite(title: string) {
  const tests = suite(title);
  const hasBrowser = findBrowser() !== undefined;
  let browser: Browser | undefined;
  tests.after(() => browser?.close());
  if (!hasBrowser) {
    console.log(
      `SKIPPED ${title}: no browser. Put chromium on PATH, or its path in CHROMIUM, and run: npm test -- tests/browser`,
    );
  }

  /** A new context costs Chromium more than most tests do, so those with no options of their own share one. */
  const shared = lazy(async () => {
    const context = await newContext({});
    // A context whose last page closes loses its window, which is the costly part.
    await context.newPage();
    return context;
  });

  async function newContext(options: BrowserContextOptions): Promise<BrowserContext> {
    browser ??= await launchBrowser();
    return browser.newContext({ locale: "en-US", ...options });
  }

  function test(name: string, check: (page: Page) => Promise<void>, options?: BrowserContextOptions): void {
    if (!hasBrowser) return;
    tests(name, async () => {
      const context = await (options ? newContext(options) : shared());
      const page = await context.newPage();
      const errors: string[] = [];
      page.on("pageerror", ({ message }) => errors.push(message));
      page.setDefaultTimeout(PATIENCE_MS);
      try {
        await check(page);
        assert.equal(errors, []);
      } finally {
        await page.close();
        await context.unrouteAll({ behavior: "ignoreErrors" });
        await context.setStorageState({ cookies: [], origins: [] });
      }
    });
  }
  return { test, after: tests.after, run: () => hasBrowser && tests.run() };
}

/** Makes its value on first use, so that a skipped suite makes nothing. */
export function lazy<Value>(make: () => Promise<Value>) {
  let made: Promise<Value> | undefined;
  return Object.assign(() => (made ??= make()), { ifMade: () => made });
}

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The plainest of static hosts: no special headers, and not even a type for `.wasm`. */
export async function serveFolder(folder: string) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const path = join(folder, pathname.replace(/\/$/, "/index.html"));
    requests.push(pathname);
    if (!existsSync(path)) response.writeHead(404).end();
    else response.setHeader("Content-Type", MEDIA_TYPES[extname(path)] ?? "text/plain").end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, requests, close };
}

/** A console, in the playground or in an element. */
export function consoleIn(scope: Page | Locator) {
  const status = scope.locator(".console + .pane-foot .status, .bar .status");
  const output = async () => (await scope.locator(".transcript pre").textContent()) ?? "";
  const reaches = (words: string | RegExp) => status.filter({ hasText: words }).waitFor();
  return {
    output,
    reaches,
    status: async () => (await status.textContent()) ?? "",
    shows: (words: string) => scope.locator(".transcript pre").filter({ hasText: words }).waitFor(),
    press: (name: string) => scope.getByRole("button", { name, exact: true }).click(),
    /** Waits for the run to end, and gives what it printed. */
    async ending(): Promise<string> {
      await status.and(scope.locator("[data-state=success], [data-state=failure]")).waitFor();
      return output();
    },
    async type(line: string): Promise<void> {
      await reaches("Waiting for input");
      await scope.locator(".prompt textarea").fill(line);
      await scope.locator(".prompt textarea").press("Enter");
    },
  };
}

/** Starts `cruzeiro playground` on a free port. */
export async function startPlayground() {
  const session = start("playground --port 0");
  await session.until("stderr", "\n");
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(session.text("stderr")) ?? [""];
  return { address, close: () => session.child.kill() && session.ended };
}
