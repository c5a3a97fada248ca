/** Tells the programs apart on a command line that names several. */
import { checkSources, languageOfPath } from "../../compiler/check.ts";
import { planProgram } from "../../compiler/project.ts";
import { groupBy } from "../../languages/shared/maps.ts";
import type { Invocation } from "../commands.ts";
import { compilerOptions } from "../flags.ts";
import { pathOfOperand, sourcesOf } from "../sources.ts";
import { STANDARD_INPUT } from "../standard-input.ts";

/** `paths` are of one language. They are one program, unless more than one of them starts a program of its own. */
async function split(paths: readonly string[], invocation: Invocation): Promise<(readonly string[])[]> {
  if (paths.length === 1) return [paths];
  const options = compilerOptions(invocation.flags, invocation.locale);
  const texts = new Map<string, string>();
  for (const path of paths) {
    const { files } = await checkSources(sourcesOf({ ...invocation, operands: [path] }), options, { stage: "survey" });
    for (const file of files) texts.set(file.path, file.text);
  }
  const plan = await planProgram(texts, { options });
  const mains = paths.filter((path) => path === plan?.units[0] || plan?.rivals.includes(path));
  if (mains.length < 2) return [paths];
  const plans = await Promise.all(mains.map((main) => planProgram(texts, { main, options })));
  return plans.map((own, index) => own?.units.filter((unit) => paths.includes(unit)) ?? [mains[index]]);
}

/** The operands of each program, in the order in which they were named. */
export async function programsOf(invocation: Invocation): Promise<(readonly string[])[]> {
  const { operands, flags } = invocation;
  const isPlain = (operand: string): boolean => operand !== STANDARD_INPUT && languageOfPath(operand) !== undefined;
  if (!operands.every(isPlain)) return [operands];
  const paths = [...new Set(operands.map((operand) => pathOfOperand(operand, flags)))];
  const languages = groupBy(paths, (path) => flags.lang?.language ?? languageOfPath(path));
  const programs = (await Promise.all([...languages.values()].map((own) => split(own, invocation)))).flat();
  return programs.sort(([first], [second]) => paths.indexOf(first) - paths.indexOf(second));
}
