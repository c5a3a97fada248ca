import { Random } from "./random.ts";

/**
 * The simplest choices found for which `make` still gives something that `fails`.
 * It cuts out items of lists, largest first, then sets choices to zero, until nothing helps or the attempts run out.
 */
export async function shrink<Made>(
  failing: Random,
  make: (random: Random) => Made,
  fails: (made: Made) => Promise<boolean>,
  attempts = 400,
): Promise<Made> {
  let best = failing;
  const seen = new Set<string>();
  const weight = ({ choices }: Random) => choices.length + choices.filter((choice) => choice !== 0).length;

  async function attempt(choices: readonly number[]): Promise<boolean> {
    const random = new Random(choices);
    const made = make(random);
    const key = JSON.stringify(made);
    if (weight(random) >= weight(best) || seen.has(key) || seen.size >= attempts) return false;
    seen.add(key);
    if (!(await fails(made))) return false;
    best = random;
    return true;
  }

  for (let before = Number.POSITIVE_INFINITY; weight(best) < before && seen.size < attempts; ) {
    before = weight(best);
    const largestFirst = () => best.groups.toSorted((a, b) => b.end - b.start - (a.end - a.start));
    for (let index = 0; index < best.groups.length && seen.size < attempts; index++) {
      const { start, end } = largestFirst()[index];
      if (await attempt(best.choices.toSpliced(start, end - start))) index--;
      else await attempt(best.choices.toSpliced(start + 1, end - start - 1, ...Array(end - start - 1).fill(0)));
    }
    for (let index = 0; index < best.choices.length && seen.size < attempts; index++) {
      if (best.choices[index] !== 0) await attempt(best.choices.with(index, 0));
    }
  }
  return make(new Random(best.choices));
}
