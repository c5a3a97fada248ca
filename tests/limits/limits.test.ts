/** Past each limit of docs/limits.md there is one located error, and large programs below them run. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProgram, runProgram } from "../support/programs.ts";
import { times } from "./sources.ts";

const nested = (open: string, inside: string, close: string, depth: number) =>
  open.repeat(depth) + inside + close.repeat(depth);

/** A program that prints the value of an expression, which stands on its second line. */
const PRINTING: Record<string, (expression: string) => string> = {
  "main.ita": (expression) => `int main(void) {\nprintf("%d\\n", ${expression});\n}`,
  "main.sn": (expression) => `Main { class Empty {}\nprint(${expression})\n}`,
  "main.lgm": (expression) => `\nprint(${expression});`,
  "main.ll": (expression) => `module Main is from IO import all; begin\nWriteLn(${expression})\nendmodule`,
};

function refuses(what: string, file: string, text: string, line: number, code: string) {
  test(`${file}: ${what} is refused`, async () => {
    const { diagnostics } = await checkProgram({ files: { [file]: text } });
    const found = diagnostics.map(({ span, message }) => [span.file.positionAt(span.start).line, message.code]);
    assert.equal(found, [[line, code]]);
  });
}

function runs(what: string, file: string, text: string, output: string) {
  test(`${file}: ${what} runs`, async () => {
    const { status, stdout, stderr } = await runProgram({ files: { [file]: text } });
    assert.equal({ status, stdout }, { status: 0, stdout: `${output}\n` }, stderr.slice(0, 500));
  });
}

for (const [file, printing] of Object.entries(PRINTING)) {
  runs("nesting 990 deep", file, printing(nested("(", "7", ")", 990)), "7");
  refuses("nesting 1,001 deep", file, printing(nested("(", "7", ")", 1001)), 2, "nesting-too-deep");
  refuses("a million prefix operators", file, printing(`${"- ".repeat(1_000_000)}7`), 2, "program-too-large");
}

refuses("17 MB", "main.c", " ".repeat(17 * 2 ** 20), 1, "file-too-large");
refuses("1,600,000 tokens", "main.c", PRINTING["main.ita"]("1+".repeat(800_000)), 2, "source-too-long");
refuses("1,600,000 tokens", "main.sn", PRINTING["main.sn"]("1+".repeat(800_000)), 2, "source-too-long");
refuses("200,002 lines", "main.bol", `begin\n${"io.print(x)\n".repeat(200_000)}end`, 200_001, "source-too-long");

const inMain = (body: string) => `#include <stdio.h>\nint main(int one, char **words) {\n${body}\n}`;
const printingInC = (expression: string) => inMain(`printf("%d\\n", ${expression});`);

refuses("statements 3,000 deep", "main.c", inMain(`${"if (one) ".repeat(3000)};`), 3, "nesting-too-deep");
refuses("a file that includes itself", "main.c", '\n#include "main.c"\n', 2, "includes-too-deep");
refuses("a type of 300 pointers", "main.c", inMain(`int ${"*".repeat(300)}p;`), 3, "type-too-deep");
refuses(
  "a macro that doubles 40 times",
  "main.c",
  `#define TWICE(text) text text\n${printingInC(nested("TWICE(", "+1", ")", 40))}`,
  4,
  "expansion-too-large",
);
refuses(
  "a string that is quoted again 40 times",
  "main.c",
  `#define QUOTE(text) #text\n#define AGAIN(text) QUOTE(text)\nchar *text = ${nested("AGAIN(", '"a"', ")", 40)};`,
  3,
  "expansion-too-large",
);

runs("a sum of 10,000 terms", "main.c", printingInC(`0${" + one".repeat(10_000)}`), "10000");
runs("a string of 1 MB", "main.c", printingInC(`(int)sizeof "${"ab\\n".repeat(350_000)}"`), "1050001");
runs("a local array of 20 MB", "main.c", inMain('int a[5000000] = {0, 4}; printf("%d\\n", a[one]);'), "4");
runs(
  "a chain of 2,000 `else if`",
  "main.c",
  inMain(`${times(2000, (arm) => `if (one == ${2000 - arm}) puts("${arm}"); else\n`)}puts("none");`),
  "1999",
);
runs(
  "a list of 20,000 initialisers",
  "main.c",
  `int a[] = {${times(20_000, (index) => `${index},`)}};\n${printingInC("a[19998 + one]")}`,
  "19999",
);

const callbacks = (name: string) =>
  `typedef int ${name}0;\n${times(60, (n) => `typedef ${name}${n} (*${name}${n + 1})(${name}${n}, ${name}${n});\n`)}`;
runs(
  "a comparison of two types that double at each of 60 levels",
  "main.c",
  `${callbacks("a")}${callbacks("b")}a60 first; b60 second;\n${printingInC("first == second")}`,
  "1",
);

test.run();
