/** Takes values apart, and puts them together with one part changed. */
import type { Domain, Value } from "../../languages/subject.ts";

export const CHARACTERS: Domain = { kind: "integer", least: 1n, greatest: 127n };
/** A set takes a bit for each integer up to its greatest member, so these stop far short of what a set may hold. */
export const MEMBERS: Domain = { kind: "integer", least: 0n, greatest: 65_536n };

/** The elements of a list, a text or a set, or the fields of a record. Other values have none. */
export function partsOf(domain: Domain, value: Value): [Domain, Value][] {
  if (!Array.isArray(value)) return [];
  switch (domain.kind) {
    case "optional":
      return partsOf(domain.value, value);
    case "record":
      return value.map((field, index) => [domain.fields[index], field]);
    case "list":
      return value.map((element) => [domain.element, element]);
    default:
      return value.map((element) => [domain.kind === "text" ? CHARACTERS : MEMBERS, element]);
  }
}

/** A value that lies somewhere inside a call's values. */
export interface Spot {
  readonly domain: Domain;
  readonly value: Value;
  /** All the call's values, with another in this one's place. */
  replace(value: Value): readonly Value[];
}

export function spotsOf(domains: readonly Domain[], values: readonly Value[]): Spot[] {
  const spots: Spot[] = [];
  const visit = (parts: readonly [Domain, Value][], rebuild: (parts: readonly Value[]) => readonly Value[]): void => {
    for (const [index, [domain, value]] of parts.entries()) {
      const replace = (other: Value): readonly Value[] =>
        rebuild(parts.map(([, part], at) => (at === index ? other : part)));
      spots.push({ domain, value, replace });
      visit(partsOf(domain, value), replace);
    }
  };
  visit(partsOf({ kind: "record", fields: domains }, values), (parts) => parts);
  return spots;
}

/** The value of the domain that is nearest to a number, if its values are numbers. */
export function nearest(domain: Domain, wanted: number | bigint): Value | undefined {
  if (typeof wanted === "number" && !Number.isFinite(wanted)) return undefined;
  if (domain.kind === "real") return Number(wanted) + 0;
  const whole = typeof wanted === "bigint" ? wanted : BigInt(Math.round(wanted));
  if (domain.kind === "choice") return domain.values.find((value) => value === whole);
  if (domain.kind !== "integer") return undefined;
  return whole < domain.least ? domain.least : whole > domain.greatest ? domain.greatest : whole;
}
