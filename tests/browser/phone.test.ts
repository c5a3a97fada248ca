/** The playground's layout: on a phone with its keyboard up, and at the widths of other screens. */
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { consoleIn } from "./browser.ts";
import { editor, outputOf, playgroundSuite, press, shows, text } from "./desk.ts";

const { test, open, run } = playgroundSuite("the playground on a phone");

const PROGRAM = `${"// line\n".repeat(40)}int n = 0;\nscanf("%d", n);\nprint(8 / n);\n`;

/** The controls that reach out of the screen or are too narrow for their words, but for those in rows that scroll. */
function clipped(page: Page): Promise<string[]> {
  return page
    .locator(":is(button, select, input, .menu):visible:not(.scroller *, .tools *, .stepped-line)")
    .evaluateAll((nodes) =>
      nodes
        .filter((node) => {
          const { left, right } = node.getBoundingClientRect();
          return (
            left < 0 ||
            right > visualViewport.width ||
            (node.tagName === "BUTTON" && node.scrollWidth > node.clientWidth + 1)
          );
        })
        .map((node) => node.outerHTML),
    );
}

async function liesWithin(page: Page, inner: string, outer: string): Promise<void> {
  await page.waitForFunction(
    (selectors) => {
      const [part, whole] = selectors.map((selector) => document.querySelector(selector)?.getBoundingClientRect());
      return part && whole && part.top >= whole.top - 1 && part.bottom <= Math.min(whole.bottom, innerHeight) + 1;
    },
    [inner, outer],
  );
}

for (const [width, height, locale, code] of [
  [390, 420, "en-US", "Code"],
  [360, 340, "pt-BR", "Código"],
] as const) {
  test(
    `at ${width} by ${height}, one pane shows, what is typed is in sight, and nothing is clipped`,
    async (page) => {
      await open(page, { "a.lgm": PROGRAM });
      assert.equal(await clipped(page), []);
      await page.locator(".notice:visible .bare").tap();
      await editor(page).press("ControlOrMeta+End");
      await page.setViewportSize({ width, height });
      await liesWithin(page, ".cm-activeLine", ".editing .code");

      await page.keyboard.insertText("print");
      for (const symbol of '("{");') await page.locator(".symbols").getByText(symbol, { exact: true }).tap();
      assert.match(await text(page), /\nprint\("\{"\);$/);
      await page.keyboard.insertText(" oops");
      await page.locator(".problems .error").waitFor();
      await liesWithin(page, ".cm-activeLine", ".editing .code");
      await liesWithin(page, ".symbols", "main");
      const { height: room = 0, width: breadth = 0 } = (await page.locator(".editing .code").boundingBox()) ?? {};
      assert.ok(room > 130 && breadth === width, `${breadth} by ${room}`);
      for (const _ of " oops") await page.keyboard.press("Backspace");

      await page.locator(".pane-bar .primary").tap();
      await page.locator(".prompt textarea").fill("0");
      await liesWithin(page, ".prompt", "main");
      assert.equal([await editor(page).isVisible(), await clipped(page)], [false, []]);
      await page.keyboard.press("Enter");
      assert.match(await consoleIn(page).ending(), "DivError");
      await page.locator(".transcript .place").first().tap();
      await shows(page, ".cm-focused .cm-activeLine", "print(8 / n)");

      for (const opener of await page.locator(".actions > [title]:has(+ .menu)").all()) {
        await opener.tap();
        assert.equal(await clipped(page), []);
        await page.keyboard.press("Escape");
      }

      await page.locator(".pane-bar .debug").tap();
      await shows(page, ".stepped-line", "41int n = 0;");
      await liesWithin(page, ".debugger .pane-foot", "main");
      assert.equal([await editor(page).isVisible(), await clipped(page)], [false, []]);
      await press(page, code);
      await page.locator(".current-line").waitFor();
    },
    { viewport: { width, height: 740 }, locale, hasTouch: true, isMobile: true },
  );
}

test("the header is one row at every width, in both languages, and Run follows the layout", async (page) => {
  await open(page, { "a.lgm": "print(1);" });
  for (const language of ["Português", "English"]) {
    await press(page, language);
    await page.getByRole("button", { name: language }).waitFor({ state: "detached" });
    for (const width of [1440, 1280, 1220, 1024, 840, 720, 600, 360]) {
      await page.setViewportSize({ width, height: 720 });
      await page.locator(width < 704 ? "main.one-pane" : "main:not(.one-pane)").waitFor();
      const [header, examples] = await Promise.all(
        ["header", ".picker select"].map((part) => page.locator(part).boundingBox()),
      );
      assert.ok(
        header.height < 60 && examples.width > 110,
        `${language} at ${width}: ${header.height}, ${examples.width}`,
      );
      assert.equal(await clipped(page), [], `${language} at ${width}`);
    }
  }
  assert.is(await outputOf(page), "1\n");
});

run();
