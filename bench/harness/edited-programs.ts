/** For each language, a program of about 2,000 lines. `‸` is where a line is typed, and `receiver` has members there. */
export interface EditedProgram {
  readonly file: string;
  readonly text: string;
  /** A line that starts so goes on with a member's name. */
  readonly receiver: string;
}

const LINES = 2000;

function repeated(part: (index: number) => string): string {
  const count = Math.round(LINES / (part(0).split("\n").length - 1));
  return Array.from({ length: count }, (_, index) => part(index)).join("");
}

/** The body that the languages with braces share, over a `box` with a `size`. */
function work(size: string, index: number, indentation: string): string {
  const lines = [
    "int total = 0;",
    "while (total < n) {",
    `    total = total + ${size} * ${index + 1};`,
    "}",
    "return total;",
  ];
  return lines.map((line) => `${indentation}${line}\n`).join("");
}

const C = `#include <stdio.h>
#include <stdlib.h>
${repeated((index) => `struct Box${index} { int size, used; };\n// Counts.\nint count${index}(struct Box${index} *box, int n) {\n${work("box->size", index, "    ")}}\n\n`)}
int main(void) {
    struct Box0 *box = calloc(1, sizeof *box);
    int total = count0(box, 0);
    ‸
    printf("%d", total);
}
`;

const ITA = `${repeated((index) => `class Box${index} {\npublic:\n    int size;\n    // Counts.\n    int count(int n)\n    pre (n >= 0)\n    {\n${work("size", index, "        ")}    }\n}\n`)}
int main(void) {
    Box0 box = new Box0;
    int total = box.count(0);
    ‸
    printf("%d", total);
}
`;

const SUPERNOVA = `Main {
${repeated((index) => `  class Box${index} {\n    int size;\n    // Counts.\n    int count(int n) {\n${work("size", index, "      ")}    }\n  }\n`)}
  Box0 box = new Box0();
  int total = box.count(0);
  ‸
  print(total)
}
`;

const LINGMAS = `${repeated((index) => `struct Box${index} { int size, used; };\n// Counts.\nint count${index}(Box${index} box, int n) {\n${work("box.size", index, "  ")}}\n\n`)}
Box0 box;
int total = count0(box, 0);
‸
print(total);
`;

const BOL = `${repeated((index) => `class Box${index}\n  vars size\n  method count${index}(n)\n  begin\n    if n gt 0 then\n      n = n * self.size\n    end-if\n    return n\n  end-method\nend-class\n`)}
begin
  vars box, total
  box = new Box0
  total = box.count0(0)
  ‸
  io.print(total)
end
`;

const LL = `module Main is
import IO;
${repeated((index) => `type box${index} is\n  constructors\n  | New() => return {1}\n  functions\n  // Counts.\n  | Count(box, n) =>\n      total := 0;\n      while total < n do total := total + Size(box) * ${index + 1} endwhile;\n      return total\n  | Size(box) => return Count(box, 0)\nendtype;\n`)}
begin
  box := box0.New();
  total := Count(box, 0);
  ‸
  IO.WriteLn(total)
endmodule
`;

export const EDITED_PROGRAMS: readonly EditedProgram[] = [
  { file: "main.c", text: C, receiver: "box->" },
  { file: "main.ita", text: ITA, receiver: "box." },
  { file: "main.bol", text: BOL, receiver: "box." },
  { file: "main.sn", text: SUPERNOVA, receiver: "box." },
  { file: "main.lgm", text: LINGMAS, receiver: "box." },
  { file: "main.ll", text: LL, receiver: "box$" },
];
