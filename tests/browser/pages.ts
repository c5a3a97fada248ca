/** Opens programs in each kind of page. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { compile } from "../../src/api/compile.ts";
import { parseProject } from "../../src/playground/project.ts";
import { encodeLink } from "../../src/playground/storage/links.ts";
import { stemOf } from "../../src/source/paths.ts";
import { cruzeiro } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { serveFolder } from "../support/static-site.ts";
import { consoleIn } from "./browser.ts";

type Files = Record<string, string | Uint8Array>;

/** Builds a page of the first file, and opens it from disk. */
export function withBuiltPage(page: Page, files: Files, flags: string[], use: () => Promise<void>) {
  return inScratchFolder(files, async (cwd) => {
    const words = ["build", Object.keys(files)[0], "--emit", "html", "-o", "page.html", ...flags];
    assert.is((await cruzeiro(words, { cwd })).stderr, "");
    await page.goto(pathToFileURL(join(cwd, "page.html")).href);
    await use();
  });
}

export function withSite(files: Files, use: (site: Awaited<ReturnType<typeof serveFolder>>) => Promise<void>) {
  return inScratchFolder(files, async (folder) => {
    const site = await serveFolder(folder);
    await use(site).finally(site.close);
  });
}

/** A course page with the element's script and `body`, and beside it a module of each program. */
export async function courseOf(body: string, programs: Record<string, string>): Promise<Files> {
  const files: Files = {
    "index.html": `<!doctype html><html lang="en"><meta charset="utf-8"><script src="element.js"></script>${body}`,
    "element.js": readFileSync("dist/element.js"),
  };
  for (const [name, text] of Object.entries(programs)) {
    const { wasm, diagnostics } = await compile({ files: { [name]: text }, level: 0 });
    files[`${stemOf(name)}.wasm`] = wasm ?? assert.unreachable(diagnostics[0].rendered) ?? "";
  }
  return files;
}

/** Opens a link in the playground. If the page is there already it is not loaded again, and keeps its compiler. */
export async function openProgram(page: Page, address: string, files: Record<string, string>, settings: object = {}) {
  const list = Object.entries(files).map(([name, text]) => ({ name, text }));
  const project = parseProject({ files: list, ...settings });
  assert.ok(project);
  await page.goto(address + (await encodeLink(project)));
  await page.locator(".files", { hasText: list[0].name }).waitFor();
  const view = consoleIn(page);
  await page.locator(".console ~ .pane-foot .status", { hasText: /^(Ready|Pronto)$/ }).waitFor({ state: "attached" });
  return view;
}

/** From then on, Run compiles. */
export async function loadBinaryen(page: Page): Promise<void> {
  await page.getByRole("tab", { name: "WAT" }).click();
  await page.locator(".listing ~ .pane-foot [data-state=success]:visible").waitFor();
  await page.getByRole("tab", { name: /^(Output|Saída)$/ }).click();
}

/** Workers that the page starts from now on count their instances, and may be made to lack promise integration. */
export function watchWorkers(page: Page, { hasPromiseIntegration = true } = {}): Promise<unknown> {
  const prelude = `globalThis.instances = 0;
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Kind, parts) => (postCount(++instances), new Kind(...parts)) });
    const postCount = (count) => new BroadcastChannel("instances").postMessage(count);
    ${hasPromiseIntegration ? "" : "delete WebAssembly.Suspending;"}`;
  return page.addInitScript(`new BroadcastChannel("instances").onmessage = ({ data }) => (globalThis.instances = data);
    Blob = new Proxy(Blob, {
      construct: (Kind, [parts, options]) =>
        new Kind(options?.type === "text/javascript" ? [${JSON.stringify(prelude)}, ...parts] : parts, options),
    });`);
}

/** By the last worker. A run that is repeated for its input makes one each time. */
export function instancesMade(page: Page): Promise<number> {
  return page.evaluate<number>("instances");
}
