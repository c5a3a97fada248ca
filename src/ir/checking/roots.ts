/** What the search for leaks starts from, beyond static memory: the globals, and the calls that run when `exit` does. */
import { call, convert, global, i32 } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { evaluate, fill, store } from "../build/statements.ts";
import type { FunctionDefinition, GlobalDefinition, Program } from "../module.ts";
import type { Body, Expression, Statement } from "../nodes.ts";
import { isInteger } from "../operators.ts";
import { mapChildren, mapOperands, replaceEach } from "../rewrite.ts";
import { walkExpressions } from "../walk.ts";
import { shadowTypeOf } from "./shadows.ts";

const WORD = 4;
const REGION = "roots";
/** Stands for whatever a pointer or an object leads to. */
const UNKNOWN_CALLEE = "*";

/** `globals` pairs each with the name of its shadow. */
export function markGlobalsFunction(globals: Iterable<readonly [GlobalDefinition, string]>): FunctionDefinition {
  const body = [...globals].flatMap(([{ name, type }, shadow]) => {
    if (!isInteger(type)) return [];
    const operands = [global(name, type), global(shadow, shadowTypeOf(type))];
    const words = operands.map((operand) => (operand.type === "i64" ? convert("i32", operand) : operand));
    return evaluate(call("__leak_mark", words, "void"));
  });
  return new FunctionBuilder("__mark_globals", [], "void").finish(body);
}

/** The names that the program takes the address of, or has as methods. */
export function addressedFunctions({ functions, data, layouts }: Program): Set<string> {
  const names = new Set<string>();
  for (const { body } of functions.values())
    walkExpressions(body, (node) => node.kind === "functionAddress" && names.add(node.name));
  for (const { relocations } of data.values()) for (const { target } of relocations) names.add(target);
  for (const { methods } of layouts.values()) for (const method of methods) if (method !== null) names.add(method);
  return names;
}

/** The functions that may be running when one of `ends` is called. */
export function callersOf(program: Program, ends: readonly string[], addressed: Iterable<string>): ReadonlySet<string> {
  const callers = new Map<string, string[]>();
  const link = (caller: string, callee: string): void => {
    if (callers.get(callee)?.push(caller) === undefined) callers.set(callee, [caller]);
  };
  for (const { name, body } of program.functions.values()) {
    walkExpressions(body, (node) => {
      if (node.kind === "call") link(name, node.callee.kind === "direct" ? node.callee.name : UNKNOWN_CALLEE);
    });
  }
  for (const name of addressed) link(UNKNOWN_CALLEE, name);
  const reached = new Set(ends);
  for (const name of reached) for (const caller of callers.get(name) ?? []) reached.add(caller);
  return reached;
}

/** Copies the function's pointers to its frame as they change, and keeps the optimiser from taking that frame apart. */
export function withPointersInFrame(original: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(original);
  const pointers = [...original.locals.keys()].filter((index) => original.locals[index] === "ref");
  const offsets = new Map(pointers.map((index, place) => [index, WORD * place]));
  const area = builder.slot(WORD * pointers.length, WORD);
  const saved = (index: number): Body => {
    const offset = offsets.get(index);
    return offset === undefined ? [] : [store("ref", area, offset, builder.localAt(index), REGION)];
  };
  const onExpression = (node: Expression): Expression => mapOperands(node, onExpression, onBody);
  const onStatement = (node: Statement): Body => [
    mapChildren(node, onExpression, onBody),
    ...(node.kind === "setLocal" ? saved(node.index) : []),
  ];
  const onBody = (body: Body): Body => replaceEach(body, onStatement);
  const slots = Array.from({ length: original.slots.length + 1 }, (_, slot) =>
    evaluate(call("__leak_keep", [{ kind: "slotAddress", type: "i32", slot }], "void")),
  );
  return builder.finish([
    ...slots,
    fill(area, i32(0), i32(WORD * pointers.length), REGION),
    ...builder.parameters.flatMap(({ index }) => saved(index)),
    ...onBody(original.body),
  ]);
}
