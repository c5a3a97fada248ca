/** Lowers a call whose arguments are ready, along the paths that inference found for it. */
import type { Text } from "../../../diagnostics/text.ts";
import { call as callFunction, global } from "../../../ir/build/expressions.ts";
import { evaluate, UNREACHABLE } from "../../../ir/build/statements.ts";
import type { Site } from "../../../ir/nodes.ts";
import type { Dispatch, Instance, Invocation, Selection } from "../analysis/instances.ts";
import { familiesOf, kindsOf, type Type } from "../analysis/types.ts";
import { aritiesAmong, findMethod, type Selector } from "../check/entities.ts";
import { type Call, parameterConversion, receiverConversion, resultConversions, type Target } from "../check/tree.ts";
import { faultNotes, faults } from "../messages/faults.ts";
import { symbolOf } from "../syntax/operators.ts";
import { applyConversion } from "./conversions.ts";
import { blame, faultOf, isAlways } from "./faults.ts";
import { type Frame, valueIn } from "./frame.ts";
import { cast, expressionsOf, keepsReal, NO_VALUE, partsOf, payloadOf, type Value, valueFrom } from "./values.ts";

type MethodName = Pick<Extract<Target, { kind: "method" }>, "selector" | "arities">;

export function callInstance(frame: Frame, instance: Instance, operands: readonly Value[], site?: Site): Value {
  const { context } = frame;
  const { type } = instance.result;
  const parts = partsOf(type);
  const types = instance.parameters.map((parameter) => parameter.type);
  // An integer that is passed with its real is read twice.
  const ready = types.some(keepsReal) ? operands.map((operand) => frame.pin(operand)) : operands;
  const given = ready.flatMap((operand, index) => expressionsOf(cast(operand, types[index])));
  const call = callFunction(context.functionFor(instance), given, parts.at(0)?.type ?? "void", site);
  if (parts.length === 0) frame.add(evaluate(call));
  if (type.size === 0) frame.add(UNREACHABLE);
  const result = valueFrom(type, (part, index) => (index === 0 ? call : global(context.resultGlobal(part), part.type)));
  return parts.length > 1 ? frame.pin(result) : result;
}

/** System's `+` of `integer` and of `real` are one primitive, which needs no selection before it. So are their like. */
function joinNumberMethods(selections: readonly Selection[]): readonly Selection[] {
  const [first, second] = selections.flatMap((selection) => {
    const { receiver, invocation } = selection;
    const isMixing =
      invocation.kind === "primitive" && invocation.primitive.isMixing && invocation.routine.module.isStandard;
    return isMixing && receiver && invocation.routine.owner?.name.text !== "string"
      ? [{ selection, receiver, invocation }]
      : [];
  });
  if (second === undefined) return selections;
  const union = (a: Type, b: Type): Type => new Map([...a, ...b]);
  // Of the two, this one's restriction on its result holds for both.
  const loosest = first.invocation.routine.result === undefined ? first : second;
  const result = union(first.invocation.result, second.invocation.result);
  const joined = {
    receiver: union(first.receiver, second.receiver),
    invocation: { ...loosest.invocation, produced: result, result },
  };
  return [joined, ...selections.filter((other) => other !== first.selection && other !== second.selection)];
}

export class CallLowering {
  constructor(
    private readonly frame: Frame,
    private readonly site: Site | undefined,
  ) {}

  /** The operands may still be unevaluated expressions, which are then left in the one call that uses them. */
  dispatch({ target }: Call, { selections: found, dispatcher, result }: Dispatch, given: readonly Value[]): Value {
    const selections = joinNumberMethods(found);
    const { frame, site } = this;
    if (dispatcher !== undefined)
      return callInstance(
        frame,
        dispatcher,
        given.map((operand) => frame.pin(operand)),
        site,
      );
    const isStraight =
      selections.length === 1 &&
      given.every(({ type }) => type.size === 1) &&
      this.#keepsOrder(selections[0].invocation);
    const operands = isStraight ? given : given.map((operand) => frame.pin(operand));
    const [first, ...rest] = operands;
    if (target.kind === "routine") {
      const receiver = target.receiver
        ? [applyConversion(frame, first, receiverConversion(target), site), ...rest]
        : operands;
      return this.#invoke(selections[0].invocation, receiver);
    }
    if (selections.length === 1 && selections[0].receiver !== undefined && !target.isIteration) {
      return this.#invoke(selections[0].invocation, [
        this.narrowReceiver(target, first, selections[0].receiver),
        ...rest,
      ]);
    }
    const cases = selections.map(({ receiver = first.type, invocation }) => ({
      type: receiver,
      lower: (narrowed: Value): Value => this.#invoke(invocation, [narrowed, ...rest]),
    }));
    return frame.select(first, cases, result, (culprit) =>
      target.isIteration ? blame(frame, faults.notIterator, site, culprit) : this.#noMethod(target, culprit),
    );
  }

  /** For a method that only the kinds of `type` have. */
  narrowReceiver(target: MethodName, receiver: Value, type: Type): Value {
    return this.frame.narrow(receiver, type, (culprit) => this.#noMethod(target, culprit));
  }

  #noMethod({ selector, arities }: MethodName, culprit: Value): Value {
    const others = arities ?? this.#otherArities(selector, culprit);
    if (others.length > 0) return this.frame.fail(faultOf(faults.wrongCount(selector, others), this.site));
    return blame(this.frame, faults.noMethod(selector, this.#hint(selector, culprit)), this.site, culprit);
  }

  /** The counts that the culprit's own methods of that name take. `[]` and the operators have better words. */
  #otherArities({ name, role }: Selector, culprit: Value): number[] {
    const [type, other] = new Set(kindsOf(culprit.type).map((kind) => kind.type));
    if (other !== undefined || symbolOf(name) !== undefined || ["Value", "Update"].includes(name)) return [];
    const methods = [...this.frame.context.inference.kinds.hierarchy.ancestors(type)].flatMap((owner) => [
      ...owner.methods.values(),
    ]);
    return aritiesAmong(
      methods.map(({ selector }) => selector),
      { name, role },
    );
  }

  #keepsOrder(invocation: Invocation): boolean {
    return (
      invocation.kind === "instance" || (invocation.kind === "primitive" && invocation.primitive.keepsOrder === true)
    );
  }

  #hint(selector: Selector, culprit: Value): Text | undefined {
    const { real } = this.frame.context.inference.kinds.builtIn;
    if (isAlways(culprit, "undefined")) return faultNotes.undefinedReceiver;
    if (isAlways(culprit, "integer") && findMethod(real.type, selector)) return faultNotes.realMethod;
    const isImmutable = isAlways(culprit, "string") || isAlways(culprit, "tuple");
    return selector.name === "Update" && isImmutable ? faultNotes.immutable : undefined;
  }

  #invoke(invocation: Invocation, given: readonly Value[]): Value {
    const { frame, site } = this;
    const { routine } = invocation;
    const operands = given.map((operand, index) =>
      applyConversion(frame, operand, parameterConversion(routine, index), site),
    );
    switch (invocation.kind) {
      case "refused":
        return NO_VALUE;
      case "instance":
        return callInstance(frame, invocation.instance, operands, site);
      case "reference":
        return this.#throughReference(invocation, operands);
      case "primitive": {
        const { primitive, produced: result, position } = invocation;
        const produced = frame.widen(
          primitive.lower(operands, { frame, site, result, position, name: routine.name.text }),
          result,
        );
        const settled = partsOf(result).length > 1 ? frame.pin(produced) : produced;
        return resultConversions(routine).reduce(
          (value, conversion) => applyConversion(frame, value, conversion, site),
          settled,
        );
      }
    }
  }

  #throughReference(
    { choices, result }: Extract<Invocation, { kind: "reference" }>,
    [reference, ...operands]: readonly Value[],
  ): Value {
    const { frame } = this;
    const place = frame.temporaryStorage(result);
    const arms = choices.map((choice) => ({
      values: [frame.context.referenceTo(choice.routine)],
      body: frame.nested(() => frame.assign(place, this.#invoke(choice, operands))),
    }));
    const targets = new Set(familiesOf(reference.type).flatMap(({ routines }) => [...routines]));
    if (targets.size === 1 && arms.length === 1) {
      frame.addAll(arms[0].body);
    } else {
      const otherwise = frame.nested(() => frame.fail(faultOf(faults.wrongArity(operands.length), this.site)));
      frame.add({ kind: "switch", value: payloadOf(reference), arms, otherwise });
    }
    return valueIn(place);
  }
}
