/** What must hold of the formatter on every program. Each property gives its faults, in words. */
import { languageOfPart } from "../../src/compiler/check.ts";
import { format } from "../../src/ide/format/index.ts";
import { applyEdits } from "../../src/ide/positions.ts";
import { decodeSource } from "../../src/source/decode.ts";
import { extensionOf } from "../../src/source/paths.ts";
import type { Notation } from "../../src/syntax/notation.ts";
import { runProgram, type TestProgram } from "../support/programs.ts";
import type { Sample } from "./corpus.ts";
import { workspaceOf } from "./support.ts";

/** The text after formatting, or undefined if it does not parse. */
export async function formatted(sample: TestProgram, path: string, text = sample.files[path]) {
  const workspace = workspaceOf(sample);
  const language = workspace.languageOf(path);
  const result = language && (await format({ path, language, options: workspace.options }, text, workspace.read));
  return result?.kind === "edits" ? applyEdits(text, result.edits) : undefined;
}

/** The same lexemes with lines joined and broken here and there, but for those of directives and comments. */
function jumbled(text: string, notation: Notation) {
  const lexemes = notation.lexemes(decodeSource("", text));
  const gaps = notation.layout.keepsLines ? [" ", "\t  "] : [" ", " ", "  ", "\n", " ", "\n\n\n ", " "];
  const pieces = lexemes.map(({ span: { file, start }, text: own }, index) => {
    const written = file.text.slice(lexemes[index - 1]?.span.end ?? 0, start);
    const lines = [start, start - written.length].map((offset) => file.lineText(file.positionAt(offset).line));
    const isFixed = /#|\/\/|\\/.test(lines.join()) || (notation.layout.keepsLines && written.includes("\n"));
    return (isFixed ? written : gaps[(start * 31 + index * index) % gaps.length]) + own;
  });
  return pieces.join("");
}

/** Formatting twice is formatting once, and keeps every lexeme. */
export async function formatting(sample: Sample) {
  const faults: string[] = [];
  for (const [path, text] of Object.entries(sample.files)) {
    const notation = await languageOfPart(path)?.notation(extensionOf(path));
    const once = notation && (await formatted(sample, path));
    if (once === undefined && sample.isCorrect && sample.roots.includes(path)) faults.push(`${path} is refused`);
    if (notation === undefined || once === undefined) continue;
    const lexemes = (source: string) =>
      JSON.stringify(notation.lexemes(decodeSource(path, source)).map(({ text }) => text));
    if (lexemes(once) !== lexemes(text)) faults.push(`${path} has other lexemes`);
    if ((await formatted(sample, path, once)) !== once) faults.push(`${path} changes again`);
    const flat = text.replace(/^[ \t]+/gm, "");
    const isPlain = lexemes(flat) === lexemes(text) && !/^\s*#|\\\n|\/\*|\(\*/m.test(text.replace(/^#include.*/gm, ""));
    if (isPlain && (await formatted(sample, path, flat)) !== once) faults.push(`${path} depends on its indentation`);
    const tidied = await formatted(sample, path, jumbled(text, notation));
    if (tidied !== undefined && (await formatted(sample, path, tidied)) !== tidied)
      faults.push(`${path}, jumbled, changes again`);
  }
  return faults;
}

/** A formatted program prints what it did, unless it prints its own lines. */
export async function formattedOutput(sample: Sample) {
  const isSlow = /heavy|npm-package/.test(sample.name);
  if (!sample.isCorrect || isSlow || /__LINE__|#\s*line/.test(Object.values(sample.files).join())) return [];
  const files = { ...sample.files };
  for (const path of Object.keys(files)) files[path] = (await formatted(sample, path)) ?? files[path];
  if (JSON.stringify(files) === JSON.stringify(sample.files)) return [];
  const [before, after] = [await runProgram(sample), await runProgram({ ...sample, files })];
  return before.status === after.status && before.stdout === after.stdout ? [] : ["formatted, it does something else"];
}
