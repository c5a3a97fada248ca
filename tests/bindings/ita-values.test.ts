import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertRefuses, builtOnce, generate, thrownBy } from "./library.ts";

const SOURCE = `
int hidden(void) { return 1; }
const char *kept;
public:
typedef struct { int x, y; } Point;
struct Person { char name[8]; const char *motto; set days; Point home; double marks[2]; };
struct Node { int value; struct Node *next; };
union Either { int i; float f; };
int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
unsigned flip(unsigned bits) { return ~bits; }
long twice(long n) { return 2 * n; }
unsigned long all(void) { return -1; }
float third(float x) { return x / 3; }
signed char next(signed char c) { return c + 1; }
_Bool negate(_Bool b) { return !b; }
int area(int side) { return side * side; }
int area(int width, int height) { return width * height; }
int size(const char *text) { return text ? strlen(text) : -1; }
int size(set members) { int n = 0, i; for (i = 0; i < 300; i++) n += (i in members); return n; }
const char *join(const char *a, const char *b, const char *c) {
  static char joined[100];
  sprintf(joined, "%s%s%s", a, b, c);
  return joined;
}
const char *swap(const char *text) { const char *old = kept; kept = text; return old; }
set common(set a, set b) { return a * b; }
set grow(set a) { a += {7}; return a; }
double sum(const double *values, int count) { double s = 0; while (count--) s += values[count]; return s; }
void scale(int values[], int count, int by) { while (count--) values[count] *= by; }
void widen(long *out) { out[0] = 1L << 40; }
int same(int *a, int *b) { return a == b; }
void shout(char *text) { for (; *text; text++) *text = toupper(*text); }
void wipe(void *bytes, int count) { memset(bytes, 0, count); }
int hog(int *out, int megabytes) { char *p = malloc(megabytes << 20); out[0] = 42; return p != NULL; }
int *squares(int count) { int *p = malloc(4 * count); while (count--) p[count] = count * count; return p; }
Point middle(Point a, Point b) { Point m = {(a.x + b.x) / 2, (a.y + b.y) / 2}; return m; }
void move(Point *p) { p->x++; }
struct Person older(struct Person p) { p.days += {200}; p.marks[1] = 9.5; return p; }
struct Node *push(struct Node *list, int value) {
  struct Node *node = malloc(sizeof *node);
  node->value = value; node->next = list;
  return node;
}
int total(struct Node *list) { return list ? list->value + total(list->next) : 0; }
int count(int n, ...) { return n; }
int either(union Either e) { return e.i; }
void greet(const char *name) { printf("Hi, %s", name); fprintf(stderr, "psst"); }
int ask(void) { int n; scanf("%d", &n); return n; }
int then(void) { return 1; }
int memory(void) { return 2; }
int _start(void) { return 3; }
`;
const built = builtOnce({ "values.ita": SOURCE });
const load = async (options?: object) => (await built()).default(options);

test("only public functions are exported, whatever their names", async () => {
  const library = await load();
  assert.equal([library.hidden, library.count, library.either], [undefined, undefined, undefined]);
  assert.equal([library.then_(), library.memory(), library._start(), library.gcd.name], [1, 2, 3, "gcd"]);
});

test("numbers cross as numbers, and long as bigint", async () => {
  const { gcd, flip, twice, all, third, next, negate } = await load();
  assert.equal([gcd(12, 18), flip(0), flip(0xffffffff), next(127)], [6, 0xffffffff, 0, -128]);
  assert.equal([twice(2n ** 61n), twice(21), all()], [2n ** 62n, 42n, 2n ** 64n - 1n]);
  assert.equal([third(1), negate(false), negate(true)], [Math.fround(1 / 3), true, false]);
  assert.equal([1, 2].map(flip), [0xfffffffe, 0xfffffffd]);
});

test("a wrong argument is a TypeError that names the parameter", async () => {
  const { gcd, flip, twice, next, common, sum, join, middle, negate } = await load();
  for (const wrong of ["3", 1.5, 2 ** 31, Number.NaN, 3n, null, undefined, {}, Symbol("3")])
    assertRefuses(() => gcd(1, wrong), "gcd: `b` must be an integer");
  assertRefuses(() => flip(-1), "`bits`");
  assertRefuses(() => next(128), "`c`");
  assertRefuses(() => negate(1), "`b`");
  for (const wrong of [2n ** 63n, 2 ** 53, "1"]) assertRefuses(() => twice(wrong), "`n`");
  for (const wrong of [[1], new Set([-1]), new Set([2 ** 24]), null])
    assertRefuses(() => common(new Set(), wrong), "`b`");
  assertRefuses(() => sum(new Int32Array(2), 2), "`values` must be a Float64Array");
  assertRefuses(() => join("a", "b\0", "c"), "`b`");
  assertRefuses(() => middle({ x: 1, y: 1 }, { x: 1 }), "`b`");
});

test("overloads are chosen by the number of arguments, and by their types", async () => {
  const { area, size } = await load();
  assert.equal([area(3), area(3, 4), size("ação"), size(null), size(new Set([1, 299]))], [9, 12, 6, -1, 2]);
  assertRefuses(() => area(), "(side) or (width, height)");
  assertRefuses(() => area(1, "2"), "`height`");
  assertRefuses(() => size(1), "`members`");
});

test("converting one argument never lets the collector take an earlier one", async () => {
  const { join, common, swap } = await load();
  assert.is(join("\uFEFFum ", "dois ", "três 🌟"), "\uFEFFum dois três 🌟");
  assert.equal([...common(new Set([1, 5, 200, 9000]), new Set([200, 5, 6]))], [5, 200]);
  assert.is(swap("first"), null);
  join("a", "b", "c");
  assert.is(swap("second"), "first");
});

test("sets are values", async () => {
  const { grow } = await load();
  const given = new Set([1]);
  assert.equal([[...grow(given)], [...given], [...grow(new Set())]], [[1, 7], [1], [7]]);
  assert.ok(grow(new Set([2 ** 24 - 1])).has(2 ** 24 - 1));
});

test("arrays are lent, and what the function wrote comes back", async () => {
  const { sum, scale, widen, same, shout, wipe } = await load();
  assert.equal([sum(Float64Array.of(1.5, 2), 2), sum([1, 2, 3], 3), sum(new Float64Array(0), 0)], [3.5, 6, 0]);
  const [typed, plain, long] = [Int32Array.of(1, 2, 3, 4), [1, 2], new BigInt64Array(1)];
  scale(typed.subarray(1, 3), 2, 10);
  scale(plain, 2, 3);
  widen(long);
  assert.equal([[...typed], plain, long[0]], [[1, 20, 30, 4], [3, 6], 2n ** 40n]);
  assert.equal([same(typed, typed), same(typed, typed.slice())], [1, 0]);
  const text = Buffer.from("abc\0");
  shout(text);
  wipe(typed, 4);
  assert.equal([String(text), typed[0], typed[1]], ["ABC\0", 0, 20]);
});

test("memory growth breaks no view", async () => {
  const { hog, squares, join } = await load();
  const [out, before] = [new Int32Array(1), squares(4).read(4)];
  assert.equal([hog(out, 64), out[0], [...before], join("a", "b", "c")], [1, 42, [0, 1, 4, 9], "abc"]);
});

test("structs are plain objects", async () => {
  const { middle, move, older } = await load();
  const point = middle({ x: 0, y: 2 }, { x: 4, y: 8 });
  move(point);
  assert.equal(point, { x: 3, y: 5 });
  const person = { name: "Ana", motto: "go", days: new Set([1]), home: point, marks: [7, 8] };
  assert.equal(older(person), { ...person, days: new Set([1, 200]), marks: Float64Array.of(7, 9.5) });
  assertRefuses(() => older({ ...person, name: "Anastácia" }), "`p`");
});

test("other pointers are handles, which keep their type", async () => {
  const { push, total, squares, scale } = await load();
  const list = push(push(null, 1), 2);
  assert.equal([total(list), list.read(1)[0].value], [3, 2]);
  const numbers = squares(3);
  numbers.write([5]);
  scale(numbers, 3, 2);
  assert.equal([...numbers.read(3)], [10, 2, 8]);
  assertRefuses(() => total(numbers), "`list`");
  assertRefuses(() => numbers.read(2 ** 40), "`length`");
});

test("output arrives before the call returns, and input is read", async () => {
  const written: string[] = [];
  const onStdout = (text: string) => written.push(text);
  const { greet, ask, sum } = await load({ onStdout, onStderr: onStdout, stdin: "4 5" });
  assert.is(thrownBy(() => sum(null, 1)).code, "NULL_POINTER");
  greet("Zé");
  assert.equal([written.sort(), ask(), ask()], [["Hi, Zé", "psst"], 4, 5]);
});

test("a C file exports what is not static, and the module alone needs only WASI", async () => {
  const source = "static int one(void) { return 1; } int more(n) int n; { return n + one(); }";
  const module = new WebAssembly.Module((await generate({ "more.c": source })).wasm as Uint8Array<ArrayBuffer>);
  const { WASI } = await import("node:wasi");
  const wasi = new WASI({ version: "preview1" });
  const instance = new WebAssembly.Instance(module, wasi.getImportObject() as WebAssembly.Imports);
  wasi.initialize(instance);
  assert.equal([(instance.exports.more as (n: number) => number)(4), instance.exports.one], [5, undefined]);
});

test.run();
