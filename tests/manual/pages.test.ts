/**
 * Runs what the manual shows. The words after a block's opening fence say what it is:
 *
 *     ita, c, bol, sn, lgm, ll   a whole program, which must check without a warning; options may follow: `sn --state`
 *     any tag and a file's name  a file, kept for the later programs and commands of the page: `ita stack.ita`
 *     input, output, stderr      the streams of the program, or of the commands, before it
 *     dialogue                   a whole session of the `cruzeiro debug` before it, as the terminal shows it
 *     sh                         commands; those that call `cruzeiro` are run, beside copies of examples/ and bench/
 */

import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";
import { languageOfPath } from "../../src/compiler/check.ts";
import { cruzeiro } from "../cli/command.ts";
import { readArguments } from "../support/cases.ts";
import { checkProgram, runProgram } from "../support/programs.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { type Block, blocksOf } from "./blocks.ts";
import { brokenLinksOf } from "./links.ts";

const test = suite("manual");

type Files = Record<string, string>;

async function testProgram({ tag, name, flags, text, streams }: Block, earlier: Files): Promise<void> {
  const main = name ?? `main.${tag}`;
  const program = { files: { ...earlier, [main]: text }, stdin: streams.input, ...readArguments([main, ...flags]) };
  if (streams.output === undefined && streams.stderr === undefined) {
    const options = { ...program.options, library: name !== undefined || program.options?.library };
    assert.is((await checkProgram({ ...program, options })).messages, "");
    return;
  }
  const { stdout, stderr } = await runProgram({ ...program, showsSource: true });
  assert.fixture(stderr, streams.stderr ?? "");
  assert.fixture(stdout, streams.output ?? "");
}

const SCRIPTS = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).scripts);

/** The words after `cruzeiro`, and the file after `<`. A command that never ends has only its options checked. */
function readCommand(command: string): { words: string[]; inputFile?: string } | undefined {
  const [, rest] = /^(?:(?:npx )?cruzeiro|node bin\/cruzeiro\.js)\b(.*)/.exec(command) ?? [];
  if (rest === undefined) return undefined;
  const [line, inputFile] = rest.split(" < ");
  const words = [...line.matchAll(/"([^"]*)"|(\S+)/g)].map(([, quoted, plain]) => quoted ?? plain);
  const isEndless = words.includes("--watch") || (words[0] === "playground" && !words.includes("--out"));
  return { words: isEndless ? [...words, "--help"] : words, inputFile };
}

async function testCommands({ text, streams }: Block, cwd: string): Promise<void> {
  const shown = { stdout: "", stderr: "" };
  for (const command of text.split(/\n|&&/).map((line) => line.replace(/(^|\s)#.*/, "").trim())) {
    const script = /^npm run ([\w:-]+)/.exec(command)?.[1];
    if (script !== undefined) assert.ok(SCRIPTS.includes(script), `there is no script \`${script}\``);
    const call = readCommand(command);
    if (call === undefined) continue;
    const stdin = call.inputFile === undefined ? streams.input : readFileSync(join(cwd, call.inputFile));
    const { status, stdout, stderr } = await cruzeiro(call.words, { cwd, stdin });
    if (streams.stderr === undefined) assert.is(status, 0, `${command}\n${stderr}`);
    shown.stdout += stdout;
    shown.stderr += stderr;
  }
  if (streams.output !== undefined) assert.fixture(shown.stdout, streams.output);
  if (streams.stderr !== undefined) assert.fixture(shown.stderr, streams.stderr);
}

function inReaderFolder(files: Files, use: (folder: string) => Promise<void>): Promise<void> {
  return inScratchFolder(files, (folder) => {
    for (const name of ["examples", "bench"]) cpSync(name, join(folder, name), { recursive: true });
    return use(folder);
  });
}

/** A file may be wrong on purpose if the next block is a command on it, with all of that command's messages. */
function isJudgedBy(next: Block | undefined, { name, streams }: Block): boolean {
  if (name === undefined || Object.keys(streams).length > 0) return false;
  return next?.tag === "sh" && next.streams.stderr !== undefined && next.text.split(/\s/).includes(name);
}

const PAGES = [...readdirSync("."), ...filesUnder("docs")].filter(
  (path) => path.endsWith(".md") && path.includes(process.env.CRUZEIRO_TEST_PAGE ?? ""),
);

for (const path of PAGES) {
  const page = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  let files: Files = {};
  const blocks = blocksOf(page);
  for (const [index, block] of blocks.entries()) {
    if (block.name !== undefined) files = { ...files, [block.name]: block.text };
    const known = files;
    if (languageOfPath(block.name ?? `.${block.tag}`) && !isJudgedBy(blocks[index + 1], block)) {
      test(`${path}:${block.line}`, () => testProgram(block, known));
    }
    if (block.tag === "sh") {
      test(`${path}:${block.line}`, () => inReaderFolder(known, (folder) => testCommands(block, folder)));
    }
  }

  test(`${path}: its links lead to files and headings`, () => {
    assert.equal(brokenLinksOf(path), []);
  });
}

test.run();
