/** The packed extension. What needs VS Code itself is not tested here. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { adapterCommandOf, commandOf } from "../../src/editors/vscode/command.ts";
import { dataFiles } from "../../src/editors/vscode/manifest.ts";
import { COMMAND_PATH, LAUNCHER_PATH } from "../../src/editors/vscode/settings.ts";
import { findOnPath } from "../support/path.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { startServer } from "./client.ts";

test("it claims each language's files, but none that other tools own", async () => {
  const { contributes } = (await dataFiles("1.0.0"))["package.json"];
  assert.equal(
    contributes.languages.flatMap(({ extensions }) => extensions),
    [".ita", ".ih", ".bol", ".sn", ".lgm", ".lls"],
  );
});

test("its grammars and indentation come from the front ends", async () => {
  const files = await dataFiles("1.0.0");
  const scopeOf = (language: string, word: string) =>
    files[`languages/${language}.grammar.json`].patterns.find(
      ({ match = "$." }) =>
        new RegExp(match.replace("(?i)", ""), match.startsWith("(?i)") ? "i" : "").exec(word)?.[0] === word,
    )?.name;
  assert.equal(
    [scopeOf("bol", "end-if"), scopeOf("ll", "FORALL"), scopeOf("ita", "set"), scopeOf("ita", "sets")],
    ["keyword.control.bol", "keyword.control.ll", "storage.type.ita", undefined],
  );
  const { pattern } = files["languages/ll.configuration.json"].indentationRules.increaseIndentPattern;
  assert.equal(
    ["while a do", "x := undo"].map((line) => new RegExp(pattern).test(line)),
    [true, false],
  );
});

test("Run is checked, unless its setting is turned off", async () => {
  const { properties } = (await dataFiles("1.0.0"))["package.json"].contributes.configuration;
  const defaults = Object.fromEntries(
    Object.keys(properties).map((key) => [key.split(".")[1], properties[key].default]),
  );
  const line = (changed: object) =>
    commandOf({ paths: ["/course/a.c"], languageId: "c" }, { ...defaults, ...changed }, "en").join(" ");
  assert.is(line({ runArguments: ["--", "x"] }), "run --lang c --locale en --checked a.c -- x");
  assert.is(line({ checked: false }), "run --lang c --locale en a.c");
});

test("every language can be debugged, with the settings of Run", async () => {
  const { debuggers, breakpoints, languages } = (await dataFiles("1.0.0"))["package.json"].contributes;
  const names = [...languages.map(({ id }) => id), "c"];
  assert.equal([debuggers[0].languages, breakpoints.map(({ language }) => language)], [names, names]);
  const settings = { includeDirectories: [], defines: { N: "3" }, runArguments: ["--", "x"] };
  assert.is(
    adapterCommandOf({ paths: ["/course/a.c"], languageId: "c" }, settings, "pt").join(" "),
    "debug --dap --lang c --locale pt -D N=3 -- x",
  );
});

needing(
  test,
  findOnPath(["unzip"]) !== undefined,
  "unzip",
)("the archive alone can serve and run a program", () =>
  inScratchFolder({ "a.lgm": "print(6 * 7);\n" }, async (cwd) => {
    execFileSync(
      process.execPath,
      ["node_modules/tsx/dist/cli.mjs", "scripts/pack-extension.ts", join(cwd, "a.vsix")],
      { stdio: "pipe" },
    );
    execFileSync("unzip", ["-q", "a.vsix"], { cwd });
    const inside = (path: string) => join(cwd, "extension", path);
    const { main, contributes } = JSON.parse(readFileSync(inside("package.json"), "utf8"));
    for (const path of [main, ...contributes.grammars.map(({ path }) => path)])
      assert.ok(existsSync(inside(path)), path);
    const words = [inside(LAUNCHER_PATH), "pt", inside(COMMAND_PATH), "run", "-O3", "a.lgm"];
    assert.match(execFileSync(process.execPath, words, { cwd, encoding: "utf8" }), /^42\n\nTerminou com o código 0/);
    const server = await startServer(cwd, {}, inside(COMMAND_PATH));
    await server.open("a.lgm", "print(x);\n");
    assert.is((await server.diagnostics("a.lgm")).length, 1);
    assert.is(await server.stop(), 0);
  }),
);

test.run();
