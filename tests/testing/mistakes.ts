/**
 * Plants single mistakes in the classes of ./classes. Each file ends in a `main` that works its class hard, within the
 * preconditions. The generator never sees that: it only tells which mistakes a contract could notice.
 */
import { readdirSync, readFileSync } from "node:fs";
import { Chance } from "../../src/host/chance.ts";
import { faultOf, generateFor } from "./generator.ts";

const FOLDER = new URL("classes/", import.meta.url);
const SLIPS: readonly (readonly [RegExp, ...string[]])[] = [
  [/ < /g, " <= ", " > "],
  [/ <= /g, " < "],
  [/ > /g, " >= ", " < "],
  [/ >= /g, " > "],
  [/ == /g, " != "],
  [/ != /g, " == "],
  [/ && /g, " || "],
  [/ \|\| /g, " && "],
  [/ \+ /g, " - "],
  [/ - /g, " + "],
  [/ [-+] 1\b/g, ""],
  [/\b\d+\b/g, "($& + 1)", "($& - 1)"],
  [/(?<=^ +)[\w*.[\] -]+ = [^;]+;$/gm, ";"],
];
/** A contract, from its word to the end of its brackets. */
const CONTRACT = /\b(?:pre|pos|invariant:|check \d+) \((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)/g;
/** These end a run that no contract has stopped. */
const UNNOTICED = [undefined, "TIMEOUT", "STACK_OVERFLOW", "OUT_OF_MEMORY"];

export const CLASSES = readdirSync(FOLDER).map((name) => {
  const [text, main] = readFileSync(new URL(name, FOLDER), "utf8").split(/(?=^int main)/m);
  return { name, text, main };
});

function mutantsOf(text: string) {
  const contracts = [...text.matchAll(CONTRACT)];
  const isInContract = (offset: number) =>
    contracts.some(({ index, 0: all }) => index <= offset && offset < index + all.length);
  return SLIPS.flatMap(([pattern, ...replacements]) =>
    [...text.matchAll(pattern)]
      .filter(({ index }) => !isInContract(index))
      .flatMap(({ index, 0: old }) =>
        replacements.map((replacement) => {
          const written = replacement.replace("$&", old);
          const change = `line ${text.slice(0, index).split("\n").length}: \`${old.trim()}\` as \`${written.trim()}\``;
          return { change, text: text.slice(0, index) + written + text.slice(index + old.length) };
        }),
      ),
  );
}

/** Takes the classes in turn, until it has that many mistakes that their `main` shows up. */
export async function* plant(count: number, seed: number) {
  const chance = new Chance(seed);
  const waiting = CLASSES.map(({ text }) => mutantsOf(text));
  for (let [planted, turn] = [0, 0]; planted < count && waiting.some(({ length }) => length > 0); turn++) {
    const [{ name, main }, mutants] = [CLASSES[turn % CLASSES.length], waiting[turn % CLASSES.length]];
    while (mutants.length > 0) {
      const [mutant] = mutants.splice(chance.below(mutants.length), 1);
      if (UNNOTICED.includes(await faultOf(mutant.text + main, true, 1))) continue;
      planted++;
      yield { name, ...mutant, generation: await generateFor(mutant.text, { seed }) };
      break;
    }
  }
}
