/** The pseudofunctions, through which System gives literals and references their meaning. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import type { ModuleEntity } from "./entities.ts";
import type { Names } from "./names.ts";
import { type Expression, restricted, routineCall } from "./tree.ts";

const DENOTATIONS: readonly ast.Denotation[] = ["Integer", "Real", "String", "Brace", "Bracket", "AngleBracket"];

/** Only the compiler calls these. */
export const HIDDEN_PSEUDOFUNCTIONS: readonly string[] = [...DENOTATIONS.map(denotationName), "TypeTag"];

export const REFERENCE_MAKERS: ReadonlyMap<string, ast.Role> = new Map([
  ["ProcRef", "procedure"],
  ["FuncRef", "function"],
]);

export function denotationName(denotation: ast.Denotation): string {
  return `${denotation}Denotation`;
}

/** `Name(...) == implName` keeps the built-in meaning. Any other implementation is a function of `system`. */
export function declarePseudofunction(
  { name, implementation, result }: ast.Pseudofunction,
  system: ModuleEntity,
  names: Names,
  diagnostics: Diagnostics,
): void {
  const known = [...HIDDEN_PSEUDOFUNCTIONS, ...REFERENCE_MAKERS.keys()];
  const routine = system.visible.routines({ name: implementation.text, role: "function", arity: 1 }).at(0);
  const earlier = system.pseudofunctions.get(name.text);
  if (!known.includes(name.text)) {
    diagnostics.error(name.span, withSuggestion(messages.unknownPseudofunction(name.text), name.text, known));
  } else if (earlier !== undefined) {
    names.reportDuplicate(name, earlier.name);
  } else if (routine === undefined) {
    if (implementation.text === `impl${name.text}`) {
      names.recording?.useUndeclared(implementation, "builtIn");
      if (result !== undefined) names.recording?.use(result.type.name, system.visible.values(result.type.name.text));
      return;
    }
    const message = messages.missingImplementation(implementation.text);
    diagnostics.error(implementation.span, withSuggestion(message, implementation.text, system.visible.names()));
  } else if (name.text === "TypeTag") {
    diagnostics.error(name.span, messages.fixedPseudofunction());
  } else {
    names.recording?.use(implementation, [routine]);
    system.pseudofunctions.set(name.text, { name, routine, result: names.restriction(result) });
  }
}

/** The call of a pseudofunction that `system` has declared anew, or undefined if it has not. */
export function applyPseudofunction(
  system: ModuleEntity | undefined,
  name: string,
  operand: Expression,
  span: Span,
): Expression | undefined {
  const replaced = system?.pseudofunctions.get(name);
  if (replaced === undefined) return undefined;
  return restricted(routineCall(replaced.routine, [operand], span), replaced.result, { role: "result", name }, span);
}
