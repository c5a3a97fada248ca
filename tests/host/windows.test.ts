/** Windows, through src/host/node/platform.ts. Nothing here shows that a real one behaves as its stand-in does. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { ConsoleLines } from "../../src/host/node/console-lines.ts";
import { platform } from "../../src/host/node/platform.ts";
import { compile } from "../../src/index.ts";
import { directoryOf, joinPath } from "../../src/source/paths.ts";
import { COMMAND, Session } from "../cli/command.ts";
import { cProgram } from "../cli/samples.ts";
import { inScratchFolder } from "../support/scratch.ts";

const test = suite("Windows");
const windows = platform("win32");

test("a neighbour of a file is on its drive or its share, however far up it is sought", () => {
  for (const [file, neighbour, expected] of [
    ["C:\\aula\\main.c", "../v.h", "C:/v.h"],
    ["C:\\aula\\main.c", "../../../v.h", "C:/v.h"],
    ["C:\\aula\\main.c", "D:/inc/./v.h", "D:/inc/v.h"],
    ["\\\\server\\share\\aula\\main.c", "v.h", "//server/share/aula/v.h"],
    ["\\\\server\\share\\main.c", "../../v.h", "//server/share/v.h"],
    ["\\\\wsl.localhost\\Ubuntu\\home\\ana\\main.c", "../v.h", "//wsl.localhost/Ubuntu/home/v.h"],
    ["\\\\?\\C:\\main.c", "../v.h", "//?/C:/v.h"],
    ["\\\\.\\C:\\main.c", "v.h", "//./C:/v.h"],
    ["\\\\?\\UNC\\server\\share\\main.c", "../v.h", "//?/UNC/server/share/v.h"],
    ["aula\\main.c", "//server/share/v.h", "//server/share/v.h"],
    ["\\main.c", "a/../v.h", "/v.h"],
    ["..\\main.c", "../v.h", "../../v.h"],
  ]) {
    assert.is(joinPath(directoryOf(windows.portablePath(file)), neighbour), expected);
  }
  assert.match(joinPath(directoryOf(windows.portablePath("E:main.c")), "v.h"), /^E:\/(.*\/)?v\.h$/);
  assert.is(platform("linux").portablePath("E:a\\b.c"), "E:a\\b.c");
});

test("a file's name in Latin-1 is the name with those letters", () => {
  assert.is(windows.diskPath("av\udcf4 é 💀"), "avô é 💀");
});

test("a console's lines are decoded wherever its reads end", () => {
  const lines = new ConsoleLines();
  const chunks = ["sim\r", "\nnão\r\n\x1alost", " too\r\nmore\x1a\r\n\r\n"];
  const pieces = chunks
    .flatMap((chunk) => lines.decode(Buffer.from(chunk)))
    .map((bytes) => Buffer.from(bytes).toString());
  assert.equal(pieces, ["sim", "\nnão\n", "", "more", "", "\n"]);
});

/**
 * Loaded into both threads. The pipes pass for a console, whose descriptors must not be used directly, and whose screen
 * is slow. It fails if it is given more to show before it has shown the last.
 */
const CONSOLE = `
  Object.defineProperty(process, "platform", { value: "win32" });
  require("node:tty").isatty = (descriptor) => descriptor < 3;
  const fs = require("node:fs");
  const { writeSync } = fs;
  for (const name of ["readSync", "writeSync"]) {
    const direct = fs[name];
    fs[name] = (descriptor, ...rest) => (descriptor < 3 ? process.exit(98) : direct(descriptor, ...rest));
  }
  let isBusy = false;
  if (require("node:worker_threads").isMainThread) {
    for (const [descriptor, stream] of [[1, process.stdout], [2, process.stderr]]) {
      stream.write = (bytes, done) => {
        if (isBusy) process.exit(99);
        isBusy = true;
        setTimeout(() => { writeSync(descriptor, bytes); isBusy = false; done(); }, 2);
      };
    }
  }`;

const ASKS = cProgram(
  `char line[80];
  for (int round = 0; round < 2; round++) {
    while (fgets(line, sizeof line, stdin)) {
      line[strcspn(line, "\\n")] = 0;
      puts(strcmp(line, "sim") == 0 ? "é sim" : "não é");
    }
    puts("fim");
    clearerr(stdin);
  }
  for (int n = 0; n < 50; n++) printf("%d\\n", n);
  fputs("último", stderr);
  return 4;`,
  "#include <string.h>",
);

for (const words of [[COMMAND, "run", "--interpret", "a.c"], ["a.mjs"]]) {
  test(`at a console, ${words.at(-1)} gets plain lines, ends its input at Ctrl-Z, and waits for the screen`, async () => {
    const { js = "" } = await compile({ files: { "a.c": ASKS }, emit: ["js"], level: 0 });
    await inScratchFolder({ "a.c": ASKS, "a.mjs": js, "console.cjs": CONSOLE }, async (cwd) => {
      const session = new Session([process.execPath, "--require", "./console.cjs", ...words], { cwd });
      session.child.stdin.write("sim\r\nnão\r\n\x1a\r\n");
      await session.until("stdout", "fim");
      session.child.stdin.write("sim\r\n\x1a\r\n");
      const { status, stdout, stderr } = await session.ended;
      const numbers = Array.from({ length: 50 }, (_, n) => `${n}\n`).join("");
      assert.equal([status, stdout, stderr], [4, `é sim\nnão é\nfim\né sim\nfim\n${numbers}`, "último"]);
    });
  });
}

test.run();
