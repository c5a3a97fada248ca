import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { type Project, parseProject } from "../../src/playground/project.ts";
import { encodeLink } from "../../src/playground/storage/links.ts";
import { cruzeiro } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { playgroundSuite, press, shows } from "./desk.ts";

const { test, open, run } = playgroundSuite("the Tests tab");

const verdicts = (page: Page) => page.locator(".case .status").allTextContents();

const MOODY = `#include <stdio.h>
int depth(int n) { volatile int kept = n; return n == 0 ? 0 : depth(n - 1) + (kept > 0); }
int main(void) {
  int mood = getchar();
  if (mood == 'w') puts("<b>no</b>");
  else if (mood == 'r') return 1 / (mood - 'r');
  else if (mood == 't') for (;;) {}
  else if (mood == 'o') for (;;) puts("menu");
  else printf("%d\\n", mood == 'd' ? depth(200000) : 1);
}`;

test("a link is an exercise that marks itself, and no case disturbs the next", async (page) => {
  const cases = [..."wrtodp"].map((mood) => ({ name: mood, input: mood, expected: mood === "d" ? "200000" : "1\r\n" }));
  await open(
    page,
    await encodeLink(parseProject({ files: [{ name: "a.c", text: MOODY }], cases, level: 1 }) as Project),
  );
  await page.context().unrouteAll({ behavior: "ignoreErrors" });
  await press(page, "Run the cases");
  await shows(page, ".score", "Passed 2 of 6 cases.");
  assert.equal(await verdicts(page), [
    "wrong output (line 1, column 1)",
    "run-time error (DIVISION_BY_ZERO at line 6)",
    "time limit (over 2 s)",
    "output limit (over 4 MB)",
    "passed",
    "passed",
  ]);
  assert.is(await page.locator(".difference .actual").innerText(), "<b>no</b>");
  await press(page, "Português");
  await shows(page, ".score", "Casos corretos: 2 de 6.");
});

test("cases are typed or opened from files, and stay in the draft", async (page) => {
  await open(page, { "a.lgm": "print(4" });
  await page.getByRole("tab", { name: "Tests" }).click();
  assert.not(await page.getByRole("button", { name: "Try to break them" }).isVisible());
  await press(page, "Add a case");
  await page.getByLabel("Expected output").fill("4");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Add from files")]);
  const files = { "x.in": "7\r\n", "x.sol": "5", "y.in": "" };
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
  );
  await shows(page, ".notice", "y.in");
  await page.reload();
  await press(page, "Run the cases");
  await shows(page, ".tests .result", "a.lgm:1:");
  assert.equal(await verdicts(page), ["compile error", "compile error"]);
  const values = await page
    .locator(".case :is(input, textarea)")
    .evaluateAll((fields) => fields.map((field) => (field as HTMLInputElement).value));
  assert.equal(values, ["", "4", "1", "7\n", "5", "x"]);
});

test("a button tries to break an Ita program's contracts", async (page) => {
  await open(page, {
    "half.ita": "int half(int n) pos (2 * result == n) { return n / 2; }\nint main(void) { return 0; }",
  });
  await page.getByRole("tab", { name: "Tests" }).click();
  await press(page, "Try to break them");
  await shows(page, ".tests .program", "half(1);");
  assert.is(await page.locator(".tests .place").first().textContent(), "half.ita:1:17");
});

test("grade's report opens from disk, and shows a name and an output as text", async (page) => {
  const files = { "cases/1.out": "42", "class/a&lt;b.lgm": 'print("<img src=x onerror=alert(1)>");' };
  await inScratchFolder(files, async (cwd) => {
    await cruzeiro("grade class --cases cases --interpret --html m.html", { cwd });
    await page.goto(pathToFileURL(join(cwd, "m.html")).href);
    assert.equal(await page.locator("tbody a, .actual mark, img").allInnerTexts(), [
      "a&lt;b",
      "<img src=x onerror=alert(1)>",
    ]);
  });
});

run();
