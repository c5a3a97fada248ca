/** Drives the browsers that are installed here, on pages that the tests serve on loopback or write to disk. */

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
import { cruzeiro, start } from "../cli/command.ts";
import { findOnPath } from "../support/path.ts";
import { needing } from "../support/skip.ts";
import { serveFolder } from "../support/static-site.ts";
import { findFirefox, launchFirefox } from "./firefox.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

export const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
  "--disable-quic",
];

/** Only a failure waits this long. */
const PATIENCE_MS = 60_000;
const LONGEST_SUITE_MS = 1_800_000;

export function findBrowser(): string | undefined {
  return process.env.CHROMIUM || findOnPath(NAMES);
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: [...QUIET_FLAGS, "--disable-gpu"] });
}

const BROWSERS = {
  chromium: { find: findBrowser, launch: launchBrowser },
  firefox: { find: findFirefox, launch: launchFirefox },
};

/** A suite whose tests each get a new page, with nothing stored. An uncaught error in the page fails the test. */
export function browserSuite(title: string, kind: keyof typeof BROWSERS = "chromium") {
  const tests = suite(title);
  const { find, launch } = BROWSERS[kind];
  let browser: Browser | undefined;
  tests.after(() => browser?.close());
  const browserTest = needing(tests, find() !== undefined, `${kind} on PATH, or its path in ${kind.toUpperCase()}`);

  /** A new context costs Chromium more than most tests do, so those with no options of their own share one. */
  const shared = lazy(async () => {
    const context = await newContext({});
    // A context whose last page closes loses its window, which is the costly part.
    await context.newPage();
    return context;
  });

  async function newContext(options: BrowserContextOptions): Promise<BrowserContext> {
    browser ??= await launch();
    return browser.newContext({ locale: "en-US", ...options });
  }

  function test(name: string, check: (page: Page) => Promise<void>, options?: BrowserContextOptions): void {
    browserTest(name, async () => {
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
  return { test, after: tests.after, run: () => tests.run() };
}

/** Makes its value on first use, so that a skipped suite makes nothing. */
export function lazy<Value>(make: () => Promise<Value>) {
  let made: Promise<Value> | undefined;
  return Object.assign(() => (made ??= make()), { ifMade: () => made });
}

/** A console, in the playground or in an element. */
export function consoleIn(scope: Page | Locator) {
  const status = scope.locator(".console ~ .pane-foot .status, .bar .status");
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
  const session = start("playground --port 0", { timeout: LONGEST_SUITE_MS });
  await session.until("stderr", "\n");
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(session.text("stderr")) ?? [""];
  return { address, close: () => session.child.kill() && session.ended };
}

/**
 * Writes the static site, and serves it from a subfolder of a host with no special headers. Its service worker is left
 * out, since one would outlast a test; offline.test.ts has it.
 */
export async function hostPlayground() {
  const folder = mkdtempSync(join(tmpdir(), "cruzeiro-"));
  await cruzeiro(["playground", "--out", join(folder, "course")]);
  rmSync(join(folder, "course/service-worker.js"));
  const host = await serveFolder(folder);
  const close = () => {
    host.close();
    rmSync(folder, { recursive: true });
  };
  return { ...host, folder, address: `${host.address}course/`, close };
}
