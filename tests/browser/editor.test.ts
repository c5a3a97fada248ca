/** What the playground's editor knows of a program. */
import type { Page, Route } from "playwright-core";
import * as assert from "uvu/assert";
import { editor, playgroundSuite, press, shows, text } from "./desk.ts";

const { test, open, run } = playgroundSuite("the playground's editor");

const FILES = {
  "main.c":
    '#include <stdio.h>\n#include "point.h"\nint main(void) {\n    struct Point p;\n    puts("😀"); return norm(&p);\n}\n',
  "point.h": "struct Point { int across, up; };\n// <b>Squared</b> length.\nint norm(struct Point *p);\n",
  "point.c": '#include "point.h"\nint norm(struct Point *p) { return p->up; }\n',
};

const call = (page: Page, name: string) => page.locator(".cm-content .name", { hasText: name });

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

test("Esc, then Tab, leaves the editor, whatever else the Esc did", async (page) => {
  await open(page, FILES);
  const preparations = {
    selection: () => page.keyboard.press("ControlOrMeta+a"),
    completion: () =>
      page.keyboard.press("Control+Space").then(() => page.locator(".cm-completionLabel").first().waitFor()),
  };
  for (const [name, prepare] of Object.entries(preparations)) {
    await page.locator(".editing .cm-line").last().click();
    await prepare();
    for (const key of ["Escape", "Tab"]) await page.keyboard.press(key);
    assert.equal([await page.locator(".cm-content:focus").count(), await text(page)], [0, FILES["main.c"]], name);
  }
  await editor(page).focus();
  await page.keyboard.press("Tab");
  assert.match(await text(page), /\}\n +$/);
});

test("F8 goes round the problems of all the files, and Shift+F8 goes back", async (page) => {
  await open(page, { "a.c": "int main(void) { return one; }", "b.c": "int b = two;\nint c = three;" });
  await shows(page, ".editing .status", "3 errors");
  const visits = [
    ["F8", "one"],
    ["F8", "two"],
    ["F8", "three"],
    ["F8", "one"],
    ["Shift+F8", "three"],
  ];
  for (const [key, name] of visits) {
    await page.keyboard.press(key);
    await shows(page, ".cm-tooltip", `error: ${name}`);
    assert.is(await page.evaluate(() => String(getSelection())), name);
  }
});

test("`No problems` waits for a check, and is not said of a file that has had none", async (page) => {
  const summary = page.locator(".editing .status");
  const held = new Promise<Route>((resolve) => page.context().route("**/compiler.js", resolve, { times: 1 }));
  await open(page, {
    "main.ll": "module main is endmodule",
    "Lone.ll": "module Lone is const x = ; endmodule",
    "a.txt": "",
  });
  const route = await held;
  assert.is(await summary.textContent(), "Checking…");
  await route.continue();
  await shows(page, ".editing .status", "not used or checked: Lone.ll");
  await press(page, "Lone.ll");
  await shows(page, ".editing .status", "1 error · main.ll does not use this file");
  await shows(page, ".problems .place", "Lone.ll:1");
  await press(page, "a.txt");
  await shows(page, ".editing .status", /^This file is not checked$/);
});

test(
  "in Portuguese, problems are called erro and aviso, and their help knows of no command",
  async (page) => {
    await open(page, { "a.c": "int main(void) {\n    int idle;\n    return 0;\n}", "b.c": "#include <lost.h>" });
    await shows(page, ".problems", /erro: não foi possível encontrar lost.h.*entre aspas$/);
    await press(page, "b.c");
    await editor(page).fill("");
    await shows(page, ".problems", "aviso: ");
    await press(page, "a.c");
    await page.locator(".cm-lintRange").hover();
    await shows(page, ".cm-tooltip", "aviso: ");
  },
  { locale: "pt-BR" },
);

run();
