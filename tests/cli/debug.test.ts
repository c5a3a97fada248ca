/** `cruzeiro debug`, through pipes and in a real pseudo-terminal. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { cruzeiroWith, HAS_SCRIPT, inShell } from "./command.ts";

const test = suite("debug");
const terminalTest = needing(test, HAS_SCRIPT, "Linux's `script`");

const PROMPT = "(cruzeiro) ";
const FILES = {
  "a.c": `#include <stdio.h>
int factorial(int n) {
  if (n < 2) return 1;
  return n * factorial(n - 1);
}
int main(void) {
  int n;
  printf("n? ");
  scanf("%d", &n);
  int result = factorial(n);
  printf("%d\\n", result);
  while (n > 3) result++;
  return 0;
}
`,
  "three.txt": "3\n",
};

/** What each line was answered with. */
async function answers(lines: readonly string[], options = "") {
  const { status, stdout, stderr } = await cruzeiroWith(FILES, `debug a.c ${options}`, {
    stdin: `${lines.join("\n")}\n`,
  });
  assert.is(status, 0);
  return {
    stdout,
    said: stderr
      .split(PROMPT)
      .slice(1, -1)
      .map((text) => text.trim().replace(/ +/g, " ")),
  };
}

test("gdb's commands, forwards and backwards", async () => {
  const dialogue = [
    ["break factorial if n == 2", "Breakpoint 1: a.c:3 if n == 2"],
    ["run < three.txt", "Breakpoint 1, factorial at a.c:3\n3 if (n < 2) return 1;"],
    ["bt", "#0 factorial at a.c:3\n#1 factorial at a.c:4\n#2 main at a.c:10"],
    ["up", "#1 factorial at a.c:4\n4 return n * factorial(n - 1);"],
    ["p n * 10", "n * 10 = 30"],
    ["delete", ""],
    ["finish 2", "main at a.c:10\n10 int result = factorial(n);"],
    ["n", '11 printf("%d\\n", result);'],
    ["", "12 while (n > 3) result++;"],
    ["info locals", "n = 3\nresult = 6"],
    ["info output", "n? 6"],
    ["last-write n", 'This statement changes n: <unset> => 3\nmain at a.c:9\n9 scanf("%d", &n);'],
    ["info output", "n?"],
    ["watch n", "Watchpoint 2: n"],
    ["display n + 1", "1: `n` is <unset>, which is not a number"],
    ["c", "Watchpoint 2: n: <unset> => 3\nmain at a.c:10\n10 int result = factorial(n);\n1: n + 1 = 4"],
    ["undisplay", ""],
    ["tbreak a.c:13", "Breakpoint 3: a.c:13"],
    ["c", "Breakpoint 3, main at a.c:13\n13 return 0;"],
    ["info breakpoints", "Watchpoint 2: n"],
    ["c", "The program has ended with status 0. You can still go back."],
    ["rs", "main at a.c:13\n13 return 0;"],
    [
      "list 1",
      '1 #include <stdio.h>\n 2 int factorial(int n) {\n 3 if (n < 2) return 1;\n 4 return n * factorial(n - 1);\n 5 }\n 6 int main(void) {\n 7 int n;\n 8 printf("n? ");\n 9 scanf("%d", &n);\n 10 int result = factorial(n);',
    ],
  ];
  const { said, stdout } = await answers(dialogue.map(([line]) => line));
  assert.equal(
    said,
    dialogue.map(([, answer]) => answer),
  );
  assert.is(stdout, "n? 6\n");
});

test("a wrong command gets a reason, in the user's language", async () => {
  const { said } = await answers(
    ["brek 3", "b nada", "b b.c:1", "next x", "d 4", "down", "run 1 2", "run < nada.txt", "p"],
    "--locale pt",
  );
  assert.equal(
    said.map((text) => text.split(/[;:]/)[0]),
    [
      "não existe o comando `brek`",
      "o programa não chama nenhuma rotina de nome `nada`",
      "o programa não tem o arquivo `b.c`",
      "escreva `next [N]`",
      "nada tem o número 4",
      "essa chamada não existe",
      "`run` só aceita `< ARQUIVO`",
      "nada.txt",
      "escreva `print EXPRESSION`",
    ],
  );
});

test("it needs a program that compiles", async () => {
  const statuses = await Promise.all(
    ["debug", "debug a.c"].map(async (line) => (await cruzeiroWith({ "a.c": "int main( {" }, line)).status),
  );
  assert.equal(statuses, [2, 1]);
});

terminalTest("the program's input is typed once, and Ctrl-C pauses an endless loop", () =>
  inScratchFolder(FILES, async (cwd) => {
    const session = inShell(`script -qec 'exec "$NODE" "$CRUZEIRO" debug a.c' /dev/null`, {
      cwd,
      env: { NO_COLOR: "1" },
    });
    const exchanges = [
      [PROMPT, 1, "run\r"],
      ["n? ", 1, "4\r"],
      ["24\r\n", 1, "\x03"],
      [PROMPT, 2, "break 11\r"],
      [PROMPT, 3, "reverse-continue\r"],
      [PROMPT, 4, "run\r"],
      [PROMPT, 5, "p result\r"],
      [PROMPT, 6, "\x04"],
    ] as const;
    for (const [cue, times, typed] of exchanges) {
      await session.until("stdout", cue, times);
      session.child.stdin.write(typed);
    }
    const { status, stdout } = await session.ended;
    const stopped = 'Breakpoint 1, main at a.c:11\n11     printf("%d\\n", result);\n';
    assert.is(status, 0);
    assert.is(
      stdout.slice(stdout.indexOf(PROMPT)).replaceAll("\r\n", "\n"),
      `${PROMPT}run\nn? 4\n24\n^C\nPaused.\nmain at a.c:12\n12     while (n > 3) result++;\n${PROMPT}break 11\nBreakpoint 1: a.c:11\n` +
        `${PROMPT}reverse-continue\n${stopped}${PROMPT}run\n${stopped}${PROMPT}p result\nresult = 24\n${PROMPT}\n`,
    );
  }),
);

test.run();
