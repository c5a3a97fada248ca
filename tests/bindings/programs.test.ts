/** `--emit js` for whole programs, and the generated files as files. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret, run } from "../../src/index.ts";
import { cruzeiro, Session } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { generate, importText, typeCheck } from "./library.ts";
import { BOL, LINGMAS, LL, SUPERNOVA } from "./samples.ts";

const node = (cwd: string, words: string[], stdin = "") =>
  new Session([process.execPath, ...words], { cwd }).finish(stdin);

const IMPORTING = `
class Note { public: int pitch; init(int p) { pitch = p; } int higher(int by) pre (by > 0) { return pitch + by; } };
#pragma import
const char *play(Note note, const char *name);
#pragma import
long now(void);
int main(void) { printf("%s %ld", play(new Note(60), "dó"), now()); return 3; }`;

test("a program's imports take and give converted values", async () => {
  const { default: run } = await importText(
    (await generate({ "main.ita": IMPORTING }, { library: false, gcStress: true })).js,
  );
  const playing = (by: number) => (note: { higher(by: number): number }, name: string) => `${name} ${note.higher(by)}`;
  const { exitCode, stdout } = await run({ imports: { play: playing(2), now: () => 1.9 } });
  assert.equal([exitCode, stdout], [3, "dó 62 1"]);
  assert.match((await run({ imports: { play: playing(0), now: Date.now } })).stderr, /^main.ita:2:.*\[PRECONDITION\]/);
  assert.match((await run()).stderr, /^main.ita:7:.*`play` \[HOST_ERROR\]/);
});

test("node runs a generated program as a command, with a deep stack, input, arguments and files", async () => {
  const source = `int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1) % 1000000; }
    int main(int count, char **words) {
      int n;
      scanf("%d", &n);
      printf("%d %s %c", depth(n), words[count - 1], fgetc(fopen("data.txt", "r")));
      return 4;
    }`;
  const { js } = await generate({ "deep.ita": source }, { library: false });
  await inScratchFolder(
    { "a folder/renamed.mjs": js, "data.txt": "x", "user.mjs": 'import "./a folder/renamed.mjs";' },
    async (cwd) => {
      const { status, stdout, stderr } = await node(cwd, ["a folder/renamed.mjs", "one", "--two"], "200000");
      assert.equal([status, stdout, stderr], [4, "200000 --two x", ""]);
      assert.is((await node(cwd, ["user.mjs"])).stdout, "");
    },
  );
});

test("an LL program's JavaScript goes into the generated file, or is imported by it", async () => {
  const files = {
    "my #1/Main.ll": `linking module Main is from IO import all; export Twice;
      function Twice(n) is 'twice();' endfunction;
      procedure Say(text) is 'console.log(text + "</script>");' endprocedure
      begin WriteLn(Twice(21)); Say("hi") endmodule`,
    "my #1/Main.mjs": "export const twice = (n) => 2 * n;",
  };
  await inScratchFolder(files, async (cwd) => {
    assert.is((await cruzeiro(["build", "--emit", "js", "my #1/Main.ll"], { cwd })).stderr, "");
    assert.is((await node(cwd, ["wasm-out/Main.mjs"])).stdout, "42\nhi</script>\n");
    const refused = await cruzeiro(["build", "--emit", "js", "-o", "my #1/", "my #1/Main.ll"], { cwd });
    assert.equal([refused.status, readFileSync(join(cwd, "my #1/Main.mjs"), "utf8")], [2, files["my #1/Main.mjs"]]);
  });
});

test("an LL library may have JavaScript of its own, and outlives its exceptions", async () => {
  const files = {
    "Lib.ll": "linking module Lib is export Root; function Root(n) is 'root();' endfunction endmodule",
    "Lib.mjs": 'export function root(n) { if (n < 0) throw new Error("negative"); return Math.sqrt(n); }',
  };
  await inScratchFolder({ ...files, "out.mjs": (await generate(files)).js }, async (folder) => {
    const { Root } = await (await import(pathToFileURL(join(folder, "out.mjs")).href)).default();
    assert.throws(() => Root(-1), /negative.*HOST_ERROR/);
    assert.is(Root(49), 7);
  });
});

test("generated code evaluates no strings, and names stay text", async () => {
  const name = 'a"*/\u2028</script>.c';
  for (const library of [true, false]) {
    const { js, declarations } = await generate({ [name]: "int main(void) { return 5; }" }, { library, level: 0 });
    assert.not.match(js.replace(/wasm: ".*"/, "") + declarations, /\beval\b|\bFunction\(|\brequire\(|<\/script|\u2028/);
    const made = await (await importText(js)).default();
    assert.is(library ? made.main() : made.exitCode, 5);
  }
});

const AWKWARD = `public:
class Set { public: int constructor; int function(int var, int this) { return var; } };
class Library: Set { public: Set prototype(Set) ; };
Set Library::prototype(Set other) { return other; }
abstract class Base { public: deferred int size(); };
struct Promise { int debugger; double *await; };
struct Promise make(const char *let, long yield, unsigned char *bytes, void *any, int (*f)(int)) {
  struct Promise made = {1, NULL};
  return made;
}`;

const TYPED_USE = `
import awkward from "./awkward.mjs";
import bol from "./bol.mjs";
import lingmas from "./lingmas.mjs";
import ll from "./ll.mjs";
import program from "./program.mjs";
import supernova, { ContractError, release } from "./supernova.mjs";
const ita = await awkward();
const set: InstanceType<typeof ita.Set> = new ita.Library();
const read: Float64Array | undefined = ita.make("", 1n, new Uint8Array(1), new Int32Array(1), null).await?.read(1);
const unknown: unknown = set;
if (unknown instanceof ita.Base) unknown.size();
// @ts-expect-error attributes are read-only
set.constructor = 1;
// @ts-expect-error an abstract class has no constructor
new ita.Base();
// @ts-expect-error a superclass does not fit its subclass
const library: InstanceType<typeof ita.Library> = new ita.Set();
const square = new (await supernova()).Square(2);
release(square.narrow(square) ?? square.measure());
// @ts-expect-error a string is no integer
new (await bol()).Counter().add("1");
const color: "red" | "green" = (await lingmas()).other("red");
const text: string = (await ll()).Meters.New(1).Show();
const { signal } = new AbortController();
const status: number = (await program({ signal, imports: { play: (note) => String(note?.pitch) } })).exitCode;
const code = (error: unknown): string => (error instanceof ContractError ? error.code : "");
`;

test("the declarations of every language pass tsc --strict, and refuse wrong uses", async () => {
  const sources = {
    "awkward.ita": AWKWARD,
    "bol.bol": BOL,
    "lingmas.lgm": LINGMAS,
    "ll.ll": LL,
    "supernova.sn": SUPERNOVA,
    "program.ita": IMPORTING,
  };
  const files: Record<string, string> = { "use.mts": TYPED_USE };
  for (const [path, text] of Object.entries(sources)) {
    const { declarations } = await generate({ [path]: text }, { level: 0, library: path !== "program.ita" });
    files[path.replace(/\..*/, ".d.mts")] = declarations;
  }
  assert.is(await typeCheck(files), "");
});

const CHATTY = `#pragma import
const char *ask(const char *question, set choices, _Bool isLast, unsigned most);
#pragma import
int tick(void);
int main(void) { printf("%s %d", ask("qual é?", {1, 2}, 1, -1), tick()); }`;

test("an import has the same types through `run` and `interpret`", async () => {
  const files = { "main.ita": CHATTY };
  const { wasm } = await compile({ files });
  for (const start of [(options: object) => run(wasm, options), (options: object) => interpret({ files }, options)]) {
    const given: unknown[] = [];
    const { stdout } = await start({
      imports: { ask: (...values: unknown[]) => given.push(...values) && "é 2", tick() {} },
    });
    assert.equal([stdout, given], ["é 2 0", ["qual é?", new Set([1, 2]), true, 2 ** 32 - 1]]);
  }
});

test.run();
