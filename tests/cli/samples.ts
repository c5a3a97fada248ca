/** Programs that several tests of the command line use. */

export function cProgram(body: string, declarations = ""): string {
  return `#include <stdio.h>\n#include <stdlib.h>\n${declarations}\nint main(int argc, char **argv) {\n  ${body}\n}\n`;
}

export const HELLO = cProgram('puts("Olá");');

/** Its one error is at 5:10. */
export const WRONG = cProgram("return missing;");

/** Fails at 3:35, called from line 5, after it has written half a line. */
export const DIVIDES_BY_ZERO = cProgram(
  'printf("before"); return share(1, argc - 1);',
  "int share(int a, int b) { return a / b; }",
);

/** Writes past an array on line 5, which only a checked run notices. */
export const OVERRUNS = cProgram("static int marks[3]; marks[argc + 2] = 1; return 0;");

/** Copies its input to its output. */
export const COPY = cProgram("int c; while ((c = getchar()) != EOF) putchar(c);");

export const ENDLESS = cProgram('puts("started"); fflush(stdout); printf("waiting"); for (;;) {}');
