/** The short set of programs that every host runs, and how each must end. */
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { cProgram } from "../cli/samples.ts";
import type { Host } from "./hosts.ts";

export interface Ending {
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
}

export type Engine = "compiled" | "interpreted";

export interface Sample {
  readonly file: string;
  readonly text: string;
  readonly stdin?: string;
  /** It brings JavaScript, or is stopped by the engine. */
  readonly needsOurHost?: boolean;
  readonly args?: (host: Host, engine: Engine) => string[];
  check(ending: Ending, host: Host, engine: Engine): void;
}

function succeeds(stdout: string, status = 0): Sample["check"] {
  return (ending) => assert.equal([ending.status, ending.stdout, ending.stderr], [status, stdout, ""]);
}

function example(path: string): Sample {
  const text = readFileSync(`examples/${path}`, "utf8");
  const check = succeeds(readFileSync(`examples/${path.replace(/\.\w+$/, ".out")}`, "utf8"));
  return { file: path.replace("/", "-"), text, check };
}

/** A WASI host shows only what the module itself knows, and a host with no offsets may leave out columns. */
function fails(code: string, calls: readonly string[]): Sample["check"] {
  return ({ status, stdout, stderr }, { kind, hasOffsets }, engine) => {
    const [heading, ...rest] = stderr
      .trimEnd()
      .replace(/\n {2}help: .*$/, "")
      .replace(/\n +\d+ \| .*\n +\| +\^+(\n {2}\w+ = .*)*/, "")
      .split("\n");
    assert.equal([status, stdout, /\[(\w+)\]$/.exec(heading)?.[1]], [70, "before", code], stderr);
    if (kind === "wasi") return;
    const exact = hasOffsets || engine === "interpreted";
    const comparable = (call: string) => (exact ? call : call.replace(/(:\d+):\d+/, "$1"));
    assert.equal(
      rest.map((line) => comparable(line.replace(/^ {2}called from \w+\.c/, ""))),
      calls.map(comparable),
    );
  };
}

const depthFor = (host: Host, engine: Engine) => (engine === "interpreted" ? 1_000_000 : host.depth);
const SUM = "int sum(int n) { return n ? (sum(n - 1) | 0x40000000 * (n < 0)) + 1 : 0; }";

/** Each method is too large to inline, and they tail-call one another in a ring. */
function tailCalls(): string {
  const names = ["a", "b", "c", "d"];
  const steps = "    h = h * 3\n    k = h / 1000\n    k = k * 1000\n    h = h - k\n".repeat(8);
  const method = (name: string, index: number) => `  method ${name}(n, h)
  vars r, k
  begin
    if n eq 0 then
      return h
    end-if
    n = n - 1
${steps}    if h lt 500 then
      r = self.${names[(index + 1) % 4]}(n, h)
    else
      r = self.${names[(index + 2) % 4]}(n, h)
    end-if
    return r
  end-method\n`;
  return `class M\n${names.map(method).join("")}end-class\nbegin\n  vars m, r\n  m = new M\n  r = m.a(300001, 1)\n  io.print(r)\nend\n`;
}

export const SAMPLES: Readonly<Record<string, Sample>> = {
  Ita: example("ita/stack.ita"),
  BOL: example("bol/meta-actions.bol"),
  Supernova: example("supernova/queens.sn"),
  Lingmas: example("lingmas/search-tree.lgm"),
  LL: example("ll/hello.ll"),
  "a picture with frames": example("lingmas/tree-drawing.lgm"),
  "LL with JavaScript": {
    file: "linking.ll",
    text: "linking module Main is from IO import all; function F(x) is 'return x * 2;' endfunction; begin WriteLn(F(21)) endmodule",
    needsOurHost: true,
    check: succeeds("42\n"),
  },
  "names that are not UTF-8": {
    file: "names.c",
    text: cProgram('fopen("av\\364", "w"); puts(fopen("av\\363", "r") ? "found" : "missing"); remove("av\\364");'),
    check: succeeds("missing\n"),
  },
  "input, files, the clock and the exit status": {
    file: "files.c",
    text: cProgram(
      `char word[20] = "";
  FILE *file = fopen("new.txt", "w");
  for (int c; (c = getchar()) != EOF; ) putc(c, file);
  fclose(file);
  rename("new.txt", "kept.txt");
  fscanf(fopen("kept.txt", "r"), "%s", word);
  printf("%s %d %d %d", word, remove("kept.txt"), !fopen("missing/x", "w"), clock() >= 0);
  return 5;`,
      "#include <time.h>",
    ),
    stdin: "ação\n",
    check: succeeds("ação 0 1 1", 5),
  },
  "an error and its chain of calls": {
    file: "chain.c",
    text: cProgram(
      'printf("before"); return down(argc + 1);',
      "int share(int a, int b) { return a / b; }\nint down(int n) { return n ? down(n - 1) + 1 : share(1, n); }",
    ),
    check: fails("DIVISION_BY_ZERO", [":4:48, in down", ":4:30, in down", ":4:30, in down", ":6:28, in main"]),
  },
  "a wild function pointer": {
    file: "pointer.c",
    text: cProgram(
      'printf("before"); return apply((int (*)(int))(12345 * argc)) + apply(abs);',
      "int apply(int (*f)(int)) { return f(1); }",
    ),
    needsOurHost: true,
    check: fails("BAD_CALL", [":3:35, in apply", ":5:28, in main"]),
  },
  "a wild address": {
    file: "address.c",
    text: cProgram('printf("before"); return *(int *)(-64 * argc);'),
    needsOurHost: true,
    check: fails("BAD_ADDRESS", []),
  },
  "deep recursion": {
    file: "deep.c",
    text: cProgram('printf("%d", sum(atoi(argv[1])));', SUM),
    args: (host, engine) => [String(depthFor(host, engine))],
    check: (ending, host, engine) => succeeds(String(depthFor(host, engine)))(ending, host, engine),
  },
  "endless recursion": {
    file: "endless.c",
    text: cProgram('printf("before"); return sum(-argc);', SUM),
    needsOurHost: true,
    check({ status, stdout, stderr }) {
      assert.equal([status, stdout], [70, "before"]);
      assert.match(stderr, /^endless\.c: runtime error: .* \[STACK_OVERFLOW\]\n/);
    },
  },
  // 3 to the power of 8 is 561 modulo 1000, and 3 has order 100.
  "tail calls": { file: "tail.bol", text: tailCalls(), check: succeeds("561\n") },
};

export const LIBRARY = `public:
class Counter {
public:
  int count;
  void add(int by) pre (by > 0) { count += by; }
};
int length(const char *text) { return strlen(text); }
`;
