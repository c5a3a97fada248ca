/**
 * Calls of methods, and states. A method that may have no implementation for the object, because it has variants or
 * is deferred, is called in two steps: `choose` gives the number of a routine, and `run` runs that one. So the failure
 * is raised by the caller, as the language wants.
 */

import { call, compare, equal, i32, not, zero } from "../../../ir/build/expressions.ts";
import { evaluate, returnWith, setLocal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { type ClassMember, findMembers, type Method, originalOf, type State } from "../check/entities.ts";
import type { ExpressionOf } from "../check/tree.ts";
import { INT, isAggregate, type Type } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { lowerArguments, withResult } from "./calls.ts";
import { announceStandardCall } from "./checked/uses.ts";
import type { Context } from "./context.ts";
import { dispatch, type Service } from "./dispatch.ts";
import { lowerRescued, mayBeInhibited, onFirstAttempt, raising } from "./exceptions.ts";
import { lowerTruth, lowerValue } from "./expressions.ts";
import { Frame, type Output } from "./frame.ts";
import type { Instance } from "./instances.ts";
import { checkOnEntry, checksInvariants } from "./invariants.ts";
import { clear, memoryAt, temporary } from "./locations.ts";
import { instanceFor, isUsable, voidCall } from "./objects.ts";
import { signatureOf, valueTypeOf } from "./representation.ts";
import { type Mode, routineName } from "./routines.ts";

/** What `choose` gives when there is nothing to run. Routines are numbered from zero. */
const [NO_STATE, NOT_IMPLEMENTED] = [-1, -2];

/** The version of a member that objects of a class have. */
export function versionIn<Member extends ClassMember>(instance: Instance, member: Member): Member {
  const original = originalOf<ClassMember>(member);
  const versions = findMembers(instance.definition, member.name);
  return (versions.find((version) => originalOf(version) === original) as Member | undefined) ?? member;
}

function hasVariants({ routines }: Method): boolean {
  return routines[0].member?.state !== undefined;
}

/**
 * Does `perform` if `isPossible`, and otherwise `failure`, which raises. While a `rescue` block is running it does
 * not, and the value is zero.
 */
export function attempt(
  frame: Frame,
  isPossible: ir.Expression | undefined,
  failure: () => ir.Body,
  type: Type,
  output: Output,
  perform: (output: Output) => ir.Expression | undefined,
): ir.Expression | undefined {
  if (isPossible === undefined) return perform(output);
  if (!mayBeInhibited(frame)) {
    output.push(when(not(isPossible), failure()));
    return perform(output);
  }
  const [performed, failed]: Output[] = [[], [...failure()]];
  const value = perform(performed);
  const result = value && frame.builder.local(valueTypeOf(type));
  if (value !== undefined && result !== undefined) {
    const blank = isAggregate(type) ? temporary(frame, type).address : undefined;
    if (blank !== undefined) clear(frame, memoryAt(blank), type, failed);
    performed.push(setLocal(result, value));
    failed.push(setLocal(result, blank ?? zero(result.type)));
  }
  output.push(when(isPossible, performed, failed));
  return result;
}

export function lowerMethodCall(
  frame: Frame,
  node: ExpressionOf<"methodCall">,
  output: Output,
): ir.Expression | undefined {
  const instance = instanceFor(frame, node.object);
  // The argument of a generic parameter may have its own version of the bound's method.
  const method = versionIn(instance, node.method);
  const type = instance.substitution.ofFunction(method.type);
  const value = lowerValue(frame, node.object);
  const object = value === frame.self ? value : frame.hold(value, output);
  const passed = lowerArguments(frame, node.method, type, node.arguments, output).map((operand) =>
    frame.hold(operand, output),
  );
  announceStandardCall(frame, method.routines[0], node.span, output);
  const failure = (): ir.Body => raising(frame, voidCall(frame, node.object, method.name, node.span));
  return attempt(frame, isUsable(frame, node.object, object), failure, type.result, output, (body) =>
    new MethodCall(frame, node, instance, method, object).make(passed, type.result, body),
  );
}

function modeOf(
  { context, isQuiet, runnable }: Frame,
  node: ExpressionOf<"methodCall">,
  { definition }: Instance,
): Mode {
  if (isQuiet) return "quiet";
  if (node.binding !== "remote" || !checksInvariants(context, definition)) return "local";
  return runnable !== undefined && context.stability.holdsFor(runnable, definition) ? "trusted" : "remote";
}

function isRemote(mode: Mode): boolean {
  return mode === "remote" || mode === "trusted";
}

class MethodCall {
  readonly #mode: Mode;
  readonly #varies: boolean;

  constructor(
    private readonly frame: Frame,
    private readonly node: ExpressionOf<"methodCall">,
    private readonly instance: Instance,
    private readonly method: Method,
    private readonly object: ir.Expression,
  ) {
    const { context } = frame;
    this.#mode = modeOf(frame, node, instance);
    this.#varies = node.binding !== "super" && context.usage.families.isRedefinedBelow(method, instance.definition);
  }

  make(passed: readonly ir.Expression[], result: Type, output: Output): ir.Expression | undefined {
    const { frame, method } = this;
    const { context, reportsCodes } = frame;
    const mode = this.#mode;
    if (!this.#mayLackRoutine()) {
      const plain = this.#service(mode, (owner, version) => routineName(context, version.routines[0], mode, owner));
      return withResult(frame, result, output, (hidden, type) => this.#call(plain, [...hidden, ...passed], type));
    }
    const choose = this.#service(`choose.${mode}.${reportsCodes}`, (owner, version) =>
      chooserName(context, owner, version, mode, reportsCodes),
    );
    const run = this.#service(`run.${mode}`, (owner, version) => runnerName(context, owner, version, mode));
    const choice = frame.hold(this.#call(choose, [], "i32"), output);
    const { span } = this.node;
    const failure = (): ir.Body => [
      when(
        equal(choice, i32(NO_STATE)),
        raising(frame, { code: "STATE_FAILURE", message: faults.noVariant(method.name), span }),
        raising(frame, { code: "DEFERRED_VIOLATION", message: faults.deferred(method.name), span }),
      ),
    ];
    return attempt(frame, compare("greaterEqual", choice, i32(0)), failure, result, output, (body) =>
      withResult(frame, result, body, (hidden, type) => this.#call(run, [...hidden, ...passed, choice], type)),
    );
  }

  #mayLackRoutine(): boolean {
    const { frame, method } = this;
    if (this.#varies) return frame.context.usage.families.needsChoice(method);
    return hasVariants(method) || method.routines[0].member?.isDeferred === true;
  }

  #service(key: string, provide: (owner: Instance, version: Method) => string): Service {
    const { method } = this;
    return {
      key,
      member: originalOf(method),
      provide: (provider): string => {
        const version = versionIn(provider, method);
        return provide(provider.viewAs(version.owner), version);
      },
    };
  }

  #call(service: Service, operands: readonly ir.Expression[], result: ir.ResultType): ir.Call {
    const { frame, instance, object, node } = this;
    return dispatch(
      frame.context,
      instance,
      this.#varies,
      service,
      [object, ...operands],
      result,
      frame.userSite(node.span),
    );
  }
}

const ASKS_OBJECT: ir.Signature = { parameters: ["ref"], result: "i32" };

function chooserName(context: Context, instance: Instance, method: Method, mode: Mode, reportsCodes: boolean): string {
  return context.helper([instance, method, mode, reportsCodes], `${instance.title}.${method.name}.choose`, (name) => {
    const frame = new Frame(context, { name, signature: ASKS_OBJECT, runnable: method, instance, reportsCodes });
    const body: Output = [];
    if (isRemote(mode) && hasVariants(method)) {
      body.push(evaluate(call(admissionName(context, instance, method, mode), [frame.self], "void")));
    }
    for (const [index, { member }] of method.routines.entries()) {
      const chosen = returnWith(i32(member?.isDeferred ? NOT_IMPLEMENTED : index));
      const state = member?.state && versionIn(instance, member.state);
      body.push(state === undefined ? chosen : when(readState(frame, instance, frame.self, state, true), [chosen]));
    }
    return frame.finish([...body, returnWith(i32(NO_STATE))]);
  });
}

/** The invariant is checked before a variant is chosen, so the class that declares the first one rescues it. */
function admissionName(context: Context, instance: Instance, method: Method, mode: Mode): string {
  const rescue = method.routines[0].member?.owner.rescue;
  return context.helper([instance, method, mode], `${instance.title}.${method.name}.admit`, (name) => {
    const signature: ir.Signature = { parameters: ["ref"], result: "void" };
    const title = `${method.owner.name}::${method.name}`;
    const frame = new Frame(context, {
      name,
      signature,
      title,
      runnable: method,
      instance,
      reportsCodes: rescue !== undefined,
    });
    const check = checkOnEntry(frame, mode);
    if (rescue === undefined) return frame.finish(check);
    const body = lowerRescued(frame, rescue, (attempts) => [...onFirstAttempt(attempts, check), returnWith()]);
    return frame.finish(body);
  });
}

/** Takes the method's operands and then the number that `choose` gave. */
function runnerName(context: Context, instance: Instance, method: Method, mode: Mode): string {
  return context.helper([instance, method, mode], `${instance.title}.${method.name}.run`, (name) => {
    const { parameters, result } = signatureOf(instance.substitution.ofFunction(method.type), true);
    const { builder } = new Frame(context, { name, signature: { parameters: [...parameters, "i32"], result } });
    const rest = isRemote(mode) && hasVariants(method) ? "leaving" : mode;
    const arms = method.routines.flatMap((routine, index): ir.SwitchArm[] => {
      if (routine.member === undefined || routine.member.isDeferred) return [];
      const target = routineName(context, routine, rest, instance.viewAs(routine.member.owner));
      const called = call(target, builder.parameters.slice(0, -1), result);
      return [{ values: [index], body: result === "void" ? [evaluate(called), returnWith()] : [returnWith(called)] }];
    });
    return builder.finish([
      { kind: "switch", value: builder.parameters[parameters.length], arms, otherwise: [] },
      UNREACHABLE,
    ]);
  });
}

export function lowerState(frame: Frame, node: ExpressionOf<"state">, output: Output): ir.Expression | undefined {
  const instance = instanceFor(frame, node.object);
  const object = frame.hold(lowerValue(frame, node.object), output);
  const failure = (): ir.Body => raising(frame, voidCall(frame, node.object, node.state.name, node.span));
  return attempt(frame, isUsable(frame, node.object, object), failure, INT, output, () =>
    readState(frame, instance, object, versionIn(instance, node.state), node.binding !== "super"),
  );
}

/** A state's condition is an assertion, and raises on behalf of the routine that reads it. */
function readState(
  frame: Frame,
  seenAs: Instance,
  object: ir.Expression,
  state: State,
  isDynamic: boolean,
): ir.Expression {
  const { context, reportsCodes } = frame;
  const provide = (provider: Instance): string => {
    const version = versionIn(provider, state);
    const instance = provider.viewAs(version.owner);
    return context.helper([instance, reportsCodes], `${instance.title}.${state.name}.state`, (name) => {
      const helper = new Frame(context, {
        name,
        signature: ASKS_OBJECT,
        runnable: version,
        instance,
        isQuiet: true,
        reportsCodes,
      });
      const holds = version.condition === undefined ? i32(0) : lowerTruth(helper, version.condition);
      return helper.finish([returnWith(holds)]);
    });
  };
  const varies = isDynamic && context.usage.families.isRedefinedBelow(state, seenAs.definition);
  return dispatch(
    context,
    seenAs,
    varies,
    { key: `state.${reportsCodes}`, member: originalOf(state), provide },
    [object],
    "i32",
  );
}
