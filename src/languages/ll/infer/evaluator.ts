/** One walk over one instance, with types in the place of values. */
import { entry } from "../../shared/maps.ts";
import { findMethod, type Routine } from "../check/symbols.ts";
import {
  type Call,
  type Command,
  type Conversion,
  type Expression,
  parameterConversion,
  receiverConversion,
  resultConversions,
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
    for (const web of instance.webs.undefinedAtFirst)
      inference.facts.write(instance.variables[web], inference.plain("undefined"));
    this.#commands(instance.body.commands);
  }

  #commands(commands: readonly Command[]): void {
    for (const command of commands) this.#command(command);
  }

  #command(command: Command): void {
    const { inference, instance } = this;
    switch (command.kind) {
      case "assign":
        inference.facts.write(instance.variables[instance.webs.numberOf(command)], this.#typeOf(command.value));
        break;
      case "perform":
        this.#call(command.call);
        break;
      case "if":
        for (const { condition, commands } of command.arms) {
          this.#typeOf(condition);
          this.#commands(commands);
        }
        this.#commands(command.otherwise);
        break;
      case "forall":
        this.#command(command.start);
        this.#typeOf(command.isFinished);
        this.#commands([command.step, ...command.body]);
        break;
      case "loop":
        this.#commands(command.body);
        break;
      case "return":
        inference.facts.write(
          instance.result,
          command.value ? this.#typeOf(command.value) : inference.plain("undefined"),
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
        return facts.read(instance.variables[instance.webs.numberOf(expression)]);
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
    const relay = isReached ? this.inference.relays.forCall(call, operands[0], this.instance) : undefined;
    if (relay !== undefined) {
      const result = this.#enter(relay, operands);
      this.instance.dispatches.set(call, { selections: [], relay, result });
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
  #invoke(routine: Routine, given: readonly Type[], call: Call, isThroughReference = false): Invocation {
    const { inference } = this;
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
