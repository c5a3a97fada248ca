/** The pseudofunctions, through which System gives literals, types and references their meaning. */
import type { Span } from "../../../source/span.ts";
import type { ModuleEntity, Pseudofunction } from "../check/entities.ts";
import { constructed, type Expression, restricted, routineCall } from "../check/tree.ts";
import type * as ast from "../syntax/ast.ts";

/** Those that the compiler knows, each with the standard type that it makes. */
export const STANDARD_RESULTS: ReadonlyMap<string, string> = new Map([
  ["IntegerDenotation", "integer"],
  ["RealDenotation", "real"],
  ["StringDenotation", "string"],
  ["BraceDenotation", "array"],
  ["BracketDenotation", "array"],
  ["AngleBracketDenotation", "tuple"],
  ["TypeTag", "typetag"],
  ["ProcRef", "procref"],
  ["FuncRef", "funcref"],
]);

export const REFERENCE_MAKERS: ReadonlyMap<string, ast.Role> = new Map([
  ["ProcRef", "procedure"],
  ["FuncRef", "function"],
]);

/** Only the compiler calls these. */
export const HIDDEN_PSEUDOFUNCTIONS: readonly string[] = [...STANDARD_RESULTS.keys()].filter(
  (name) => !REFERENCE_MAKERS.has(name),
);

/** What the parameters of a general pseudofunction are called, which says what each takes. */
export const PARAMETER_SORTS = ["int", "str", "proc", "func"] as const;

export type ParameterSort = (typeof PARAMETER_SORTS)[number];

export function sortOf({ name }: ast.Binding): ParameterSort | undefined {
  return PARAMETER_SORTS.find((sort) => sort === name.text);
}

export function denotationName(denotation: ast.Denotation): string {
  return `${denotation}Denotation`;
}

/** What `user` gets for a pseudofunction of `system`. Undefined where that is the standard meaning. */
export function findPseudofunction(
  system: ModuleEntity | undefined,
  name: string,
  user: ModuleEntity,
  arity?: number,
): Pseudofunction | undefined {
  const declared = system?.pseudofunctions.get(name) ?? [];
  const found = declared.find(({ syntax }) => syntax.parameters.length === arity) ?? declared.at(0);
  return user === system && found?.isInLanguage ? undefined : found;
}

/** The pseudofunction behind a literal of `module`. */
export function findDenotation(module: ModuleEntity, denotation: ast.Denotation): Pseudofunction | undefined {
  return findPseudofunction(module.isSystem ? module : module.system, denotationName(denotation), module);
}

/** Its routine is given as many of `operands` as it takes. Without a routine, the first is the standard object. */
export function applyPseudofunction(
  { syntax, routine, result }: Pseudofunction,
  operands: readonly Expression[],
  span: Span,
): Expression {
  if (routine === undefined) return result === undefined ? operands[0] : constructed(operands[0], result.type, span);
  const call = routineCall(routine, operands.slice(0, routine.selector.arity), span);
  return restricted(call, result, { role: "result", name: syntax.name.text }, span);
}
