import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type BuildFailure, type BuildResult, build, context, type Plugin } from "esbuild";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import cruzeiro, { type Options } from "../../src/plugin/esbuild.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { OPTIONS, OUTPUT, PROJECT, runNode, until, WRONG } from "./samples.ts";

const test = suite("the plugin for esbuild");

function settings(folder: string, entry: string, options: Options = { level: 0 }, ...plugins: Plugin[]) {
  const fixed = { bundle: true, format: "esm", platform: "node", outfile: "out.mjs", logLevel: "silent" } as const;
  return { ...fixed, absWorkingDir: folder, entryPoints: [entry], plugins: [cruzeiro(options), ...plugins] };
}

const failureOf = (building: Promise<unknown>) =>
  building.then(
    () => assert.unreachable("it was built") as never,
    (failure: BuildFailure) => failure.errors,
  );

test("every language is imported, with types that TypeScript finds", () =>
  inScratchFolder(PROJECT, async (folder) => {
    assert.equal((await build(settings(folder, "src/main.js", OPTIONS))).warnings, []);
    assert.is(runNode(folder, "out.mjs"), OUTPUT);
    assert.not(existsSync(join(folder, "c/kit.d.c.ts")));

    writeFileSync(join(folder, "use.ts"), 'import load from "./src/twice.ita";\n(await load()).twice("1");');
    const flags = ["--strict", "--noEmit", "--allowArbitraryExtensions", "--module", "preserve", "use.ts"];
    const complaints = runNode(folder, resolve("node_modules/typescript/bin/tsc"), ...flags);
    assert.match(complaints, /^use\.ts\(2,22\): error TS2345: .*'string'.*'number'\.\s*$/);
  }));

test("types are written only when they change, and never over a user's file", () =>
  inScratchFolder(PROJECT, async (folder) => {
    const types = join(folder, "src/twice.d.ita.ts");
    await build(settings(folder, "src/twice.ita"));
    const { ino, mtimeMs } = statSync(types);
    await build(settings(folder, "src/twice.ita"));
    assert.equal([statSync(types).ino, statSync(types).mtimeMs], [ino, mtimeMs]);
    writeFileSync(types, "// mine");
    const { warnings } = await build(settings(folder, "src/twice.ita"));
    assert.match(warnings[0].text, "is left as it is");
    assert.is(readFileSync(types, "utf8"), "// mine");
  }));

test("errors and warnings have their place, line and help", () =>
  inScratchFolder({ "a.ita": WRONG, "b.c": "int f(int n) { if (n = 1) return 2; return 3; }" }, async (folder) => {
    const [{ location, notes, text }] = await failureOf(build(settings(folder, "a.ita")));
    const { file, line, column, length, lineText } = location ?? {};
    assert.equal([file, line, column, length, lineText], ["a.ita", 2, 46, 4, WRONG.split("\n")[1]]);
    assert.match(`${text} ${notes[0].text}`, /`cont`.* help: .*`count`/);
    const { warnings } = await build(settings(folder, "b.c"));
    assert.equal([warnings.length, warnings[0].location?.file], [1, "b.c"]);
  }));

test("wrong options are refused, and a program taken for a library gets advice", () =>
  inScratchFolder({ "a.ita": "int main(void) {}" }, async (folder) => {
    const refusal = async (options: object) => (await failureOf(build(settings(folder, "a.ita", options))))[0].text;
    assert.match(await refusal({ levle: 1 }), "no option `levle`");
    assert.match(await refusal({ level: 9 }), "`level` cannot be 9");
    assert.match(await refusal({ exports: "a.h" }), "in `byFile`");
    assert.match(await refusal({ byFile: { "b.ita": {} } }), '"b.ita", which is not a file');
    assert.match(await refusal({ byFile: { "a.ita": { units: ["b.c"] } } }), "`b.c` cannot be read");
    assert.match((await build(settings(folder, "a.ita"))).warnings[0].notes[0].text, "`library: false`");
  }));

test("it builds again when a missing header is made, and when that changes", () =>
  inScratchFolder({ "a.ita": PROJECT["src/twice.ita"] }, async (folder) => {
    const results: BuildResult[] = [];
    const listener: Plugin = { name: "listener", setup: ({ onEnd }) => onEnd((result) => void results.push(result)) };
    const watcher = await context(settings(folder, "a.ita", { level: 0 }, listener));
    try {
      await watcher.watch();
      await until(() => results.at(-1)?.errors.length === 1);
      writeFileSync(join(folder, "factor.h"), "#define FACTOR 2\n");
      await until(() => results.at(-1)?.errors.length === 0);
      writeFileSync(join(folder, "factor.h"), "#error changed\n");
      await until(() => results.at(-1)?.errors[0]?.location?.file === "factor.h");
    } finally {
      await watcher.dispose();
    }
  }));

test("the built plugins load no compiler until a source is imported", async () => {
  const { metafile } = await build({
    entryPoints: ["dist/vite.js", "dist/esbuild.js"],
    bundle: true,
    platform: "node",
    format: "esm",
    outdir: "unused",
    write: false,
    metafile: true,
    plugins: [
      {
        name: "static imports",
        setup: ({ onResolve }) => onResolve({ filter: /./ }, ({ kind }) => ({ external: kind === "dynamic-import" })),
      },
    ],
  });
  const bytes = Object.values(metafile.inputs).reduce((sum, input) => sum + input.bytes, 0);
  assert.ok(bytes < 50_000, `${bytes} bytes`);
});

test.run();
