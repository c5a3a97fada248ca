/** Checks the statements of one body, and rewrites them with the few that the later stages know. */

import type { Span } from "../../../source/span.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { JumpTarget } from "../../shared/flow.ts";
import { commonMessages } from "../../shared/messages.ts";
import { messages } from "../messages/bodies.ts";
import type * as ast from "../syntax/ast.ts";
import { group } from "../syntax/operators.ts";
import type { Routine, TypeEntity, Variable } from "./entities.ts";
import type { ExpressionChecker, Surroundings } from "./expressions.ts";
import { assignedName } from "./locals.ts";
import {
  type Assignment,
  asResultOf,
  type Call,
  type Expression,
  type If,
  restricted,
  type Statement,
} from "./tree.ts";

const EXIT: Statement = { kind: "exit" };

function perform(span: Span, call: Call | undefined): Statement[] {
  return call === undefined ? [] : [{ kind: "perform", call, span }];
}

export class StatementChecker {
  /** Whether some `return` gives a value. */
  returnsValue = false;
  readonly #loopExits: JumpTarget[] = [];

  /** `routine` is undefined in a module's own body. */
  constructor(
    private readonly around: Surroundings,
    private readonly expressions: ExpressionChecker,
    private readonly booleanType: TypeEntity,
    private readonly routine: Routine | undefined,
  ) {}

  all(statements: readonly ast.Statement[]): Statement[] {
    const { names, locals, diagnostics } = this.around;
    return statements.flatMap((statement) => {
      if (locals.flow.startsDeadCode() && !names.module.syntax.hasErrors)
        diagnostics.warning(statement.span, commonMessages.unreachableCode(["return", "exit"]));
      return this.#check(statement);
    });
  }

  #check(statement: ast.Statement): Statement[] {
    switch (statement.kind) {
      case "error":
        this.around.locals.skip(statement.error);
        return [];
      case "assign":
        return this.#assignment(statement);
      case "perform":
        return this.#perform(statement.expression);
      case "if":
        return [this.#choice(statement, (guard) => this.expressions.check(guard))];
      case "case":
        return this.#case(statement);
      case "loop":
        return [{ kind: "loop", body: this.#loop(() => this.all(statement.body)), span: statement.span }];
      case "while":
        return [
          {
            kind: "loop",
            body: this.#loop(() => [this.#exitWhen(statement.condition, false), ...this.all(statement.body)]),
          },
        ];
      case "repeat":
        return [
          {
            kind: "loop",
            body: this.#loop(() => [...this.all(statement.body), this.#exitWhen(statement.condition, true)]),
          },
        ];
      case "forall":
        return [this.#forall(statement)];
      case "exit":
        return this.#exit(statement.span);
      case "return":
        return this.#return(statement);
    }
  }

  #assignment(statement: ast.Assignment): Statement[] {
    const { target, span } = statement;
    const name = assignedName(statement);
    if (name !== undefined) {
      const value = this.expressions.adopted(this.#assigned(statement), this.around.locals.restrictionOf(name), span);
      return [this.#assign(name, value, statement.value.kind === "call", span)];
    }
    if (target.kind === "operation" && target.method.text === "Value") {
      const operands = [...this.expressions.all(target.operands), this.#assigned(statement)];
      return perform(
        span,
        this.expressions.method({ text: "Update", span: target.span }, "procedure", operands, "x[i] := v"),
      );
    }
    if (target.kind === "call" && target.isDollar) {
      const path = { ...target.path, name: { ...target.path.name, text: `Update_${target.path.name.text}` } };
      const operands = [...this.expressions.all(target.arguments), this.#assigned(statement)];
      return perform(span, this.expressions.call({ path, isDollar: true }, "procedure", operands));
    }
    this.around.diagnostics.error(target.span, messages.invalidTarget());
    return [];
  }

  #assigned({ value, copies }: ast.Assignment): Expression {
    const checked = this.expressions.check(value);
    return copies ? this.expressions.method({ text: "Copy", span: value.span }, "function", [checked], "::=") : checked;
  }

  #assign(name: ast.Name, value: Expression, mayGoUnread: boolean, span: Span): Assignment {
    const variable = this.around.locals.assign(name, mayGoUnread);
    this.around.names.recording?.assign(variable, value);
    const subject = { role: "variable", name: name.text } as const;
    return { kind: "assign", variable, value: restricted(value, variable.restriction, subject, span), span };
  }

  #perform(expression: ast.Expression): Statement[] {
    if (expression.kind === "call") {
      return perform(
        expression.span,
        this.expressions.call(expression, "procedure", this.expressions.all(expression.arguments)),
      );
    }
    const grouped = expression.kind === "operations" ? group(expression) : expression;
    const isComparison = grouped.kind === "operation" && grouped.method.text === "OperatorEqual";
    // It may be a piece of a broken statement, or a keyword that the parser has blamed already.
    if (this.around.names.module.syntax.hasErrors && !isComparison) return [];
    let message = messages.valueAsCommand();
    if (grouped.kind === "name") message = messages.nameAsCommand(grouped.path.name.text);
    if (isComparison) {
      message = withEdits(messages.comparisonAsCommand(), replacing(grouped.method.span, ":="));
      const [target, value] = grouped.operands;
      if (target.kind === "name") this.around.locals.takeAsAssigned(target.path.name);
      this.expressions.check(value);
    }
    this.around.diagnostics.error(expression.span, message);
    return [];
  }

  #condition(value: Expression, span: Span): Expression {
    const standard = { type: this.booleanType, isExact: false };
    return (
      this.around.exchange?.condition(value, span) ?? restricted(value, standard, { role: "condition", name: "" }, span)
    );
  }

  #choice(statement: Pick<ast.Case, "arms" | "otherwise">, test: (guard: ast.Expression) => Expression): If {
    const { flow } = this.around.locals;
    const end = new JumpTarget();
    const arms = statement.arms.map(({ guard, statements }) => {
      const condition = this.#condition(test(guard), guard.span);
      const next = new JumpTarget();
      flow.mayJump(next);
      const arm = { condition, statements: this.all(statements) };
      flow.jump(end);
      flow.land(next);
      return arm;
    });
    const otherwise = this.all(statement.otherwise);
    flow.land(end);
    return { kind: "if", arms, otherwise };
  }

  #case(statement: ast.Case): Statement[] {
    const variable: Variable = { name: "case" };
    const { subject, span } = statement;
    const start: Statement = { kind: "assign", variable, value: this.expressions.check(subject), span };
    const choice = this.#choice(statement, (guard) => {
      const operands: Expression[] = [{ kind: "read", variable }, this.expressions.check(guard)];
      return this.expressions.method({ text: "OperatorEqual", span: guard.span }, "function", operands, "case");
    });
    return [start, choice];
  }

  #loop<Result>(turn: () => Result): Result {
    return this.around.locals.flow.loop((exit) => {
      this.#loopExits.push(exit);
      const result = turn();
      this.#loopExits.pop();
      return result;
    });
  }

  #mayExit(): void {
    this.around.locals.flow.mayJump(this.#loopExits[this.#loopExits.length - 1]);
  }

  #exitWhen(syntax: ast.Expression, truth: boolean): Statement {
    const condition = this.#condition(this.expressions.check(syntax), syntax.span);
    this.#mayExit();
    return { kind: "if", arms: [{ condition, statements: truth ? [EXIT] : [] }], otherwise: truth ? [] : [EXIT] };
  }

  #forall({ variable: name, iterator, body, span: keyword }: ast.Forall): Statement {
    const { span } = iterator;
    const variable: Variable = { name: "forall" };
    const start: Assignment = { kind: "assign", variable, value: this.expressions.check(iterator) };
    const { recording } = this.around.names;
    recording?.assign(variable, start.value);
    const ask = (method: string): Call => {
      const selector = { name: method, role: "function", arity: 1 } as const;
      const target = { kind: "method", selector, isIteration: true } as const;
      const call: Call = { kind: "call", target, arguments: [{ kind: "read", variable }], span };
      recording?.selectMethod({ call, span, construct: "forall" });
      return call;
    };
    return this.#loop((): Statement => {
      this.#mayExit();
      const step = { ...this.#assign(name, ask("Next"), true, name.span), span: undefined };
      const isFinished = this.#condition(ask("Empty"), span);
      return { kind: "forall", start, isFinished, step, body: this.all(body), span: keyword };
    });
  }

  #exit(span: Span): Statement[] {
    const exit = this.#loopExits.at(-1);
    if (exit === undefined) this.around.diagnostics.error(span, messages.exitOutsideLoop());
    else this.around.locals.flow.jump(exit);
    return [{ kind: "exit", span }];
  }

  #return({ value, span }: ast.Return): Statement[] {
    const { routine, around } = this;
    const isFunction = routine?.selector.role === "function";
    const checked = value && this.expressions.check(value);
    if (isFunction && checked === undefined) around.diagnostics.error(span, messages.returnWithoutValue());
    if (!isFunction && checked !== undefined) around.diagnostics.error(span, messages.returnWithValue());
    this.returnsValue ||= isFunction;
    around.locals.flow.stop();
    const result = checked && this.expressions.adopted(checked, routine?.result, span);
    return [{ kind: "return", value: routine && result && asResultOf(routine, result, span), span }];
  }
}
