/** Runs the generator of tests on a text, and the programs that it writes. */
import { Compilation } from "../../src/api/source.ts";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { execute } from "../../src/host/execute.ts";
import { withTimeLimit } from "../../src/host/node/timeout.ts";
import { interpretedExecutable } from "../../src/interpreter/index.ts";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { DEFAULT_SEED, type Effort, generateTests } from "../../src/testing/generate/index.ts";

const [ITA] = LANGUAGES;

export function generateFor(text: string | Record<string, string>, effort: Partial<Effort> = {}) {
  const files = typeof text === "string" ? { "main.ita": text } : text;
  const sources = { language: ITA, paths: Object.keys(files), read: (path: string) => files[path] };
  return generateTests(sources, DEFAULT_OPTIONS, { seed: DEFAULT_SEED, ...effort }, () => {});
}

/** The code of the run-time error that ends a program, if one does. One that does not compile gives undefined too. */
export async function faultOf(text: string, checked: boolean, seconds = 60): Promise<string | undefined> {
  const compilation = new Compilation({ files: { "main.ita": text }, checked, maxMemory: 64 });
  const linked = await compilation.link();
  if (linked === undefined) return undefined;
  const executable = interpretedExecutable(linked.program, compilation.options);
  const codes: string[] = [];
  execute(
    executable,
    { args: [], read: () => 0, write() {} },
    { supervise: (start) => withTimeLimit(seconds, executable, start), onFault: (code) => codes.push(code) },
  );
  return codes[0];
}
