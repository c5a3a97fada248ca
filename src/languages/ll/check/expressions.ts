/** Checks the expressions of one body. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { withEdits } from "../../shared/edits.ts";
import { hints, messages } from "../messages/bodies.ts";
import { messages as declarationMessages, notes } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import { chainedComparison, group, symbolOf } from "../syntax/operators.ts";
import type { Calls } from "./calls.ts";
import { type Constant, isExcused, type ReferenceMaker } from "./entities.ts";
import { withoutDot } from "./hints.ts";
import { standardLiteral, stringValue } from "./literals.ts";
import { type Locals, variableNames } from "./locals.ts";
import type { Methods } from "./methods.ts";
import type { NameTable } from "./name-table.ts";
import type { Names } from "./names.ts";
import { applyPseudofunction, denotationName } from "./pseudofunctions.ts";
import type { Call, Expression } from "./tree.ts";

/** Stands for an expression that has an error. The program will not be compiled. */
const INVALID: Expression = { kind: "read", variable: { name: "" } };

/** Advice takes a look at every name in sight. Past this many errors, nobody would be shown it. */
const MOST_ADVISED = 100;

export interface Surroundings {
  readonly names: Names;
  readonly locals: Locals;
  readonly calls: Calls;
  readonly methods: Methods;
  readonly diagnostics: Diagnostics;
  /** Set inside a constant's initialiser. */
  readonly initialised?: Constant;
}

export class ExpressionChecker {
  /** What it has seen so far. */
  readonly summary = { size: 0, allocates: false };

  constructor(private readonly around: Surroundings) {}

  check(syntax: ast.Expression): Expression {
    this.summary.size++;
    switch (syntax.kind) {
      case "error":
        this.around.locals.skip(syntax.error);
        return INVALID;
      case "literal":
        return this.#literal(syntax);
      case "collection":
        return this.#collection(syntax);
      case "name":
        return this.#name(syntax.path);
      case "call":
        return this.#reference(syntax) ?? this.call(syntax, "function", this.all(syntax.arguments)) ?? INVALID;
      case "operation":
        return this.method(
          syntax.method,
          "function",
          this.all(syntax.operands),
          symbolOf(syntax.method.text) ?? "x[i]",
        );
      case "operations": {
        const chained = chainedComparison(syntax);
        if (chained !== undefined) this.around.diagnostics.error(chained.span, messages.chainedComparison());
        return this.check(group(syntax));
      }
      case "recast":
        return {
          kind: "converted",
          conversion: { kind: "recast" },
          operand: this.check(syntax.operand),
          span: syntax.span,
        };
    }
  }

  all(list: readonly ast.Expression[]): Expression[] {
    return list.map((syntax) => this.check(syntax));
  }

  /** Undefined after an error. */
  call(
    { path, isDollar }: Pick<ast.Call, "path" | "isDollar">,
    role: ast.Role,
    operands: readonly Expression[],
  ): Call | undefined {
    const { recording } = this.around.names;
    if (isDollar) recording?.selectField(path.name, operands[0]);
    if (this.#refuseDotAfterVariable(path, operands.length)) return undefined;
    const target = this.around.calls.target(path, role, operands.length);
    this.summary.allocates ||= target?.kind === "routine" && target.routine.syntax.isConstructor;
    const call: Call | undefined = target && { kind: "call", target, arguments: operands, span: path.span };
    if (call !== undefined) recording?.selectMethod({ call, span: path.name.span });
    return call;
  }

  /** The call that `construct`, an operator or the like, stands for. */
  method(name: ast.Name, role: ast.Role, operands: readonly Expression[], construct: string): Call {
    const target = this.around.calls.method(name, role, operands.length);
    const call: Call = { kind: "call", target, arguments: operands, span: name.span };
    this.around.names.recording?.selectMethod({ call, span: name.span, construct });
    return call;
  }

  #literal(literal: ast.Literal): Expression {
    const { names, diagnostics } = this.around;
    const { system } = names.module;
    const name = denotationName(literal.denotation);
    if (!system?.pseudofunctions.has(name)) return standardLiteral(literal, diagnostics);
    const value = literal.denotation === "String" ? stringValue(literal, diagnostics) : literal.text;
    return applyPseudofunction(system, name, { kind: "string", value }, literal.span) ?? INVALID;
  }

  #collection({ denotation, elements, span }: ast.Collection): Expression {
    this.summary.allocates = true;
    const array: Expression = { kind: "aggregate", form: "array", elements: this.all(elements) };
    const replaced = applyPseudofunction(this.around.names.module.system, denotationName(denotation), array, span);
    return replaced ?? (denotation === "AngleBracket" ? { ...array, form: "tuple" } : array);
  }

  #name(path: ast.Path): Expression {
    const { names, locals } = this.around;
    const variable = path.qualifiers.length === 0 ? locals.read(path.name) : undefined;
    if (variable !== undefined) return { kind: "read", variable };
    const table = this.#refuseDotAfterVariable(path) ? undefined : names.tableFor(path);
    if (table === undefined) return INVALID;
    const value = names.single(table.values(path.name.text), path.name);
    if (value?.kind === "type") return { kind: "typetag", type: value };
    if (value?.kind === "constant") return this.#constant(value, path.span);
    this.#reportUnknown(path.name, table);
    return INVALID;
  }

  #constant(constant: Constant, span: Span): Expression {
    const { initialised, diagnostics } = this.around;
    const { text, span: declared } = constant.name;
    if (initialised?.module === constant.module && declared.start >= initialised.name.span.start) {
      diagnostics.error(span, messages.constantReadEarly(text), { text: notes.declaredHere(text), span: declared });
    }
    const { value } = constant.syntax;
    const isPlain =
      value.kind === "literal" &&
      value.denotation === "Integer" &&
      !constant.module.system?.pseudofunctions.has(denotationName("Integer"));
    const literal = isPlain ? standardLiteral(value, diagnostics) : undefined;
    return { kind: "constant", constant, literal: literal?.kind === "integer" ? literal.value : undefined };
  }

  #reportUnknown(name: ast.Name, table: NameTable): void {
    const { names, locals, methods, diagnostics } = this.around;
    const { text, span } = name;
    if (locals.skipped.mayDeclare(text) || isExcused(names.module, text)) return;
    if (diagnostics.errorCount >= MOST_ADVISED) {
      diagnostics.error(span, messages.unknownName(text));
      return;
    }
    const ofModule = variableNames(names.module.syntax.body).find((variable) => variable.text === text);
    if (ofModule !== undefined) {
      diagnostics.error(span, messages.moduleVariable(text), { text: notes.declaredHere(text), span: ofModule.span });
    } else if (table.named(text).length > 0) {
      diagnostics.error(span, messages.routineAsValue(text));
    } else {
      const help = hints.foreignValue(text) ?? (methods.named(text).length > 0 ? hints.callMethod(text) : undefined);
      const message = messages.unknownName(text);
      names.reportUnknown(
        name,
        help ? { ...message, help } : message,
        help ? [] : [...locals.names(), ...table.names()],
      );
    }
  }

  /** `object.Method(...)`, as other languages write it. `argumentCount` is absent where no call follows. */
  #refuseDotAfterVariable(path: ast.Path, argumentCount?: number): boolean {
    const { qualifiers, name, span } = path;
    const { names, locals, diagnostics } = this.around;
    const owner = qualifiers.at(0);
    if (owner === undefined || !locals.has(owner.text)) return false;
    if (names.tableOf(owner.text) || names.module.visible.values(owner.text).length > 0) return false;
    locals.read(owner);
    diagnostics.error(
      span,
      withEdits(declarationMessages.misplacedDot(owner.text, name.text), withoutDot(path, argumentCount)),
    );
    return true;
  }

  /** Undefined unless the call is of `ProcRef` or `FuncRef`. */
  #reference(call: ast.Call): Expression | undefined {
    const { module } = this.around.names;
    const { qualifiers, name } = call.path;
    const table = qualifiers.length === 0 ? module.visible : this.around.names.tableOf(qualifiers[0].text);
    const maker = table?.values(name.text).find((value) => value.kind === "referenceMaker");
    const selector = { name: name.text, role: "function", arity: call.arguments.length } as const;
    if (maker === undefined || qualifiers.length > 1 || table?.routines(selector).length) return undefined;
    for (const qualifier of qualifiers) this.around.names.recordQualifier(qualifier);
    this.around.names.recording?.use(name, [maker]);
    const reference = this.#referenceTo(call, maker);
    if (maker.module === module) return reference;
    return applyPseudofunction(maker.module, name.text, reference, call.span) ?? reference;
  }

  #referenceTo(call: ast.Call, { role, name: maker }: ReferenceMaker): Expression {
    const { names, methods } = this.around;
    const [subject, count] = [call.arguments.at(0), call.arguments.at(1)];
    const isCount = count?.kind === "literal" && count.denotation === "Integer";
    if (subject?.kind !== "name" || (count !== undefined && !isCount) || call.arguments.length > 2) {
      return this.#invalid(call.span, messages.malformedReference(maker.text));
    }
    const { name, qualifiers } = subject.path;
    if (qualifiers.some(({ text }) => !names.tableOf(text) && isExcused(names.module, text))) return INVALID;
    const isMember =
      qualifiers.length > 1 || (qualifiers.length === 1 && names.tableOf(qualifiers[0].text) === undefined);
    const table = isMember ? undefined : names.tableFor(subject.path);
    const named = table?.routinesNamed(name.text) ?? [];
    if (isMember || (named.length === 0 && methods.named(name.text).length > 0)) {
      return this.#invalid(subject.span, messages.referenceToMethod(name.text));
    }
    if (table === undefined) return INVALID;
    const arity = isCount ? Number(count.text) : undefined;
    const found = named.filter(
      ({ selector }) => selector.role === role && selector.arity === (arity ?? selector.arity),
    );
    if (new Set(found.map(({ selector }) => selector.arity)).size > 1) {
      return this.#invalid(subject.span, messages.overloadedReference(maker.text, name.text, found[0].selector.arity));
    }
    const routine = names.single(found, name);
    if (routine !== undefined) return { kind: "reference", routine };
    if (isExcused(names.module, name.text)) return INVALID;
    const message = messages.unknownReference(name.text, role, arity);
    return this.#invalid(subject.span, withSuggestion(message, name.text, table.names(), name.span));
  }

  #invalid(span: Span, message: Message): Expression {
    this.around.diagnostics.error(span, message);
    return INVALID;
  }
}
