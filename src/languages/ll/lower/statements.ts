/** Lowers one instance to one IR function. */
import { not } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { block, breakFrom, loop, returnWith, setGlobal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Label } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import type * as tree from "../check/tree.ts";
import { faults } from "../messages/faults.ts";
import type { Context, WantedFunction } from "./context.ts";
import { countedLoop } from "./counted-loops.ts";
import { ExpressionLowering } from "./expressions.ts";
import { faultOf } from "./faults.ts";
import { Frame } from "./frame.ts";
import { expressionsOf, partsOf, payloadOf, type Value } from "./values.ts";

/** Where a statement is a step as a whole. An `if` has one for each test, and a `loop` one at each round. */
function spanOf(statement: tree.Statement): Span | undefined {
  return statement.kind === "if" || statement.kind === "loop" ? undefined : statement.span;
}

class StatementLowering {
  readonly #loops: Label[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly expressions: ExpressionLowering,
  ) {}

  all(statements: readonly tree.Statement[]): void {
    for (const statement of statements) {
      this.frame.startStatement();
      this.expressions.at(statement, spanOf(statement), () => this.#lower(statement));
    }
  }

  #lower(statement: tree.Statement): void {
    const { frame, expressions } = this;
    switch (statement.kind) {
      case "assign":
        expressions.assign(statement, expressions.storageOf(statement), expressions.lower(statement.value));
        break;
      case "perform":
        frame.pin(expressions.lower(statement.call));
        break;
      case "if":
        this.#choice(statement);
        break;
      case "loop":
        this.#loop(() => {
          expressions.stop(statement.span);
          this.all(statement.body);
        });
        break;
      case "forall":
        this.#forall(statement);
        break;
      case "exit":
        frame.add(breakFrom(this.#loops[this.#loops.length - 1]));
        break;
      case "return":
        this.#return(statement.value ? expressions.lower(statement.value) : frame.context.undefinedValue);
        break;
      case "noResult":
        frame.fail(faultOf(faults.noResult(expressions.instance.body.name), expressions.site(statement.span)));
    }
  }

  #condition(expression: tree.Expression): Expression {
    const value = this.expressions.lower(expression);
    if (value.type.size === 0) this.frame.add(UNREACHABLE);
    return payloadOf(value);
  }

  #nested(statements: readonly tree.Statement[]): Body {
    return this.frame.nested(() => this.all(statements));
  }

  /** An arm that cannot run is not lowered, so generic library code costs only what its arguments need. */
  #choice({ arms, otherwise }: tree.If): void {
    const { frame } = this;
    const end = frame.builder.label();
    const body = frame.nested(() => {
      for (const [index, arm] of arms.entries()) {
        frame.startStatement();
        const span = "span" in arm.condition ? arm.condition.span : undefined;
        const condition = this.expressions.at(arm.condition, span, () => this.#condition(arm.condition));
        if (condition.kind === "constant") {
          if (condition.value !== 0) return this.all(arm.statements);
        } else if (index < arms.length - 1) {
          frame.add(
            when(
              condition,
              frame.nested(() => this.#leaveAfter(arm.statements, end)),
            ),
          );
        } else {
          const [whenTrue, whenFalse] = [this.#nested(arm.statements), this.#nested(otherwise)];
          return frame.add(
            whenTrue.length === 0 ? when(not(condition), whenFalse) : when(condition, whenTrue, whenFalse),
          );
        }
      }
      return this.all(otherwise);
    });
    frame.addAll(arms.length > 1 ? [block(end, body)] : body);
  }

  #leaveAfter(statements: readonly tree.Statement[], label: Label): void {
    this.all(statements);
    this.frame.add(breakFrom(label));
  }

  #loop(turn: (label: Label) => void): void {
    const label = this.frame.builder.label();
    this.#loops.push(label);
    this.frame.add(
      loop(
        label,
        this.frame.nested(() => turn(label)),
      ),
    );
    this.#loops.pop();
  }

  /** The statement's own step has the first test. Each other test has one at the end of the round before. */
  #forall(statement: tree.Forall): void {
    const { frame, expressions } = this;
    const { isFinished } = statement;
    const counted = countedLoop(expressions, statement);
    if (counted === undefined) this.all([statement.start]);
    const body = frame.nested(() =>
      this.#loop((label) => {
        expressions.at(isFinished, undefined, () => {
          if (counted !== undefined) return counted.step();
          frame.add(when(this.#condition(isFinished), [breakFrom(label)]));
          this.all([statement.step]);
        });
        this.all(statement.body);
        expressions.stop(statement.span);
        counted?.advance(label);
      }),
    );
    frame.addAll(counted === undefined ? body : [when(counted.isEntered, body)]);
  }

  #return(value: Value): void {
    const { frame } = this;
    const { type } = this.expressions.instance.result;
    const parts = partsOf(type);
    const [first, ...others] = expressionsOf(frame.widen(value, type));
    frame.add(
      ...others.map((other, index) => setGlobal(frame.context.resultGlobal(parts[index + 1]), other)),
      returnWith(first),
    );
  }
}

export function lowerFunction(context: Context, { name, instance }: WantedFunction): FunctionDefinition {
  const parameters = instance.parameters.flatMap(({ type }) => partsOf(type)).map(({ type }) => type);
  const site = instance.body.module.isStandard ? undefined : siteOf(instance.body.span);
  const builder = new FunctionBuilder(name, parameters, partsOf(instance.result.type).at(0)?.type ?? "void", site);
  const frame = new Frame(context, builder, instance.body.name);
  const statements = new StatementLowering(frame, new ExpressionLowering(frame, instance));
  return builder.finish(frame.nested(() => statements.all(instance.body.statements)));
}
