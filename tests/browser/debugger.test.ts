/** The playground's debugger, on a static site with no cross-origin isolation. */
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { parseProject } from "../../src/playground/project.ts";
import { encodeLink } from "../../src/playground/storage/links.ts";
import { browserSuite, consoleIn, hostPlayground, lazy } from "./browser.ts";
import { PINNED_MOMENT } from "./fixtures.ts";
import { ADDER, PROBER_CONFINED, prober } from "./programs.ts";

const { test, after, run } = browserSuite("the playground's debugger");

const site = lazy(hostPlayground);
after(async () => (await site.ifMade())?.close());

const LIST = {
  "main.c": `#include <stdio.h>
#include "list.h"
int main(void) {
    Node *list = NULL;
    for (int i = 1; i <= 3; i++) {
        list = push(list, i * 10);
        printf("%d ", list->value);
    }

    Node *old = list;
    list = list->next;
    free(old);
    list->next = NULL;
    return old->value;
}`,
  "list.h": `#include <stdlib.h>
typedef struct Node { int value; struct Node *next; } Node;
Node *push(Node *rest, int value) {
    Node *fresh = malloc(sizeof(Node));
    fresh->value = value;
    fresh->next = rest;
    return fresh;
}`,
};

function debuggerIn(page: Page) {
  const pane = page.locator(".debugger");
  const shows = (selector: string, hasText: string | RegExp) =>
    page.locator(selector).filter({ hasText }).first().waitFor();
  return {
    pane,
    shows,
    press: consoleIn(page).press,
    reaches: (words: string | RegExp) => shows(".debugger .status", words),
    item: (name: string | RegExp) => pane.getByRole("treeitem", { name }),
    output: () => pane.locator(".transcript pre").textContent(),
    lineNumber: (line: number) => page.locator(".cm-lineNumbers").getByText(String(line), { exact: true }).last(),
    step: pane.getByRole("textbox", { name: /^(Step|Passo)$/ }),
    async enter(name: string | RegExp, text: string) {
      await page.getByRole("textbox", { name }).fill(text);
      await page.keyboard.press("Enter");
    },
    async goTo(step: number) {
      await this.enter(/^Step$/, String(step));
      await pane.locator(`[aria-valuetext^="${step} "]`).waitFor();
    },
  };
}

async function open(page: Page, files: Record<string, string> | string) {
  const named = Object.entries(files).map(([name, text]) => ({ name, text }));
  const project = typeof files === "string" ? undefined : parseProject({ files: named });
  await page.context().route("**/generate-*.js", () => {});
  await page.goto((await site()).address + (project ? await encodeLink(project) : files));
  return debuggerIn(page);
}

test("it loads when first used, steps both ways across files, and draws the heap up to a run-time error", async (page) => {
  const view = await open(page, LIST);
  await view.lineNumber(6).click();
  assert.equal(
    (await site()).requests.filter((path) => path.includes("debugger")),
    [],
  );
  assert.is(await page.evaluate(() => crossOriginIsolated), false);
  await view.press("Debug");
  await view.reaches("main.c:4");
  await view.shows(".timeline", /of \d+$/);
  for (const key of ["F5", "F5", "F11", "F10", "F10"]) await page.keyboard.press(key);
  await view.shows(".current-line.next", "fresh->next = rest;");
  await view.shows(".files .current", "list.h");
  await view.item("rest: points to Node #1").waitFor();
  assert.is(await view.output(), "10 ");
  await view.press("Step over");
  await view.item("next: points to Node #2, changed").waitFor();

  await view.item("call of main:6").click({ position: { x: 9, y: 9 } });
  await view.shows(".current-line.waiting", "list = push");
  await view.enter("Watch an expression", "i * 2 + list->value");
  await view.shows(".watches li", "= 14");
  await view.press("Step out");
  await view.press("Run back");
  await view.press("Run back");
  await view.shows(".watches li", "`list` is NULL");
  assert.is(await view.output(), "");

  await view.lineNumber(6).click();
  await view.press("Continue");
  await view.reaches("Run-time error USE_AFTER_FREE · main.c:14");
  await view.shows(".line-message", "freed");
  for (const state of ["freed", "unreachable"]) await view.item(new RegExp(`^Node #\\d, ${state}`)).waitFor();
  await view.press("Step back");
  await view.reaches("About to run · main.c:14");
  assert.is(await view.output(), "10 20 30 ");

  await view.press("Stop debugging");
  await page.getByRole("tab", { name: "Output" }).waitFor();
  assert.is(await page.locator(".current-line").count(), 0);
});

test("by keyboard alone: a condition that follows edits, a value's changes, and an edit during the run", async (page) => {
  const view = await open(page, LIST);
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await page.getByRole("textbox", { name: "Program" }).focus();
  await keys(...Array(6).fill("ArrowDown"), "Shift+F9");
  await view.enter("Stop at line 7 if", "i == 2");
  await page.locator(".breakpoint.conditional").waitFor();
  await keys("ArrowDown", "ArrowDown", "F9", "Control+Home", "Enter", "Control+Shift+Enter");
  await view.reaches("main.c:5");
  await keys("c");
  await view.reaches("Breakpoint · main.c:8");
  await view.item("i: 2").waitFor();

  await view.pane.getByRole("tree").focus();
  await keys("ArrowDown", "ArrowDown", "Enter", "ArrowDown");
  await view.shows(".selection", "value: 20");
  await keys("l");
  await view.reaches(/value is about to change from .* to 20 · list\.h:5/);
  await keys("c");
  await view.reaches("Breakpoint · main.c:8");
  await keys("Home", "ArrowDown", "ArrowDown", "w", "c");
  await view.reaches("i changed from 2 to 3");
  await view.press("Remove i");
  await keys("F5");
  await view.reaches("Breakpoint · main.c:11");

  await page.getByRole("textbox", { name: "Program" }).focus();
  await keys("Control+Home", "Enter");
  await view.shows(".debugger [role=alert]:visible", "The program has changed");
  await keys("F10", "Control+z");
  await view.shows(".current-line", "Node *old = list;");
  await keys("Enter");
  await view.press("Restart");
  await view.reaches("main.c:6");
});

test("input is asked for once, output follows the step, and a link carries the moment without running it", async (page) => {
  const view = await open(page, { "adder.c": ADDER });
  await view.press("Debug");
  await view.reaches("About to run");
  await view.press("Continue");
  for (const [line, answer] of [
    ["40", "40. Number? "],
    ["2", "42. Number? "],
  ]) {
    await view.enter("Type a line", line);
    await view.shows(".debugger .transcript", answer);
  }
  const waiting = Number(await view.step.inputValue());
  await view.goTo(1);
  assert.is(await view.output(), "");
  await view.goTo(waiting - 1);
  assert.is(await view.output(), "Number? 40\n40. Number? 2\n");
  await view.enter("Watch an expression", "sum");
  await view.press("Share");
  await view.shows(".menu p", `step ${waiting - 1}`);
  const link = await page.getByRole("textbox", { name: "Link to this program" }).inputValue();

  await page.goto("about:blank");
  await page.goto(link);
  await view.shows(".notice", `Debug at step ${waiting - 1}`);
  assert.is(await view.pane.count(), 0);
  await view.press(`Debug at step ${waiting - 1}`);
  await view.shows(".watches li", "sum= 40");
  await view.press("Continue");
  await view.reaches("Waiting for input");
  await view.press("End input");
  await view.reaches("Finished");
  assert.is(await view.output(), "Number? 40\n40. Number? 2\n42. Number? Total 42\n");
});

test("a clearing of the screen hides what was written before it, until the program is taken back", async (page) => {
  const view = await open(page, { "a.lgm": 'print("old");\nprint("\\033[2J\\033[Hnew");' });
  await view.press("Debug");
  await view.reaches("About to run");
  await view.press("Continue");
  await view.shows(".debugger .transcript", "new");
  assert.not.match((await view.output()) ?? "", /old|2J/);
  await view.goTo(2);
  await view.shows(".debugger .transcript", "old");
});

test("an endless run can be paused and slid over, and files and folded values follow it", async (page) => {
  const view = await open(page, {
    "spin.c": `#include <stdio.h>
#include <unistd.h>
int main(void) {
    int table[40] = {0};
    FILE *log = fopen("log.txt", "w");
    fputs("begun", log);
    fclose(log);
    for (int i = 0; i < 100000; i++) table[i % 40] = i;
    for (;;) usleep(20000);
}`,
  });
  await view.press("Debug");
  await view.shows(".timeline", /of [\d,]+\+$/);
  await view.press("Continue");
  await view.shows(".timeline", /of \d{3},\d{3}\+$/);
  await view.press("Pause");
  await view.reaches("Paused");
  await view.shows(".written-files", "File log.txtbegun");
  await view.pane.getByRole("slider").fill("90000");
  await view.reaches("About to run · spin.c:8");
  await view.item("show 24 more").click();
  await view.item("table[39]").waitFor();
  await view.pane.getByRole("slider").press("Home");
  await view.reaches("spin.c:4");
  assert.is(await view.pane.locator(".written-files details").count(), 0);
});

test("of a long output only the end is shown, and a note says so until the run goes back", async (page) => {
  const view = await open(page, {
    "long.c": `#include <stdio.h>
int main(void) {
    for (int i = 1; i <= 3000; i++) printf("%d\\n", i);
}`,
  });
  const note = view.pane.getByText("Earlier output is not shown");
  await view.press("Debug");
  await view.reaches("About to run");
  await view.press("Continue");
  await view.reaches("Finished");
  await note.waitFor();
  assert.match((await view.output()) ?? "", /2999\n3000\n$/);
  await view.goTo(10);
  await note.waitFor({ state: "hidden" });
});

test("it stops where an exception is raised, unless told not to", async (page) => {
  const view = await open(page, {
    "errors.lgm": `int zero = 0;
try {
  print(1 / zero);
} catch (DivError e) {
  print("caught");
}`,
  });
  await view.press("Debug");
  await view.reaches("About to run");
  await view.press("Continue");
  await view.shows(".current-line.failure", "1 / zero");
  await view.item("zero: 0").waitFor();
  await view.goTo(1);
  await view.pane.getByLabel("Stop at exceptions").uncheck();
  await view.press("Continue");
  await view.reaches("Finished");
  assert.is(await view.output(), "caught\n");
});

test("a program's own JavaScript stays confined, and a notice says that it runs once", async (page) => {
  const view = await open(page, prober((await site()).address));
  await view.press("Debug");
  await view.shows(".debugger .advice:visible", "runs only once");
  await view.press("Continue");
  await view.reaches("Finished");
  assert.is(await view.output(), PROBER_CONFINED);
});

test(
  "on a phone, in Portuguese: a stored link opens at its step, a tap sets a breakpoint, and nothing overflows",
  async (page) => {
    const view = await open(page, PINNED_MOMENT.link);
    await view.press("Depurar no passo 7");
    await view.shows(".watches li", /soma= 4\d/);
    assert.is(await view.step.inputValue(), "7");
    await page.locator(".stepped-line").tap();
    await page.locator(".breakpoint.conditional").waitFor();
    await view.lineNumber(5).tap();
    await view.press("Depurador");
    await page.getByRole("button", { name: "Executar para trás" }).tap();
    await view.reaches("Ponto de parada");
    const reach = await page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll(".pane-bar .button, .debugger :is(.button, input)")].map(
          (each) => each.getBoundingClientRect().right,
        ),
      ),
    );
    assert.ok(reach <= 360, String(reach));
    const step = await view.step.inputValue();
    await view.press("English");
    await view.reaches("About to run");
    assert.is(await view.step.inputValue(), step);
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, locale: "pt-BR", colorScheme: "dark" },
);

test("a plain run shows an error's line and variables, and Stop says where the program was", async (page) => {
  const view = await open(page, {
    "main.c": `#include <stdio.h>
int main(int count, char **words) {
    int share = 12;
    // With an argument, it spins.
    while (count > 1) if (++share == 100000) puts("spinning");
    return share / (count - 1);
}`,
  });
  const output = consoleIn(page);
  await view.press("Run");
  assert.match(await output.ending(), /6 \| +return share \/ \(count - 1\);[\s\S]*share = 12/);
  assert.match(await page.locator(".transcript pre:visible").innerText(), "return share");
  await view.press("Options");
  await page.getByRole("textbox", { name: "Arguments" }).fill("spin");
  await page.keyboard.press("Escape");
  await view.press("Run");
  await output.shows("spinning");
  await view.press("Stop");
  await output.shows("the program was here, in main");
  await page.locator(".transcript .place").click();
  await view.shows(".cm-activeLine", "while (count > 1)");
});

run();
