/** The playground, both as the command serves it and as a static site in a subfolder of a host with no special headers. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { run as runModule } from "../../src/host/index.ts";
import { parseProject } from "../../src/playground/project.ts";
import { encodeLink } from "../../src/playground/storage/links.ts";
import { browserSuite, consoleIn, hostPlayground, lazy, startPlayground } from "./browser.ts";
import { PINNED } from "./fixtures.ts";
import { ADDER, ADDER_DIALOGUE, KEYPAD, PROBER_CONFINED, prober } from "./programs.ts";

const { test, after, run } = browserSuite("playground");

const served = lazy(startPlayground);
const written = lazy(hostPlayground);

after(async () => {
  await (await served.ifMade())?.close();
  (await written.ifMade())?.close();
});

/** Binaryen is slow to load, so unless a test needs it, it never arrives. */
async function open(
  page: Page,
  site: typeof served | typeof written,
  files: Record<string, string> = {},
  withheld = true,
) {
  const project = parseProject({ files: Object.entries(files).map(([name, text]) => ({ name, text })) });
  if (withheld) await page.context().route("**/generate-*.js", () => {});
  await page.goto((await site()).address + (project ? await encodeLink(project) : ""));
  return consoleIn(page);
}

const editor = (page: Page) => page.getByRole("textbox", { name: /^Programa?$/ });
const waitForText = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector).filter({ hasText }).first().waitFor();

test("each language's greeting is highlighted and runs, while Binaryen has not arrived", async (page) => {
  const view = await open(page, written);
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  for (const title of ["Ita", "BOL", "Supernova", "Lingmas", "LL"]) {
    await view.press(title);
    await view.press("Run");
    assert.is(await view.ending(), readFileSync(`examples/${title.toLowerCase()}/hello.out`, "utf8"));
    assert.match(await view.status(), "interpreted while the compiler loads");
    assert.ok((await editor(page).locator(".keyword").count()) > 0, title);
  }
  assert.equal([...origins], [new URL(page.url()).origin]);
});

test("files are added and opened from disk; errors in any are underlined as typed, and lead to their place", async (page) => {
  const view = await open(page, served, { "main.c": "int half(int);\nint main(void) { return half(0); }" });
  await view.press("Add a file");
  await page.keyboard.insertText("main");
  await page.keyboard.press("Enter");
  const name = page.getByRole("textbox", { name: "File name" });
  assert.match(await name.evaluate((field: HTMLInputElement) => field.validationMessage), "Another file");
  await name.fill("<b>half.c");
  await page.keyboard.press("Enter");
  await page.keyboard.insertText("/* 😀 */ int half(int n) { return 8 / count; }");
  await waitForText(page, ".cm-lintRange-error", /^count$/);

  await view.press("main.c");
  await view.press("Run");
  assert.match(await view.ending(), /^<b>half\.c:1:38: error: /);
  await page.locator(".problems .error").click();
  for (const _ of "count") await page.keyboard.press("Delete");
  await page.keyboard.type("n");
  await waitForText(page, ".status", "No problems");

  await view.press("main.c");
  await view.press("Run");
  assert.match(await view.ending(), "[DIVISION_BY_ZERO]");
  await page.locator(".transcript .place").first().click();
  await waitForText(page, ".files .current", "<b>half.c");

  await view.press("Drafts");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), view.press("Open files from this computer")]);
  const files = { "dados.txt": "ação", "parte.c": "int n = 1;", "todo.c": '#include "parte.c"\n// ação' };
  const uploads = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(text, "latin1"),
  }));
  await chooser.setFiles(uploads);
  await waitForText(page, ".cm-line", "// ação");
  await waitForText(page, ".files", /^todo\.cmain.*parte\.cdados\.txt/);
});

for (const [title, site, isIsolated] of [
  ["served", served, true],
  ["static", written, false],
] as const) {
  test(`${title}: input is typed as the program waits, and an endless print loop can be stopped`, async (page) => {
    const view = await open(page, site, { "adder.c": ADDER });
    assert.is(await page.evaluate(() => crossOriginIsolated), isIsolated);
    await view.press("Run");
    await view.type("40");
    await view.type("2");
    await page.keyboard.press("Control+d");
    assert.is(await view.ending(), ADDER_DIALOGUE);

    await editor(page).fill('#include <stdio.h>\nint main(void) { for (;;) puts("again and again"); }');
    await page.keyboard.press("Control+Enter");
    await page.getByText("Earlier output is not shown").waitFor();
    await view.press("Stop");
    await view.reaches("Stopped");
    assert.ok((await view.output()).length < 500_000);
  });

  test(`${title}: the console is a terminal that pauses, clears and gives keys, and a sleep can be stopped`, async (page) => {
    const view = await open(page, site, { "keypad.c": KEYPAD });
    await view.press("Run");
    await view.type("20 more");
    await view.shows("Press any key");
    await page.getByPlaceholder("Press a key").press("Space");
    await view.shows("20:");
    for (const key of ["a", "Enter", "ArrowUp", "q"]) await page.keyboard.press(key);
    await view.shows("polling");
    await page.keyboard.press("k");
    await view.shows(" k ");
    await view.type("21");
    await view.shows("asleep");
    await view.press("Stop");
    await view.reaches("Stopped");
    assert.is(await view.output(), "20: 97 13 224 72\n\npolling k 21\nasleep at 21");
  });
}

test("a program is shown as IR and WAT, compared, run compiled, and downloaded", async (page) => {
  const view = await open(page, written, { "adder.c": ADDER }, false);
  await page.locator("summary").click();
  await page.getByRole("textbox", { name: "Input" }).fill("5");
  const printed = "Number? 5. Number? Total 5\n";

  await page.getByRole("tab", { name: "IR" }).click();
  await waitForText(page, ".listing .cm-line", /^function \S*main\(/);
  await page.keyboard.press("ArrowRight");
  await waitForText(page, ".listing .cm-line", /^ \(func \$\S*main /);
  await page.keyboard.press("ArrowRight");
  await view.press("Measure");
  await waitForText(page, ".result", "Both printed the same");
  assert.is(await page.locator(".result .fill").count(), 2);

  await view.press("Run");
  assert.is(await view.ending(), printed);
  assert.match(await view.status(), "compiled, -O3");

  const download = async (name: string) => {
    await view.press("Download");
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    const path = join((await written()).folder, file.suggestedFilename());
    await file.saveAs(path);
    return path;
  };
  assert.is((await runModule(readFileSync(await download("adder.wasm")), { stdin: "5" })).stdout, printed);
  await page.goto(pathToFileURL(await download("adder.html")).href);
  await view.shows("Number? ");
});

test("a draft survives a reload and a link; a link never runs by itself", async (page) => {
  const view = await open(page, written);
  await editor(page).fill("int main(void) { return 7; }");
  await view.press("Share");
  await waitForText(page, ".menu p", "inside the link");
  const shared = await page.getByRole("textbox", { name: "Link to this program" }).inputValue();
  await page.reload();
  await waitForText(page, ".cm-line", "return 7");

  await page.goto((await written()).address + PINNED.link);
  await waitForText(page, ".cm-line", "dobro");
  await waitForText(page, ".status", "No problems");
  assert.equal([await view.status(), await view.output()], ["Ready", ""]);
  await view.press("Run");
  assert.is(await view.ending(), PINNED.output);

  await editor(page).fill("int main(void) { return 8; }");
  await view.press("Drafts");
  assert.equal(await page.locator(".draft strong").allTextContents(), ["soma.c", "hello.ita"]);
  await page.getByRole("button", { name: /^hello\.ita/ }).click();
  await waitForText(page, ".cm-line", "return 7");

  await page.goto(shared.slice(0, -9));
  await waitForText(page, ".notice", "damaged");
  await page.evaluate(() => localStorage.clear());
  await page.goto(shared);
  await waitForText(page, ".notice", "came from a link");
  await waitForText(page, ".cm-line", "return 7");
});

test("memory checks are on for an example, off for an older link, and offered after a suspicious error", async (page) => {
  const view = await open(page, written, { "null.c": "int *none;\nint main(void) { return *none; }" });
  const offer = page.getByRole("button", { name: "Run with memory checks" });
  const toggle = page.getByRole("checkbox", { name: "Memory checks" });
  await view.press("Run");
  assert.match(await view.ending(), "[NULL_POINTER]");
  assert.not.match(await view.status(), "memory checks");
  await offer.click();
  await view.reaches(/^Run-time error.*with memory checks/);
  assert.not.ok(await offer.isVisible());

  await view.press("Options");
  assert.ok(await toggle.isChecked());
  await toggle.uncheck();
  await page.keyboard.press("Escape");
  await view.press("Run");
  await offer.waitFor();

  for (const [title, isOn] of [
    ["Ita", true],
    ["BOL", false],
  ] as const) {
    await view.press(title);
    await view.press("Run");
    await view.ending();
    assert.equal([(await view.status()).includes("with memory checks"), await offer.isVisible()], [isOn, false], title);
    await view.press("Options");
    assert.is(await toggle.count(), Number(isOn));
    await page.keyboard.press("Escape");
  }
});

test("an edited example stops at a memory mistake, after its warnings, and says where the block was freed", async (page) => {
  const view = await open(page, written);
  await editor(page).fill(`int main(int count, char **words) {
    int *most = malloc(sizeof(int));
    *most = 2147483647, *most += count;
    free(most);
    return *most;
}`);
  await view.press("Run");
  assert.match(await view.ending(), /\[OVERFLOW\]\n[\s\S]*\[USE_AFTER_FREE\]\n/);
  const linesOf = async (tone: string) =>
    (await page.locator(`.transcript .${tone} .place`).allTextContents()).map((place) => place.split(":")[1]);
  assert.equal([await linesOf("warning"), await linesOf("error")], [["3"], ["5"]]);
  assert.ok((await linesOf("note")).includes("4"));
});

/** It writes what a checked module would, after half a line of its own. */
const REPORTER = String.raw`#include <stdio.h>
int main(void) {
    printf("half a line"), fflush(stdout);
    fputs("main.c:3:5: warning: it wraps [OVERFLOW]\nmain.c:3:9: aviso: vazou [LEAK]\n", stderr);
    fputs("main.c:4:5: runtime error: <b>freed</b> [USE_AFTER_FREE]\nother.c:2:5: note: it was freed here\n", stderr);
    fputs("  called from main.c:2:1, in main\n", stderr);
}`;

test("a run's warnings and notes have lines and colours of their own, and lead to their places", async (page) => {
  const view = await open(page, written, { "main.c": REPORTER, "other.c": "int first;\nint second;\n" });
  await view.press("Run");
  await view.ending();
  const reports = await page.locator(".transcript .report").evaluateAll((nodes: HTMLElement[]) =>
    nodes.map((node) => ({
      place: node.querySelector(".place")?.textContent,
      left: node.offsetLeft,
      colour: getComputedStyle(node).color,
    })),
  );
  assert.equal(
    reports.map(({ place }) => place),
    ["main.c:3:5", "main.c:3:9", "main.c:4:5", "other.c:2:5"],
  );
  const distinct = (key: "left" | "colour") => new Set(reports.map((report) => report[key])).size;
  assert.equal([distinct("left"), distinct("colour")], [1, 3]);
  assert.match(await view.output(), /<b>freed<\/b>.*\n.*freed here\n {2}called from/);
  await page.locator(".transcript .note .place").click();
  await waitForText(page, ".cm-activeLine", "int second;");
});

test("a program's JavaScript reaches neither the page, nor its storage, nor the network", async (page) => {
  const { address, requests } = await written();
  const view = await open(page, written, prober(address));
  await view.press("Run");
  assert.is(await view.ending(), PROBER_CONFINED);
  assert.equal(await page.evaluate(() => indexedDB.databases()), []);
  assert.is(await page.locator("iframe").count(), 0);
  assert.not.ok(requests.includes("/course/probe"));
});

test(
  "on a phone, in Portuguese and by keyboard, a pinned draft runs; the locale and the theme are kept",
  async (page) => {
    await page.addInitScript((entries) => Object.assign(localStorage, entries), PINNED.storage);
    const view = await open(page, served);
    await editor(page).focus();
    await page.keyboard.press("Escape");
    while ((await page.locator(".primary:focus").count()) === 0) await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    assert.is(await view.ending(), PINNED.output);
    assert.match(await view.status(), /^Concluído/);
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360);

    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    const dark = await background();
    await view.press("Alternar entre claro e escuro");
    await view.press("English");
    await view.press("Code");
    await waitForText(page, ".cm-line", "dobro");
    await page.reload();
    await view.press("Results");
    await view.reaches("Ready");
    assert.is.not(await background(), dark);
  },
  { locale: "pt-BR", colorScheme: "dark", viewport: { width: 360, height: 640 }, isMobile: true },
);

run();
