/** Checks the three things that have code: routines, the initialisers of constants, and modules. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { lastOf } from "../../../source/span.ts";
import { messages } from "../messages/bodies.ts";
import type { Exchange } from "../replacement/exchange.ts";
import type * as ast from "../syntax/ast.ts";
import { Calls } from "./calls.ts";
import { type Constant, fullName, type ModuleEntity, type Routine, type TypeEntity } from "./entities.ts";
import { ExpressionChecker, type Surroundings } from "./expressions.ts";
import { Locals } from "./locals.ts";
import type { Methods } from "./methods.ts";
import { Names } from "./names.ts";
import type { Recording } from "./recording.ts";
import { StatementChecker } from "./statements.ts";
import { type Body, restricted, type Statement } from "./tree.ts";

export class BodyChecker {
  constructor(
    private readonly methods: Methods,
    private readonly booleanType: TypeEntity,
    private readonly diagnostics: Diagnostics,
    private readonly isPart: boolean,
    private readonly exchange?: Exchange,
    private readonly recording?: Recording,
  ) {}

  routine(routine: Routine, block: ast.Block): Body {
    return this.#block(routine.module, block, routine);
  }

  module(module: ModuleEntity): Body {
    return this.#block(module, module.syntax.body, undefined);
  }

  constant(constant: Constant): Body {
    const { module, name, syntax, restriction } = constant;
    const expressions = new ExpressionChecker({ ...this.#surroundings(module), initialised: constant });
    const subject = { role: "variable", name: name.text } as const;
    const value = restricted(
      expressions.adopted(expressions.check(syntax.value), restriction, name.span),
      restriction,
      subject,
      name.span,
    );
    this.recording?.assign(constant, value);
    const statements: Statement[] = [{ kind: "return", value, span: name.span }];
    const { summary } = expressions;
    return {
      kind: "body",
      name: name.text,
      span: name.span,
      module,
      parameters: [],
      statements,
      isLocated: !module.isStandard,
      ...summary,
    };
  }

  #surroundings(module: ModuleEntity): Surroundings {
    const { methods, diagnostics, exchange } = this;
    const names = new Names(module, diagnostics, this.recording);
    const calls = new Calls(names, methods, diagnostics, this.isPart);
    return { names, locals: new Locals(names, diagnostics), calls, methods, diagnostics, exchange };
  }

  /** Variables start as the standard `UndefinedValue` with no code at all, and as a replacement's by assignment. */
  #firstValues(module: ModuleEntity, locals: Locals): Statement[] {
    const constant = this.exchange?.isServing(module)
      ? this.exchange.replacement.constant("UndefinedValue")
      : undefined;
    if (constant === undefined) return [];
    return locals.variables().map((variable) => ({ kind: "assign", variable, value: { kind: "constant", constant } }));
  }

  #block(module: ModuleEntity, block: ast.Block, routine: Routine | undefined): Body {
    const errorsBefore = this.diagnostics.errorCount;
    const around = this.#surroundings(module);
    const parameters = routine?.parameters ?? [];
    for (const [index, { name }] of routine?.syntax.parameters.entries() ?? []) {
      around.locals.declareParameter(name, parameters[index]);
    }
    around.locals.declareVariables(block, routine?.syntax.extent ?? module.syntax.bodyExtent);
    const expressions = new ExpressionChecker(around);
    const checker = new StatementChecker(around, expressions, this.booleanType, routine);
    const statements = [...this.#firstValues(module, around.locals), ...checker.all(block.statements)];

    const isFunction = routine?.selector.role === "function";
    // A module that only declares has nothing to stop at.
    const end = routine?.syntax.end ?? (statements.length > 0 ? lastOf(module.syntax.bodyExtent) : undefined);
    statements.push(isFunction ? { kind: "noResult", span: routine.syntax.end } : { kind: "return", span: end });
    // After an error these would only be its echoes.
    if (this.diagnostics.errorCount === errorsBefore && !module.syntax.hasErrors) {
      const neverReturns = isFunction && !checker.returnsValue && around.locals.flow.reachable;
      if (neverReturns) this.diagnostics.warning(routine.name.span, messages.functionWithoutReturn(routine.name.text));
      else around.locals.warnOfUnused();
    }
    const name = routine === undefined ? module.name : fullName(routine);
    const { span } = (routine ?? module.syntax).name;
    return {
      kind: "body",
      name,
      span,
      module,
      parameters,
      variables: around.locals.variables(),
      statements,
      isLocated: !module.isStandard,
      ...expressions.summary,
    };
  }
}
