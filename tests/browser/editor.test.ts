/** What the playground's editor knows of a program. */
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { parseProject } from "../../src/playground/project.ts";
import { encodeLink } from "../../src/playground/storage/links.ts";
import { browserSuite, lazy, startPlayground } from "./browser.ts";

const { test, after, run } = browserSuite("the playground's editor");
const served = lazy(startPlayground);
after(async () => (await served.ifMade())?.close());

const FILES = {
  "main.c":
    '#include <stdio.h>\n#include "point.h"\nint main(void) {\n    struct Point p;\n    puts("😀"); return norm(&p);\n}\n',
  "point.h": "struct Point { int across, up; };\n// <b>Squared</b> length.\nint norm(struct Point *p);\n",
  "point.c": '#include "point.h"\nint norm(struct Point *p) { return p->up; }\n',
};

async function open(page: Page, files: Record<string, string>) {
  const project = parseProject({ files: Object.entries(files).map(([name, text]) => ({ name, text })) });
  await page.context().route("**/generate-*.js", () => {});
  await page.goto((await served()).address + (await encodeLink(project)));
  await page.getByRole("textbox", { name: "Program", exact: true }).waitFor();
}

const shows = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector).filter({ hasText }).first().waitFor();
const text = async (page: Page) =>
  (await page.locator(".pane .cm-editor").first().locator(".cm-line").allTextContents()).join("\n");
const call = (page: Page, name: string) => page.locator(".cm-content .name", { hasText: name });
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

test("a hover shows the declaration and its comment, as text", async (page) => {
  await open(page, FILES);
  await call(page, "norm").hover();
  await shows(page, ".cm-tooltip .card", "int norm(struct Point *p)<b>Squared</b> length.");
});

test("go to definition opens another file, or the library's source", async (page) => {
  await open(page, FILES);
  await call(page, "puts").click();
  await page.keyboard.press("F12");
  await shows(page, "dialog .cm-activeLine", "puts(");
  await page.getByRole("dialog").getByRole("button", { name: "Dismiss" }).click();
  await call(page, "norm").click({ modifiers: ["ControlOrMeta"] });
  await shows(page, ".tab.current", "point.c");
  assert.is(await page.evaluate(() => String(getSelection())), "norm");
});

test("rename changes every file, and a refusal says why", async (page) => {
  await open(page, FILES);
  await call(page, "puts").click();
  await page.keyboard.press("F2");
  await shows(page, ".notice", "`puts` cannot be renamed");
  await call(page, "norm").click();
  await page.keyboard.press("F2");
  await page.getByLabel("New name").fill("size");
  await page.keyboard.press("Enter");
  await call(page, "size").waitFor();
  for (const [name, before] of Object.entries(FILES)) {
    await press(page, name);
    assert.is(await text(page), before.replace("norm", "size"));
  }
});

test("members are completed, and a call shows its signature", async (page) => {
  await open(page, FILES);
  await page.locator(".cm-line", { hasText: "struct Point p;" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" p.");
  await shows(page, ".cm-tooltip-autocomplete ul", /^acrossup$/);
  await page.locator(".cm-completionLabel", { hasText: "across" }).click();
  await page.keyboard.type(" = norm(");
  await shows(page, ".cm-tooltip b", "struct Point *p");
  assert.match(await text(page), "p.across = norm()");
});

test(
  "on a phone, buttons fix an error and format the program",
  async (page) => {
    await open(page, { "main.lgm": 'int total=1\nif(total>0){print("😀");print(total);}\n' });
    await press(page, "Format");
    await shows(page, ".notice", "not formatted, because of an error on line 1");
    await press(page, "Fix");
    await shows(page, ".pane-foot", "No problems");
    await press(page, "Format");
    await shows(page, ".cm-line", "int total = 1;");
    assert.is(await text(page), 'int total = 1;\nif (total > 0) {\n  print("😀");\n  print(total);\n}\n');
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
);

test("each language is coloured by its own lexer", async (page) => {
  await open(page, {
    "main.ll": "MODULE m is (* a (* nested *) comment *)\nendmodule\n",
    "a.c": "int class;\n",
    "b.ita": "class B;\n",
  });
  assert.equal(await page.locator(".cm-content .keyword").allTextContents(), ["MODULE", "is", "endmodule"]);
  assert.is(await page.locator(".cm-content .comment").textContent(), "(* a (* nested *) comment *)");
  await press(page, "a.c");
  assert.equal(await page.locator(".cm-content .keyword").allTextContents(), []);
  await press(page, "b.ita");
  assert.equal(await page.locator(".cm-content .keyword").allTextContents(), ["class"]);
});

run();
