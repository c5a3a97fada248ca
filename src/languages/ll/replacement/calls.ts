/** Checks calls of general pseudofunctions, whose arguments are not evaluated: they are literals and names of routines. */
import type { Message } from "../../../diagnostics/catalogue.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { type GeneralPseudofunction, isExcused, type Routine } from "../check/entities.ts";
import type { Surroundings } from "../check/expressions.ts";
import { standardLiteral } from "../check/literals.ts";
import { type Expression, INVALID, integer } from "../check/tree.ts";
import { messages as bodyMessages } from "../messages/bodies.ts";
import { messages } from "../messages/replacement.ts";
import type * as ast from "../syntax/ast.ts";
import { group } from "../syntax/operators.ts";
import {
  applyPseudofunction,
  findPseudofunction,
  type ParameterSort,
  REFERENCE_MAKERS,
  sortOf,
} from "./pseudofunctions.ts";

function isIntegerLiteral(syntax: ast.Expression | undefined): syntax is ast.Literal {
  return syntax?.kind === "literal" && syntax.denotation === "Integer";
}

export class PseudofunctionCalls {
  constructor(private readonly around: Surroundings) {}

  /** Undefined unless the call is of a pseudofunction. */
  check(call: ast.Call): Expression | undefined {
    const { names, methods } = this.around;
    const { qualifiers, name } = call.path;
    const table = qualifiers.length === 0 ? names.module.visible : names.tableOf(qualifiers[0].text);
    const entity = table?.values(name.text).find((value) => value.kind === "pseudofunction");
    const selector = { name: name.text, role: "function", arity: call.arguments.length } as const;
    if (entity === undefined || qualifiers.length > 1 || table?.routines(selector).length) return undefined;
    const role = REFERENCE_MAKERS.get(name.text);
    const declared = entity.module.pseudofunctions.get(name.text) ?? [];
    const fitting = declared.find(({ syntax }) => syntax.parameters.length === selector.arity);
    if (role === undefined && fitting === undefined && qualifiers.length === 0 && methods.has(selector))
      return undefined;

    for (const qualifier of qualifiers) names.recordQualifier(qualifier);
    names.recording?.use(name, [entity]);
    if (role !== undefined) return this.#reference(call, entity, role);
    const sorts = fitting?.syntax.parameters.map(sortOf);
    if (fitting === undefined || sorts === undefined) {
      const arities = declared.map(({ syntax }) => syntax.parameters.length);
      return this.#invalid(name.span, bodyMessages.unknownRoutine(selector, arities));
    }
    const operands = sorts.map((sort, index) => {
      const count = sorts[index + 1] === "int" ? call.arguments[index + 1] : undefined;
      return sort === undefined ? INVALID : this.#argument(name.text, sort, call.arguments[index], count);
    });
    return fitting.routine === undefined ? INVALID : applyPseudofunction(fitting, operands, call.span);
  }

  #reference(call: ast.Call, { name, module }: GeneralPseudofunction, role: ast.Role): Expression {
    const [subject, count] = [call.arguments.at(0), call.arguments.at(1)];
    if (subject?.kind !== "name" || (count !== undefined && !isIntegerLiteral(count)) || call.arguments.length > 2) {
      return this.#invalid(call.span, bodyMessages.malformedReference(name.text));
    }
    const routine = this.#routine(name.text, subject.path, role, count && Number(count.text));
    if (routine === undefined) return INVALID;
    const reference: Expression = { kind: "reference", routine };
    const replaced = findPseudofunction(module, name.text, this.around.names.module, call.arguments.length);
    return replaced
      ? applyPseudofunction(replaced, [reference, integer(routine.selector.arity)], call.span)
      : reference;
  }

  /** `count` is the `int` after a routine's name, which chooses among its overloads. */
  #argument(caller: string, sort: ParameterSort, syntax: ast.Expression, count?: ast.Expression): Expression {
    if (syntax.kind === "error") return INVALID;
    const operand = this.#operand(caller, sort, syntax.kind === "operations" ? group(syntax) : syntax, count);
    if (operand === undefined && syntax.kind === "name") this.around.locals.read(syntax.path.name);
    return operand ?? this.#invalid(syntax.span, messages.pseudofunctionArgument(caller, sort));
  }

  #operand(
    caller: string,
    sort: ParameterSort,
    syntax: ast.Expression,
    count?: ast.Expression,
  ): Expression | undefined {
    const { diagnostics, names } = this.around;
    switch (sort) {
      case "str":
        if (syntax.kind !== "literal") return undefined;
        return syntax.denotation === "String"
          ? standardLiteral(syntax, diagnostics)
          : { kind: "string", value: syntax.text };
      case "int": {
        const isNegated =
          syntax.kind === "operation" && syntax.method.text === "OperatorMinus" && syntax.operands.length === 1;
        const digits = isNegated ? syntax.operands[0] : syntax;
        const literal = isIntegerLiteral(digits) ? standardLiteral(digits, diagnostics) : undefined;
        return isNegated && literal?.kind === "integer" ? { ...literal, value: -literal.value } : literal;
      }
      case "proc":
      case "func": {
        if (syntax.kind !== "name") return undefined;
        const { qualifiers, name } = syntax.path;
        const role = sort === "proc" ? "procedure" : "function";
        const table = qualifiers.length === 0 ? names.module.visible : names.tableOf(qualifiers[0].text);
        const isOverloaded =
          (table?.routinesNamed(name.text) ?? []).filter(({ selector }) => selector.role === role).length > 1;
        const routine = this.#routine(
          caller,
          syntax.path,
          role,
          isOverloaded && isIntegerLiteral(count) ? Number(count.text) : undefined,
        );
        return routine === undefined ? INVALID : { kind: "reference", routine };
      }
    }
  }

  /** Undefined after an error. */
  #routine(caller: string, path: ast.Path, role: ast.Role, arity: number | undefined): Routine | undefined {
    const { names, methods, diagnostics } = this.around;
    const { name, qualifiers, span } = path;
    if (qualifiers.some(({ text }) => !names.tableOf(text) && isExcused(names.module, text))) return undefined;
    const isMember =
      qualifiers.length > 1 || (qualifiers.length === 1 && names.tableOf(qualifiers[0].text) === undefined);
    const table = isMember ? undefined : names.tableFor(path);
    const named = table?.routinesNamed(name.text) ?? [];
    if (isMember || (named.length === 0 && methods.named(name.text).length > 0)) {
      diagnostics.error(span, bodyMessages.referenceToMethod(name.text));
      return undefined;
    }
    if (table === undefined) return undefined;
    const found = named.filter(
      ({ selector }) => selector.role === role && selector.arity === (arity ?? selector.arity),
    );
    if (new Set(found.map(({ selector }) => selector.arity)).size > 1) {
      diagnostics.error(span, bodyMessages.overloadedReference(caller, name.text, found[0].selector.arity));
      return undefined;
    }
    const routine = names.single(found, name);
    if (routine === undefined && !isExcused(names.module, name.text)) {
      const message = bodyMessages.unknownReference(name.text, role, arity);
      diagnostics.error(span, withSuggestion(message, name.text, table.names(), name.span));
    }
    return routine;
  }

  #invalid(span: Span, message: Message): Expression {
    this.around.diagnostics.error(span, message);
    return INVALID;
  }
}
