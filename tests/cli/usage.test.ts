import { readFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { COMMANDS } from "../../src/cli/commands.ts";
import { Refusal } from "../../src/cli/failure.ts";
import { runCommandLine } from "../../src/cli/parser.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith } from "./command.ts";
import { HELLO, WRONG } from "./samples.ts";

const test = suite("usage");

const FILES = {
  "hello.c": HELLO,
  "notes.doc": "text",
  "saved.sn.txt": "text",
  "a.bol": "begin\nend\n",
  "bad.wasm": "text",
};

/** A command line, in which `@` is the folder of `FILES`, and what its refusal says. */
const REFUSALS: readonly (readonly [line: string, says: string])[] = [
  ["biuld @/hello.c", "did you mean `build`?"],
  ["help biuld", "did you mean `build`?"],
  ["hello.c", "`cruzeiro run hello.c`"],
  ["run", "name a source file"],
  ["explain one two", "too many arguments"],
  ["explain PROTOTYPE_CICLE", "did you mean `PROTOTYPE_CYCLE`?"],
  ["run --interpert @/hello.c", "did you mean `--interpret`?"],
  ["run @/hello.c -n", "own options go after `--`"],
  ["run --interpret=yes @/hello.c", "takes no value"],
  ["run --emit wat @/hello.c", "write it after `cruzeiro build`"],
  ["--interpret run @/hello.c", "write it after `cruzeiro run`"],
  ["build @/hello.c -o", "needs a value"],
  ["build @/hello.c --output=", "needs a value"],
  ["build -O4 @/hello.c", "0, 1, 2, 3 or s, not `4`"],
  ["build --emit wasm,exe @/hello.c", "not `wasm,exe`"],
  ["build --emit header @/a.bol", "no header"],
  ["check --lang java @/hello.c", "not `java`"],
  ["check --locale fr @/hello.c", "en or pt"],
  ["check -D 1x @/hello.c", "NAME=VALUE"],
  ["check --contracts some @/hello.c", "all, pre or none"],
  ["check -std=c++17 @/hello.c", "not `c++17`"],
  ["check -funsigned-char @/hello.c", "`-funsigned-char` is not supported"],
  ["build -fno-strict-aliasing @/hello.c", "`-fno-strict-aliasing` is not supported"],
  ["run @/hello.c -lm -lpthread", "`-lpthread` is not supported"],
  ["run -pthread @/hello.c", "`-pthread`"],
  ["build -Wp,-DN=1 @/hello.c", "`-Wp,-DN=1` is not supported"],
  ["run --env HOME @/hello.c", "NAME=VALUE, not `HOME`"],
  ["run --env =1 @/hello.c", "NAME=VALUE"],
  ["run --max-memory 0 @/hello.c", "from 1 to 4096"],
  ["run --max-memory 1GB @/hello.c", "from 1 to 4096"],
  ["run --timeout -1 @/hello.c", "above zero"],
  ["bench --runs 0 @/hello.c", "from 1 to"],
  ["run --dir @/nowhere @/hello.c", "a folder that exists"],
  ["run --dir @/hello.c @/hello.c", "a folder that exists"],
  ["check @/nowhere/main.c", "no such file"],
  ["check @/hello", "hello.c`?"],
  ["check @/helo.c", "hello.c`?"],
  ["check @/saved.sn", "saved.sn.txt`?"],
  ["check @", "it is a folder"],
  ["check @/notes.doc", "names no language"],
  ["run @/hello.c 3 4", "arguments after `--`"],
  ["check @/hello.c @/a.bol", "not in the same language"],
  ["check @/bad.wasm", "a built module"],
  ["run --interpret @/bad.wasm", "a built module"],
  ["run @/bad.wasm", "not a WebAssembly module"],
];

for (const [line, says] of REFUSALS) {
  test(`cruzeiro ${line} is refused`, () =>
    inScratchFolder(FILES, async (folder) => {
      const words = line.split(" ").map((word) => word.replace("@", folder));
      const refusal = await runCommandLine(words).catch((error) => error);
      assert.instance(refusal, Refusal);
      assert.is(refusal.status, 2);
      assert.match(`${refusal.wording.en}; ${refusal.wording.help?.en}`, says);
    }));
}

test("a refusal is one line on standard error, with status 2", async () => {
  const { status, stdout, stderr } = await cruzeiroWith({}, ["run", "a\x1b[2J.c"]);
  assert.equal([status, stdout], [2, ""]);
  assert.is(stderr, "a\ufffd[2J.c: error: cannot read it: there is no such file or folder\n");
});

test("--version is the package's", async () => {
  const { status, stdout } = await cruzeiro("--version");
  assert.equal([status, stdout], [0, `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`]);
});

test("with no command, the overview goes to standard error", async () => {
  const { status, stdout, stderr } = await cruzeiro("");
  assert.equal([status, stdout], [2, ""]);
  for (const { name } of COMMANDS) assert.match(stderr, `cruzeiro ${name}`);
});

test("help is in the user's language, with examples", async () => {
  const { status, stdout } = await cruzeiro("build --help", { env: { LANG: "pt_BR.UTF-8" } });
  assert.is(status, 0);
  assert.match(stdout, /^Uso: cruzeiro build \[opções\] <arquivos...>[\s\S]*Exemplos:\n {2}cruzeiro build/);
  assert.not.match(stdout, /\b(the|file|Options|default)\b/);
});

test("the manual has every command and option", () => {
  const manual = readFileSync(join("docs", "commands.md"), "utf8");
  for (const { name, options } of COMMANDS) {
    assert.match(manual, `\`cruzeiro ${name}`);
    for (const { flags } of options) assert.match(manual, `\`${/^[\w-]+/.exec(flags)?.[0]}`);
  }
});

test("--locale comes before LC_ALL, and LC_ALL before LANG; the codes stay the same", async () => {
  const env = { LC_ALL: "pt_BR.UTF-8", LANG: "en_US.UTF-8" };
  const portuguese = await cruzeiroWith({ "a.c": WRONG }, "check a.c", { env });
  const english = await cruzeiroWith({ "a.c": WRONG }, "check a.c --locale=en", { env });
  for (const { stderr } of [portuguese, english]) assert.match(stderr, /^a\.c:5:10: error: .* \[undeclared-name\]\n/);
  assert.match(portuguese.stderr, "não");
  assert.not.match(english.stderr, "não");
});

test("explain takes a code as it was copied, and shows the language asked for", async () => {
  const { status, stdout } = await cruzeiro("explain [division-by-zero] --lang sn --locale pt");
  assert.is(status, 0);
  assert.match(stdout, /^DIVISION_BY_ZERO \(supernova\)\n[\s\S]*Errado:\n[\s\S]*Corrigido:\n/);
  assert.not.match(stdout, "(bol)");
});

test("explain lists the codes", async () => {
  const { stdout } = await cruzeiro("explain --lang bol");
  for (const code of ["TIMEOUT", "PROTOTYPE_CYCLE"]) assert.match(stdout, code);
  assert.not.match(stdout, "PRECONDITION");
});

test.run();
