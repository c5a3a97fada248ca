/** How files come into the playground and leave it, and which is the main one. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import { splitArguments } from "../../src/page/arguments.ts";
import { editor, fileNames, outputOf, playgroundSuite, press, shows, text } from "./desk.ts";

const { test, open, after, run } = playgroundSuite("the playground's projects");

type Files = Readonly<Record<string, string | Uint8Array>>;

const folders: string[] = [];
after(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

function folderOf(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "cruzeiro-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function choose(page: Page, button: string, files: Files): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
  );
}

const add = (page: Page, files: Files) => choose(page, "Add files from this computer", files);
const openAnew = (page: Page, files: Files) =>
  press(page, "Drafts").then(() => choose(page, "Open files from this computer", files));

/** Drops real files and folders on the text. */
async function drop(page: Page, files: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    if (type === "drop") await page.locator("[data-drop]").waitFor();
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  }
}

const SUM = {
  "soma.h": "int soma(int a, int b);",
  "funcoes2.lgm": '#include "soma.h"\nint soma(int a, int b) { return a + b; }',
};
const SUMMING = '#include "soma.h"\nprint(soma(1, 2));';

test("the main file is found and marked, its units are linked, and another can be made the main one", async (page) => {
  await open(page);
  await openAnew(page, { ...SUM, "soma.lgm": SUMMING });
  await shows(page, ".files .tab:has(small)", /^soma\.lgmmain/);
  assert.is(await outputOf(page), "3\n");

  await add(page, { "outro.lgm": SUMMING.replace("1, 2", "4, 5") });
  await shows(page, ".notice", "The main file is still soma.lgm");
  await press(page, "Make this the main file");
  await page.reload();
  await shows(page, ".files .tab:has(small)", /^outro\.lgmmain/);
  assert.is(await outputOf(page), "9\n");
});

test("dropped files and folders join the project, and a main file that starts nothing gives way", async (page) => {
  await open(page, { "half.c": "int half(int n) { return n / 2; }" });
  const program =
    '#include <stdio.h>\nint half(int);\nint main(void) { printf("%d", half(getc(fopen("data/n.txt", "r")))); }';
  const folder = folderOf({ "use.c": program, "data/n.txt": "d", "data/.DS_Store": "" });
  await drop(page, [join(folder, "use.c"), join(folder, "data")]);
  await shows(page, ".notice", "Added use.c, data/n.txt. The main file is now use.c.");
  assert.equal([await fileNames(page), await text(page)], [["use.c", "half.c", "data/n.txt"], program]);
  assert.is(await outputOf(page), "50");

  const others = folderOf({ "lib/a.h": "", "whole/a.lgm": "print(1);", "whole/a.txt": "" });
  await drop(page, [join(others, "lib")]);
  await shows(page, ".notice", "Added lib/a.h.");
  await drop(page, [join(others, "whole")]);
  await shows(page, ".cm-line", "print(1);");
  assert.equal(await fileNames(page), ["a.lgm", "a.txt"]);
});

test("a file that the project has is replaced only by consent, and undo brings it back", async (page) => {
  await open(page, { "a.lgm": "print(1);" });
  page.once("dialog", (dialog) => dialog.dismiss());
  await add(page, { "a.lgm": "print(2);", "b.txt": "" });
  await shows(page, ".notice", "Added b.txt.");
  page.once("dialog", (dialog) => dialog.accept());
  await add(page, { "a.lgm": "print(3);" });
  await shows(page, ".cm-line", "print(3);");
  await editor(page).press("ControlOrMeta+z");
  assert.is(await text(page), "print(1);");
});

const DUMPER = `#include <stdio.h>
void dump(const char *name);
int main(int count, char **words) {
    for (int at = 1; at < count; at++) dump(words[at]);
    printf("ação %c", getchar());
}`;
const DUMP = `#include <stdio.h>
void dump(const char *name) {
    FILE *file = fopen(name, "rb");
    for (int byte; (byte = getc(file)) != EOF; ) printf("%02x", byte);
    putchar(' ');
}`;

test("every byte reaches the program, the zip runs in a terminal, and it opens again as it was", async (page) => {
  const files = {
    "dump.c": DUMP,
    "prog.c": Buffer.from(DUMPER.replaceAll("\n", "\r\n"), "latin1"),
    "old one.txt": Buffer.from("é\r\n", "latin1"),
    "n.bin": Uint8Array.of(0, 255, 13, 10, 0, 0, 0, 0),
  };
  const printed = "e90d0a 00ff0d0a00000000 ação k";
  await open(page);
  await openAnew(page, files);
  await shows(page, ".editing .status", "No problems · Windows-1252");
  await press(page, "Options");
  await page.getByLabel("Arguments").fill('"old one.txt" n.bin');
  await page.keyboard.press("Escape");
  await page.locator(".input-box summary").click();
  await page.getByRole("textbox", { name: "Input" }).fill("k");
  await page.reload();
  assert.is(await outputOf(page), printed);

  await press(page, "Download");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "prog.zip" }).click(),
  ]);
  const zip = readFileSync(await download.path());
  const unpacked = unzipSync(zip);
  for (const [name, content] of Object.entries(files)) assert.ok(Buffer.from(content).equals(unpacked[name]), name);
  const [command, input] = JSON.parse(Buffer.from(unpacked["cruzeiro.json"]).toString()).command.split(" < ");
  const words = [resolve("bin/cruzeiro.js"), ...splitArguments(command).slice(1)];
  const { stdout, stderr } = spawnSync(process.execPath, words, {
    cwd: folderOf(unpacked),
    input: unpacked[input],
    encoding: "utf8",
  });
  assert.is(stdout, printed, stderr);

  await press(page, "BOL");
  await add(page, { "prog.zip": zip });
  await shows(page, ".files .current", "prog.c");
  assert.equal(await fileNames(page), ["prog.c", "dump.c", "old one.txt", "n.bin"]);
  assert.is(await outputOf(page), printed);
});

test("files that cannot be taken as they are get a message, and the rest come in", async (page) => {
  await open(page);
  await openAnew(page, { "notes.txt": "", "broken.zip": "PK" });
  await shows(page, ".notice", /broken\.zip could not be read.*Nothing was opened/);
  await openAnew(page, {
    "prog.ita.txt": "int main() { return 0; }",
    "word.c": new Uint8Array(64),
    "big.dat": new Uint8Array(9e6),
  });
  await shows(page, ".notice", /prog\.ita\.txt is now prog\.ita.*Left out: big\.dat/);
  await shows(page, ".notice", "word.c was left out");
  assert.equal(await fileNames(page), ["prog.ita"]);
});

test("a typed file name is kept on a click elsewhere, and one that will not do stays to be mended", async (page) => {
  await open(page, { "a.c": "int main(void) { return 0; }" });
  const type = async (button: string, name: string) => {
    await press(page, button);
    await page.getByLabel("File name").fill(name);
    await editor(page).click();
  };
  await type("Add a file", "b.c");
  await type("Rename this file", "b.c.txt");
  await shows(page, ".notice", "b.c.txt is a data file");
  await press(page, "Add a file");
  await editor(page).click();
  await type("Add a file", "a.c");
  await shows(page, ".notice", "Another file has this name");
  assert.equal([await fileNames(page), await page.getByLabel("File name").inputValue()], [["a.c", "b.c.txt"], "a.c"]);
});

test("tabs that overflow scroll with the wheel, and leave the button that adds one in sight", async (page) => {
  await open(page, Object.fromEntries(Array.from({ length: 14 }, (_, at) => [`exercise-${at}.bol`, ""])));
  const isUncovered = (node: Element) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  const last = page.getByRole("button", { name: "exercise-13.bol" });
  assert.equal(
    [await last.evaluate(isUncovered), await page.getByLabel("Add a file").evaluate(isUncovered)],
    [false, true],
  );
  await page.locator(".files .tabs").hover();
  await page.mouse.wheel(0, 5000);
  await page.waitForFunction(isUncovered, await last.elementHandle());
});

run();
