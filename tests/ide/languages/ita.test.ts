/** What an editor does with C and Ita. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkSources } from "../../../src/compiler/check.ts";
import { DEFAULT_OPTIONS } from "../../../src/compiler/options.ts";
import { LANGUAGES } from "../../../src/languages/registry.ts";
import { open } from "../support.ts";

const inC = (text: string) => open({ "main.c": text });
const inIta = (text: string) => open({ "main.ita": text });
const main = (body: string) => `int main(void) {\n    ${body}\n}\n`;

const ACCOUNTS = `class Account friend Auditor {
    int secret;
public:
    int balance;
    init(int opening) { balance = opening; }
    // Takes money out.
    int withdraw(int sum)
        pre (sum > 0)
        pos (result >= 0)
    { balance -= sum; return balance; }
    invariant: (balance >= 0)
}
class Savings: Account {
public:
    init(): Account(0) {}
    int withdraw(int sum) pos (result < 100) { return super.withdraw(sum); }
    invariant: (balance < 100)
}
`;

const STACK = `class Stack<T> {
    T items[8];
public:
    int count;
    init(int first) {}
    T top(void) { return items[count - 1]; }
    void push(T item) { items[count++] = item; }
}
struct point { int x, y; };
`;

const LIST = `typedef struct node {
    int value;
    struct node *next;
} Node;
Node *find(Node *list, int wanted);
`;

const HOVERS: [string, typeof inC, string, string][] = [
  [
    "a function of the library",
    inC,
    `#include <stdio.h>\n${main('pri‸ntf("a");')}`,
    "int printf(const char *format, ...)\nWrites text to the standard output, with each `%` of `format` replaced by an argument.",
  ],
  [
    "a macro",
    inC,
    `// The larger.\n#define MAX(a, b) ((a) > (b) ? (a) : (b))\n${main("return M‸AX(1, 2);")}`,
    "#define MAX(a, b) ((a) > (b) ? (a) : (b))\nThe larger.",
  ],
  ["a macro of the library in Ita", inIta, main("return E‸OF;"), "#define EOF (-1)"],
  [
    "an exception's code",
    inIta,
    main("return VOID_‸CALL;"),
    "#define VOID_CALL (-6)\nA null reference or a deleted object was used.",
  ],
  ["a typedef", inC, `${LIST}No‸de *head;`, "typedef struct node {\n    int value;\n    struct node *next;\n} Node"],
  ["an enumerator", inC, `enum { RED = 4, GREEN };\n${main("return GR‸EEN;")}`, "GREEN = 5"],
  [
    "a parameter written as an array",
    inC,
    "int s‸um(const int values[], int count);",
    "int sum(const int values[], int count)",
  ],
  ["a name in parentheses", inC, main("long total = 0; return (to‸tal);"), "long total"],
  [
    "the overload that is called",
    inIta,
    `int size(int n);\nint size(set s);\n${main("return si‸ze({1});")}`,
    "int size(set s)",
  ],
  [
    "a member of an instance",
    inIta,
    STACK + main("Stack<double> s; return s.t‸op();"),
    "double Stack<double>::top(void)",
  ],
  [
    "a member of a generic class that has no instance",
    inIta,
    STACK.replace("return items", "return it‸ems"),
    "T Stack<T>::items[8]",
  ],
  [
    "a method with inherited clauses",
    inIta,
    ACCOUNTS + main("Savings s; return s.with‸draw(1);"),
    "int Savings::withdraw(int sum)\nPrecondition, from Account: pre (sum > 0)\nPostcondition, from Account: pos (result >= 0)\nPostcondition: pos (result < 100)",
  ],
  [
    "a class with an inherited invariant",
    inIta,
    `${ACCOUNTS}Sav‸ings s;`,
    "class Savings: Account\nInvariant, from Account: invariant: (balance >= 0)\nInvariant: invariant: (balance < 100)",
  ],
  ["a name after a missing header", inC, `#include "gone.h"\n${main("double rate = 1; return ra‸te;")}`, "double rate"],
  ["a name after a bad token", inC, main("double rate = @;\n    return ra‸te;"), "double rate"],
];

for (const [what, dialect, text, expected] of HOVERS) {
  test(`hover on ${what}`, async () => assert.is((await dialect(text)).hover(), expected));
}

test("a call leads past the prototype to the definition in another file", async () => {
  const files = {
    "main.c": `#include "sum.h"\n${main("return s‸um(1);")}`,
    "sum.h": "int sum(int n);",
    "sum.c": '#include "sum.h"\nint sum(int n) { return n; }',
  };
  assert.equal(await (await open(files)).definitions(), ["sum.c:2:5"]);
  assert.equal(await (await open(files)).references(), ["main.c:3:12", "sum.c:2:5", "sum.h:1:5"]);
});

test("an include and a name of the library lead to their files", async () => {
  assert.equal(await (await open({ "main.ita": '#include "b‸ox.ih"', "box.ita": "" })).definitions(), ["box.ita:1:1"]);
  assert.equal(await (await inC("#include <std‸io.h>")).definitions(), ["<stdio.h>:1:1"]);
  assert.match((await (await inIta(main('return str‸len("a");'))).definitions())[0], /^<string\.h>:/);
});

test("a standard class's method shows its comment and contract, leads to its source, and cannot be renamed", async () => {
  const editor = await inIta(`#include <Stack.ih>\n${main("Stack<int> s = new Stack<int>; return s.t‸op();")}`);
  assert.match(editor.hover(), /^int Stack<int>::top\(void\)\nThe newest item\..*pre \(count > 0\)/s);
  assert.match((await editor.definitions())[0], /^<Stack\.ita>:\d+:7$/);
  assert.type(await editor.rename("peek"), "string");
});

test("completion offers the public members of a standard class", async () => {
  const editor = await inIta(`#include <Stack.ih>\n${main("Stack<int> s = new Stack<int>; s.‸")}`);
  assert.equal((await editor.completions()).toSorted(), ["clear", "count", "empty", "pop", "push", "top"]);
});

test("a method leads to its body outside the class", async () => {
  const editor = await inIta(
    `class A { public: int get(void); }\nint A::get(void) { return 1; }\n${main("A a; return a.g‸et();")}`,
  );
  assert.equal(await editor.definitions(), ["main.ita:2:8"]);
});

/** Each `old` becomes `renamed`, and each `OLD` is another symbol of the same name, which stays. */
const RENAMES: [string, typeof inC, string][] = [
  [
    "a macro, in conditions and other macros too",
    inC,
    "#ifndef old\n#define ‸old 4\n#else\n#define old 5\n#endif\n#define TWICE (2 * old)\nint a[TWICE + old];\n#undef old\n",
  ],
  ["a macro's parameter", inC, "#define SQUARE(‸old) ((old) * (old))\nint OLD = SQUARE(2);"],
  ["a macro's argument", inC, `#define TWICE(x) ((x) + (x))\n${main("int ‸old = 1; return TWICE(old);")}`],
  [
    "a field, and not a tag or a label",
    inC,
    `struct OLD { int ‸old; } s = { .old = 1 };\n${main("goto OLD; OLD: return s.old;")}`,
  ],
  ["a parameter of an old-style definition", inC, "int f(old) int ‸old; { return old; }"],
  [
    "a name in a branch of _Generic that is not chosen",
    inC,
    main("int ‸old = 1; return _Generic(1, int: 0, default: old);"),
  ],
  [
    "a method with its redefinitions and variants",
    inIta,
    "class A { public: state on = 1; state off = 0; void ‸old(void) at on {} void old(void) at off {} }\nclass B: A { public: void old(void) { super.old(); } void OLD(set s) {} }",
  ],
  [
    "a class, as a friend and a superclass",
    inIta,
    "class old;\nclass A friend old {}\nclass ‸old { public: init() {} }\nclass B: old { public: init(): old() {} }",
  ],
  [
    "a generic parameter, in an external method too",
    inIta,
    "class A<‸old> { public: old get(old x); }\nold A<old>::get(old x) { return x; }",
  ],
];

for (const [what, dialect, text] of RENAMES) {
  test(`renaming ${what}`, async () => {
    const result = await (await dialect(text.replaceAll("OLD", "old"))).rename("renamed");
    assert.equal(
      typeof result === "string" ? result : Object.values(result)[0],
      text.replace("‸", "").replaceAll("old", "renamed").replaceAll("OLD", "old"),
    );
  });
}

const REFUSALS: [string, RegExp][] = [
  ["int ma‸in(void) { return 0; }", /the program starts there/],
  [`int t‸op;\n#define POP() (--top)\n${main("return POP();")}`, /macro/],
  ["#define COUNTED(name) int name, name##_count\nCOUNTED(it‸em);", /with `##`/],
  [`#include <stdio.h>\n${main('pu‸ts("a");')}`, /library/],
  ["int le‸vel;\n#if 0\nint other = level;\n#endif", /not checked/],
  ["#pragma import\ndouble n‸ow(void);", /the host supplies it/],
];

for (const [text, reason] of REFUSALS) {
  test(`renaming is refused: ${reason.source}`, async () =>
    assert.match(String(await (await inC(text)).rename("renamed")), reason));
}

const MEMBERS: [string, typeof inC, string, string[]][] = [
  ["a chain of pointers", inC, LIST + main("Node *list;\n    find(list, 1)->next->‸"), ["value", "next"]],
  ["a cast", inC, LIST + main("void *any;\n    ((Node *)any)->‸"), ["value", "next"]],
  ["a pointer after a dot", inC, LIST + main("Node *list;\n    list.‸"), []],
  ["a designator", inC, `${LIST}Node first = { .‸ };`, ["value", "next"]],
  ["a struct of the library", inC, `#include <stdlib.h>\n${main("div(7, 2).‸")}`, ["quot", "rem"]],
  ["a condition that is not closed", inC, `${LIST}int main(void) {\n    for (Node *n = 0; n->‸`, ["value", "next"]],
  [
    "the argument of a macro that is not closed",
    inC,
    `#include <assert.h>\n${LIST}${main("Node all[2];\n    assert(all[0].‸")}`,
    ["value", "next"],
  ],
  ["an object, from outside", inIta, ACCOUNTS + main("Savings s;\n    s.‸"), ["withdraw", "balance"]],
  [
    "an object, from a friend",
    inIta,
    `${ACCOUNTS}class Auditor {\n    int look(Account a) {\n        return a.‸\n    }\n}`,
    ["secret", "balance", "withdraw"],
  ],
  [
    "self",
    inIta,
    "class A {\n    int own;\n    void f(void) {\n        self.‸\n    }\n    int later;\n}",
    ["own", "f", "later"],
  ],
  ["a result of a generic type", inIta, STACK + main("Stack<struct point> s;\n    s.top().‸"), ["x", "y"]],
  ["a precondition", inIta, `${ACCOUNTS}void pay(Account a) pre (a.‸) {\n}`, ["balance", "withdraw"]],
];

for (const [what, dialect, text, expected] of MEMBERS) {
  test(`members of ${what}`, async () => assert.equal(await (await dialect(text)).completions(), expected));
}

const NAMES: [string, typeof inC, string, string[], string[]][] = [
  [
    "in C",
    inC,
    `#include <stdio.h>\n#define SIZE 4\nint before;\n${main("int local;\n    { int inner; }\n    ‸\n    int later;")}int after;`,
    ["local", "before", "SIZE", "printf", "EOF", "FILE"],
    ["inner", "later", "after", "strlen"],
  ],
  [
    "in a function that is cut",
    inC,
    "int sum(int count) {\n    for (int i = 0; i < count; i++) {\n        // so far\n        ‸",
    ["i", "count", "sum"],
    [],
  ],
  [
    "in a method",
    inIta,
    `int global;\n${ACCOUNTS.replace("return super", "‸\nreturn super")}`,
    ["sum", "balance", "self", "Account", "strlen", "clone"],
    ["global", "secret", "result"],
  ],
  [
    "in a rescue block",
    inIta,
    "void f(void) { int tries = 0; }\nrescue {\n    ‸\n}",
    ["tries", "exception", "PRECONDITION"],
    [],
  ],
];

for (const [where, dialect, text, offered, withheld] of NAMES) {
  test(`names ${where}`, async () => {
    const names = await (await dialect(text)).completions();
    assert.equal(
      [...offered, ...withheld].filter((name) => names.includes(name)),
      offered,
    );
  });
}

const SIGNATURES: [typeof inC, string, string][] = [
  [inC, `#include <stdio.h>\n${main('printf("%d", ‸')}`, "int printf(const char *format, «...»)"],
  [inC, `#define MAX(a, b) a\n${main("MAX(1, ‸")}`, "#define MAX(a, «b») a"],
  [inC, `typedef int (*Test)(char *, long);\n${main("Test test;\n    test(0, ‸")}`, "int (*test)(char *, «long»)"],
  [inIta, ACCOUNTS + main("Account a = new Account(‸"), "Account::init(«int opening»)"],
  [inIta, STACK + main("Stack<set> s;\n    s.push(‸"), "void Stack<set>::push(«set item»)"],
  [inIta, STACK + main("Stack<set> s = new Stack<set>(‸"), "Stack<T>::init(«int first»)"],
];

for (const [dialect, text, expected] of SIGNATURES) {
  test(`signature ${expected}`, async () => assert.is((await dialect(text)).signature(), expected));
}

test("the outline nests members, and leaves out locals", async () => {
  const editor = await inIta(
    `#define SIZE 8\n${STACK}enum colour { RED };\nint a, b;\n${main("int local = 0; return local;")}`,
  );
  assert.equal(editor.outline(), [
    ...[
      "macro SIZE",
      "class Stack",
      "  field items",
      "  field count",
      "  constructor init",
      "  method top",
      "  method push",
    ],
    ...[
      "struct point",
      "  field x",
      "  field y",
      "enum colour",
      "  enumerator RED",
      "variable a",
      "variable b",
      "function main",
    ],
  ]);
});

test("a part is not blamed for what other files may define, but a slip is still one", async () => {
  assert.equal((await open({ "list.h": `${LIST}extern int count;` })).problems(), []);
  assert.equal((await inIta("int other(void);\nint f(void) { return other(); }")).problems(), []);
  assert.equal((await inC("int f(void) { return elsewhere(); }")).problems(), ["1 implicit-declaration"]);
  assert.equal((await inC('#include <stdio.h>\nint f(void) { return pritnf("a"); }')).problems(), [
    "2 undeclared-name",
  ]);
  assert.equal((await inC("static int g(void);\nint f(void) { return g(); }")).problems(), ["2 never-defined"]);
});

test("a header may hold classes, and may lean on what its includers declare", async () => {
  assert.equal((await open({ "box.h": "class Box { public: int count; }" })).problems(), []);
  const sources = { language: LANGUAGES[0], paths: ["log.h"], read: () => "void note(FILE *log, Entry entry);" };
  const { diagnostics } = await checkSources(sources, DEFAULT_OPTIONS, { isPart: true });
  assert.equal(
    diagnostics.map(({ severity, message }) => `${severity} ${message.code}`),
    ["warning missing-include", "warning unknown-type"],
  );
});

/** `«wrong¦mended»` marks what the fix changes. */
const FIXES: [typeof inC, string][] = [
  [inC, `/* A greeting. */\n«¦#include <stdio.h>\n»#include <math.h>\n${main('puts("a");')}`],
  [inC, "#include <«studio¦stdio».h>\n"],
  [inC, `«¦static void greet(int);\n\n»// The start.\n${main("greet(1);")}static void greet(int times) {}`],
  [inC, main("int count = 0; return sizeof(«cuont¦count») + «cuont¦count»;")],
  [inC, "struct point { int x; };\nint f(struct «piont¦point» *p) { return p->x; }"],
  [inC, "struct point { int x; };\n«¦struct »point origin;"],
  [inC, "struct point { int x; }«¦;»\nint count;"],
  [inC, "«void¦int» main(void) {}"],
  [inIta, main('printf("100%% %s %5«d¦f»", "a", 2.5);')],
  [inIta, main('int n; scanf("%d", «¦&»n);')],
  [inIta, main("char line[80]; «gets(line)¦fgets(line, sizeof line, stdin)»;")],
  [inIta, 'int f(char *s) { return «s == "a"¦strcmp(s, "a") == 0»; }'],
  [inIta, "int f(char c) { return c == «\"a\"¦'a'»; }"],
  [inIta, "int f(int *p) { return «p + 1¦*(p + 1)»; }"],
  [inIta, "int f(int n) { return 0 < n«¦ && n» < 9; }"],
  [inIta, "int f(int n) { n «:=¦=» 1; return n; }"],
  [inIta, "void f(int a, int b) { if «¦(»(a) && (b)«¦)» { return; } }"],
  [inIta, "int f(int n, set s) { return «¦(»n in s«¦)» && n; }"],
  [inIta, "class A { public: int n; }\nint f(A a) { return a«->¦.»n; }"],
  [inIta, "class A {}\nclass B: A {}\nB f(A a) { return «¦(B) »a; }"],
  [inIta, "«¦abstract »class A { public: deferred void f(void); }"],
  [inIta, "class A { int n; public: init(int n) { «¦self.»n = n; } }"],
  [inIta, "class A { public: «A¦init»(int n) {} }"],
];

for (const [dialect, text] of FIXES) {
  const [wrong, mended] = ["$1", "$2"].map((side) => text.replace(/«([^¦]*)¦([^»]*)»/g, side));
  test(`the fix ${JSON.stringify(/«.*»/s.exec(text)?.[0])}`, async () =>
    assert.is((await dialect(wrong)).fixed(), mended));
}

test.run();
