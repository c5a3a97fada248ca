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

/** Two linking modules that share a file, and use a package of each kind. */
export const PACKAGE_USER = {
  "Main.ll": `linking module Main is
    from IO import all;
    import Other;
    function Describe() is 'describe();' endfunction;
    begin Other.Bump(); WriteLn(Describe()) endmodule`,
  "Main.mjs": `import place from "modern";
    import { shout } from "classic";
    import { state } from "./state.mjs";
    if (globalThis.process?.versions?.node) await import("node:fs");
    export const describe = () => [place, shout("</script>ação"), state.count].join(" ");`,
  "Other.ll": "linking module Other is export Bump; procedure Bump() is 'bump();' endprocedure; endmodule",
  "Other.mjs": 'const { state } = await import("./state.mjs");\nexport const bump = () => void state.count++;',
  "state.mjs": "export const state = { count: 0 };",
  "node_modules/modern/package.json": '{ "exports": { "browser": "./browser.mjs", "default": "./node.mjs" } }',
  "node_modules/modern/browser.mjs": 'export default "browser";',
  "node_modules/modern/node.mjs": 'export default "node";',
  "node_modules/classic/index.js": 'exports.shout = require("./shout");',
  "node_modules/classic/shout.js": "module.exports = (text) => text.toUpperCase();",
};
