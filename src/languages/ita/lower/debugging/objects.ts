/** How objects are shown: their attributes, the states that they are in, and whether they were deleted. */

import { binary, i32, local } from "../../../../ir/build/expressions.ts";
import { unlessZero, word } from "../../../../ir/build/views.ts";
import type { Field, Formula, View } from "../../../../ir/debug.ts";
import type { Expression as Code } from "../../../../ir/nodes.ts";
import { attributesOf, findMembers, lineageOf, type Routine, type State } from "../../check/entities.ts";
import { hasEffects, operandsOf } from "../../check/tree/walk.ts";
import type { Expression } from "../../check/tree.ts";
import { describe } from "../../check/types/describe.ts";
import { faults } from "../../messages/faults.ts";
import type { Context } from "../context.ts";
import { lowerTruth, lowerValue } from "../expressions.ts";
import { Frame } from "../frame.ts";
import type { Instance } from "../instances.ts";
import { memoryAt } from "../locations.ts";
import { versionIn } from "../methods.ts";
import { isDead } from "../objects.ts";
import { asFormula } from "./formulas.ts";
import { contentsView } from "./standard-classes.ts";
import type { TypeViews } from "./types.ts";

const OBJECT = local(0, "ref");

/** A view lists every combination of the states, so it takes only so many. */
const MOST_STATES = 8;

/** Works out the states of one class without running anything. */
class StateFormulas {
  /** The states and routines that are being worked out. One that leads to itself has no formula. */
  readonly #open = new Set<State | Routine>();

  constructor(
    private readonly context: Context,
    private readonly instance: Instance,
  ) {}

  of(state: State): Formula | undefined {
    return state.condition && this.#formula(state, this.instance.viewAs(state.owner), state.condition, lowerTruth);
  }

  #formula(
    owner: State | Routine,
    instance: Instance,
    value: Expression,
    lower: (frame: Frame, node: Expression) => Code,
  ): Formula | undefined {
    if (this.#open.has(owner)) return undefined;
    this.#open.add(owner);
    const signature = { parameters: ["ref"], result: "i32" } as const;
    const frame = new Frame(this.context, { name: owner.name, signature, instance, isQuiet: true });
    const isKnown = this.#inlineQuestions(frame, value);
    this.#open.delete(owner);
    return isKnown ? asFormula(lower(frame, value)) : undefined;
  }

  /** Answers what the expression asks of `self`. False if it has any other effect. */
  #inlineQuestions(frame: Frame, node: Expression): boolean {
    if (!hasEffects(node)) return true;
    const answer = this.#answerTo(node);
    if (answer !== undefined) frame.evaluated.set(node, answer);
    const operands = operandsOf(node);
    return (
      answer !== undefined ||
      (operands.some(hasEffects) && operands.every((part) => this.#inlineQuestions(frame, part)))
    );
  }

  /** For another state, and for a method with no parameters that only returns a value. */
  #answerTo(node: Expression): Formula | undefined {
    if ((node.kind !== "state" && node.kind !== "methodCall") || node.object.kind !== "self") return undefined;
    const isBound = node.binding !== "super";
    if (node.kind === "state") return this.of(isBound ? versionIn(this.instance, node.state) : node.state);
    const [routine] = (isBound ? versionIn(this.instance, node.method) : node.method).routines;
    const [first] = routine.body?.statements ?? [];
    const { member } = routine;
    if (node.arguments.length > 0 || member === undefined || member.state !== undefined) return undefined;
    if (first?.kind !== "return" || first.value === undefined) return undefined;
    return this.#formula(routine, this.instance.viewAs(member.owner), first.value, lowerValue);
  }
}

/** The names of the states that the object is in, of those that can be told without running anything. */
function statesView(context: Context, instance: Instance): View | undefined {
  const names = [...lineageOf(instance.definition)].reverse().flatMap(({ members }) => [...members.keys()]);
  const formulas = new StateFormulas(context, instance);
  const states = [...new Set(names)]
    .flatMap((name) => {
      const member = findMembers(instance.definition, name).at(0);
      const holds = member?.kind === "state" ? formulas.of(member) : undefined;
      return holds === undefined ? [] : [{ name, holds }];
    })
    .slice(0, MOST_STATES);
  if (states.length === 0) return undefined;
  const value = states
    .map(({ holds }, index) => binary("shiftLeft", holds, i32(index)))
    .reduce((all, bit) => binary("or", all, bit));
  const cases = Array.from({ length: 2 ** states.length }, (_, mask) => ({
    value: mask,
    view: word(states.flatMap(({ name }, index) => (mask & (1 << index) ? [name] : [])).join(", ")),
  }));
  return { kind: "choice", value, cases, otherwise: word("") };
}

/** In the order in which they were declared, inherited ones first. */
function attributeFields(types: TypeViews, instance: Instance): Field[] {
  const own = attributesOf(instance.definition).flatMap((attribute) => {
    const isHidden = attribute.owner.unit.isStandard && attribute.access === "private";
    if (attribute.redefines !== undefined || isHidden) return [];
    const place = memoryAt(OBJECT, instance.offsetOf(attribute));
    return [{ name: attribute.name, view: types.at(place, instance.substitution.of(attribute.type)) }];
  });
  return [...(instance.parent === undefined ? [] : attributeFields(types, instance.parent)), ...own];
}

export function objectView(context: Context, types: TypeViews, instance: Instance): View {
  const [states, dead] = [statesView(context, instance), isDead(instance, OBJECT)];
  const deleted = word(faults.deleted[context.options.locale]);
  const title = describe({ ...instance.type, isConst: false, alias: undefined });
  const isInherited = instance !== instance.root;
  const contents = contentsView(context, types, instance, isInherited ? undefined : title);
  const fields = attributeFields(types, instance);
  if (contents !== undefined && !isInherited) {
    const view: View = { kind: "attributed", view: contents, fields };
    return dead === undefined ? view : unlessZero(dead, deleted, view);
  }
  const items = contents === undefined ? [] : [{ name: instance.root.title, view: contents }];
  return {
    kind: "record",
    title,
    fields: [...items, ...fields],
    remark: dead === undefined ? states : unlessZero(dead, deleted, states ?? word("")),
  };
}
