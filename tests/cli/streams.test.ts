/** Pipes, terminals and signals. */

import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compileLinked, linkProgram } from "../support/programs.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { HAS_SCRIPT, inShell, onTerminal, POSIX, start } from "./command.ts";
import { COPY, cProgram, DIVIDES_BY_ZERO, ENDLESS, WRONG } from "./samples.ts";

const test = suite("streams");

/** Gives `use` a folder in which a.wasm is the program. */
async function withModule(source: string, use: (cwd: string) => Promise<void>): Promise<void> {
  const { wasm } = await compileLinked((await linkProgram({ files: { "a.c": source } })).program);
  await inScratchFolder({ "a.wasm": wasm, "a.c": source }, use);
}

function digest(bytes: Uint8Array): string {
  return createHash("sha1").update(bytes).digest("hex");
}

for (const options of ["", "--timeout 100"]) {
  test(`megabytes of binary data pass through slow pipes unchanged ${options}`, () =>
    withModule(COPY, async (cwd) => {
      const data = randomBytes(3_000_000);
      const session = start(`run a.wasm ${options}`, { cwd });
      session.child.stdin.write(data.subarray(0, 1));
      await once(session.child.stdout, "data");
      session.child.stdout.pause();
      session.child.stdin.write(data.subarray(1, 1_000_001));
      await setTimeout(300);
      session.child.stdout.resume();
      const { status, bytes } = await session.finish(data.subarray(1_000_001));
      assert.equal([status, digest(bytes)], [0, digest(data)]);
    }));
}

const ASKS = cProgram('int n; while (printf("number? "), scanf("%d", &n) == 1) printf("%d\\n", 2 * n);');

for (const line of ["run a.wasm", "run --interpret a.c"]) {
  test(`${line}: each prompt shows before the program waits, and lines may end in CRLF or in nothing`, () =>
    withModule(ASKS, async (cwd) => {
      const session = start(line, { cwd });
      await session.until("stdout", "number? ");
      session.child.stdin.write("4\r\n");
      await session.until("stdout", "number? ", 2);
      assert.is((await session.finish("5")).stdout, "number? 8\nnumber? 10\nnumber? ");
    }));
}

test("--timeout also ends a wait for input", () =>
  withModule(ASKS, async (cwd) => {
    const { status, stdout, stderr } = await start("run --timeout 0.5 a.wasm", { cwd }).ended;
    assert.equal([status, stdout], [70, "number? "]);
    assert.match(stderr, "[TIMEOUT]");
  }));

test("a reader that leaves ends the program quietly", () =>
  withModule(cProgram('for (;;) puts("again");'), async (cwd) => {
    const session = start("run a.wasm", { cwd });
    await session.until("stdout", "again");
    session.child.stdout.destroy();
    const { status, stderr } = await session.ended;
    assert.equal([status, stderr], [0, ""]);
  }));

for (const [name, source, cue] of [
  ["an endless loop", ENDLESS, "started"],
  ["a wait for input", ASKS, "number?"],
]) {
  needing(
    test,
    POSIX,
    "signals",
  )(`Ctrl-C stops ${name}`, () =>
    withModule(source, async (cwd) => {
      const session = start("run a.wasm", { cwd });
      await session.until("stdout", cue);
      session.child.kill("SIGINT");
      const { status, stderr } = await session.ended;
      assert.equal([status, stderr], ["SIGINT", ""]);
    }),
  );
}

needing(
  test,
  existsSync("/dev/full"),
  "/dev/full",
)("output to a full disk is an error", () =>
  withModule(COPY, async (cwd) => {
    const { status, stderr } = await inShell("cruzeiro run a.wasm > /dev/full", { cwd }).finish("lost");
    assert.is(status, 70);
    assert.match(stderr, /^a\.c: runtime error: .* \[OUTPUT_ERROR\]\n/);
  }),
);

const terminalTest = needing(test, HAS_SCRIPT, "Linux's `script`");

terminalTest("on a terminal, lines show as they are written", () =>
  withModule(cProgram('puts("started"); for (;;) {}'), async (cwd) => {
    const session = onTerminal("run a.wasm", cwd);
    await session.until("stdout", "started");
    session.child.stdin.write("\x03");
    assert.is((await session.ended).status, 130);
  }),
);

terminalTest("on a terminal, a run-time error has colour and a line of its own", () =>
  withModule(DIVIDES_BY_ZERO, async (cwd) => {
    const { stdout } = await onTerminal("run a.wasm", cwd).ended;
    assert.match(stdout, "before\r\n\x1b[1ma.c:3:");
    assert.match(stdout, "\x1b[1;31mruntime error:\x1b[0m");
  }),
);

terminalTest("on a terminal, a diagnostic has colour unless NO_COLOR is set, and leads to explain", () =>
  inScratchFolder({ "a.c": WRONG }, async (cwd) => {
    assert.match((await onTerminal("check a.c", cwd).ended).stdout, "\x1b[1;31merror:\x1b[0m");
    const { stdout } = await onTerminal("check a.c", cwd, { NO_COLOR: "1" }).ended;
    assert.not.match(stdout, "\x1b");
    assert.match(stdout, "cruzeiro explain undeclared-name");
  }),
);

const READS_TWICE = cProgram(`for (int round = 1; round <= 2; round++) {
    int count = 0;
    printf("round %d\\n", round);
    while (getchar() != EOF) count++;
    printf("got %d\\n", count);
    clearerr(stdin);
  }`);

for (const options of ["", "--timeout 100"]) {
  terminalTest(`on a terminal, input goes on after Ctrl-D ${options}`, () =>
    withModule(READS_TWICE, async (cwd) => {
      const session = onTerminal(`run a.wasm ${options}`, cwd);
      for (const [index, typed] of ["ab\n\x04", "cdef\n\x04"].entries()) {
        await session.until("stdout", `round ${index + 1}`);
        session.child.stdin.write(typed);
      }
      assert.equal((await session.ended).stdout.match(/got \d+/g), ["got 3", "got 5"]);
    }),
  );
}

const SEEKS = cProgram(`int first = getchar();
  long place = ftell(stdin), size = fseek(stdin, 0, SEEK_END) == 0 ? ftell(stdin) : -1;
  rewind(stdin);
  printf("%c %ld %ld %c", first, place, size, getchar());`);

needing(
  test,
  POSIX,
  "a POSIX shell",
)("standard input can seek if it is a file, wherever the shell left it", () =>
  withModule(SEEKS, async (cwd) => {
    writeFileSync(join(cwd, "in.txt"), `a\nb${"c".repeat(100_000)}`);
    for (const [line, expected] of [
      ["cruzeiro run a.wasm < in.txt", "a 1 100003 a"],
      ["cruzeiro run --interpret --timeout 100 a.c < in.txt", "a 1 100003 a"],
      ["{ read -r line; cruzeiro run a.wasm; } < in.txt", "b 3 100003 a"],
      ["cat in.txt | cruzeiro run a.wasm", "a -1 -1 \n"],
    ]) {
      assert.is((await inShell(line, { cwd }).finish()).stdout, expected, line);
    }
  }),
);

const pipeTest = needing(test, POSIX, "named pipes");
const RELAYS = cProgram(`FILE *in = fopen("in", "r"), *out = fopen("out", "w");
  printf("%d", fseek(in, 0, SEEK_SET));
  for (int c; (c = getc(in)) != EOF; ) putc(c, out);`);

for (const options of ["", "--timeout 100"]) {
  pipeTest(`named pipes can be read and written, and cannot seek ${options}`, () =>
    withModule(RELAYS, async (cwd) => {
      const line = `mkfifo in out; (echo one; sleep 0.1; echo two) > in & cat out >&2 & cruzeiro run a.wasm ${options}; wait`;
      const { stdout, stderr } = await inShell(line, { cwd }).finish();
      assert.equal([stdout, stderr], ["-1", "one\ntwo\n"]);
    }),
  );
}

pipeTest("--timeout ends a wait for the other end of a named pipe", () =>
  withModule(RELAYS, async (cwd) => {
    const { status, stderr } = await inShell("mkfifo in; cruzeiro run --timeout 0.3 a.wasm", { cwd }).finish();
    assert.equal([status, stderr.includes("[TIMEOUT]")], [70, true]);
  }),
);

test.run();
