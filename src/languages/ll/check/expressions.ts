/** Checks the expressions of one body. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { withEdits } from "../../shared/edits.ts";
import { hints, messages, namesakes } from "../messages/bodies.ts";
import { messages as declarationMessages, notes } from "../messages/declarations.ts";
import { PseudofunctionCalls } from "../replacement/calls.ts";
import type { Exchange } from "../replacement/exchange.ts";
import { applyPseudofunction, findDenotation } from "../replacement/pseudofunctions.ts";
import type * as ast from "../syntax/ast.ts";
import { chainedComparison, group, symbolOf } from "../syntax/operators.ts";
import type { Calls } from "./calls.ts";
import { type Constant, isExcused, type Restriction } from "./entities.ts";
import { warnOfIdleGuard } from "./guards.ts";
import { withoutDot } from "./hints.ts";
import { standardLiteral } from "./literals.ts";
import { type Locals, moduleVariable, procedureVariable } from "./locals.ts";
import type { Methods } from "./methods.ts";
import type { NameTable } from "./name-table.ts";
import type { Names } from "./names.ts";
import { type Call, type Expression, INVALID } from "./tree.ts";

/** Advice takes a look at every name in sight. Past this many errors, nobody would be shown it. */
const MOST_ADVISED = 100;

export interface Surroundings {
  readonly names: Names;
  readonly locals: Locals;
  readonly calls: Calls;
  readonly methods: Methods;
  readonly diagnostics: Diagnostics;
  /** Present if the program replaces System. */
  readonly exchange?: Exchange;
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
        return new PseudofunctionCalls(this.around).check(syntax) ?? this.#functionCall(syntax);
      case "operation":
        if (!this.around.names.module.isStandard) warnOfIdleGuard(syntax, this.around.diagnostics);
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

  /** `value`, ready for a place whose restriction may name a type of a replacement of System. */
  adopted(value: Expression, restriction: Restriction | undefined, span: Span): Expression {
    return this.around.exchange?.adopted(value, restriction?.type, span) ?? value;
  }

  #functionCall(syntax: ast.Call): Expression {
    const call = this.call(syntax, "function", this.all(syntax.arguments));
    return call && syntax.path.name.text === "TypeOf" ? this.#typetag(call, syntax.span) : (call ?? INVALID);
  }

  #typetag(standard: Expression, span: Span): Expression {
    return this.around.exchange?.typetag(standard, this.around.names.module, span) ?? standard;
  }

  #literal(literal: ast.Literal): Expression {
    const { names, diagnostics } = this.around;
    const replaced = findDenotation(names.module, literal.denotation);
    const isText = replaced?.routine !== undefined && literal.denotation !== "String";
    const operand: Expression = isText
      ? { kind: "string", value: literal.text }
      : standardLiteral(literal, diagnostics);
    return replaced === undefined ? operand : applyPseudofunction(replaced, [operand], literal.span);
  }

  #collection({ denotation, elements, span }: ast.Collection): Expression {
    this.summary.allocates = true;
    const replaced = findDenotation(this.around.names.module, denotation);
    const form = denotation === "AngleBracket" && replaced?.routine === undefined ? "tuple" : "array";
    const operand: Expression = { kind: "aggregate", form, elements: this.all(elements) };
    return replaced === undefined ? operand : applyPseudofunction(replaced, [operand], span);
  }

  #name(path: ast.Path): Expression {
    const { names, locals } = this.around;
    const variable = path.qualifiers.length === 0 ? locals.read(path.name) : undefined;
    if (variable !== undefined) return { kind: "read", variable };
    const table = this.#refuseDotAfterVariable(path) ? undefined : names.tableFor(path);
    if (table === undefined) return INVALID;
    const value = names.single(table.values(path.name.text), path.name);
    if (value?.kind === "type") return this.#typetag({ kind: "typetag", type: value }, path.span);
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
      findDenotation(constant.module, "Integer") === undefined;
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
    const ofModule = moduleVariable(names.module, text);
    const ofRoutine = procedureVariable(names.module, text);
    if (ofModule !== undefined) {
      diagnostics.error(span, messages.moduleVariable(text), { text: notes.declaredHere(text), span: ofModule.span });
    } else if (table.named(text).length > 0) {
      diagnostics.error(span, messages.routineAsValue(text));
    } else if (ofRoutine !== undefined) {
      const message = { ...messages.unknownName(text), ...namesakes.ofRoutine(text, ofRoutine.routine.name.text) };
      diagnostics.error(span, message, { text: notes.declaredHere(text), span: ofRoutine.name.span });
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
}
