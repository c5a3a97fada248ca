import { replacing, withEdits } from "../../shared/edits.ts";
import { callMessages as messages } from "../messages/calls.ts";
import { typeMessages } from "../messages/types.ts";
import { type Call, passedByValue } from "./calls.ts";
import { type Context, invalid, noteUse, reject } from "./context.ts";
import { readVariable } from "./expressions.ts";
import { checkPrintf, checkScanf } from "./formats.ts";
import { coerce, conversionHelp, type Operand, settle } from "./operands.ts";
import type { Builtin, Expression } from "./tree.ts";
import { arrayOf, BOOL, baseOf, FLOAT, INT, isNumeric, isUnknown, STRING, type Type, typeName, VOID } from "./types.ts";

type Checker = (context: Context, call: Call) => Expression;

function builtin(name: Builtin, given: readonly Expression[], type: Type, { span }: Call): Expression {
  return { kind: "builtin", name, arguments: given, type, span };
}

/** A built-in whose parameters are those that `usage` shows. */
function taking(usage: string, check: (context: Context, call: Call, given: Operand[]) => Expression): Checker {
  const count = usage.endsWith("()") ? 0 : usage.split(",").length;
  return (context, call) => {
    const given = call.arguments.map((argument) => passedByValue(context, argument));
    if (given.length === count) return check(context, call, given);
    return reject(context, call.span, messages.argumentCount(call.callee.text, count, given.length, usage));
  };
}

function plain(name: Builtin, parameter: Type | undefined, result: Type): Checker {
  return taking(`${name}(${parameter ? `${typeName(parameter)} x` : ""})`, (context, call, given) => {
    const values = parameter ? [coerce(context, given[0], parameter)] : [];
    return builtin(name, values, result, call);
  });
}

function measure(name: "length" | "low" | "high"): Checker {
  return taking(`${name}(v)`, (context, call, [operand]) => {
    const value = settle(context, operand);
    noteUse(context, value, arrayOf(INT));
    if (["array", "string", "unknown"].includes(baseOf(value.type).kind)) return builtin(name, [value], INT, call);
    return reject(context, value.span, messages.needsSequence(name, typeName(value.type)));
  });
}

/** Takes ints or floats, all of one type, and gives that type. */
function numeric(name: "abs" | "min" | "max", usage: string): Checker {
  return taking(usage, (context, call, given) => {
    const values = given.map((operand) => settle(context, operand));
    const odd = values.find(({ type }) => !isNumeric(type));
    if (odd !== undefined) {
      noteUse(context, odd, values.find(({ type }) => isNumeric(type))?.type);
      if (isUnknown(odd.type)) return invalid(call.span);
      return reject(context, odd.span, typeMessages.typeMismatch("int", typeName(odd.type), conversionHelp(odd, INT)));
    }
    const { type } = values.find((value) => value.type.kind === "float") ?? values[0];
    const coerced = values.map((value) => coerce(context, value, type));
    return builtin(name, coerced, type, call);
  });
}

/** A built-in that reads the extras of a `...`. */
function onExtras(
  usage: string,
  build: (extras: Expression, context: Context, call: Call, given: Operand[]) => Expression,
): Checker {
  return taking(usage, (context, call, given) => {
    if (context.extras === undefined) return reject(context, call.span, messages.noExtras(call.callee.text));
    return build(readVariable(context, context.extras, call.callee.span), context, call, given);
  });
}

const print: Checker = (context, call) => {
  const values = call.arguments.map((argument) => settle(context, passedByValue(context, argument)));
  const [first] = values;
  if (values.length > 1 && first.kind === "literal" && /%[\d.]*[dfs]\b/.test(String(first.value))) {
    context.diagnostics.warning(first.span, withEdits(messages.formatInPrint(), replacing(call.callee.span, "printf")));
  }
  return builtin("print", values, VOID, call);
};

const BUILTINS = {
  print,
  printf: (context, call): Expression => checkPrintf(context, call),
  scanf: (context, call): Expression => checkScanf(context, call),
  readline: plain("readline", undefined, STRING),
  eof: plain("eof", undefined, BOOL),
  assert: plain("assert", BOOL, VOID),
  length: measure("length"),
  low: measure("low"),
  high: measure("high"),
  abs: numeric("abs", "abs(x)"),
  min: numeric("min", "min(x, y)"),
  max: numeric("max", "max(x, y)"),
  sqrt: plain("sqrt", FLOAT, FLOAT),
  sin: plain("sin", FLOAT, FLOAT),
  cos: plain("cos", FLOAT, FLOAT),
  exp: plain("exp", FLOAT, FLOAT),
  log: plain("log", FLOAT, FLOAT),
  floor: plain("floor", FLOAT, FLOAT),
  ceil: plain("ceil", FLOAT, FLOAT),
  ord: plain("ord", STRING, INT),
  chr: plain("chr", INT, STRING),
  random: plain("random", INT, INT),
  seed: plain("seed", INT, VOID),
  argcount: onExtras("argcount()", (extras, _context, call) => builtin("length", [extras], INT, call)),
  arg: onExtras("arg(int i)", (array, context, { span }, [index]) => {
    return { kind: "element", array, index: coerce(context, index, INT), type: STRING, span };
  }),
} satisfies Record<string, Checker>;

export type BuiltinName = keyof typeof BUILTINS;

const CHECKERS: ReadonlyMap<string, Checker> = new Map(Object.entries(BUILTINS));

export function builtinNames(): string[] {
  return [...CHECKERS.keys()];
}

export function isBuiltin(key: string): boolean {
  return CHECKERS.has(key);
}

export function checkBuiltin(context: Context, call: Call): Expression {
  return CHECKERS.get(call.callee.key)?.(context, call) ?? invalid(call.span);
}
