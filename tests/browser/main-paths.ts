/** What must work in every browser: running, input, deep recursion, the terminal and files, in each kind of page. */
import type { Locator, Page } from "playwright-core";
import * as assert from "uvu/assert";
import { type browserSuite, consoleIn, lazy, startPlayground } from "./browser.ts";
import { courseOf, loadBinaryen, openProgram, withBuiltPage, withSite } from "./pages.ts";
import { DEEP, DEEP_ANSWER, DIARY, DIVER, DIVER_DIALOGUE, HANGER, PAINTER } from "./programs.ts";

type View = ReturnType<typeof consoleIn>;

export async function dive(view: View): Promise<void> {
  await view.press("Run");
  await view.type("200000");
  await view.shows("Again? ");
  await view.type("7");
  assert.match(await view.ending(), DIVER_DIALOGUE);
}

async function contentOf(scope: Page | Locator, name: string): Promise<string | null> {
  const file = scope.locator(".written details", { hasText: name });
  if ((await file.getAttribute("open")) === null) await file.locator("summary").click();
  return file.locator("pre").textContent();
}

/** The program has been started, and `given` is what its file held before that. */
async function keepDiary(scope: Page | Locator, given = ""): Promise<void> {
  const view = consoleIn(scope);
  await view.type("5");
  assert.is(await view.ending(), "5\n1 lines");
  await view.press("Run");
  await view.type("0");
  assert.match(await view.ending(), /^0\n2 lines.*\[DIVISION_BY_ZERO\]/);
  await view.press("Run");
  await view.type("-1");
  await view.shows("3 lines");
  await view.press("Stop");
  await view.reaches("Stopped");
  assert.is(await contentOf(scope, "diário.txt"), `${given}<b>5\n<b>0\n<b>-1\n`);
  await view.press("Discard");
  await view.press("Run");
  await view.type("5");
  assert.is(await view.ending(), "5\n1 lines");
}

async function paint(scope: Page | Locator): Promise<void> {
  const view = consoleIn(scope);
  await view.press("Run");
  await scope.getByPlaceholder("Press a key").press("k");
  assert.match(await view.ending(), /^red on blue <i>\n100% placed\nac\nkey\? k\npainter\.c:9:\d+: runtime error: /);
  const channels = (text: string, property: "color" | "backgroundColor") =>
    scope.getByText(text, { exact: true }).evaluate((node, name) => {
      const pixel = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
      pixel.fillStyle = getComputedStyle(node)[name];
      pixel.fillRect(0, 0, 1, 1);
      return [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((level) => level > 128);
    }, property);
  assert.equal(await channels("red", "color"), [true, false, false]);
  assert.equal(await channels("on blue", "backgroundColor"), [false, false, true]);
  assert.equal(await channels("on blue", "color"), [true, true, true]);
}

export async function hang(view: View, lines: number): Promise<void> {
  await view.press("Run");
  await view.type(String(lines));
  await view.shows(`line ${lines} and then`);
  await view.press("Stop");
  await view.reaches("Stopped");
  assert.match(await view.output(), `line ${lines - 1}\nline ${lines}\nand then`);
}

/** Gives the served playground, for the suite's other tests. */
export function testMainPaths({ test, after }: ReturnType<typeof browserSuite>) {
  const served = lazy(startPlayground);
  after(async () => (await served.ifMade())?.close());

  test("the playground answers at 200,000 calls on every run and in every language, and repeats nothing", async (page) => {
    const { address } = await served();
    const view = await openProgram(page, address, { "diver.c": DIVER }, { checked: true });
    await dive(view);
    assert.match(await view.status(), "interpreted while the compiler loads");
    await loadBinaryen(page);
    await dive(view);
    assert.match(await view.status(), "too deep for the browser's stack");
    assert.is(await contentOf(page, "log.txt"), "200000\n200000\n");

    await openProgram(page, address, { "endless.c": DEEP["deep.c"].replace("n - 1", "n | 1") });
    await view.press("Run");
    assert.match(await view.ending(), /^endless\.c: runtime error: .*does a recursion never end.*\[STACK_OVERFLOW\]/);

    for (const [name, text] of Object.entries(DEEP)) {
      await openProgram(page, address, { [name]: text }, { level: 1 });
      await view.press("Run");
      assert.is(await view.ending(), DEEP_ANSWER, name);
      assert.match(await view.status(), /^Finished.*too deep/);
    }
    await page.getByRole("tab", { name: "Compare" }).click();
    await view.press("Measure");
    assert.is(await page.locator(".result pre").textContent(), DEEP_ANSWER);
    assert.is(await page.locator(".ratio").count(), 0);
  });

  test("the playground keeps files, is a terminal with links, and shows all that came before a hang", async (page) => {
    const { address } = await served();
    const view = await openProgram(page, address, { "diary.c": DIARY });
    await view.press("Run");
    await keepDiary(page);

    await openProgram(page, address, { "painter.c": PAINTER });
    assert.not.ok(await page.locator(".written").isVisible());
    await paint(page);
    await page.locator(".transcript .place").first().click();
    await page.locator(".cm-activeLine", { hasText: "return 1 /" }).waitFor();

    await openProgram(page, address, { "hanger.c": HANGER });
    await loadBinaryen(page);
    await hang(view, 150_000);
    assert.match(await view.output(), /and then$/);
  });

  test("a page in one file takes input, keeps files, and starts with its data", (page) =>
    withBuiltPage(page, { "diary.c": DIARY, "diário.txt": "old " }, ["-O0", "--data", "diário.txt"], () =>
      keepDiary(page, "old "),
    ));

  test("the element keeps files, is a terminal, shows all before a hang, and names the browser's limit", async (page) => {
    const programs = { "diary.c": DIARY, "painter.c": PAINTER, "hanger.c": HANGER, "deep.c": DEEP["deep.c"] };
    const names = Object.keys(programs).map((name) => name.slice(0, -2));
    const body = names.map((name) => `<cruzeiro-program id="${name}" src="${name}.wasm"></cruzeiro-program>`).join("");
    await withSite(await courseOf(body, programs), async ({ address }) => {
      await page.goto(address);
      const [diary, painter, hanger, deep] = names.map((name) => page.locator(`#${name}`));
      await consoleIn(diary).press("Run");
      await keepDiary(diary);
      await paint(painter);
      await hang(consoleIn(hanger), 6000);
      await consoleIn(deep).press("Run");
      const report = await consoleIn(deep).ending();
      assert.match(report, /^deep\.c: runtime error: the browser's stack is the limit.*\[STACK_OVERFLOW\]\n/);
      assert.not.match(report, "never end");
    });
  });

  return served;
}
