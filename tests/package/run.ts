/**
 * `npm run test:package`: packs the package, installs it in an empty folder, and uses it there as its users will.
 * With `--git` it installs the last commit from a git URL instead, which builds it from nothing and takes minutes.
 */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";
import { inScratchFolder } from "../support/scratch.ts";

const VITE = "vite@7";
const TSC = resolve("node_modules/typescript/bin/tsc");
const HELLOS = ["ita/hello.ita", "bol/hello.bol", "supernova/hello.sn", "lingmas/hello.lgm", "ll/hello.ll"];

/** Gives what a command that must succeed wrote. Windows runs npm's commands only through a shell. */
function command(cwd: string, program: string, ...words: string[]) {
  const shell = process.platform === "win32" && program !== process.execPath;
  const quoted = shell ? words.map((word) => `"${word}"`) : words;
  const { status, stdout, stderr } = spawnSync(program, quoted, { cwd, shell, encoding: "utf8" });
  assert.is(status, 0, `${program} ${words.join(" ")}\n${stdout}${stderr}`);
  return { stdout, stderr };
}

function install(folder: string) {
  let source = `git+${pathToFileURL(resolve("."))}`;
  if (!process.argv.includes("--git")) {
    command(".", "npm", "pack", "--silent", "--pack-destination", folder);
    source = `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  }
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  command(folder, "npm", "install", "--no-audit", "--no-fund", source);
  cpSync("tests/package/user", folder, { recursive: true });
  cpSync("examples", join(folder, "examples"), { recursive: true });
}

const node = (folder: string, ...words: string[]) => command(folder, process.execPath, ...words);
const cruzeiro = (folder: string, ...words: string[]) => command(folder, "npx", "--no", "cruzeiro", ...words);
const APPLICATION = { stdout: "compiled 42\nsum 3\nrun 42\n", stderr: "" };

const CHECKS: Record<string, (folder: string) => unknown> = {
  "it holds only what it needs, and depends on nothing"(folder) {
    const installed = readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
    assert.equal(installed, ["cruzeiro"]);
    const root = join(folder, "node_modules/cruzeiro");
    const paths = filesUnder(root).map((path) => path.slice(root.length + 1));
    assert.equal(
      paths.filter((path) => !/^(bin\/|dist\/|generated\/binaryen\/|package.json|README|LICEN[CS]E)/.test(path)),
      [],
    );
  },

  "npx cruzeiro runs all five languages"(folder) {
    for (const path of HELLOS) {
      const expected = readFileSync(`examples/${path.replace(/\.\w+$/, ".out")}`, "utf8");
      assert.is(cruzeiro(folder, "run", `examples/${path}`).stdout, expected);
    }
  },

  "it writes pages and the playground"(folder) {
    cruzeiro(folder, "build", "--emit", "html", "answer.ita");
    cruzeiro(folder, "playground", "--out", "site");
    assert.ok(["wasm-out/answer.html", "site/binaryen.wasm"].every((path) => existsSync(join(folder, path))));
  },

  "importing it prints nothing, and adds no handlers and no globals"(folder) {
    assert.equal(node(folder, "quiet.mjs"), { stdout: "", stderr: "" });
  },

  "an application uses the library, the host and generated modules"(folder) {
    cruzeiro(folder, "build", "--library", "--emit", "js", "sum.ita");
    cruzeiro(folder, "build", "--emit", "js", "answer.ita");
    assert.equal(node(folder, "application.mjs"), APPLICATION);
  },

  "its types, and those that it generates, pass tsc --strict"(folder) {
    node(folder, TSC, "--strict", "--noEmit", "--checkJs", "--module", "nodenext", "application.mjs");
  },

  async "the application passes through esbuild"(folder) {
    const entryPoints = [join(folder, "application.mjs")];
    const { warnings } = await build({
      entryPoints,
      bundle: true,
      format: "esm",
      outfile: join(folder, "esbuild.mjs"),
    });
    assert.equal([warnings, node(folder, "esbuild.mjs")], [[], APPLICATION]);
  },

  "the application passes through Vite"(folder) {
    command(folder, "npm", "install", "--no-audit", "--no-fund", VITE);
    const { stderr } = command(folder, "npx", "--no", "vite", "build", "--logLevel", "warn");
    assert.equal([stderr, node(folder, "vite/application.js")], ["", APPLICATION]);
  },
};

await inScratchFolder({}, async (folder) => {
  install(folder);
  let failed = 0;
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      await check(folder);
    } catch (error) {
      failed++;
      console.error(`FAIL ${name}\n`, error);
    }
  }
  console.log(`package: ${Object.keys(CHECKS).length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
});
