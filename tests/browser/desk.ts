/** What the tests of the playground's editor, projects and layout share. */
import type { Page } from "playwright-core";
import { parseProject } from "../../src/playground/project.ts";
import { encodeLink } from "../../src/playground/storage/links.ts";
import { browserSuite, consoleIn, lazy, startPlayground } from "./browser.ts";

export const editor = (page: Page) => page.getByRole("textbox", { name: /^Programa?$/ });
export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
export const shows = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector).filter({ hasText }).first().waitFor();
export const text = async (page: Page) => (await page.locator(".editing .cm-line").allTextContents()).join("\n");
export const fileNames = (page: Page) => page.locator(".files .tab > :first-child").allTextContents();

/** Runs the program, and gives what it printed. */
export async function outputOf(page: Page): Promise<string> {
  await page.locator("main .primary:not(.panel *)").click();
  return consoleIn(page).ending();
}

export function playgroundSuite(title: string) {
  const suite = browserSuite(title);
  const served = lazy(startPlayground);
  suite.after(async () => (await served.ifMade())?.close());

  /** Opens a link to these files, or the address that ends in this text. Binaryen, which is slow, never arrives. */
  async function open(page: Page, what: Readonly<Record<string, string>> | string = ""): Promise<void> {
    const files = Object.entries(what).map(([name, content]) => ({ name, text: content }));
    await page.context().route("**/generate-*.js", () => {});
    await page.goto(
      (await served()).address + (typeof what === "string" ? what : await encodeLink(parseProject({ files }))),
    );
    await editor(page).waitFor();
  }
  return { ...suite, open };
}
