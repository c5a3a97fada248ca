/** Correct programs with one token deleted, inserted or replaced, so that they no longer parse. */
import { checkSources } from "../../src/compiler/check.ts";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import type { Language } from "../../src/languages/language.ts";
import { SourceFile } from "../../src/source/file.ts";
import { joinPath } from "../../src/source/paths.ts";
import { Random } from "../generated/random.ts";
import { corpusOf, type Sample } from "../ide/corpus.ts";

const LONGEST_SAMPLE = 6000;

export interface Slip {
  readonly sample: Sample;
  /** Where and what, with the line as it has become. */
  readonly description: string;
}

async function parses(language: Language, { files, roots, options }: Sample) {
  const sources = { language, paths: roots, read: (path: string) => files[joinPath("", path)] };
  const { diagnostics } = await checkSources(sources, { ...DEFAULT_OPTIONS, ...options }, { stage: "parse" });
  return !diagnostics.some(({ severity }) => severity === "error");
}

export async function* slips(language: Language, seed: number, count: number): AsyncGenerator<Slip> {
  const random = new Random(seed);
  const usable = corpusOf(language.name).filter(
    ({ isCorrect, files, roots }) => isCorrect && files[roots[0]]?.length < LONGEST_SAMPLE,
  );
  const groups = [usable.filter(({ isExample }) => isExample), usable.filter(({ isExample }) => !isExample)];
  for (let made = 0; made < count; ) {
    const sample = random.pick(random.pick(groups));
    const [path] = sample.roots;
    const file = new SourceFile(path, sample.files[path]);
    const notation = await language.notation?.(path.slice(path.lastIndexOf(".")));
    const tokens = notation?.lexemes(file).filter(({ kind }) => kind !== "comment" && kind !== "directive") ?? [];
    const [{ span, text }, other] = [random.pick(tokens), random.pick(tokens).text];
    const replacement = random.pick(["", `${other} ${text}`, other]);
    const isCrowded = (offset: number) => /\S/.test(file.text[offset] ?? "");
    const padded = `${isCrowded(span.start - 1) ? " " : ""}${replacement}${isCrowded(span.end) ? " " : ""}`;
    const changed = new SourceFile(path, file.text.slice(0, span.start) + padded + file.text.slice(span.end));
    const broken = { ...sample, files: { ...sample.files, [path]: changed.text } };
    if (await parses(language, broken)) continue;
    const { line } = file.positionAt(span.start);
    made++;
    yield {
      sample: broken,
      description: `${sample.name}:${line} «${text}» → «${replacement}»: ${changed.lineText(line).trim()}`,
    };
  }
}
