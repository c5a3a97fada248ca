/** Pictures in the playground, in a page of one file and in the element; and the files themselves, in a real viewer. */
import type { Locator, Page } from "playwright-core";
import * as assert from "uvu/assert";
import { inC, picturesOf } from "../drawing/pictures.ts";
import { consoleIn } from "./browser.ts";
import { outputOf, playgroundSuite, press, shows, text } from "./desk.ts";
import { courseOf, withBuiltPage, withSite } from "./pages.ts";

const { test, open, run } = playgroundSuite("pictures");

const pictureIn = (scope: Page | Locator, name: string) => scope.locator(`figure[aria-label$=" ${name}"]`);
const reaches = (picture: Locator, counter: string) => picture.getByText(counter, { exact: true }).waitFor();

/** The colours along the top of a picture's canvas, a letter each. */
const coloursOf = (picture: Locator, count: number) =>
  picture.locator("canvas").evaluate((canvas: HTMLCanvasElement, width) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, 1);
    return Array.from({ length: width }, (_, x) => (data[4 * x + 1] ? "." : "#")).join("");
  }, count);

test("an example draws its steps, and the player's buttons, slider and keys go through them", async (page) => {
  await open(page, "#example=dijkstra.ll");
  assert.match(await outputOf(page), "out of reach");
  const picture = pictureIn(page, "dijkstra.svg");
  await picture.getByRole("button", { name: "Pause" }).click();
  const isAt = async (frame: number, caption: string) => {
    await reaches(picture, `${frame} / 5`);
    assert.equal(await picture.locator("text", { hasText: "distance" }).allTextContents(), [`distance to ${caption}`]);
  };
  await picture.getByRole("slider", { name: "Frame" }).fill("2");
  await isAt(3, "2: 6");
  await picture.getByRole("button", { name: "Previous frame" }).click();
  await isAt(2, "3: 2");
  await picture.press("End");
  await isAt(5, "5: 10");
  await picture.press("ArrowLeft");
  await isAt(4, "4: 7");
  await picture.press(" ");
  await isAt(5, "5: 10");
  await picture.getByRole("button", { name: "Play" }).waitFor();

  const widthNow = async () => (await picture.boundingBox()).width;
  const inPane = await widthNow();
  await press(page, "Enlarge");
  assert.ok((await widthNow()) > 1.5 * inPane);
  await page.keyboard.press("Escape");
  await picture.getByRole("button", { name: "Enlarge" }).waitFor();
  assert.is(await widthNow(), inPane);
});

test("a picture that grows while its program waits for input goes on from the frame that it showed", async (page) => {
  const steps = "for (int i = 0; i < 3; i++) draw_frame(60000); getchar(); draw_frame(60000);";
  await open(page, inC(`draw_open("a.svg", 200, 100); ${steps}`));
  await press(page, "Run");
  const picture = pictureIn(page, "a.svg");
  await reaches(picture, "1 / 3");
  await press(page, "Next frame");
  await reaches(picture, "2 / 3");
  await consoleIn(page).type("");
  await reaches(picture, "2 / 4");
});

test(
  "on a phone, in Portuguese, with reduced motion: only that language's examples load, and the last frame waits and fits",
  async (page) => {
    const lists: string[] = [];
    page.on("request", (request) => lists.push(...(request.url().match(/examples\..*/) ?? [])));
    await open(page, "#example=visibility.ll");
    assert.match(await text(page), "O que uma lâmpada ilumina");
    await press(page, "Executar");
    assert.match(await consoleIn(page).ending(), "área 64.5");
    assert.equal(lists, ["examples.pt.json"]);
    const picture = pictureIn(page, "visibilidade.svg");
    await picture.getByText(/^(\d+) \/ \1$/).waitFor();
    await picture.getByRole("button", { name: "Reproduzir" }).waitFor();
    for (const part of [picture.locator(".stage > svg"), picture.locator(".counter")]) {
      const { x, width } = await part.boundingBox();
      assert.ok(x >= 0 && width > 20 && x + width <= 360, `${x} + ${width}`);
    }
    await press(page, "English");
    await press(page, "Code");
    await shows(page, ".cm-line", "What a lamp lights");
  },
  { locale: "pt-BR", viewport: { width: 360, height: 640 }, isMobile: true, reducedMotion: "reduce" },
);

/** Large enough that the player keeps only some of its states. */
const GROWING = inC(`draw_open("a.png", 1200, 1200);
  for (int x = 0; x < 12; x++) { draw_pixel(x, 0, 0); if (x > 2) draw_pixel(x - 3, 0, 0xffffff); draw_frame(1); }`);

test("a page in one file plays an APNG, and seeks in it both ways", (page) =>
  withBuiltPage(page, GROWING, ["-O0"], async () => {
    await consoleIn(page).ending();
    const picture = pictureIn(page, "a.png");
    await reaches(picture, "12 / 12");
    for (const [frame, colours] of [
      [5, "..###......."],
      [1, "#..........."],
      [11, "........###."],
      [10, ".......###.."],
    ] as const) {
      await picture.getByRole("slider").fill(String(frame - 1));
      await reaches(picture, `${frame} / 12`);
      assert.is(await coloursOf(picture, 12), colours);
    }
  }));

const HOSTILE = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90" onload="top.ran = 1">
  <script>top.ran = 1</script><style>@import url(/probe); * { fill: url(/probe#a) }</style>
  <image href="/probe" width="9" height="9" onerror="top.ran = 1"/><use href="/probe#a"/>
  <foreignObject width="9" height="9"><img xmlns="http://www.w3.org/1999/xhtml" src="/probe" onerror="top.ran = 1"/></foreignObject>
  <a href="javascript:top.ran = 1"><rect width="90" height="90"/></a>
  <rect width="90" height="90" fill="u\\72l(/probe#a)" stroke="url(/probe#a)" onclick="top.ran = 1" style="position: fixed"/>
  <text y="50">kept</text></svg>`;

const SEVERAL = inC(`FILE *file = fopen("hostile.svg", "w");
  fputs(${JSON.stringify(HOSTILE)}, file);
  fclose(file);
  fputs("<svg", fopen("cut.svg", "w"));
  fputs("P3 # plain\\n3 1 9\\n0 0 0  9 9 9  9 0 0", fopen("own.ppm", "w"));
  draw_open("mixed.svg", 40, 40);
  for (int place = 0; place < 400; place++) draw_pixel(place % 20, place / 20, place == 1 ? 0xffffff : 0);
  draw_text(0, 30, "<b>  &");`)["main.c"];

test("in the element, whatever the page's policy, a picture shows, runs nothing and fetches nothing", async (page) => {
  const files = await courseOf('<cruzeiro-program src="a.wasm" autorun></cruzeiro-program>', { "a.c": SEVERAL });
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";
  const strict = String(files["index.html"]).replace(
    "<script",
    `<meta http-equiv="Content-Security-Policy" content="${policy}">$&`,
  );
  await withSite({ ...files, "strict.html": strict }, async ({ address, requests }) => {
    const [hostile, mixed] = [pictureIn(page, "hostile.svg"), pictureIn(page, "mixed.svg")];
    await page.goto(address);
    await consoleIn(page).ending();
    await pictureIn(page, "cut.svg").getByText("cannot be shown").waitFor();
    assert.is(await coloursOf(pictureIn(page, "own.ppm"), 3), "#.#");
    await mixed.locator("img[src^='data:']").waitFor();
    await hostile.locator("img[src^='data:']").click();
    assert.is(await page.evaluate("window.ran"), undefined);

    await page.goto(`${address}strict.html`);
    await consoleIn(page).ending();
    assert.equal([await coloursOf(mixed, 3), await mixed.locator("text").textContent()], ["#.#", "<b>  &"]);
    const copy = await hostile.locator("svg svg").evaluate((svg) => svg.innerHTML.replace(/\s*\n\s*/g, ""));
    assert.is(copy, '<rect width="90" height="90"></rect><text y="50">kept</text>');
    assert.not.ok(requests.includes("/probe"));
  });
});

test("an SVG file plays by itself, over and over, and without its timing shows the last frame", async (page) => {
  const steps = ["a", "b", "!c", "!d", "e"].map(
    (step) => `${step.length > 1 ? "draw_clear(0xffffff);" : ""} draw_text(0, 9, "${step.at(-1)}"); draw_frame(100);`,
  );
  await withSite(await picturesOf(inC(`draw_open("a.svg", 20, 20); ${steps.join("")}`)), async ({ address }) => {
    await page.goto(`${address}a.svg`);
    const isDisplayed =
      "[text.parentNode, text.parentNode.parentNode].every((g) => getComputedStyle(g).display !== 'none')";
    const shown = `[...document.querySelectorAll("text")].filter((text) => ${isDisplayed}).map((text) => text.textContent).join("")`;
    for (const [turn, letters] of ["a", "ab", "c", "d", "de", "a", "ab", "c"].entries()) {
      await page.evaluate(
        `document.documentElement.pauseAnimations(); document.documentElement.setCurrentTime(${0.05 + turn / 10})`,
      );
      await page.waitForFunction(`${shown} === "${letters}"`);
    }
    await page.evaluate("document.querySelectorAll('set').forEach((timing) => timing.remove())");
    await page.waitForFunction(`${shown} === "de"`);
  });
});

run();
