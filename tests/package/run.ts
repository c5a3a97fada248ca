/**
 * `npm run test:package`: packs the package, installs it in an empty folder, and uses it there as its users will.
 * It also installs the last commit in the other ways, each of which builds it from nothing.
 */

import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";
import { brokenLinksOf } from "../manual/links.ts";
import { inScratchFolder } from "../support/scratch.ts";

const VITE = "vite@7";
const TSC = resolve("node_modules/typescript/bin/tsc");
const HELLOS = ["ita/hello.ita", "bol/hello.bol", "supernova/hello.sn", "lingmas/hello.lgm", "ll/hello.ll"];

/** Gives what a command that must succeed wrote. Windows runs npm's commands only through a shell. */
function command(place: string | SpawnSyncOptions, program: string, ...words: string[]) {
  const shell = process.platform === "win32" && program !== process.execPath;
  const quoted = shell ? words.map((word) => `"${word}"`) : words;
  const options = typeof place === "string" ? { cwd: place } : place;
  const { status, stdout, stderr } = spawnSync(program, quoted, { ...options, shell, encoding: "utf8" });
  assert.is(status, 0, `${program} ${words.join(" ")}\n${stdout}${stderr}`);
  return { stdout, stderr };
}

function install(folder: string) {
  command(".", "npm", "pack", "--silent", "--pack-destination", folder);
  const source = `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  command(folder, "npm", "install", "--no-audit", "--no-fund", source);
  cpSync("tests/package/user", folder, { recursive: true });
  cpSync("examples", join(folder, "examples"), { recursive: true });
}

const node = (folder: string, ...words: string[]) => command(folder, process.execPath, ...words);
const cruzeiro = (folder: string, ...words: string[]) => command(folder, "npx", "--no", "cruzeiro", ...words);
const HELLO = readFileSync("examples/ita/hello.out", "utf8");
const APPLICATION = { stdout: "compiled 42\nsum 3\nrun 42\n", stderr: "" };

const CHECKS: Record<string, (folder: string) => unknown> = {
  "it holds only what it needs, and depends on nothing"(folder) {
    const installed = readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
    assert.equal(installed, ["cruzeiro"]);
    const root = join(folder, "node_modules/cruzeiro");
    const paths = filesUnder(root).map((path) => path.slice(root.length + 1));
    assert.equal(
      paths.filter(
        (path) =>
          !/^(bin\/|dist\/|docs\/|examples\/|generated\/binaryen\/|runtime\/lib\/(ita|ll)\/|package.json|README|CONTRIBUTING|LICEN[CS]E)/.test(
            path,
          ),
      ),
      [],
    );
  },

  "the links of its pages lead to its own files"(folder) {
    const pages = filesUnder(join(folder, "node_modules/cruzeiro")).filter((path) => path.endsWith(".md"));
    assert.ok(pages.some((path) => path.endsWith("docs/commands.md")));
    assert.equal(pages.flatMap(brokenLinksOf), []);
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
    assert.ok(["wasm-out/answer.html", "site/service-worker.js"].every((path) => existsSync(join(folder, path))));
  },

  "a page carries a package"(folder) {
    cpSync("node_modules/robust-predicates", join(folder, "examples/node_modules/robust-predicates"), {
      recursive: true,
    });
    assert.is(cruzeiro(folder, "build", "--emit", "html", "examples/ll/npm-package/delaunay.ll").stderr, "");
    assert.match(readFileSync(join(folder, "wasm-out/delaunay.html"), "utf8"), "inCircle");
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

  "its plugins build the example, and have types"(folder) {
    assert.is(command(folder, "npx", "--no", "vite", "build", "examples/web", "--logLevel", "warn").stderr, "");
    assert.match(readFileSync(join(folder, "examples/web/filter.d.c.ts"), "utf8"), "dither(");
    assert.is(node(folder, "plugins.mjs").stdout, "3\n");
    node(folder, TSC, "--strict", "--noEmit", "--checkJs", "--skipLibCheck", "--module", "nodenext", "plugins.mjs");
  },
};

const CHECKS_FROM_GIT: typeof CHECKS = {
  "it installs globally from git": () =>
    inScratchFolder({}, (prefix) => {
      command(prefix, "npm", "install", "--global", "--prefix", prefix, `git+${pathToFileURL(resolve("."))}`);
      const installed = join(prefix, process.platform === "win32" ? "cruzeiro" : "bin/cruzeiro");
      assert.is(command(".", installed, "run", "examples/ita/hello.ita").stdout, HELLO);
    }),

  "a clone installs for production, and keeps none of the build's tools": () =>
    inScratchFolder({}, (cwd) => {
      command(cwd, "git", "clone", "--quiet", resolve("."), ".");
      command({ cwd, env: { ...process.env, NODE_ENV: "production" } }, "npm", "ci");
      assert.is(node(cwd, "bin/cruzeiro.js", "run", "examples/ita/hello.ita").stdout, HELLO);
      assert.equal(
        [existsSync(join(cwd, "node_modules/tsx")), command(cwd, "git", "status", "--short").stdout],
        [false, ""],
      );
    }),
};

await inScratchFolder({}, async (folder) => {
  install(folder);
  const hasHistory = spawnSync("git", ["cat-file", "-e", "HEAD:package.json"]).status === 0;
  const skipped = hasHistory ? [] : Object.keys(CHECKS_FROM_GIT);
  for (const name of skipped) console.log(`SKIPPED ${name}: needs git, and a clone`);
  const checks = Object.entries({ ...CHECKS, ...(hasHistory && CHECKS_FROM_GIT) });
  let failed = 0;
  for (const [name, check] of checks) {
    try {
      await check(folder);
    } catch (error) {
      failed++;
      console.error(`FAIL ${name}\n`, error);
    }
  }
  console.log(`package: ${checks.length - failed} passed, ${failed} failed, ${skipped.length} skipped`);
  process.exitCode = failed > 0 ? 1 : 0;
});
