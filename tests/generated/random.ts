import { Chance } from "../../src/host/chance.ts";

/** A stretch of choices that made one item of a list, and can be cut out whole. */
export interface Group {
  readonly start: number;
  readonly end: number;
}

/**
 * Seeded choices, recorded so that they can be replayed. A program is shrunk by shrinking its choices, so every smaller
 * program is still one that its generator could have made. Zero is always the simplest choice, and a replay that runs
 * out goes on with zeros: put first the alternative that does not recurse.
 */
export class Random {
  readonly choices: number[] = [];
  readonly groups: Group[] = [];
  readonly #replay?: readonly number[];
  readonly #chance: Chance;

  constructor(source: number | readonly number[]) {
    this.#chance = new Chance(typeof source === "number" ? source : 0);
    if (typeof source !== "number") this.#replay = source;
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return this.#choose(limit, () => Math.floor(this.#chance.fraction() * limit));
  }

  /** Both ends are included. */
  between(lowest: number, highest: number): number {
    return lowest + this.below(highest - lowest + 1);
  }

  chance(probability: number): boolean {
    return this.#choose(2, () => Number(this.#chance.fraction() < probability)) === 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error("there is nothing to pick from");
    return items[this.below(items.length)];
  }

  /** Calls one of the makers, as often as its weight says. A weight of 0 rules one out. */
  weighted<Result>(alternatives: readonly (readonly [weight: number, make: () => Result])[]): Result {
    const possible = alternatives.filter(([weight]) => weight > 0);
    const index = this.#choose(possible.length, () => {
      let rest = this.#chance.fraction() * possible.reduce((sum, [weight]) => sum + weight, 0);
      return possible.findIndex(([weight]) => {
        rest -= weight;
        return rest < 0;
      });
    });
    return possible[index][1]();
  }

  /** A list whose items the shrinker can remove one by one; prefer it to a loop over `between`. */
  many<Item>(fewest: number, most: number, make: (index: number) => Item): Item[] {
    const items: Item[] = [];
    while (items.length < most) {
      const start = this.choices.length;
      const goesOn = this.chance(items.length < fewest ? 1 : 1 - 1 / (most - items.length + 1));
      if (!goesOn && items.length >= fewest) break;
      items.push(make(items.length));
      this.groups.push({ start, end: this.choices.length });
    }
    return items;
  }

  #choose(limit: number, draw: () => number): number {
    const choice = this.#replay ? Math.min(this.#replay[this.choices.length] ?? 0, Math.max(limit - 1, 0)) : draw();
    this.choices.push(choice);
    return choice;
  }
}
