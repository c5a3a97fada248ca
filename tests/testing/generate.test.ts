import { suite } from "uvu";
import * as assert from "uvu/assert";
import { cruzeiro, cruzeiroWith } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { generateFor } from "./generator.ts";

const test = suite("generated tests");

/** The error's code, and the statements of the `main` that shows it. */
async function found(text: Parameters<typeof generateFor>[0]): Promise<string[]> {
  const generation = await generateFor(text);
  if (generation.kind !== "failed") return [generation.kind];
  const { code, program } = generation.finding;
  const lines = program.split("\n").map((line) => line.trim());
  return [code, ...lines.filter((line) => !["int main(void) {", "return 0;", "}", ""].includes(line))];
}

async function summaryOf(text: string) {
  const generation = await generateFor(text, { seconds: 0.7 });
  if (generation.kind !== "passed") throw new Error(JSON.stringify(generation));
  return generation.summary;
}

const FINDINGS: [name: string, text: Parameters<typeof generateFor>[0], ...expected: string[]][] = [
  [
    "numbers that only a comparison shows",
    "int f(int x, int y) pos (result) { return !(x * 3 + 7 == 1234567 && y == x - 1000); }",
    "POSCONDITION",
    "f(411520, 410520);",
  ],
  ["the end of a type", "int f(int x) pos (result >= 0) { return x < 0 ? -x : x; }", "POSCONDITION", "f(-2147483648);"],
  [
    "a string of the program's, and one that is spelled a character at a time",
    `public: void f(const char *a, const char *b) { check 1 (strcmp(a, "abre-te") || b[0] != '"' || b[1] != 'z'); }`,
    "CHECK",
    'f("abre-te", "\\"z");',
  ],
  [
    "a standard class, which is filled and is not itself under test",
    "#include <Array.ih>\nint last(Array<int> a) pre (!a.empty) pos (result == a.last()) { return a.last() * (a.first() != 77); }",
    "POSCONDITION",
    "Array<int> array = new Array<int>;",
    "array.add(77);",
    "last(array);",
  ],
  ["a set", "set f(set s) pos (result * {1, 77} == {}) { return s - {1}; }", "POSCONDITION", "f({77});"],
  [
    "an enumerator, a struct, a real and a function",
    `enum Colour { RED, GREEN }; typedef struct { char c; double x; } P;
    int one(void) { return 1; } int two(void) { return 2; }
    int f(enum Colour colour, P p, int (*g)(void)) pos (result) { return !(colour == GREEN && p.c == 'k' && p.x == 2.5 && g() == 2); }`,
    "POSCONDITION",
    "f(GREEN, (P) {'k', 2.5}, two);",
  ],
  [
    "an array with its length",
    "public: int f(const int *a, int n) { return n == 2 ? a[n] : 0; }",
    "OUT_OF_BOUNDS",
    "int values[2] = {0, 0};",
    "f(values, 2);",
  ],
  [
    "an inner precondition, of the same function too",
    "int f(int n) pre (n >= 0) { return n == 0 ? 0 : f(n - 2); }",
    "PRECONDITION",
    "f(1);",
  ],
  [
    "a thousand calls, as a loop, past a `rescue` block",
    "class C { public: int n; init() {} void tick(void) { if (++n == 1000) n = -1; } invariant: (n >= 0) } rescue { n = 0; }",
    "POS_INVARIANT",
    "C c = new C;",
    "for (int i = 0; i < 1000; i++) c.tick();",
  ],
  [
    "global variables, which each sequence starts afresh",
    "int top, items[10]; void push(int x) pre (top <= 10) { items[top++] = x; }",
    "OUT_OF_BOUNDS",
    "for (int i = 0; i < 11; i++) push(0);",
  ],
  [
    "one object as two arguments",
    `class Set { public: int n; void add(void) { n++; }
      void take(Set other) pre (other != NULL) pos (other.n == initial(other.n)) { n += other.n; } }`,
    "POSCONDITION",
    "Set set2 = new Set;",
    "set2.add();",
    "set2.take(set2);",
  ],
  [
    "NULL, where the program shows that it expects one",
    "class A { public: int n; int f(A a) pre (a != NULL) { return a.n; } int g(A a) { return a.n; } }",
    "VOID_CALL",
    "A a = new A;",
    "a.g(NULL);",
  ],
  [
    "a subclass under its superclass's contract",
    `abstract class Shape { public: deferred int area(void) pos (result >= 0); }
    class Hole: Shape { public: int area(void) { return -1; } }`,
    "POSCONDITION",
    "Hole hole = new Hole;",
    "hole.area();",
  ],
  [
    "`finish`",
    "class V { int *p; public: init() { p = malloc(8); } finish() { free(p + 1); } }",
    "BAD_ADDRESS",
    "V v = new V;",
    "delete v;",
  ],
  [
    "an `init` that fails whatever it is given",
    "class B { public: int n; init(int k) { n = k - k - 1; } invariant: (n >= 0) }",
    "POS_INVARIANT",
    "new B(0);",
  ],
  [
    "an `init` that examines its argument, and lets a wrong one by",
    "class B { public: int n; init(int k) { n = k < -1 ? 0 : k; } invariant: (n >= 0) }",
    "POS_INVARIANT",
    "new B(-1);",
  ],
  [
    "a memory mistake in an `init` that trusts its argument",
    "class B { int *v; public: init(int n) { v = malloc(n); for (int i = 0; i < n; i++) v[i] = 0; } }",
    "OUT_OF_BOUNDS",
    "new B(1);",
  ],
  [
    "a precondition that a `retry` breaks",
    "void f(int x) pre (x < 9) { check 1 (x != 8); } rescue { if (x++ == 8) retry; }",
    "PRECONDITION",
    "f(8);",
  ],
  [
    "another unit, and a `main` that is set aside",
    {
      "app/main.ita": "int main(void) { for (;;) {} }",
      "lib/half.ita": "public: int half(int n) pos (2 * result == n) { return n / 2; }",
    },
    "POSCONDITION",
    '#include "../lib/half.ih"',
    "half(1);",
  ],
];

for (const [name, text, ...expected] of FINDINGS) {
  test(`it finds, and shrinks: ${name}`, async () => assert.equal(await found(text), expected));
}

test("what is no mistake of the routine's gets no report, and the summary says what was not reached", async () => {
  const summary = await summaryOf(`
    struct Node { struct Node *next; };
    abstract class Shape { public: deferred int area(void); }
    class Sized { public: int n; init(int k) { check 1 (k > 0); n = k; } invariant: (n > 0) }
    class Trusting { public: int n; init(int k) { n = k; } invariant: (n > 0) }
    class Roomy { int *v; public: init(int k) { v = malloc(k * sizeof(int)); for (int i = 0; i < k; i++) v[i] = 0; } } class Part { public: int n; finish() {} }
    class Tool {
      typedef struct { int a; } Inner;
      Part part;
    public:
      state open = 0;
      void hold(Part given) { part = given; }
      int use(void) pre (part != NULL) { return part.n; }
      void shut(void) at open {}
      void name(char *out) { strcpy(out, "a name"); }
      void spill(int *out, int many) { for (int i = 0; i < many && i < 900; i++) out[i] = i; }
      void take(int bytes) pre (bytes > 0) { char *p = malloc(bytes); p[0] = 1; free(p); }
      int fib(int k) pre (k >= 0) { return k < 2 ? k : fib(k - 1) + fib(k - 2); }
      void quit(int k) { if (k == 4) exit(1); fclose(fopen("x", "w")); }
      void mended(int k) { check 2 (k != 3); } rescue { k = 0; retry; }
      void never(int x) pre (x > 5 && x < 3) {
        puts("never");
      }
      void inner(Inner i) {}
      void walk(struct Node *node) {}
    }`);
  const reasons = Object.fromEntries(summary.neverCalled.map(({ routine, reason }) => [routine, reason.en]));
  assert.equal(Object.keys(reasons).sort(), ["Shape::area", "Tool::inner", "Tool::never", "Tool::shut", "Tool::walk"]);
  assert.match(reasons["Shape::area"], "object");
  assert.match(reasons["Tool::never"], "precondition");
  assert.match(reasons["Tool::walk"], "struct Node *");
  assert.ok(summary.missedLines.some(({ line }) => line === 22));
  assert.equal([summary.excused, summary.unreproduced], [[{ routine: "new Trusting", code: "POS_INVARIANT" }], 0]);
});

test("a call that never ends is shown, though it is no broken contract", async () => {
  const { givenUp } = await summaryOf("public: int f(int n) { while (n == 1) {} return n; }");
  assert.equal(givenUp, [{ routine: "f", program: "int main(void) {\n    f(1);\n    return 0;\n}\n" }]);
});

const STACK = `class Stack {
    int items[4];
public:
    int count;
    init() {}
    void push(int item) pre (count < 4) pos (count == initial(count) + 1) { items[count++] = item; }
    int pop(void) pre (count >= 0) { return count-- > 0 ? items[count] : 0; }
    invariant: (count >= 0)
}
`;

test("the command prints the error, and alone on standard output a `main` that `run` fails on", async () => {
  const { status, stdout, stderr } = await cruzeiroWith({ "s.ita": STACK }, "test --generate s.ita");
  assert.equal(
    [status, stdout],
    [4, "int main(void) {\n    Stack stack = new Stack;\n    stack.pop();\n    return 0;\n}\n"],
  );
  assert.match(stderr, /^s\.ita:8:5: runtime error: .* \[POS_INVARIANT\]\n[\s\S]*called from <test>:3:/);
  const run = await cruzeiroWith({ "s.ita": STACK + stdout }, "run s.ita");
  assert.equal([run.status, run.stderr.split("\n")[0]], [70, stderr.split("\n")[0]]);
});

test("a seed decides the whole search, and a search that finds nothing proves nothing", async () => {
  await inScratchFolder({ "s.ita": STACK.replace("pre (count >= 0)", "pre (count > 0)") }, async (cwd) => {
    const [text, json] = await Promise.all(
      ["", "--json"].map((flag) => cruzeiro(`test --generate --seed 7 ${flag} s.ita`, { cwd })),
    );
    const { failure, calls, sequences, called } = JSON.parse(json.stdout);
    assert.equal([text.status, json.status, failure, called], [0, 0, null, ["new Stack", "Stack::push", "Stack::pop"]]);
    assert.match(text.stdout, `No failure found in ${calls} calls, made in ${sequences} sequences (seed 7).`);
    assert.not.match(text.stdout, /prov/i);
  });
});

for (const [name, files, line, status, says] of [
  ["a program with errors", { "a.ita": "class A { int n }" }, "a.ita", 1, "a.ita:1:"],
  ["another language", { "a.lgm": "print(1);" }, "a.lgm", 2, "needs an Ita program"],
  ["C", { "a.c": "int f(void) { return 1; }" }, "a.c", 2, "needs an Ita program"],
  ["a program with nothing to call", { "a.ita": "int main(void) { return 0; }" }, "a.ita", 2, "nothing to call"],
  ["contracts that are switched off", { "a.ita": STACK }, "--contracts none a.ita", 2, "no meaning"],
] as const) {
  test(`it refuses ${name}`, async () => {
    const ending = await cruzeiroWith(files, `test --generate ${line}`);
    assert.equal([ending.status, ending.stdout], [status, ""]);
    assert.match(ending.stderr, says);
  });
}

test.run();
