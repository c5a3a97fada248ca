/** What the playground keeps through a reload, a step back, a change of language, and a storage that is full. */
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { consoleIn } from "./browser.ts";
import { editor, fileNames, outputOf, playgroundSuite, press, shows, text } from "./desk.ts";
import { PINNED } from "./fixtures.ts";

const { test, open, run } = playgroundSuite("the playground's drafts");

async function edit(page: Page, language: string, program: string): Promise<void> {
  await press(page, language);
  await editor(page).fill(program);
}

test("a change of language keeps the history, the output, the engine, the breakpoints and the open file", async (page) => {
  await open(page, {
    "a.c": '#include <stdio.h>\nint n(void);\nint main(void) { printf("%d", n()); }',
    "n.c": "int n(void) { return 4; }",
  });
  await press(page, "Options");
  await page.getByLabel("Engine").selectOption("Interpreted");
  await press(page, "n.c");
  await editor(page).press("F9");
  await page.keyboard.press("End");
  await page.keyboard.insertText(" // four");
  assert.is(await outputOf(page), "4");

  await press(page, "Português");
  await consoleIn(page).reaches("Concluído");
  assert.equal([await consoleIn(page).output(), await page.locator(".breakpoint").count()], ["4", 1]);
  await editor(page).press("ControlOrMeta+z");
  assert.is(await text(page), "int n(void) { return 4; }");
  await press(page, "Opções");
  assert.is(await page.getByLabel("Motor").inputValue(), "Interpretado");
});

test("going back, or reloading, shows what was there, whatever has been edited since", async (page) => {
  await open(page);
  const example = await text(page);
  await edit(page, "Lingmas", "print(1);");
  await page.goBack();
  await shows(page, ".files", "hello.ita");
  assert.is(await text(page), example);

  const other = await page.context().newPage();
  await open(other);
  await shows(other, ".cm-line", "print(1);");
  await edit(page, "Lingmas", "print(2);");
  await other.reload();
  await editor(other).waitFor();
  assert.is(await text(other), "print(1);");
  await other.close();

  await press(page, "Drafts");
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByLabel("Delete this draft").first().click();
  await page.reload();
  await shows(page, ".notice", "has been deleted");
});

test("options that are changed on a link outlive a reload, and make no draft", async (page) => {
  await open(page, { "a.c": "#include <stdio.h>\nint main(int count, char **words) { puts(words[1]); }" });
  await press(page, "Options");
  await page.getByLabel("Arguments").fill("kept");
  await page.reload();
  assert.is(await outputOf(page), "kept\n");
  await press(page, "Drafts");
  assert.is(await page.locator(".draft").count(), 0);
});

test("drafts of one example are told apart by their edits, and can be named", async (page) => {
  await open(page);
  for (const line of ["print(1);", "print(2);"]) await edit(page, "Lingmas", line);
  await press(page, "Drafts");
  assert.equal(await page.locator(".draft code").allTextContents(), ["print(2);", "print(1);"]);
  for (const [index, name] of ["<b>List 2", "List 1"].entries()) {
    await page.getByLabel("Name this draft").nth(index).click();
    await page.getByLabel("Name of the draft").fill(name);
    await page.keyboard.press("Enter");
  }
  await page.reload();
  await press(page, "Drafts");
  assert.equal((await page.locator(".draft strong").allTextContents()).sort(), ["<b>List 2", "List 1"]);
  assert.is(await page.title(), "<b>List 2 · Cruzeiro");
});

test("with storage full, opened files are warned of, outlive a reload, and are stored once there is room", async (page) => {
  await open(page);
  await edit(page, "Lingmas", `// ${"old ".repeat(99)}`);
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await press(page, "Drafts");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open files from this computer")]);
  await chooser.setFiles({ name: "mine.lgm", mimeType: "", buffer: Buffer.from("print(7);") });
  await shows(page, ".notice", "not stored");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.reload();
  await shows(page, ".notice", "not stored");
  assert.equal([await asked, await fileNames(page)], ["beforeunload", ["mine.lgm"]]);

  await press(page, "Drafts");
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByLabel("Delete this draft").last().click();
  assert.is(await page.locator(".notice:visible").count(), 0);
  assert.match(await page.evaluate(() => JSON.stringify(localStorage)), "print(7);");
});

test("an unknown example and a cut link get a message; a link that mail has escaped opens", async (page) => {
  await open(page, "#example=<b>nothing.c");
  await shows(page, ".notice", 'There is no example called "<b>nothing.c"');
  for (const length of [5, 9, 11, 40, PINNED.link.length - 2]) {
    await press(page, "Dismiss");
    await open(page, PINNED.link.slice(0, length));
    await shows(page, ".notice", "damaged or incomplete");
  }
  await open(page, `${PINNED.link.replace("=", "%3D")}).`);
  await shows(page, ".cm-line", "dobro");
  assert.is(await outputOf(page), PINNED.output);
});

run();
