/** What must hold of every program. Each property gives its faults, in words. */
import type { Analysis } from "../../src/ide/analysis.ts";
import { complete } from "../../src/ide/completion.ts";
import { Family } from "../../src/ide/family.ts";
import { highlights } from "../../src/ide/highlighting.ts";
import { hover } from "../../src/ide/hover.ts";
import { definitions, references } from "../../src/ide/navigation.ts";
import { outline } from "../../src/ide/outline.ts";
import { type FileEdit, pointAt } from "../../src/ide/positions.ts";
import { problems } from "../../src/ide/problems.ts";
import { prepareRename, rename } from "../../src/ide/rename.ts";
import { unrecordedNames } from "../../src/ide/rename-safety.ts";
import { signatureHelp } from "../../src/ide/signature-help.ts";
import { keyOf } from "../../src/ide/symbol-index.ts";
import { joinPath } from "../../src/source/paths.ts";
import { type Span, textOf } from "../../src/source/span.ts";
import { checkProgram, runProgram } from "../support/programs.ts";
import type { Sample } from "./corpus.ts";
import { analyse, edited, workspaceOf } from "./support.ts";

function describe(span: Span) {
  return `\`${textOf(span)}\` at ${span.file.path}:${span.file.positionAt(span.start).line}`;
}

/** Every name is a declaration or a use, and a local one is in scope where it is used. */
export async function unrecorded(sample: Sample) {
  if (!sample.isCorrect) return [];
  const analysis = await analyse(workspaceOf(sample), sample.roots[0]);
  const { index, file } = analysis;
  const isOutOfScope = (use: (typeof index.occurrences)[number]) =>
    use.span.file === file &&
    !use.isDeclaration &&
    index.isWritten(use) &&
    ["variable", "parameter"].includes(use.symbol.kind) &&
    index.routineAround(use.symbol) !== undefined &&
    !index.inScope(file, use.span.start).some((symbol) => keyOf(symbol) === keyOf(use.symbol));
  return [
    ...analysis.errors.map(({ message }) => `as a part, it has the error ${message.code}`),
    ...unrecordedNames([analysis], () => true).map((span) => `${describe(span)} is not recorded`),
    ...index.occurrences.filter(isOutOfScope).map(({ span }) => `${describe(span)} is not in scope`),
  ];
}

/** One declaration of each family. */
function declarationsOf(analysis: Analysis) {
  const seen = new Set<string>();
  return analysis.index.occurrences.filter(({ span, symbol, isDeclaration }) => {
    if (!isDeclaration || span.file.path !== analysis.file.path || seen.has(keyOf(symbol))) return false;
    for (const member of new Family([analysis], symbol).symbols) seen.add(keyOf(member));
    return true;
  });
}

export interface RenameCounts {
  renamed: number;
  /** By reason. */
  readonly refused: Map<string, number>;
}

/** Renaming every symbol that may be renamed leaves the output the same, but for the names that it prints. */
export async function renames(sample: Sample, counts: RenameCounts = { renamed: 0, refused: new Map() }) {
  if (!sample.isCorrect || sample.name.includes("heavy") || sample.name.includes("npm-package")) return [];
  const workspace = workspaceOf(sample);
  const edits = new Map<string, FileEdit>();
  const oldNames = new Map<string, string>();
  for (const path of Object.keys(sample.files)) {
    const analysis = await workspace.analyse(path);
    for (const { span, symbol } of analysis ? declarationsOf(analysis) : []) {
      const start = pointAt(span.file, span.start);
      if (analysis === undefined || edits.has(JSON.stringify([path, start]))) continue;
      const name = `zq${oldNames.size}qz`;
      const result = await rename(workspace, analysis, start, name);
      if (result.kind === "refused") {
        const reason = result.reason.replace(/^.*?because | \(\S+\)$/g, "").replace(/`.*?`/g, "_");
        counts.refused.set(reason, (counts.refused.get(reason) ?? 0) + 1);
        continue;
      }
      counts.renamed++;
      oldNames.set(name, symbol.name);
      for (const edit of result.edits) edits.set(JSON.stringify([joinPath("", edit.path), edit.range.start]), edit);
    }
  }
  if (edits.size === 0) return [];
  const before = await runProgram(sample);
  const after = await runProgram({ ...sample, files: edited(sample.files, [...edits.values()]) });
  const restored = after.stdout.replace(/zq\d+qz/g, (name) => oldNames.get(name) ?? name);
  if (after.status !== before.status) return [`renamed, it ends with ${after.status}: ${after.stderr.split("\n")[0]}`];
  // Where case is ignored, the declarations of one family may be spelled differently.
  const main = await analyse(workspace, sample.roots[0]);
  return main.fold(restored) === main.fold(before.stdout) ? [] : ["renamed, it prints something else"];
}

/** A fix takes away the problem that it is for. */
export async function fixes(sample: Sample) {
  const found = problems(await analyse(workspaceOf(sample), sample.roots[0]));
  const faults: string[] = [];
  for (const { fix, code, message, path, range } of found) {
    if (fix === undefined) continue;
    const mended = { ...sample, files: edited(sample.files, fix.edits) };
    const count = (all: typeof found) => all.filter((other) => other.code === code && other.message === message).length;
    const left = problems(await analyse(workspaceOf(mended), sample.roots[0]));
    const stays = left.some(
      (other) => other.code === code && other.path === path && other.range.start.line === range.start.line,
    );
    if (stays && count(left) >= count(found))
      faults.push(`"${fix.title}" leaves ${code} on line ${range.start.line + 1}`);
  }
  return faults;
}

async function askEverything(sample: Sample, offsetsOf: (analysis: Analysis) => number[]) {
  const workspace = workspaceOf(sample);
  const analysis = await analyse(workspace, sample.roots[0]);
  problems(analysis);
  outline(analysis);
  highlights(analysis);
  for (const point of offsetsOf(analysis).map((offset) => pointAt(analysis.file, offset))) {
    hover(analysis, point);
    signatureHelp(analysis, point);
    await complete(workspace, analysis, point);
    await definitions(workspace, analysis, point);
    await references(workspace, analysis, point);
    await prepareRename(workspace, analysis, point);
  }
}

/**
 * Cut after every `step`th token, the program is still checked, and every request is answered at the cut. In a few of
 * the cuts, and in the whole, every request is answered at every token.
 */
export async function truncations(sample: Sample, step = 1) {
  const [path] = sample.roots;
  const whole = await analyse(workspaceOf(sample), path);
  const ends = whole.lexemesOf().map(({ span }) => span.end);
  const cuts = [...ends.filter((_, index) => index % step === ends.length % step), whole.file.text.length];
  const thorough = [cuts[cuts.length >> 2], cuts[cuts.length >> 1], cuts.at(-1)];
  for (const cut of cuts) {
    const truncated = { ...sample, files: { ...sample.files, [path]: whole.file.text.slice(0, cut) } };
    try {
      await checkProgram(truncated);
      await askEverything(truncated, () => (thorough.includes(cut) ? [0, ...ends.filter((end) => end <= cut)] : [cut]));
    } catch (error) {
      const where = error instanceof Error ? error.stack?.split("\n").slice(0, 4).join("\n") : error;
      return [`cut at ${JSON.stringify(whole.file.text.slice(Math.max(0, cut - 40), cut))}: ${where}`];
    }
  }
  return [];
}
