/** Checks the commands of one body, and rewrites them with the few that the later stages know. */
import type { Span } from "../../../source/span.ts";
import { JumpTarget } from "../../shared/flow.ts";
import { messages } from "../messages/bodies.ts";
import type * as ast from "../syntax/ast.ts";
import { group } from "../syntax/operators.ts";
import type { ExpressionChecker, Surroundings } from "./expressions.ts";
import { assignedName } from "./locals.ts";
import type { Routine, TypeSymbol, Variable } from "./symbols.ts";
import { type Assignment, asResultOf, type Call, type Command, type Expression, type If, restricted } from "./tree.ts";

const EXIT: Command = { kind: "exit" };

function perform(call: Call | undefined): Command[] {
  return call === undefined ? [] : [{ kind: "perform", call }];
}

export class CommandChecker {
  /** Whether some `return` gives a value. */
  returnsValue = false;
  readonly #loopExits: JumpTarget[] = [];

  /** `routine` is undefined in a module's own body. */
  constructor(
    private readonly around: Surroundings,
    private readonly expressions: ExpressionChecker,
    private readonly booleanType: TypeSymbol,
    private readonly routine: Routine | undefined,
  ) {}

  all(commands: readonly ast.Command[]): Command[] {
    const { locals, diagnostics } = this.around;
    return commands.flatMap((command) => {
      if (locals.flow.startsDeadCode()) diagnostics.warning(command.span, messages.unreachableCode());
      return this.#check(command);
    });
  }

  #check(command: ast.Command): Command[] {
    switch (command.kind) {
      case "assign":
        return this.#assignment(command);
      case "perform":
        return this.#perform(command.expression);
      case "if":
        return [this.#choice(command, (guard) => this.expressions.check(guard))];
      case "case":
        return this.#case(command);
      case "loop":
        return [{ kind: "loop", body: this.#loop(() => this.all(command.body)) }];
      case "while":
        return [
          {
            kind: "loop",
            body: this.#loop(() => [this.#exitWhen(command.condition, false), ...this.all(command.body)]),
          },
        ];
      case "repeat":
        return [
          {
            kind: "loop",
            body: this.#loop(() => [...this.all(command.body), this.#exitWhen(command.condition, true)]),
          },
        ];
      case "forall":
        return [this.#forall(command)];
      case "exit":
        return this.#exit(command.span);
      case "return":
        return this.#return(command);
    }
  }

  #assignment(command: ast.Assignment): Command[] {
    const { target, span } = command;
    const name = assignedName(command);
    if (name !== undefined) {
      return [this.#assign(name, this.#assigned(command), command.value.kind === "call", span)];
    }
    if (target.kind === "operation" && target.method.text === "Value") {
      const operands = [...this.expressions.all(target.operands), this.#assigned(command)];
      return perform(this.expressions.method({ text: "Update", span: target.span }, "procedure", operands));
    }
    if (target.kind === "call" && target.isDollar) {
      const path = { ...target.path, name: { ...target.path.name, text: `Update_${target.path.name.text}` } };
      const operands = [...this.expressions.all(target.arguments), this.#assigned(command)];
      return perform(this.expressions.call(path, "procedure", operands));
    }
    this.around.diagnostics.error(target.span, messages.invalidTarget());
    return [];
  }

  #assigned({ value, copies }: ast.Assignment): Expression {
    const checked = this.expressions.check(value);
    return copies ? this.expressions.method({ text: "Copy", span: value.span }, "function", [checked]) : checked;
  }

  #assign(name: ast.Name, value: Expression, mayGoUnread: boolean, span: Span): Assignment {
    const variable = this.around.locals.assign(name, mayGoUnread);
    const subject = { role: "variable", name: name.text } as const;
    return { kind: "assign", variable, value: restricted(value, variable.restriction, subject, span), span };
  }

  #perform(expression: ast.Expression): Command[] {
    if (expression.kind === "call") {
      return perform(this.expressions.call(expression.path, "procedure", this.expressions.all(expression.arguments)));
    }
    const grouped = expression.kind === "operations" ? group(expression) : expression;
    let message = messages.valueAsCommand();
    if (grouped.kind === "name") message = messages.nameAsCommand(grouped.path.name.text);
    if (grouped.kind === "operation" && grouped.method.text === "OperatorEqual") {
      message = messages.comparisonAsCommand();
      const [target, value] = grouped.operands;
      if (target.kind === "name") this.around.locals.takeAsAssigned(target.path.name);
      this.expressions.check(value);
    }
    this.around.diagnostics.error(expression.span, message);
    return [];
  }

  #condition(value: Expression, span: Span): Expression {
    return restricted(value, { type: this.booleanType, isExact: false }, { role: "condition", name: "" }, span);
  }

  #choice(command: Pick<ast.Case, "arms" | "otherwise">, test: (guard: ast.Expression) => Expression): If {
    const { flow } = this.around.locals;
    const end = new JumpTarget();
    const arms = command.arms.map(({ guard, commands }) => {
      const condition = this.#condition(test(guard), guard.span);
      const next = new JumpTarget();
      flow.mayJump(next);
      const arm = { condition, commands: this.all(commands) };
      flow.jump(end);
      flow.land(next);
      return arm;
    });
    const otherwise = this.all(command.otherwise);
    flow.land(end);
    return { kind: "if", arms, otherwise };
  }

  #case(command: ast.Case): Command[] {
    const variable: Variable = { name: "case" };
    const start: Command = { kind: "assign", variable, value: this.expressions.check(command.subject) };
    const choice = this.#choice(command, (guard) => {
      const operands: Expression[] = [{ kind: "read", variable }, this.expressions.check(guard)];
      return this.expressions.method({ text: "OperatorEqual", span: guard.span }, "function", operands);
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

  #exitWhen(syntax: ast.Expression, truth: boolean): Command {
    const condition = this.#condition(this.expressions.check(syntax), syntax.span);
    this.#mayExit();
    return { kind: "if", arms: [{ condition, commands: truth ? [EXIT] : [] }], otherwise: truth ? [] : [EXIT] };
  }

  #forall({ variable: name, iterator, body }: ast.Forall): Command {
    const { span } = iterator;
    const variable: Variable = { name: "forall" };
    const start: Assignment = { kind: "assign", variable, value: this.expressions.check(iterator) };
    const ask = (method: string): Call => ({
      kind: "call",
      target: { kind: "method", selector: { name: method, role: "function", arity: 1 }, isIteration: true },
      arguments: [{ kind: "read", variable }],
      span,
    });
    return this.#loop((): Command => {
      this.#mayExit();
      const step = this.#assign(name, ask("Next"), true, name.span);
      return { kind: "forall", start, isFinished: this.#condition(ask("Empty"), span), step, body: this.all(body) };
    });
  }

  #exit(span: Span): Command[] {
    const exit = this.#loopExits.at(-1);
    if (exit === undefined) this.around.diagnostics.error(span, messages.exitOutsideLoop());
    else this.around.locals.flow.jump(exit);
    return [EXIT];
  }

  #return({ value, span }: ast.Return): Command[] {
    const { routine, around } = this;
    const isFunction = routine?.selector.role === "function";
    const checked = value && this.expressions.check(value);
    if (isFunction && checked === undefined) around.diagnostics.error(span, messages.returnWithoutValue());
    if (!isFunction && checked !== undefined) around.diagnostics.error(span, messages.returnWithValue());
    this.returnsValue ||= isFunction;
    around.locals.flow.stop();
    return [{ kind: "return", value: routine && checked && asResultOf(routine, checked, span) }];
  }
}
