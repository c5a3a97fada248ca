/** Makes up arguments: from the boundaries, from the program's own constants, and from what it was seen to compare. */
import type { Chance } from "../../host/chance.ts";
import type { Domain, Subject, Value } from "../../languages/subject.ts";
import type { Comparison } from "./coverage.ts";
import type { Sequence } from "./sequence.ts";
import { CHARACTERS, MEMBERS, nearest, type Spot, spotsOf } from "./values.ts";

const SMALL = [0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 8, 9, 10, -1, -1, -2, -3];
const ROUND = [15, 16, 31, 32, 50, 63, 64, 99, 100, 127, 128, 255, 256, 1000, 1024, 10_000, 65_535, 65_536, 1e6, -100];
const FRACTIONS = [0.5, 0.25, 0.1, 1.5, 2.5, -0.5, 0.001];
const NUDGES = [0, 0, 1, -1];
const DIVISORS = [1, 1, 1, 1, 2, 3, 4, 10];
const ALPHABET = [...new TextEncoder().encode("aaabbcczAZ019  -,.()")];
const LENGTHS = [0, 1, 1, 2, 2, 3, 3, 4, 5, 8];
const LONGEST_LIST = 300;
const EXTREME = 2 ** 30;
const REMEMBERED = 24;
/** What a modest argument stays within. */
const MODEST = [8, 12, 40];

function withoutNull(domain: Domain): Domain {
  return domain.kind === "optional" ? domain.value : domain;
}

/** What a comparison may have seen of it: a number itself, and the length of a text or a list. */
function measureOf({ domain, value }: Spot): number | undefined {
  if (typeof value !== "object") return Number(value);
  return Array.isArray(value) && ["text", "list"].includes(withoutNull(domain).kind) ? value.length : undefined;
}

export class Inventor {
  /** Until it is set, no value lies near the ends of a type, so that a plain mistake is found before an overflow. */
  isExtreme = false;
  /** Set for an operation whose time grows with its arguments. */
  isModest = false;
  /** Of the present sequence. */
  #numbers: number[] = [];
  #texts: Value[] = [];
  readonly #lengths: readonly number[];

  constructor(
    private readonly chance: Chance,
    private readonly constants: Subject["constants"],
    private readonly sequence: Sequence,
  ) {
    this.#lengths = constants.integers.map(Number).filter((length) => length > 1 && length < LONGEST_LIST);
  }

  forget(): void {
    [this.#numbers, this.#texts] = [[], []];
  }

  /** A later call may be given this number, or one beside it. */
  remember(number: number): void {
    if (Math.abs(number) >= EXTREME && !this.isExtreme) return;
    this.#numbers[this.#numbers.length < REMEMBERED ? this.#numbers.length : this.chance.below(REMEMBERED)] = number;
  }

  draw(domain: Domain): Value {
    const { chance } = this;
    switch (domain.kind) {
      case "integer":
      case "real":
        return this.#number(domain);
      case "choice":
        return chance.pick(domain.values);
      case "text":
        return this.#text();
      case "set":
        return this.#set();
      case "list":
        return this.#list(domain.element);
      case "record":
        return domain.fields.map((field) => this.draw(field));
      case "object":
        return { id: this.#favourite(this.sequence.fitting(domain.classes))?.id ?? -1 };
      case "optional":
        return chance.happens(0.15) ? null : this.draw(domain.value);
    }
  }

  /** The values, with one part of them drawn again, or one list made longer or shorter. */
  vary(domains: readonly Domain[], values: readonly Value[]): readonly Value[] {
    const spots = spotsOf(domains, values);
    if (spots.length === 0) return values;
    const { domain, value, replace } = this.chance.pick(spots);
    const inner = withoutNull(domain);
    const other = this.draw(domain);
    if (!Array.isArray(value) || !Array.isArray(other) || inner.kind === "record") return replace(other);
    const cut = this.chance.below(value.length + 1);
    return replace(
      value.toSpliced(cut, this.chance.below(2), ...other.slice(0, this.chance.below(3))).slice(0, LONGEST_LIST),
    );
  }

  /** The values, with one number or length moved so as to turn one of the comparisons, the latest for choice. */
  steer(domains: readonly Domain[], values: readonly Value[], comparisons: readonly Comparison[]): readonly Value[] {
    const { chance } = this;
    const spots = spotsOf(domains, values).filter((spot) => measureOf(spot) !== undefined);
    if (spots.length === 0 || comparisons.length === 0 || chance.happens(0.15)) return this.vary(domains, values);
    const [left, right] = comparisons[Math.floor(comparisons.length * chance.fraction() ** 1.5)];
    // A text that was read to its end gave a zero, where it may have lacked a character.
    const texts =
      left === 0 ? spots.filter(({ domain, value }) => value !== null && withoutNull(domain).kind === "text") : [];
    if (texts.length > 0 && chance.happens(0.5)) {
      const { value, replace } = chance.pick(texts);
      return replace([...(value as Value[]), nearest(CHARACTERS, right) ?? 1n].slice(0, LONGEST_LIST));
    }
    const operands = spots.filter((spot) => measureOf(spot) === left || measureOf(spot) === right);
    const spot = chance.pick(operands.length > 0 ? operands : spots);
    const present = measureOf(spot) ?? 0;
    const shift = ((left - right) * chance.pick([1, -1])) / chance.pick(DIVISORS);
    const aim = (operands.length === 0 ? present + shift : present === left ? right : left) + chance.pick(NUDGES);
    const moved = Math.abs(aim) < EXTREME || this.isExtreme ? this.#movedTo(spot, aim) : undefined;
    return moved === undefined ? this.vary(domains, values) : spot.replace(moved);
  }

  #movedTo({ domain, value }: Spot, aim: number): Value | undefined {
    if (!Array.isArray(value)) return nearest(domain, aim);
    if (!(aim >= 0 && aim <= LONGEST_LIST)) return undefined;
    const inner = withoutNull(domain);
    const another = (): Value =>
      inner.kind === "list" ? this.draw(inner.element) : BigInt(this.chance.pick(ALPHABET));
    return Array.from({ length: aim }, (_, index) => value[index] ?? another());
  }

  /** Most calls go to one object, so that it gets far. */
  #favourite<Item>(items: readonly Item[]): Item | undefined {
    return items.at(this.chance.pick([0, 0, -1, this.chance.below(items.length)]));
  }

  #number(domain: Domain): Value {
    const { chance, constants } = this;
    const [roll, nudge] = [chance.fraction(), chance.pick(NUDGES)];
    const isByte = domain.kind === "integer" && domain.greatest <= 255n;
    let wanted: number | bigint = chance.pick(SMALL);
    if (roll < 0.25 && this.#numbers.length > 0) wanted = chance.pick(this.#numbers) + nudge;
    else if (roll < 0.4 && domain.kind === "real") wanted = chance.pick([...FRACTIONS, ...constants.reals]);
    else if (roll < 0.45 && constants.integers.length > 0) wanted = chance.pick(constants.integers) + BigInt(nudge);
    else if (roll < 0.6) wanted = isByte ? chance.pick(ALPHABET) : chance.below(120) - 20;
    else if (roll < 0.66) wanted = chance.pick(ROUND) + nudge;
    else if (roll < 0.71 && this.isExtreme && domain.kind === "integer")
      wanted = chance.pick([domain.least, domain.greatest, domain.greatest]) + BigInt(nudge);
    const most = this.isModest ? chance.pick(MODEST) : Infinity;
    if (Math.abs(Number(wanted)) > most) wanted = chance.below(most);
    return nearest(domain, wanted) ?? 0n;
  }

  /** Mostly short; now and then as long as one of the program's arrays may be. */
  #length(): number {
    const isLong = this.#lengths.length > 0 && this.chance.happens(0.12);
    return isLong ? this.chance.pick(this.#lengths) + this.chance.pick(NUDGES) : this.chance.pick(LENGTHS);
  }

  #text(): Value {
    const { chance, constants } = this;
    const roll = chance.fraction();
    if (roll < 0.35 && this.#texts.length > 0) return chance.pick(this.#texts);
    const character = (): Value => (chance.happens(0.8) ? BigInt(chance.pick(ALPHABET)) : this.#number(CHARACTERS));
    const isConstant = roll < 0.55 && constants.texts.length > 0;
    const text = isConstant
      ? chance.pick(constants.texts).map(BigInt)
      : Array.from({ length: this.#length() }, character);
    this.#texts.push(text);
    return text;
  }

  #set(): Value {
    const [length, first] = [this.#length(), this.#number(MEMBERS) as bigint];
    const isRange = this.chance.happens(0.25);
    return Array.from({ length }, (_, index) => (isRange ? first + BigInt(index) : this.#number(MEMBERS)));
  }

  /** Many routines want their array sorted. */
  #list(element: Domain): Value {
    const items = Array.from({ length: this.#length() }, () => this.draw(element));
    return element.kind !== "record" && this.chance.happens(0.4) ? items.sort((a, b) => Number(a) - Number(b)) : items;
  }
}
