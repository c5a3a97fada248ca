/** The element as a guest in someone else's page. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { browserSuite, consoleIn } from "./browser.ts";
import { courseOf, instancesMade, watchWorkers, withSite } from "./pages.ts";
import { ADDER } from "./programs.ts";

const { test, run } = browserSuite("the element");

const COURSE = `<style>html { font-size: 62.5% }</style><input autofocus>
<cruzeiro-program id="automatic" src="adder.wasm" autorun></cruzeiro-program>
<cruzeiro-program id="early" src="adder.wasm" input="1 2"></cruzeiro-program>
<cruzeiro-program id="low" src="adder.wasm" style="height: 180px"></cruzeiro-program>
<cruzeiro-program id="absent" src="absent.wasm" autorun></cruzeiro-program>
<script>early.run().then(() => (document.title = early.shadowRoot.querySelector(".transcript pre").textContent))</script>`;

test("it leaves the focus alone, runs when asked early, keeps its size, and says why a module is not there", async (page) => {
  const files = await courseOf(COURSE, { "adder.c": ADDER });
  await withSite(files, async ({ address }) => {
    await page.goto(address);
    await consoleIn(page.locator("#automatic")).reaches("Waiting for input");
    assert.is(await page.evaluate(() => document.activeElement?.localName), "input");
    await page.waitForFunction(() => document.title.endsWith("Total 3"));
    await consoleIn(page.locator("#absent")).reaches("Did not run");

    const heightOf = async (selector: string) => Math.round((await page.locator(selector).boundingBox())?.height ?? 0);
    assert.is(await heightOf("#early"), 288);
    assert.is(await page.locator("#early strong").evaluate((title) => getComputedStyle(title).fontSize), "14px");
    const room = await heightOf("#early .transcript");
    for (const id of ["early", "low"]) await page.locator(`#${id} .input-box summary`).click();
    assert.ok((await heightOf("#early .transcript")) >= room - 2);
    assert.is(await heightOf("#low"), 182);
    assert.ok((await heightOf("#low .transcript")) >= (await heightOf("#low .input-box")) * 0.8);
  });
  await inScratchFolder(files, async (folder) => {
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    assert.match(
      await consoleIn(page.locator("#automatic")).ending(),
      /opened from disk read adder\.wasm.*--emit html/,
    );
  });
});

/** Works, sleeps and reads in turn, and counts the times that a clock went back. */
const STOPWATCH = `#include <stdio.h>
#include <time.h>
#include <unistd.h>
int main(void) {
    clock_t last = 0;
    int n, back = 0;
    do {
        for (int reading = 0; reading < 1000; reading++) {
            clock_t now = clock();
            back += now < last, last = now;
        }
        usleep(20000);
        printf("%d? ", back);
    } while (scanf("%d", &n) == 1 && n > 0);
}`;

for (const [hasPromiseIntegration, instances] of [
  [true, 1],
  [false, 4],
] as const) {
  const how = hasPromiseIntegration ? "pauses its program" : "repeats its program where it cannot pause it";
  test(`for input it ${how}, and the clock never goes back`, async (page) => {
    await watchWorkers(page, { hasPromiseIntegration });
    const body = '<cruzeiro-program src="stopwatch.wasm" autorun></cruzeiro-program>';
    await withSite(await courseOf(body, { "stopwatch.c": STOPWATCH }), async ({ address }) => {
      await page.goto(address);
      const view = consoleIn(page);
      for (const line of ["2", "1", "0"]) await view.type(line);
      assert.is(await view.ending(), "0? 2\n0? 1\n0? 0\n");
      assert.is(await instancesMade(page), instances);
    });
  });
}

run();
