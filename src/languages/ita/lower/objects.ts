/** The life of objects, their attributes, and tests of their class. */

import { zeroedData } from "../../../ir/build/definitions.ts";
import * as build from "../../../ir/build/expressions.ts";
import { evaluate, fill, returnWith, store, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { type Attribute, findMembers, originalOf, type Routine, rootClassOf } from "../check/entities.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { describe } from "../check/types/describe.ts";
import type { Type } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { lowerArguments } from "./calls.ts";
import { announceStandardCall } from "./checked/uses.ts";
import type { Context } from "./context.ts";
import { dispatch } from "./dispatch.ts";
import { holdsOrRaises, mayBeInhibited, raising, type Violation } from "./exceptions.ts";
import { lowerValue } from "./expressions.ts";
import { Frame, type Output } from "./frame.ts";
import type { Instance } from "./instances.ts";
import { checkInvariant } from "./invariants.ts";
import type { Memory } from "./locations.ts";
import { routineName } from "./routines.ts";

const DEAD_REGION = "dead";

export function instanceFor(frame: Frame, node: { readonly type: Type }): Instance {
  return frame.context.instances.of(frame.typeOf(node));
}

export function isDead({ deadOffset }: Instance, object: ir.Expression): ir.Expression | undefined {
  return deadOffset === undefined ? undefined : build.load("u8", object, deadOffset, DEAD_REGION);
}

/** Whether a held reference is neither null nor dead; undefined when it cannot be either. */
export function isUsable(frame: Frame, node: Expression, object: ir.Expression): ir.Expression | undefined {
  const dead = isDead(instanceFor(frame, node), object);
  if (node.kind === "self") {
    const mayDie = frame.runnable !== undefined && frame.context.usage.has(frame.runnable, "deletes");
    return dead && mayDie ? build.not(dead) : undefined;
  }
  if (node.kind === "new") return undefined;
  return dead === undefined ? object : build.both(object, build.not(dead));
}

export function voidCall(frame: Frame, node: Expression, member: string, span: Span): Violation {
  const isMortal = instanceFor(frame, node).deadOffset !== undefined;
  return { code: "VOID_CALL", message: faults.voidCall(member, isMortal), span };
}

export function regionOfAttribute({ context }: Frame, original: Attribute): string | undefined {
  return context.usage.escaping.has(original) ? undefined : `attribute.${original.owner.name}.${original.name}`;
}

export function locateAttribute(frame: Frame, node: ExpressionOf<"attribute">): Memory {
  const instance = instanceFor(frame, node.object);
  const original = originalOf(node.attribute);
  const region = regionOfAttribute(frame, original);
  const address = usableObject(frame, node, instance);
  return { kind: "memory", address, offset: instance.offsetOf(original), region, isTyped: true };
}

/** While a `rescue` block runs, an object that is not there reads as all zeros. */
function usableObject(frame: Frame, node: ExpressionOf<"attribute">, instance: Instance): ir.Expression {
  const value = lowerValue(frame, node.object);
  const usable = isUsable(frame, node.object, value);
  if (usable === undefined) return value;
  const failure = raising(frame, voidCall(frame, node.object, node.attribute.name, node.span));
  if (usable === value && !mayBeInhibited(frame)) return build.nonZero(value, failure);
  const output: Output = [];
  const object = frame.hold(value, output);
  const test = isUsable(frame, node.object, object) ?? object;
  if (!mayBeInhibited(frame)) return build.sequence([...output, when(build.not(test), failure)], object);
  const blank = build.address(frame.context.helper([instance], "blank", (name) => zeroedData(name, instance.size)));
  const wiped = build.sequence([...failure, fill(blank, build.i32(0), build.i32(instance.size))], blank);
  return build.sequence(output, build.conditional(test, object, wiped));
}

/** Whether an object that is not null is of that class. */
export function isInstance(frame: Frame, object: ir.Expression, type: Type): ir.Expression {
  return build.instanceOf(object, frame.context.instances.of(type).layout);
}

export function lowerTypeTest(frame: Frame, node: ExpressionOf<"typeTest">): ir.Expression {
  const tested = frame.substitution.of(node.tested);
  return frame.builder.using(lowerValue(frame, node.object), (object) =>
    build.both(object, isInstance(frame, object, tested)),
  );
}

export function lowerGuard(frame: Frame, node: ExpressionOf<"guard">, output: Output): ir.Expression {
  const type = frame.typeOf(node);
  const object = frame.hold(lowerValue(frame, node.object), output);
  const failure = raising(frame, {
    code: "TYPE_FAILURE",
    message: faults.failedGuard(describe(type)),
    span: node.span,
  });
  const passes = build.both(object, isInstance(frame, object, type));
  if (mayBeInhibited(frame)) return build.conditional(passes, object, build.sequence(failure, build.zero("ref")));
  output.push(when(build.not(passes), failure));
  return object;
}

export function mayBeNarrowed(frame: Frame, attribute: Attribute, type: Type): boolean {
  return type.kind === "class" && frame.context.usage.families.isRedefined(attribute);
}

/** Whether `value` fits the attribute as the object's own class declares it; raises if it does not. */
export function checkNarrowing(
  frame: Frame,
  object: ir.Expression,
  holder: Type,
  attribute: Attribute,
  value: ir.Expression,
  span: Span,
): ir.Expression {
  const { context } = frame;
  const provide = (provider: Instance): string => {
    const [version] = findMembers(provider.definition, attribute.name);
    const instance = provider.viewAs(version.owner);
    return context.helper([instance], `${instance.title}.${attribute.name}.fits`, (name) => {
      const helper = new Frame(context, { name, signature: { parameters: ["ref", "ref"], result: "i32" }, instance });
      const given = helper.builder.parameters[1];
      const type = helper.typeOf(version.kind === "attribute" ? version : attribute);
      return helper.builder.finish([returnWith(build.either(build.not(given), isInstance(helper, given, type)))]);
    });
  };
  const service = { key: "fits", member: originalOf(attribute), provide };
  const fits = dispatch(context, instanceFor(frame, { type: holder }), true, service, [object, value], "i32");
  return holdsOrRaises(frame, fits, { code: "TYPE_FAILURE", message: faults.narrowedAttribute(attribute.name), span });
}

function initArguments(
  frame: Frame,
  init: Routine,
  instance: Instance,
  node: ExpressionOf<"new" | "superInit">,
  output: Output,
): ir.Expression[] {
  const operands = lowerArguments(frame, init, instance.substitution.ofFunction(init.type), node.arguments, output);
  const arePlain = operands.every(({ kind }) => kind === "local" || kind === "constant");
  const held = arePlain ? operands : operands.map((operand) => frame.hold(operand, output));
  announceStandardCall(frame, init, node.span, output);
  return held;
}

/** The arguments come before the allocation, so that nothing lies between it and the first writes to the object. */
export function lowerNew(frame: Frame, node: ExpressionOf<"new">, output: Output): ir.Expression {
  const { context } = frame;
  const { init } = node;
  const instance = instanceFor(frame, node);
  context.instances.tables.noteCreated(instance);
  const operands = init === undefined ? [] : initArguments(frame, init, instance, node, output);
  const object = frame.hold(build.allocate(instance.layout), output);
  const hasInvariant = context.usage.families.hasInvariant(instance.definition);
  if (init !== undefined) {
    const name = routineName(context, init, frame.isQuiet ? "quiet" : hasInvariant ? "leaving" : "local", instance);
    output.push(evaluate(build.call(name, [object, ...operands], "void", frame.userSite(node.span))));
  } else if (hasInvariant) {
    output.push(...checkInvariant(frame, object, "exit", { instance, isExact: true, site: frame.userSite(node.span) }));
  }
  return object;
}

export function lowerSuperInit(frame: Frame, node: ExpressionOf<"superInit">, output: Output): undefined {
  const parent = frame.instance?.parent;
  if (parent === undefined) throw new Error("an init has no superclass to call");
  const operands = initArguments(frame, node.init, parent, node, output);
  const name = routineName(frame.context, node.init, frame.isQuiet ? "quiet" : "local", parent);
  output.push(evaluate(build.call(name, [frame.self, ...operands], "void", frame.userSite(node.span))));
}

export function lowerDelete(frame: Frame, node: ExpressionOf<"delete">, output: Output): undefined {
  const { context, isQuiet, reportsCodes } = frame;
  const instance = instanceFor(frame, node.object);
  const object = frame.hold(lowerValue(frame, node.object), output);
  const service = {
    key: `farewell.${isQuiet}.${reportsCodes}`,
    provide: (provider: Instance): string => farewellName(context, provider, isQuiet, reportsCodes),
  };
  const varies = context.usage.families.hasSubclasses(instance.definition);
  const farewell = dispatch(context, instance, varies, service, [object], "void", frame.userSite(node.span));
  const failure = raising(frame, { code: "VOID_CALL", message: faults.deletedTwice, span: node.span });
  const kill = store("u8", object, instance.deadOffset ?? 0, build.i32(1), DEAD_REGION);
  output.push(when(object, [when(isDead(instance, object) ?? build.i32(0), failure, [evaluate(farewell), kill])]));
}

/** What `delete` runs: the class's own `finish`, or else just the check of its invariant. */
function farewellName(context: Context, instance: Instance, isQuiet: boolean, reportsCodes: boolean): string {
  const { finish } = instance.definition;
  if (finish !== undefined) return routineName(context, finish, isQuiet ? "quiet" : "entering", instance);
  return context.helper([instance, isQuiet, reportsCodes], `${instance.title}.delete`, (name) => {
    const signature: ir.Signature = { parameters: ["ref"], result: "void" };
    const runnable = rootClassOf(instance.definition);
    const frame = new Frame(context, { name, signature, runnable, instance, isQuiet, reportsCodes });
    return frame.finish(checkInvariant(frame, frame.self, "entry", { isExact: true }));
  });
}
