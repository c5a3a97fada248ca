/** `copy`, `clone` and `equal`, and the equality of values of any type. */

import { allocate, both, call, conditional, equal, i32, not, sequence } from "../../../ir/build/expressions.ts";
import { breakFrom, copy, evaluate, returnWith, setLocal, when } from "../../../ir/build/statements.ts";
import { HEADER_SIZE } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import { standardClassOf } from "../check/entities.ts";
import { isPlace } from "../check/tree/walk.ts";
import type { ExpressionOf } from "../check/tree.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { type ArrayType, CHAR, isAggregate, type Type, VOID } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { assign } from "./assignments.ts";
import type { Context } from "./context.ts";
import { dispatch } from "./dispatch.ts";
import { raising } from "./exceptions.ts";
import { lowerEffect, lowerOwned, lowerValue } from "./expressions.ts";
import { Frame, type Output } from "./frame.ts";
import type { Instance } from "./instances.ts";
import { addressOf, fieldOf, forEachElement, type Memory, memoryAt, read } from "./locations.ts";
import { attempt } from "./methods.ts";
import { checkNarrowing, instanceFor, isDead, mayBeNarrowed } from "./objects.ts";
import { routineName } from "./routines.ts";
import { shareAll } from "./sets.ts";
import { givesEmptySet } from "./small-sets.ts";

type Predefined = ExpressionOf<"copy" | "clone" | "equal">;

function all(conditions: readonly ir.Expression[]): ir.Expression {
  return conditions.length === 0 ? i32(1) : conditions.reduce(both);
}

/** Whether no object among these, which may be null, is dead; undefined if none can be. */
function noneDead(instance: Instance, objects: readonly ir.Expression[]): ir.Expression | undefined {
  if (instance.deadOffset === undefined) return undefined;
  return all(objects.map((object) => not(both(object, isDead(instance, object) ?? i32(0)))));
}

function failureOf(frame: Frame, { kind, span }: Predefined): () => ir.Body {
  return () => raising(frame, { code: "VOID_CALL", message: faults.voidOperand(kind), span });
}

function copyAttributes(
  frame: Frame,
  instance: Instance,
  target: ir.Expression,
  source: ir.Expression,
  output: Output,
): void {
  const [to, from] = [target, source].map((object) => addressOf(memoryAt(object, HEADER_SIZE)));
  output.push(copy(to, from, i32(instance.size - HEADER_SIZE)));
  for (const { type, offset } of instance.slots) shareAll(frame, memoryAt(target, offset), type, output);
  const detach = standardMethod(frame.context, instance, "detach");
  if (detach !== undefined) output.push(evaluate(call(detach, [target], "void")));
}

/** A standard class keeps its items outside its object, and so has private methods that take part in these operations. */
function standardMethod(context: Context, instance: Instance, name: "detach" | "matches"): string | undefined {
  const method = standardClassOf(instance.definition)?.members.get(name)?.[0];
  return method?.kind === "method" ? routineName(context, method.routines[0], "quiet", instance.root) : undefined;
}

export function lowerCopy(frame: Frame, node: Predefined, output: Output): ir.Expression | undefined {
  const { left, right } = node;
  if (frame.typeOf(left).kind !== "class") {
    if (isPlace(left) && !left.type.isConst) return assign(frame, left, lowerOwned(frame, right), output, false);
    lowerEffect(frame, left, output);
    return lowerEffect(frame, right, output);
  }
  const instance = instanceFor(frame, left);
  const [target, source] = [left, right].map((operand) => frame.hold(lowerValue(frame, operand), output));
  const areUsable = all([target, source, noneDead(instance, [target, source]) ?? i32(1)]);
  return attempt(frame, areUsable, failureOf(frame, node), VOID, output, (body) => {
    const narrowed = instance.slots.filter(({ attribute, type }) => mayBeNarrowed(frame, attribute, type));
    const checks = narrowed.map(({ attribute, type, offset }) =>
      checkNarrowing(frame, target, left.type, attribute, read(frame, memoryAt(source, offset), type), node.span),
    );
    const copied: Output = [];
    copyAttributes(frame, instance, target, source, copied);
    body.push(when(all(checks), copied));
    return undefined;
  });
}

export function lowerClone(frame: Frame, node: Predefined, output: Output): ir.Expression | undefined {
  const { context } = frame;
  const { left, right } = node;
  if (frame.typeOf(left).kind !== "class") return assign(frame, left, lowerOwned(frame, right), output, false);
  const instance = instanceFor(frame, left);
  const source = frame.hold(lowerValue(frame, right), output);
  const twin = attempt(frame, noneDead(instance, [source]), failureOf(frame, node), instance.type, output, () =>
    cloneOf(context, instance, source),
  );
  return twin && assign(frame, left, frame.hold(twin, output), output, false);
}

/** Of a held reference, which may be null. */
export function cloneOf(context: Context, instance: Instance, source: ir.Expression): ir.Expression {
  const varies = context.usage.families.hasSubclasses(instance.definition);
  const service = { key: "clone", provide: (provider: Instance): string => clonerName(context, provider) };
  return conditional(source, dispatch(context, instance, varies, service, [source], "ref"), source);
}

function clonerName(context: Context, instance: Instance): string {
  return context.helper([instance], `${instance.title}.clone`, (name) => {
    const frame = new Frame(context, { name, signature: { parameters: ["ref"], result: "ref" }, instance });
    const output: Output = [];
    const twin = frame.hold(allocate(instance.layout), output);
    copyAttributes(frame, instance, twin, frame.self, output);
    return frame.builder.finish([...output, returnWith(twin)]);
  });
}

export function lowerEqual(frame: Frame, node: Predefined, output: Output): ir.Expression | undefined {
  const type = frame.typeOf(node.left);
  const [left, right] = [node.left, node.right].map((operand) => frame.hold(lowerValue(frame, operand), output));
  if (type.kind !== "class") return areEqual(frame, type, left, right);
  const instance = instanceFor(frame, node.left);
  return attempt(frame, noneDead(instance, [left, right]), failureOf(frame, node), CHAR, output, () => {
    const matches = standardMethod(frame.context, instance, "matches");
    const slots = instance.slots.filter(({ attribute }) => matches === undefined || !attribute.owner.unit.isStandard);
    const attributes = slots.map((slot) =>
      areEqualAt(frame, slot.type, memoryAt(left, slot.offset), memoryAt(right, slot.offset)),
    );
    if (matches !== undefined) attributes.push(call(matches, [left, right], "i32"));
    return conditional(both(left, right), all(attributes), equal(left, right));
  });
}

/** How two numbers, pointers or references are compared. */
type Comparison = (left: ir.Expression, right: ir.Expression) => ir.Expression;

/** Sets are compared by their members, arrays and structs part by part, and unions byte by byte. */
export function areEqual(
  frame: Frame,
  type: Type,
  left: ir.Expression,
  right: ir.Expression,
  compare: Comparison = equal,
): ir.Expression {
  if (type.kind === "set") return givesEmptySet(frame.context, "/", [left, right]);
  if (!isAggregate(type)) return compare(left, right);
  const output: Output = [];
  const [first, second] = [left, right].map((address) => memoryAt(frame.hold(address, output)));
  return sequence(output, areEqualAt(frame, type, first, second, compare));
}

function areEqualAt(frame: Frame, type: Type, left: Memory, right: Memory, compare: Comparison = equal): ir.Expression {
  if (type.kind === "array") return areEqualArrays(frame, type, left, right, compare);
  if (type.kind !== "record") return areEqual(frame, type, read(frame, left, type), read(frame, right, type), compare);
  if (type.record.keyword === "union")
    return areEqualArrays(frame, { kind: "array", element: CHAR, length: sizeOf(type) }, left, right, compare);
  const fields = [...(type.record.fields ?? []).entries()].filter(
    ([, field]) => field.name !== undefined || field.bitWidth === undefined,
  );
  return all(
    fields.map(([index, field]) =>
      areEqualAt(frame, field.type, fieldOf(left, type, index), fieldOf(right, type, index), compare),
    ),
  );
}

function areEqualArrays(
  frame: Frame,
  type: ArrayType,
  left: Memory,
  right: Memory,
  compare: Comparison,
): ir.Expression {
  const result = frame.builder.local("i32");
  const scan = forEachElement(frame, type, (element, exit) => [
    when(not(areEqualAt(frame, type.element, element(left), element(right), compare)), [
      setLocal(result, i32(0)),
      breakFrom(exit),
    ]),
  ]);
  return sequence([setLocal(result, i32(1)), ...scan], result);
}
