/** Programs that are large in one way each, to show whether the compiler's cost keeps in step with its input. */
import { longProgram } from "./long-program.ts";

export interface Shape {
  readonly name: string;
  readonly extension: string;
  readonly command: "build" | "check";
  /** The larger of the two sizes that are compared. */
  readonly size: number;
  text(size: number): string;
}

function repeat(count: number, piece: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join(separator);
}

/** The body works on `total`, which starts from the command line so that nothing folds away. */
function cMain(body: string): string {
  return `#include <stdio.h>
int main(int argc, char **argv) {
unsigned total = argc;
${body}
printf("%u\\n", total);
return 0;
}\n`;
}

/** Every loop has a variable of its own, which is live at the one label. */
function loopsWithOneExit(count: number): string {
  const loop = (index: number): string =>
    `for (int i = 0; i < argc; i++) { v${index} += total; total = total * 3 + i; if (total == ${index}) goto done; }`;
  return cMain(`${repeat(count, (index) => `unsigned v${index} = ${index};`)}
${repeat(count, loop)}
done:
${repeat(count, (index) => `total = total * 5 + v${index};`)}`);
}

function caseLabels(count: number): string {
  const arm = (index: number): string => `case ${index}: total = total * ${2 * index + 3} + i; if (total & 4) break;`;
  return cMain(`for (int i = 0; i < 1000 * argc; i++) switch (total % ${count}) {\n${repeat(count, arm)}\n}`);
}

function labelledSteps(count: number, targetOf: (index: number) => number): string {
  const step = (index: number): string =>
    `step${index}: total = total * 3 + ${index}; if (total % 7 == 0 && fuel-- > 0) goto step${targetOf(index)};`;
  return cMain(`int fuel = 1000 * argc;\n${repeat(count, step)}\nstep${count}:`);
}

function byteTable(length: number): string {
  const byte = (index: number): string => `${(index * 7919) % 251},${index % 20 === 19 ? "\n" : ""}`;
  const sum = `for (int i = 0; i < ${length}; i += argc) total = total * 3 + table[i];`;
  return `const unsigned char table[] = {\n${repeat(length, byte, "")}};\n${cMain(sum)}`;
}

function warningsOnOneLine(count: number): string {
  return cMain(repeat(count, (index) => `int unused${index};`, " "));
}

function bolClassesAtOneCall(count: number): string {
  const declaration = (index: number): string => `class K${index}
  method value()
  vars x
  begin
    x = ${index}
    return x
  end-method
end-class`;
  return `${repeat(count, declaration)}
class Asker
  method ask(object, total)
  vars x
  begin
    x = object.value()
    x = x + total
    return x
  end-method
end-class
begin
  vars asker, object, total
  asker = new Asker
${repeat(count, (index) => `  object = new K${index}\n  total = asker.ask(object, total)`)}
  io.print(total)
end\n`;
}

function lingmasConditionals(count: number): string {
  const conditional = (index: number): string =>
    `if (total % ${index + 2} == 1) { total += ${index}; } else { total -= 1; }`;
  return `int total = 0;
for (int i = 0; i < 1000; i++) { total += i * i % 7; }
${repeat(count, conditional)}
print(total);\n`;
}

function llTypesInARing(count: number): string {
  const type = (index: number): string => `type T${index} subtypeof tuple is
  constructors
  | New(x) => return <<x>>
  functions
  | Next(t) => return T${(index + 1) % count}.New(t[1] + ${index})
  | Walk(t, n) => if n = 0 then return t[1] else return Walk(Next(t), n - 1) endif
endtype;`;
  return `module Ring is
from IO import all;
${repeat(count, type)}
begin
  WriteLn(Walk(T0.New(0), 1000))
endmodule\n`;
}

function supernovaHierarchy(depth: number): string {
  const subclass = (index: number): string =>
    `class C${index + 1} extends C${index} { int f${index} = ${index}; int value() { return f${index} } }`;
  return `Deep {
class C0 { int value() { return 0 } }
${repeat(depth, subclass)}
C0 object = new C${depth}();
print(object.value(), " ", object instanceof C1)
}\n`;
}

function built(name: string, extension: string, size: number, text: Shape["text"]): Shape {
  return { name, extension, command: "build", size, text };
}

export const SHAPES: readonly Shape[] = [
  built("lines", ".c", 20_000, longProgram),
  { ...built("checked-lines", ".c", 20_000, longProgram), command: "check" },
  built("loop-exits", ".c", 2500, loopsWithOneExit),
  built("case-labels", ".c", 5000, caseLabels),
  built("forward-gotos", ".c", 5000, (count) => labelledSteps(count, (index) => Math.min(index + 50, count))),
  built("backward-gotos", ".c", 5000, (count) => labelledSteps(count, (index) => Math.max(index - 50, 0))),
  built("byte-table", ".c", 600_000, byteTable),
  { ...built("warnings", ".c", 16_000, warningsOnOneLine), command: "check" },
  built("bol-classes", ".bol", 1500, bolClassesAtOneCall),
  built("lingmas-ifs", ".lgm", 4000, lingmasConditionals),
  built("ll-types", ".ll", 180, llTypesInARing),
  built("supernova-depth", ".sn", 2500, supernovaHierarchy),
];
