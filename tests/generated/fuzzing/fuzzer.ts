/** Every mutant of our own programs must give a valid module or a located error. */
import { translate } from "../../../src/compiler/translate.ts";
import type { Diagnostic } from "../../../src/diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../../src/diagnostics/render.ts";
import { verify } from "../../../src/ir/verify.ts";
import { checkProgram, compileLinked, type TestProgram } from "../../support/programs.ts";
import { corpusOf, mainFileOf, type Sample } from "../corpus.ts";
import { Random } from "../random.ts";
import { mutate, piecesOf } from "./mutate.ts";

/** How far an accepted program is taken. */
export type Depth = "check" | "lower" | "build";

export type Verdict = { readonly kind: "refused" | "accepted" } | { readonly kind: "fault"; readonly error: Error };

const LONGEST_SAMPLE = 6000;
const MOST_SHRINKING_ATTEMPTS = 300;

function requireWellFormed({ span, message, notes }: Diagnostic): void {
  for (const { start, end, file } of [span, ...notes.flatMap((note) => note.span ?? [])]) {
    if (!(start >= 0 && start <= end && end <= file.text.length)) throw new Error(`${message.code} has no place`);
  }
  const words = [message, message.help, ...notes.map(({ text }) => text)].flatMap((text) =>
    text ? [text.en, text.pt] : [],
  );
  const garbled = span.file.text.includes("undefined") ? /\[object / : /\[object |`undefined`/;
  if (words.some((text) => !text || garbled.test(text))) throw new Error(`${message.code} is garbled`);
}

export async function judge(program: TestProgram, depth: Depth): Promise<Verdict> {
  try {
    const { checked, diagnostics, file, options } = await checkProgram(program);
    diagnostics.forEach(requireWellFormed);
    renderDiagnostics(diagnostics, { ...options, locale: "pt" });
    if (!checked && !diagnostics.some(({ severity }) => severity === "error")) throw new Error("refused with no error");
    if (!checked || depth === "check") return { kind: checked ? "accepted" : "refused" };
    const linked = translate(checked, file).program;
    verify(linked, "linking");
    if (depth === "build") new WebAssembly.Module((await compileLinked(linked, { ...options, level: 1 })).wasm);
    return { kind: "accepted" };
  } catch (error) {
    return { kind: "fault", error: error instanceof Error ? error : new Error(`${error}`) };
  }
}

/** Tells one kind of fault from another: where it was thrown, and the shape of its message. */
export function signatureOf({ message, stack = "" }: Error): string {
  const thrower = /^ +at .*[\\/]src[\\/].*$/m.exec(stack)?.[0] ?? "";
  return `${message.split("\n")[0].replace(/\S*[\d.`]\S*/g, "_")} ${thrower.trim()}`;
}

export class Fuzzer {
  readonly #samples: Sample[];

  constructor(language: string) {
    this.#samples = corpusOf(language).filter((sample) => sample.files[mainFileOf(sample)]?.length <= LONGEST_SAMPLE);
  }

  mutant(seed: number): TestProgram {
    const random = new Random(seed);
    const [first, second, donor] = [0, 1, 2].map(() => random.pick(this.#samples));
    const sample = first.isValid ? first : second;
    const sources = Object.keys(sample.files).filter((path) => !/\.(out|in|txt)$/.test(path));
    const path = sources.length < 5 && random.chance(0.3) ? random.pick(sources) : mainFileOf(sample);
    const text = mutate(sample.files[path], donor.files[mainFileOf(donor)], random);
    return { ...sample, files: { ...sample.files, [path]: text } };
  }
}

/** Cuts lines, then pieces of lines, out of the main file for as long as the same fault remains. */
export async function reportFault(program: TestProgram, depth: Depth, error: Error): Promise<string> {
  const path = mainFileOf(program);
  let text = program.files[path];
  let attempts = 0;
  for (const split of [(whole: string) => whole.split(/(?<=\n)/), piecesOf]) {
    for (const size of [8, 4, 3, 2, 1]) {
      for (let at = split(text).length - size; at >= 0 && attempts++ < MOST_SHRINKING_ATTEMPTS; at--) {
        const shorter = split(text).toSpliced(at, size).join("");
        const verdict = await judge({ ...program, files: { ...program.files, [path]: shorter } }, depth);
        if (verdict.kind === "fault" && signatureOf(verdict.error) === signatureOf(error)) text = shorter;
      }
    }
  }
  return `${error.stack?.split("\n").slice(0, 5).join("\n")}\n--- file ${path}\n${text}`;
}
