/** Lowers one instance to one IR function. */
import { not } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { block, breakFrom, loop, returnWith, setGlobal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Label } from "../../../ir/nodes.ts";
import type * as tree from "../check/tree.ts";
import { faults } from "../messages/faults.ts";
import { countedLoop } from "./counted-loops.ts";
import { Emitter } from "./emitter.ts";
import { ExpressionLowering } from "./expressions.ts";
import { faultOf } from "./faults.ts";
import type { Unit, WantedFunction } from "./unit.ts";
import { expressionsOf, partsOf, payloadOf, type Value } from "./values.ts";

/** The first place in an expression that has one, for debuggers. */
function spanOf(command: tree.Command): tree.Call["span"] | undefined {
  if (command.kind === "assign" && command.span !== undefined) return command.span;
  const expression = command.kind === "perform" ? command.call : "value" in command ? command.value : undefined;
  return expression !== undefined && "span" in expression ? expression.span : undefined;
}

class CommandLowering {
  readonly #loops: Label[] = [];

  constructor(
    private readonly emit: Emitter,
    private readonly expressions: ExpressionLowering,
  ) {}

  all(commands: readonly tree.Command[]): void {
    for (const command of commands) {
      this.emit.startCommand();
      this.#at(spanOf(command), () => this.#lower(command));
    }
  }

  #at<Result>(span: tree.Call["span"] | undefined, lower: () => Result): Result {
    return this.emit.at(this.emit.unit.isDebugging && span ? this.expressions.site(span) : undefined, lower);
  }

  #lower(command: tree.Command): void {
    const { emit, expressions } = this;
    switch (command.kind) {
      case "assign":
        emit.assign(expressions.placeOf(command), expressions.lower(command.value));
        break;
      case "perform":
        emit.pin(expressions.lower(command.call));
        break;
      case "if":
        this.#choice(command);
        break;
      case "loop":
        this.#loop(() => this.all(command.body));
        break;
      case "forall":
        this.#forall(command);
        break;
      case "exit":
        emit.add(breakFrom(this.#loops[this.#loops.length - 1]));
        break;
      case "return":
        this.#return(command.value ? expressions.lower(command.value) : emit.unit.undefinedValue);
        break;
      case "noResult":
        emit.fail(faultOf(faults.noResult(expressions.instance.body.name), expressions.site(command.span)));
    }
  }

  #condition(expression: tree.Expression): Expression {
    const value = this.expressions.lower(expression);
    if (value.type.size === 0) this.emit.add(UNREACHABLE);
    return payloadOf(value);
  }

  #nested(commands: readonly tree.Command[]): Body {
    return this.emit.nested(() => this.all(commands));
  }

  /** An arm that cannot run is not lowered, so generic library code costs only what its arguments need. */
  #choice({ arms, otherwise }: tree.If): void {
    const { emit } = this;
    const end = emit.builder.label();
    const body = emit.nested(() => {
      for (const [index, arm] of arms.entries()) {
        emit.startCommand();
        const span = "span" in arm.condition ? arm.condition.span : undefined;
        const condition = this.#at(span, () => this.#condition(arm.condition));
        if (condition.kind === "constant") {
          if (condition.value !== 0) return this.all(arm.commands);
        } else if (index < arms.length - 1) {
          emit.add(
            when(
              condition,
              emit.nested(() => this.#leaveAfter(arm.commands, end)),
            ),
          );
        } else {
          const [whenTrue, whenFalse] = [this.#nested(arm.commands), this.#nested(otherwise)];
          return emit.add(
            whenTrue.length === 0 ? when(not(condition), whenFalse) : when(condition, whenTrue, whenFalse),
          );
        }
      }
      return this.all(otherwise);
    });
    emit.addAll(arms.length > 1 ? [block(end, body)] : body);
  }

  #leaveAfter(commands: readonly tree.Command[], label: Label): void {
    this.all(commands);
    this.emit.add(breakFrom(label));
  }

  #loop(turn: (label: Label) => void): void {
    const label = this.emit.builder.label();
    this.#loops.push(label);
    this.emit.add(
      loop(
        label,
        this.emit.nested(() => turn(label)),
      ),
    );
    this.#loops.pop();
  }

  #forall(command: tree.Forall): void {
    const { emit } = this;
    const counted = countedLoop(this.expressions, command);
    if (counted === undefined) this.all([command.start]);
    const body = emit.nested(() =>
      this.#loop((label) => {
        if (counted === undefined) emit.add(when(this.#condition(command.isFinished), [breakFrom(label)]));
        if (counted === undefined) this.all([command.step]);
        else counted.step();
        this.all(command.body);
        counted?.advance(label);
      }),
    );
    emit.addAll(counted === undefined ? body : [when(counted.isEntered, body)]);
  }

  #return(value: Value): void {
    const { emit } = this;
    const { type } = this.expressions.instance.result;
    const parts = partsOf(type);
    const [first, ...others] = expressionsOf(emit.widen(value, type));
    emit.add(
      ...others.map((other, index) => setGlobal(emit.unit.resultGlobal(parts[index + 1]), other)),
      returnWith(first),
    );
  }
}

export function lowerFunction(unit: Unit, { name, instance }: WantedFunction): FunctionDefinition {
  const parameters = instance.parameters.flatMap(({ type }) => partsOf(type)).map(({ type }) => type);
  const site = instance.body.module.isStandard ? undefined : siteOf(instance.body.span);
  const builder = new FunctionBuilder(name, parameters, partsOf(instance.result.type).at(0)?.type ?? "void", site);
  const emit = new Emitter(unit, builder);
  const commands = new CommandLowering(emit, new ExpressionLowering(emit, instance));
  return builder.finish(emit.nested(() => commands.all(instance.body.commands)));
}
