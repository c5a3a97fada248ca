/** tests/browser/examples.test.ts has the server's overlay and reloads. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { build, createServer, type Rollup } from "vite";
import cruzeiro, { type Options } from "../../src/plugin/vite.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { OPTIONS, OUTPUT, PROJECT, runNode, until, WRONG } from "./samples.ts";

const test = suite("the plugin for Vite");

function settings(root: string, options: Options = { level: 0 }) {
  return { root, configFile: false as const, logLevel: "silent" as const, plugins: [cruzeiro(options)] };
}

test("every language is imported, in a build for Node", () =>
  inScratchFolder(PROJECT, async (folder) => {
    await build({ ...settings(folder, OPTIONS), build: { ssr: "src/main.js" } });
    assert.is(runNode(folder, "dist/main.js"), OUTPUT);
  }));

test("an error has its place, line and help, and `?raw` is left to Vite", () =>
  inScratchFolder(
    { "a.ita": WRONG, "raw.js": 'import text from "./a.ita?raw"; console.log(text);' },
    async (folder) => {
      const { loc, frame } = await build({ ...settings(folder), build: { ssr: "a.ita" } }).catch((error) => error);
      assert.equal([loc.file.endsWith("a.ita"), loc.line, loc.column], [true, 2, 45]);
      assert.match(frame, /2 \| int twice.*\n.*\^{4}\n.*help: .*`count`/);
      await build({ ...settings(folder), build: { ssr: "raw.js" } });
      assert.is(runNode(folder, "dist/raw.mjs"), `${WRONG}\n`);
    },
  ));

const OUTSIDE = { "site/a.ita": PROJECT["src/twice.ita"], "include/other.h": "" };

test("the server follows a header outside its root, from before it exists", () =>
  inScratchFolder(OUTSIDE, async (folder) => {
    const options = { level: 0, includeDirectories: ["../include"] } as const;
    const server = await createServer({
      ...settings(join(folder, "site"), options),
      server: { middlewareMode: true, ws: false },
    });
    const outcome = () =>
      server.ssrLoadModule("/a.ita").then(
        async (module) => (await module.default()).twice(1),
        (error) => error.message,
      );
    try {
      assert.match(await outcome(), "factor.h");
      for (const factor of [2, 3, 4]) {
        await until(async () => {
          writeFileSync(join(folder, "include/factor.h"), `#define FACTOR ${factor}\n`);
          return (await outcome()) === factor;
        });
      }
    } finally {
      await server.close();
    }
  }));

test("a watched build follows a missing header, after a failure", () =>
  inScratchFolder({ "a.ita": PROJECT["src/twice.ita"] }, async (folder) => {
    const watcher = (await build({ ...settings(folder), build: { ssr: "a.ita", watch: {} } })) as Rollup.RollupWatcher;
    const events: string[] = [];
    watcher.on("event", ({ code }) => void events.push(code));
    try {
      await until(() => events.includes("ERROR"));
      // Nothing tells when the watcher is ready, so the header is written until it is seen.
      await until(() => {
        writeFileSync(join(folder, "factor.h"), "#define FACTOR 2\n");
        return events.includes("BUNDLE_END");
      });
    } finally {
      await watcher.close();
    }
  }));

test.run();
