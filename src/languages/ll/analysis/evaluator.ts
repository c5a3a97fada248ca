/** One walk over one instance, with types in the place of values. */
import { entry } from "../../shared/maps.ts";
import { findMethod, type Routine } from "../check/entities.ts";
import {
  type Call,
  type Conversion,
  type Expression,
  parameterConversion,
  receiverConversion,
  resultConversions,
  type Statement,
} from "../check/tree.ts";
import type { Inference } from "./inference.ts";
import type { Instance, Invocation, Selection } from "./instances.ts";
import { type Family, familiesOf, NOTHING, only, splitType, type Type } from "./types.ts";

/** The position, from 0, that an index is sure to mean. A record's elements keep their own types only through these. */
export function knownPosition(index: Expression | undefined): number | undefined {
  if (index?.kind === "integer") return Number(index.value) - 1;
  return index?.kind === "constant" && index.literal !== undefined ? Number(index.literal) - 1 : undefined;
}

export class Evaluator {
  constructor(
    private readonly inference: Inference,
    private readonly instance: Instance,
  ) {}

  run(): void {
    const { inference, instance } = this;
    for (const liveRange of instance.liveRanges.undefinedAtFirst)
      inference.facts.write(instance.variables[liveRange], inference.plain("undefined"));
    this.#statements(instance.body.statements);
  }

  #statements(statements: readonly Statement[]): void {
    for (const statement of statements) this.#statement(statement);
  }

  #statement(statement: Statement): void {
    const { inference, instance } = this;
    switch (statement.kind) {
      case "assign":
        inference.facts.write(
          instance.variables[instance.liveRanges.numberOf(statement)],
          this.#typeOf(statement.value),
        );
        break;
      case "perform":
        this.#call(statement.call);
        break;
      case "if":
        for (const { condition, statements } of statement.arms) {
          this.#typeOf(condition);
          this.#statements(statements);
        }
        this.#statements(statement.otherwise);
        break;
      case "forall":
        this.#statement(statement.start);
        this.#typeOf(statement.isFinished);
        this.#statements([statement.step, ...statement.body]);
        break;
      case "loop":
        this.#statements(statement.body);
        break;
      case "return":
        inference.facts.write(
          instance.result,
          statement.value ? this.#typeOf(statement.value) : inference.plain("undefined"),
        );
        break;
      case "exit":
      case "noResult":
    }
  }

  #typeOf(expression: Expression): Type {
    const { inference, instance } = this;
    const { facts, kinds } = inference;
    switch (expression.kind) {
      case "integer":
      case "real":
      case "string":
      case "typetag":
        return inference.plain(expression.kind);
      case "read":
        return facts.read(instance.variables[instance.liveRanges.numberOf(expression)]);
      case "constant":
        instance.constantsRead.add(expression.constant);
        return facts.read(inference.cellOf(expression.constant));
      case "reference": {
        const family = this.#familyMadeBy(expression);
        facts.addRoutine(family, expression.routine);
        return only(kinds.builtIn[expression.routine.selector.role === "function" ? "funcref" : "procref"], family);
      }
      case "aggregate": {
        const elements = expression.elements.map((element) => this.#typeOf(element));
        if (elements.some(({ size }) => size === 0)) return NOTHING;
        const family = this.#familyMadeBy(expression);
        facts.addRecord(family, elements);
        return only(kinds.builtIn[expression.form], family);
      }
      case "converted":
        return inference.converted(this.#typeOf(expression.operand), expression.conversion);
      case "call":
        return this.#call(expression);
    }
  }

  #familyMadeBy(expression: Expression): Family {
    return entry(this.instance.families, expression, () => this.inference.facts.newFamily());
  }

  #call(call: Call): Type {
    const operands = call.arguments.map((operand) => this.#typeOf(operand));
    const isReached = operands.every(({ size }) => size > 0);
    const dispatcher = isReached ? this.inference.dispatchers.forCall(call, operands[0], this.instance) : undefined;
    if (dispatcher !== undefined) {
      const result = this.#enter(dispatcher, operands);
      this.instance.dispatches.set(call, { selections: [], dispatcher, result });
      return result;
    }
    const selections = isReached ? this.#select(call, operands) : [];
    const result = this.inference.facts.join(selections.map(({ invocation }) => invocation.result));
    this.instance.dispatches.set(call, { selections, result });
    return result;
  }

  #select(call: Call, operands: readonly Type[]): Selection[] {
    const { target } = call;
    const [first, ...rest] = operands;
    if (target.kind === "routine") {
      const checked = target.receiver ? [this.#converted(first, receiverConversion(target)), ...rest] : operands;
      return [{ invocation: this.#invoke(target.routine, checked, call) }];
    }
    const byMethod = splitType(first, ({ type }) => findMethod(type, target.selector));
    return [...byMethod].map(([method, receiver]) => ({
      receiver,
      invocation: this.#invoke(method, [receiver, ...rest], call),
    }));
  }

  /** `isThroughReference` says that the operands are not the call's own arguments. */
  #invoke(called: Routine, given: readonly Type[], call: Call, isThroughReference = false): Invocation {
    const { inference } = this;
    const exchange = isThroughReference ? undefined : inference.program.exchange;
    const routine = exchange?.adapterFor(called, given, this.instance.body) ?? called;
    const operands = given.map((type, index) => this.#converted(type, parameterConversion(routine, index)));
    if (operands.some(({ size }) => size === 0)) return { kind: "refused", routine, result: NOTHING };
    const implementation = inference.program.implementationOf(routine);
    if (implementation.kind === "reference") return this.#invokeReference(routine, operands, call);
    if (implementation.kind === "primitive") {
      const position = isThroughReference ? undefined : knownPosition(call.arguments.at(1));
      const produced = implementation.infer(operands, {
        inference,
        position,
        newFamily: () => this.#familyMadeBy(call),
      });
      const result = resultConversions(routine).reduce(
        (type, conversion) => inference.converted(type, conversion),
        produced,
      );
      return { kind: "primitive", routine, primitive: implementation, position, produced, result };
    }
    const instance = inference.instances.forCall(routine, implementation, operands, { caller: this.instance, call });
    return { kind: "instance", routine, instance, result: this.#enter(instance, operands) };
  }

  /** Passes arguments to an instance, and gives its result. */
  #enter(instance: Instance, operands: readonly Type[]): Type {
    const { inference } = this;
    for (const [index, type] of operands.entries()) inference.facts.write(instance.variables[index], type);
    inference.refresh(instance);
    return inference.facts.read(instance.result);
  }

  #invokeReference(routine: Routine, [reference, ...operands]: readonly Type[], call: Call): Invocation {
    const { facts } = this.inference;
    const routines = new Set(familiesOf(reference).flatMap((family) => [...facts.inspect(family).routines]));
    const fitting = [...routines].filter(({ selector }) => selector.arity === operands.length);
    const choices = fitting.map((choice) => this.#invoke(choice, operands, call, true));
    return { kind: "reference", routine, choices, result: facts.join(choices.map(({ result }) => result)) };
  }

  #converted(type: Type, conversion: Conversion | undefined): Type {
    return conversion === undefined ? type : this.inference.converted(type, conversion);
  }
}
