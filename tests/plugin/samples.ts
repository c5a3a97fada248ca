/** A project that uses every language, a C library with a header, a whole program and a package. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

export const PROJECT = {
  "package.json": '{ "type": "module" }',
  "src/twice.ita": '#include "factor.h"\npublic:\nint twice(int n) pre (n > 0) { return FACTOR * n; }',
  "src/factor.h": "#define FACTOR 2\n",
  "c/kit.c": "int helper(void);\nint answer(void) { return helper() + BONUS; }",
  "c/helper.c": "int helper(void) { return 40; }",
  "c/kit.h": "int answer(void);",
  "src/greet.lgm": 'print("hi, ", readline());',
  "src/hello.bol": "begin\n  io.print(7)\nend",
  "src/hello.sn": readFileSync("examples/supernova/hello.sn", "utf8"),
  "src/Loud.ll": "linking module Loud is\nexport Shout;\nfunction Shout(text) is 'shout();' endfunction;\nendmodule",
  "src/Loud.mjs": 'import upper from "upper";\nexport const shout = (text) => upper(text);',
  "node_modules/upper/index.js": "module.exports = (text) => text.toUpperCase();",
  "node_modules/upper/package.json": '{ "name": "upper" }',
  "src/main.js": `
    import loadKit from "../c/kit.c";
    import greet from "./greet.lgm";
    import bol from "./hello.bol";
    import supernova from "./hello.sn";
    import loadLoud from "./Loud.ll";
    import load from "./twice.ita";
    const [{ twice }, kit, { Shout }] = [await load(), await loadKit(), await loadLoud()];
    console.log(twice(4), kit.answer(), "helper" in kit, Shout("olá"), (await greet({ stdin: "Ana" })).stdout.trim());
    console.log((await bol()).stdout.trim(), (await supernova()).exitCode);
    try { twice(0); } catch (error) { console.log(error.file, error.line); }`,
};

export const OPTIONS = {
  level: 0,
  byFile: {
    "c/kit.c": { units: ["c/helper.c"], exports: "c/kit.h", defines: { BONUS: "2" }, types: false },
    "src/greet.lgm": { library: false },
    "src/hello.bol": { library: false },
    "src/hello.sn": { library: false },
  },
} as const;

export const OUTPUT = "8 42 false OLÁ hi, Ana\n7 0\nsrc/twice.ita 3\n";

/** The mistake follows a character that takes two bytes. */
export const WRONG = 'public:\nint twice(int count) { puts("é"); return 2 * cont; }';

export function runNode(folder: string, ...words: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
  return stdout + stderr;
}

export async function until(holds: () => unknown): Promise<void> {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries === 1200) throw new Error(`it never held: ${holds}`);
    await setTimeout(50);
  }
}
