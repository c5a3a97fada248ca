/** A primitive is what an implementation string of a standard module names. It is expanded in place at each call. */
import type { Expression, Site, Statement } from "../../../ir/nodes.ts";
import type { Inference } from "../analysis/inference.ts";
import { type BuiltIn, formOf, type Kind } from "../analysis/kinds.ts";
import { type Family, filterType, NOTHING, type Type } from "../analysis/types.ts";
import { blame, isAlways } from "../lower/faults.ts";
import type { Frame } from "../lower/frame.ts";
import { isAmong, payloadOf, simple, type Value, valueFrom } from "../lower/values.ts";
import { faultNotes, faults } from "../messages/faults.ts";

/** One call of a primitive, as inference sees it. */
export interface Study {
  readonly inference: Inference;
  /** The position, from 0, that the second argument is sure to mean. */
  readonly position?: number;
  /** The family of what this call makes. */
  newFamily(): Family;
}

/** One call of a primitive, as it is lowered. */
export interface Use {
  readonly frame: Frame;
  readonly site?: Site;
  /** What `infer` gave. */
  readonly result: Type;
  readonly position?: number;
  /** The name of the routine that was called. */
  readonly name: string;
}

export interface Primitive {
  readonly kind: "primitive";
  /** The numbers of arguments that it takes. */
  readonly arities: readonly number[];
  /** Promises that, given operands of one kind each, it evaluates each once and in order. Others get them evaluated. */
  readonly keepsOrder?: boolean;
  /** It does best when the methods that name it are lowered as one, for all their receivers. */
  readonly isMixing?: boolean;
  /** It works on standard numbers, strings or booleans, for which those of a replacement of System are exchanged. */
  readonly takesPlainValues?: boolean;
  infer(operands: readonly Type[], study: Study): Type;
  lower(operands: readonly Value[], use: Use): Value;
}

export type Primitives = Readonly<Record<string, Primitive>>;

/** The code for operands of certain forms. It is given their representations, and gives the result's. */
export interface Rule {
  readonly operands: readonly BuiltIn[];
  /** `same` is the first operand's kind, subtype and all. */
  readonly result: BuiltIn | "same";
  code(use: Use, ...operands: Expression[]): Expression | Statement;
}

export function rule(operands: Rule["operands"], result: Rule["result"], code: Rule["code"]): Rule {
  return { operands, result, code };
}

export function ofForm(type: Type, form: BuiltIn): Type {
  return filterType(type, (kind) => formOf(kind) === form);
}

export function refuseOperand({ frame, site, name }: Use, culprit: Value, first?: Value): Value {
  const joinsText = name === "OperatorPlus" && [first ?? culprit, culprit].some((value) => isAlways(value, "string"));
  return blame(frame, faults.wrongOperand(name, joinsText ? faultNotes.toString : undefined), site, culprit);
}

function apply({ result, code }: Rule, operands: readonly Value[], use: Use): Value {
  const { frame } = use;
  const outcome = code(use, ...operands.map(payloadOf));
  if (!("type" in outcome)) {
    frame.add(outcome);
    return frame.context.undefinedValue;
  }
  if (result !== "same") return simple(frame.context.inference.plain(result), outcome);
  const [{ type, parts }] = operands;
  return valueFrom(type, ({ name }) => (name === "tag" && parts.tag ? parts.tag : outcome));
}

export interface Overloading {
  readonly keepsOrder?: boolean;
  /** The boolean that operands which fit no rule give. Without one, they are an error. */
  readonly otherwise?: Expression;
}

/** A primitive on plain values, with a rule for each combination of forms that it takes. */
export function overloaded(rules: readonly Rule[], { keepsOrder, otherwise }: Overloading = {}): Primitive {
  /** Branches on each operand in turn, until one rule is left. */
  const choose = (
    candidates: readonly Rule[],
    settled: readonly Value[],
    waiting: readonly Value[],
    use: Use,
  ): Value => {
    if (waiting.length === 0) return apply(candidates[0], settled, use);
    const [next, ...later] = waiting;
    const formAt = ({ operands }: Rule): BuiltIn => operands[settled.length];
    const cases = [...new Set(candidates.map(formAt))].map((form) => ({
      type: ofForm(next.type, form),
      lower: (narrowed: Value): Value =>
        choose(
          candidates.filter((each) => formAt(each) === form),
          [...settled, narrowed],
          later,
          use,
        ),
    }));
    return use.frame.select(next, cases, use.result, (rest) => {
      // Operands that were left unevaluated may have effects.
      const culprit = [...settled, rest, ...later].map((operand) => use.frame.pin(operand))[settled.length];
      return otherwise
        ? simple(use.frame.context.inference.plain("boolean"), otherwise)
        : refuseOperand(use, culprit, settled.at(0));
    });
  };
  return {
    kind: "primitive",
    arities: [rules[0].operands.length],
    keepsOrder,
    takesPlainValues: true,
    infer(operands, { inference }): Type {
      const fitting = rules.filter((each) =>
        each.operands.every((form, index) => ofForm(operands[index], form).size > 0),
      );
      const results = fitting.map(({ result, operands: [form] }) =>
        result === "same" ? ofForm(operands[0], form) : inference.plain(result),
      );
      return inference.facts.join([...results, otherwise ? inference.plain("boolean") : NOTHING]);
    },
    lower: (operands, use) => choose(rules, [], operands, use),
  };
}

/** A primitive with one rule. */
export function plain(operands: Rule["operands"], result: Rule["result"], code: Rule["code"]): Primitive {
  return overloaded([rule(operands, result, code)]);
}

/** A primitive that takes values of any kinds, and gives a plain one. */
export function general(
  arity: number,
  result: BuiltIn,
  code: (use: Use, ...operands: Value[]) => Expression,
): Primitive {
  return {
    kind: "primitive",
    arities: [arity],
    infer: (_, { inference }) => inference.plain(result),
    lower: (operands, use) => simple(use.result, code(use, ...operands)),
  };
}

export function kindTest(holds: (kind: Kind, use: Use) => boolean): Primitive {
  return general(1, "boolean", (use, value) =>
    isAmong(
      value,
      filterType(value.type, (kind) => holds(kind, use)),
    ),
  );
}

/** Branches on a property of the value's kinds, for a result of one part. */
export function byKind<Key>(
  { frame, result }: Use,
  value: Value,
  groups: ReadonlyMap<Key, Type>,
  code: (key: Key, narrowed: Value) => Expression,
): Expression {
  const cases = [...groups].map(([key, type]) => ({
    type,
    lower: (narrowed: Value) => simple(result, code(key, narrowed)),
  }));
  return payloadOf(frame.select(value, cases, result));
}
