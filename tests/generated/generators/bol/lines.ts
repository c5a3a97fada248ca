/**
 * Random lines of BOL. By habit `i` and `j` hold integers, `o` an object, and `x` and `y` anything; the attribute `n`
 * is an integer and `v` anything. Now and then a line breaks the habit.
 */
import type { Random } from "../../random.ts";

export const METHODS = ["first", "second", "third"];

export interface Context {
  readonly random: Random;
  /** The methods of each class. */
  readonly classes: ReadonlyMap<string, readonly string[]>;
  /** The method that the line belongs to. The main block has none. */
  readonly method?: string;
  /** With only replacements, or edits only at the main block's top level, the compiler can foresee every body. */
  readonly edits: "any" | "replacements" | "top level";
}

const SMALL = ["1", "0", "2", "3", "7", "-1", "-5", "100"];
const LARGE = ["4294967296", "9223372036854775807", "-9223372036854775808"];
const SLIP = 0.01;

export function objectName({ random, method }: Context): string {
  return random.chance(SLIP) ? "x" : random.pick(method ? ["self", "o"] : ["o", "p", "q"]);
}

function integer(context: Context): string {
  const { random } = context;
  if (random.chance(SLIP)) return "y";
  return random.weighted([
    [6, () => random.pick(["i", "j"])],
    [3, () => random.pick(SMALL)],
    [0.5, () => random.pick(LARGE)],
    [2, () => `${objectName(context)}.n`],
  ]);
}

function anything(context: Context): string {
  const { random } = context;
  return random.weighted([
    [3, () => random.pick(["x", "y"])],
    [2, () => integer(context)],
    [2, () => objectName(context)],
    [2, () => `${objectName(context)}.${random.pick(["v", "v", "_prototype"])}`],
  ]);
}

function creation({ random, classes }: Context): string {
  return `new ${random.pick([...classes.keys()])}`;
}

/** Mostly of a later method, so that most calls end. */
export function call(context: Context): string {
  const { random, method } = context;
  const later = METHODS.slice(METHODS.indexOf(method ?? "") + 1);
  if (later.length === 0 && !random.chance(0.1)) return `io.print(${integer(context)})`;
  const operands = [integer(context), objectName(context), anything(context)].slice(Number(random.chance(SLIP)));
  return `${objectName(context)}.${random.pick(later.length > 0 ? later : METHODS)}(${operands.join(", ")})`;
}

function test(context: Context): string {
  const { random } = context;
  return random.chance(0.4)
    ? `if ${anything(context)} ${random.pick(["eq", "ne"])} ${anything(context)} then`
    : `if ${integer(context)} ${random.pick(["lt", "le", "gt", "ge", "eq", "ne"])} ${integer(context)} then`;
}

/** One meta-action, or a few that build an `if` or a tail call a line at a time. */
export function metaActions(context: Context): string[] {
  const { random, classes } = context;
  const owner = random.pick([...classes.keys()]);
  const method = random.pick(classes.get(owner) ?? []);
  const inside = { ...context, method };
  const position = random.between(1, 3);
  const edit = (action: string, at: number, text = "") => `${owner}.${method}.${action}(${at}): ${text}`.trim();
  const insertAll = (lines: string[]) => lines.map((line, index) => edit("_insert", position + index, line));
  const replacement = () => [edit("_replace", position, simple(inside))];
  if (context.edits === "replacements") return replacement();
  return random.weighted([
    [4, () => [edit("_insert", position - 1, simple(inside))]],
    [3, replacement],
    [2, () => [edit("_delete", position)]],
    [2, () => insertAll(conditional(inside, () => [simple(inside)]))],
    [1, () => insertAll(tailCall(inside))],
    [context.edits === "any" ? 1 : 0, () => [edit("_insert", position, metaActions(inside)[0])]],
    [0.5, () => [edit("_insert", position - 1, random.pick(["else", "end-if", "no such line"]))]],
  ]);
}

export function simple(context: Context): string {
  const { random, method } = context;
  const arithmetic = () => `${integer(context)} ${random.pick(["+", "-", "*", "/"])} ${integer(context)}`;
  const anyPlace = () => (random.chance(0.3) ? `${objectName(context)}.v` : random.pick(["x", "y"]));
  return random.weighted([
    [3, () => `io.print(${integer(context)})`],
    [4, () => `${random.pick(["i", "j", `${objectName(context)}.n`, "x"])} = ${arithmetic()}`],
    [3, () => `${anyPlace()} = ${anything(context)}`],
    [1, () => `${anyPlace()} = ${creation(context)}`],
    [3, () => `${anyPlace()} = ${call(context)}`],
    [1, () => call(context)],
    [method ? 0.3 : 2, () => `${objectName(context)}._prototype = ${anything(context)}`],
    [method ? 0.7 : 0, () => `return ${anything(context)}`],
  ]);
}

function tailCall(context: Context): string[] {
  return [`y = ${call(context)}`, "return y"];
}

/** Calls the method itself until `i` has run down, as a tail call or not. */
function recursion({ random, method }: Context): string[] {
  const ending = random.pick([["return y", "end-if"], ["end-if", "return y"], ["end-if"]]);
  return ["if i gt 0 then", "i = i / 3", `y = o.${method}(i, self, x)`, ...ending];
}

function conditional(context: Context, branch: () => string[]): string[] {
  return [test(context), ...branch(), ...(context.random.chance(0.4) ? ["else", ...branch()] : []), "end-if"];
}

/** A few lines that belong together. */
export function statement(context: Context): string[] {
  const { random, method } = context;
  const editWeight = (isTopLevel: boolean) => (context.edits === "top level" && !isTopLevel ? 0 : method ? 0.7 : 3);
  const flat = (isTopLevel = false): string[] =>
    random.weighted([
      [8, () => [simple(context)]],
      [editWeight(isTopLevel), () => metaActions(context)],
      [method ? 0.7 : 0, () => tailCall(context)],
    ]);
  return random.weighted([
    [6, () => flat(method === undefined)],
    [2, () => conditional(context, flat)],
    [method ? 0.7 : 0, () => recursion(context)],
  ]);
}
