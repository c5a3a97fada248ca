/**
 * Writes a function of its own for each export that takes and gives only numbers. An engine compiles such a function
 * to a few tests and the bare call, which it cannot do for code that all exports share. Arguments that fail a test go
 * to the general code, which converts them or says what is wrong.
 */
import type { Exports, HostType, Signature } from "../languages/exports.ts";
import { isWide, rangeOf } from "./scalars.ts";

/** The test that an argument needs no more than `operand` to be passed. */
interface Passage {
  readonly test: string;
  readonly operand: string;
}

function numberTest({ scalar }: Extract<HostType, { kind: "number" }>, name: string): string {
  if (isWide(scalar))
    return `typeof ${name} === "bigint" && BigInt.${scalar === "u64" ? "asUintN" : "asIntN"}(64, ${name}) === ${name}`;
  const [isNumber, range] = [`typeof ${name} === "number"`, rangeOf(scalar)];
  if (range === undefined) return isNumber;
  if (scalar === "u32") return `${isNumber} && ${name} >>> 0 === ${name}`;
  const isWhole = `${isNumber} && (${name} | 0) === ${name}`;
  return scalar === "i32" ? isWhole : `${isWhole} && ${name} >= ${range.least} && ${name} <= ${range.greatest}`;
}

function isBoolean(type: HostType): boolean {
  return type.kind === "choice" && type.values[0] === false;
}

function passageOf(type: HostType, name: string): Passage | undefined {
  if (type.kind === "number") return { test: numberTest(type, name), operand: name };
  if (type.kind === "integer") return { test: `Number.isSafeInteger(${name})`, operand: `BigInt(${name})` };
  return isBoolean(type) ? { test: `typeof ${name} === "boolean"`, operand: `+${name}` } : undefined;
}

function resultOf(type: HostType | undefined, call: string): string | undefined {
  if (type === undefined) return call;
  if (type.kind === "number" && type.scalar === "u32") return `${call} >>> 0`;
  if (type.kind === "number") return type.scalar === "u64" ? `BigInt.asUintN(64, ${call})` : call;
  if (isBoolean(type)) return `${call} !== 0`;
  return type.kind === "integer" ? `lift(${call})` : undefined;
}

function shortcutOf({ target, parameters, result }: Signature, isMember: boolean): string[] {
  const names = parameters.map((_, index) => `a${index}`);
  const own = parameters.map(({ type }, index) => passageOf(type, names[index])).filter((found) => found !== undefined);
  const self = { test: "this?.[owner] === true && this[ADDRESS] > 0", operand: "this[ADDRESS]" };
  const passages = isMember ? [self, ...own] : own;
  const value = resultOf(result, `raw(${passages.map(({ operand }) => operand).join(", ")})`);
  if (own.length < parameters.length || value === undefined) return [];
  const tests = passages.map(({ test }) => test).join(" && ");
  const otherwise = tests === "" ? [] : [`  if (!(${tests})) return general.call(${["this", ...names].join(", ")});`];
  return [
    `[${JSON.stringify(target)}, ({ raw, general, failure, lift, owner, ADDRESS }) => function (${names.join(", ")}) {`,
    ...otherwise,
    `  try { return ${value}; } catch (error) { throw failure(error); }`,
    "}],",
  ];
}

/** The lines of the entries of a `Map`, from an export's name to its `Shortcut`. */
export function shortcutLines({ functions, classes = [], bridge }: Exports): string[] {
  if (bridge !== undefined) return [];
  const alone = (routines: Exports["functions"]): Signature[] =>
    routines.flatMap(({ signatures }) => (signatures.length === 1 ? signatures : []));
  const members = classes.flatMap(({ methods, properties }) => [
    ...alone(methods),
    ...properties.flatMap(({ get, set }) => (set === undefined ? [get] : [get, set])),
  ]);
  return [
    ...alone(functions).flatMap((signature) => shortcutOf(signature, false)),
    ...members.flatMap((signature) => shortcutOf(signature, true)),
  ];
}
