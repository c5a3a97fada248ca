/** How programs run in the playground: the main paths, and then what needs only one browser to show it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { browserSuite, hostPlayground } from "./browser.ts";
import { dive, hang, testMainPaths } from "./main-paths.ts";
import { instancesMade, loadBinaryen, openProgram, watchWorkers } from "./pages.ts";
import { DEEP, DEEP_ANSWER, DIVER, HANGER } from "./programs.ts";

const tests = browserSuite("the console");
const { test } = tests;
const served = testMainPaths(tests);

async function downloadFrom(page: Page, button: string | RegExp): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  return readFileSync(await file.path());
}

test(
  "with no shared memory, both engines wait for input in one run, and the interpreter takes over from the other",
  async (page) => {
    const site = await hostPlayground();
    try {
      await watchWorkers(page);
      const view = await openProgram(page, site.address, { "hanger.c": HANGER });
      assert.not.ok(await page.evaluate(() => crossOriginIsolated));
      await view.press("Run");
      await view.type("30000");
      await view.shows("line 30000 and then");
      assert.is(await instancesMade(page), 1);

      await loadBinaryen(page);
      await openProgram(page, site.address, { "diver.c": DIVER });
      await dive(view);
      assert.match(await view.status(), "too deep");
      await openProgram(page, site.address, { "hanger.c": HANGER });
      await hang(view, 3000);

      const source = DEEP["deep.ll"]
        .replace("module", "linking module")
        .replace("begin", "procedure Hail() is 'hail();' endprocedure;\nbegin Hail();");
      await openProgram(page, site.address, {
        "deep.ll": source,
        "deep.mjs": 'export const hail = () => console.log("hail");',
      });
      await view.press("Run");
      assert.is(await view.ending(), `hail\n${DEEP_ANSWER}`);
      assert.match(await view.status(), "too deep");
    } finally {
      site.close();
    }
  },
  { serviceWorkers: "block" },
);

test("an endless recursion that prints as it goes is ended long before it has filled the stack", async (page) => {
  await page.context().route("**/generate-*.js", () => {});
  const source =
    "#include <stdio.h>\nvoid down(void) { putchar('.'); down(); putchar('!'); }\nint main(void) { down(); }";
  const view = await openProgram(page, (await served()).address, { "down.c": source });
  await view.press("Run");
  assert.match(await view.ending(), /\.down\.c: runtime error: over 500000 calls.*never end\? \[STACK_OVERFLOW\]/);
});

test(
  "on a phone with its keyboard up, the question and the field are in sight, and a keypad has the arrows",
  async (page) => {
    await page.context().route("**/generate-*.js", () => {});
    const source = `#include <stdio.h>\n#include <conio.h>
int main(void) { fclose(fopen("a.txt", "w")); printf("Key? "); int first = getch(); printf("%d %d", first, getch()); }`;
    const view = await openProgram(page, (await served()).address, { "keys.c": source });
    await page.getByRole("button", { name: "Dismiss" }).click();
    await view.press("Run");
    await view.shows("Key?");
    for (const part of [
      page.locator(".transcript pre"),
      page.getByPlaceholder("Press a key"),
      page.locator(".keypad"),
    ]) {
      const { x = -1, y = -1, width = 0, height = 0 } = (await part.boundingBox()) ?? {};
      assert.ok(x >= 0 && y >= 0 && x + width <= 360 && y + height <= 340 && width > 120, String(part));
    }
    await page.getByRole("button", { name: "↑" }).tap();
    assert.is(await view.ending(), "Key? 224 72");
  },
  { viewport: { width: 360, height: 340 }, isMobile: true, hasTouch: true, serviceWorkers: "block" },
);

const GREETER = String.raw`#include <stdio.h>
static int twice(int n) { return 2 * n; }
int main(int count, char **words) {
    int n = 0, step = 0;
    FILE *data = fopen("dados/step.txt", "r");
    fscanf(data, "%d", &step);
    while (scanf("%d", &n) != 1) {}
    printf("%d %s %d\n", count, words[1], twice(step) / n);
}`;

test("listings name inlined functions, a failed run has no ratio, and a downloaded page runs as the project does", async (page) => {
  const files = { "greeter.c": GREETER, "dados/step.txt": "21" };
  const view = await openProgram(page, (await served()).address, files, { arguments: '--name="Ana Maria"' });
  await page.getByRole("tab", { name: "IR" }).click();
  assert.match(await page.locator(".inlined:visible summary").textContent(), /^Inlined.*-O0.*\btwice\b/);

  const setInput = async (text: string) => {
    await page.getByRole("tab", { name: "Output" }).click();
    if (!(await page.getByRole("textbox", { name: "Input" }).isVisible()))
      await page.locator(".input-box summary").click();
    await page.getByRole("textbox", { name: "Input" }).fill(text);
  };
  const measure = async (input: string, finding: string) => {
    await setInput(input);
    await page.getByRole("tab", { name: "Compare" }).click();
    await view.press("Measure");
    await page.locator(".result", { hasText: finding }).waitFor();
    assert.is(await page.locator(".ratio").count(), 0);
  };
  await measure("", "The program reads input");
  await measure("0", "[DIVISION_BY_ZERO]");
  await page.clock.install();
  await measure("no number", "Timing the compiled program");
  await page.clock.fastForward(10_000);
  await page.locator(".result", { hasText: "still running after 10 s" }).waitFor();

  await setInput("\n6");
  await view.press("Run");
  assert.is(await view.ending(), "2 --name=Ana Maria 7\n");
  await view.press("Download");
  const built = await downloadFrom(page, "greeter.html");
  assert.not.ok(built.includes("fscanf(data"));
  await inScratchFolder({ "greeter.html": built }, async (folder) => {
    await page.goto(pathToFileURL(join(folder, "greeter.html")).href);
    assert.is(await view.ending(), "2 --name=Ana Maria 7\n");
  });
});

test(
  "a download of the compiler that fails is explained, and tried again",
  async (page) => {
    const context = page.context();
    await context.route(/\/(ita-\w+\.js|binaryen\.wasm)$/, (route) => route.abort());
    const view = await openProgram(page, (await served()).address, { "a.c": "int main(void) { return 70; }" });
    await view.press("Run");
    assert.match(await view.ending(), /^Could not run the program: part of the compiler could not be downloaded\./);

    await context.unrouteAll();
    await context.route("**/binaryen.wasm", (route) => route.fulfill({ status: 503 }));
    await view.press("Run");
    await view.reaches("Exit status 70");
    await page.getByRole("tab", { name: "WAT" }).click();
    await page.locator(".listing ~ .pane-foot:visible", { hasText: "could not be downloaded" }).waitFor();

    await context.unrouteAll();
    await loadBinaryen(page);
    await view.press("Run");
    await view.reaches(/^Exit status 70 · compiled/);
  },
  { serviceWorkers: "block" },
);

const COUNTER = String.raw`#include <stdio.h>
int main(void) {
    int n = 0;
    FILE *file = fopen("n.txt", "r");
    fscanf(file, "%d", &n);
    file = fopen("n.txt", "w");
    fprintf(file, "%d", n + 1);
    fwrite("\0\1\377", 1, 3, fopen("out.bin", "w"));
    printf("%d", n);
}`;

test("written files are downloaded, and stand in for the project's until those are edited", async (page) => {
  await page.context().route("**/generate-*.js", () => {});
  const view = await openProgram(page, (await served()).address, { "counter.c": COUNTER, "n.txt": "5" });
  const run = async () => {
    await view.press("Run");
    return view.ending();
  };
  assert.equal([await run(), await run()], ["5", "6"]);
  assert.equal([...(await downloadFrom(page, "Download out.bin"))], [0, 1, 255]);
  await page.locator(".written summary", { hasText: "out.bin" }).click();
  assert.is(await page.locator(".written pre").textContent(), "00 01 ff ");
  await page.locator(".files").getByText("n.txt").click();
  await page.getByRole("textbox", { name: "Program" }).fill("40");
  assert.is(await run(), "40");

  await page.locator(".files").getByText("counter.c").click();
  await page.getByRole("textbox", { name: "Program" }).fill("int main(void) { return x; }");
  await run();
  assert.match(await page.locator(".written summary", { hasText: "out.bin" }).textContent(), "from an earlier run");
});

const TALKER = String.raw`#include <stdio.h>
#include <unistd.h>
int main(void) {
    for (int line = 1;; line++) printf("line %d\n", line), usleep(1000);
}`;

test("a double click runs, and output follows its end while another tab shows, unless it was scrolled back", async (page) => {
  await page.context().route("**/generate-*.js", () => {});
  const view = await openProgram(page, (await served()).address, { "talker.c": TALKER });
  const awaitLines = async (more: number) => {
    const hasText = `line ${(await view.output()).split("\n").length + more} `;
    await page.locator(".transcript pre", { hasText }).waitFor({ state: "attached" });
  };
  const transcript = page.locator(".transcript");
  const distanceFromEnd = () => transcript.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight);
  await page.getByRole("button", { name: "Run", exact: true }).dblclick();
  await awaitLines(100);
  await page.getByRole("tab", { name: "Compare" }).click();
  await awaitLines(100);
  await page.getByRole("tab", { name: "Output" }).click();
  await awaitLines(50);
  assert.ok((await distanceFromEnd()) < 2);

  await transcript.evaluate((box) => box.scrollTo(0, 0));
  await awaitLines(50);
  assert.is(await transcript.evaluate((box) => box.scrollTop), 0);
});

test(
  "in Portuguese the output says erro, aviso and erro de execução, and xterm.js is fetched only for an escape",
  async (page) => {
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.context().route("**/generate-*.js", () => {});
    const { address } = await served();
    const outputOf = async (name: string, text: string) => {
      const view = await openProgram(page, address, { [name]: text }, { checked: true });
      await view.press("Executar");
      return view.ending();
    };
    assert.match(await outputOf("a.c", "int main(void) { return x; }"), /^a\.c:1:25: erro: .*\[[\w-]+\]\n/);
    const failing = "int main(int n, char **w) { int most = 2147483647; most += n; return 1 / (n - 1); }";
    assert.match(await outputOf("b.c", failing), /^b\.c:1:\d+: erro de execução: .*^b\.c:1:\d+: aviso: /ms);
    assert.not.ok(requests.some((url) => url.endsWith("emulator.js")));
    assert.is(await outputOf("c.c", String.raw`int main(void) { printf("\033[32mverde\033[0m"); }`), "verde");
    assert.ok(requests.some((url) => url.endsWith("emulator.js")));
  },
  { locale: "pt-BR", serviceWorkers: "block" },
);

tests.run();
