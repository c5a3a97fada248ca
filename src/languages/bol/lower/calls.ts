/** Calls of methods. Each is a direct call, chosen by the class of the object in which the method is found. */
import { call as callFunction, not } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { continueAt, evaluate, setLocal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Call as CallExpression, Expression, Site, Statement } from "../../../ir/nodes.ts";
import { entry, required } from "../../shared/maps.ts";
import { parameterNames } from "../analysis/inference.ts";
import type { Class } from "../check/tree.ts";
import * as faults from "../messages/faults.ts";
import type { Call, Method } from "../syntax/ast.ts";
import { currentBody, isPaired } from "./bodies.ts";
import { type Arm, armsBy, dispatch } from "./dispatch.ts";
import type { Context, Frame } from "./frame.ts";
import { lookUp } from "./lookup.ts";
import { findMegamorphic, megamorphicOwners } from "./megamorphic.ts";
import { holderFor, lowerObject, lowerOperand } from "./operands.ts";
import { assign, BOTH_HALVES, HALF_TYPES, newHolder, type Pair, read, ZERO } from "./pairs.ts";
import { argumentsFor, receivedPair, resultType, type Signature } from "./signatures.ts";

/** A call with more targets than this shares the choice among them with other such calls. */
const MOST_INLINE_TARGETS = 16;

/** Ends one arm of a call, given the callee and all its arguments. A dispatcher is no method. */
type Finish = (signature: Signature, values: readonly Pair[], site: Site, method?: Method) => Body;

function invoke(signature: Signature, values: readonly Pair[], site?: Site): CallExpression {
  return callFunction(signature.name, argumentsFor(signature, values), resultType(signature), site);
}

/** A function that takes the object that has the method, then `self` and the arguments, and passes them on. */
function dispatcherFor(context: Context, name: string, owners: readonly Class[]): Signature {
  const signatureIn = (owner: Class): Signature => required(context.signatures, required(owner.methods, name));
  const { parameters: declared, result } = signatureIn(owners[0]);
  const parameters = [["object"] as const, ...declared.map(() => BOTH_HALVES)];
  const key = `${name} ${owners.map(({ index }) => index).sort()}`;
  const define = (): FunctionDefinition => {
    const own = { name: `bol.dispatch.${context.sharedFunctions.size}`, parameters, result };
    const types = parameters.flat().map((half) => HALF_TYPES[half]);
    const builder = new FunctionBuilder(own.name, types, resultType(own));
    const [holder, ...halves] = builder.parameters;
    const values = declared.map((_, index) => ({ object: halves[2 * index], number: halves[2 * index + 1] }));
    const arms = owners.map((owner): Arm => {
      return { classes: [owner], body: [{ kind: "tailCall", call: invoke(signatureIn(owner), values) }] };
    });
    return builder.finish(dispatch(holder, arms), "never");
  };
  return { name: entry(context.sharedFunctions, key, define).name, parameters, result };
}

/** The classes whose method a call may reach. */
export interface Targets {
  /** Those that it deals with itself. */
  readonly direct: readonly Class[];
  readonly delegated?: { readonly classes: readonly Class[]; readonly dispatcher: Signature };
}

function mayBeUnpaired({ predictions }: Context, method: Method): boolean {
  return predictions.get(method)?.alwaysPairsUp === false;
}

/** What may fail is left to the call, which may be a tail call, and so leave no frame to blame. */
function targetsOf(context: Context, { name, arguments: operands }: Call, owners: readonly Class[]): Targets {
  const isPlain = (owner: Class): boolean => {
    const method = required(owner.methods, name.text);
    return method.parameters.length === operands.length && !mayBeUnpaired(context, method);
  };
  const classes = owners.filter(isPlain);
  if (classes.length <= MOST_INLINE_TARGETS) return { direct: owners };
  const delegated = { classes, dispatcher: dispatcherFor(context, name.text, classes) };
  return { direct: owners.filter((owner) => !isPlain(owner)), delegated };
}

function lowerDispatch(frame: Frame, call: Call, out: Statement[], finish: Finish): void {
  const { context } = frame;
  const name = call.name.text;
  const site = frame.site(call.span);
  const operands = call.arguments.map((operand) => lowerOperand(frame, operand, out));
  const object = lowerObject(frame, call.receiver, out);
  const values = [{ ...ZERO, object }, ...operands];

  const callMethod = (method: Method): Body => {
    const expected = method.parameters.length;
    if (expected !== operands.length) return [faults.wrongArity(site, name, expected, operands.length)];
    const made = finish(required(context.signatures, method), values, site, method);
    if (!mayBeUnpaired(context, method)) return made;
    return [when(not(isPaired(currentBody(method))), [faults.unpairedLines(site, method.title)]), ...made];
  };
  const armKey = (owner: Class): Method | number => {
    const method = required(owner.methods, name);
    return method.parameters.length === operands.length ? method : method.parameters.length;
  };
  const arms = (holder: Expression, { direct, delegated }: Targets): Arm[] => {
    const own = armsBy(direct, armKey, ([owner]) => callMethod(required(owner.methods, name)));
    if (delegated === undefined) return own;
    const body = finish(delegated.dispatcher, [{ ...ZERO, object: holder }, ...values], site);
    return [...own, { classes: delegated.classes, body }];
  };
  if (context.inference.megamorphicSites.has(call)) {
    const holder = frame.temporary("ref");
    const targets = entry(context.megamorphicTargets, `${name}/${operands.length}`, () =>
      targetsOf(context, call, megamorphicOwners(context, "methods", name)),
    );
    out.push(setLocal(holder, findMegamorphic(context, "methods", name, object, site)));
    out.push(...dispatch(holder, arms(holder, targets)));
    return;
  }
  const found = lookUp(frame, {
    object,
    classes: context.inference.of(call.receiver).classes,
    isFoundIn: (candidate) => candidate.methods.has(name),
    arms: (holder, owners) => arms(holder, targetsOf(context, call, owners)),
    notFound: faults.noSuchMethod(site, name, object),
  });
  out.push(...found);
}

export function lowerCall(frame: Frame, call: Call, out: Statement[]): Pair {
  const result = holderFor(frame, call);
  lowerDispatch(frame, call, out, (signature, values, site) => {
    const made = invoke(signature, values, site);
    if (signature.result.length === 0) return [evaluate(made), ...assign(result, ZERO)];
    const half = signature.result[0];
    const returned = result[half] ?? frame.temporary(HALF_TYPES[half]);
    const rest = { ...result, [half]: undefined };
    return [setLocal(returned, made), ...assign(rest, receivedPair(signature, returned))];
  });
  return read(result);
}

/** Returns a call's result without using stack. A routine that calls itself simply starts again. */
export function lowerTailCall(frame: Frame, call: Call, out: Statement[]): void {
  lowerDispatch(frame, call, out, (signature, values, site, method) => {
    if (method !== frame.routine) return [{ kind: "tailCall", call: invoke(signature, values, site) }];
    frame.restarts = true;
    const copies = signature.parameters.map((halves) => newHolder(halves, (type) => frame.temporary(type)));
    return [
      ...copies.flatMap((copy, index) => assign(copy, values[index])),
      ...parameterNames(method).flatMap((name, index) => assign(frame.variable(name), read(copies[index]))),
      continueAt(frame.restart),
    ];
  });
  out.push(UNREACHABLE);
}
