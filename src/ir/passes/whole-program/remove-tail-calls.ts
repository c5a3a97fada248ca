/**
 * Leaves a program with no tail calls, which Wasmer and older browsers refuse. Only a cycle of them can use endless
 * stack. So the functions of each cycle become the arms of one loop, and every other tail call an ordinary one.
 */

import { call, i32, type Local, zero } from "../../build/expressions.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { continueAt, evaluate, loop, returnWith, setLocal, UNREACHABLE } from "../../build/statements.ts";
import { stronglyConnected } from "../../components.ts";
import { calleeOf, callOf } from "../../flat.ts";
import { type FunctionDefinition, type Program, signatureOf } from "../../module.ts";
import type { Body, Call, Expression, Statement, ValueType } from "../../nodes.ts";
import { rewriteAll, rewriteStatements } from "../../rewrite.ts";
import { walkStatements } from "../../walk.ts";
import { flattenAgain } from "../flatten.ts";
import { toSingleAssignment } from "../single-assignment.ts";
import { loopTailCalls } from "../tail-calls.ts";
import { adopt } from "./inline.ts";

function tailCalleesOf({ body }: FunctionDefinition): string[] {
  const callees: string[] = [];
  walkStatements(body, (node) => node.kind === "tailCall" && callees.push(calleeOf(node.call) ?? ""));
  return callees;
}

function hasCall({ body }: FunctionDefinition, matches: (made: Call, isTail: boolean) => boolean): boolean {
  let found = false;
  walkStatements(body, (node) => {
    const made = callOf(node);
    found ||= made !== undefined && matches(made, node.kind === "tailCall");
  });
  return found;
}

/** The call loses its site, since a frame that made a tail call is in no chain of calls. */
function callAndReturn(made: Call): Body {
  const plain = { ...made, site: undefined };
  return made.type === "void" ? [evaluate(plain), returnWith()] : [returnWith(plain)];
}

/** Functions that tail-call one another. They share one list of parameters, whose first says which is to run. */
class Cycle {
  readonly name: string;
  readonly #types: ValueType[] = ["i32"];
  /** For each member, its number and where in the shared list each of its parameters is. */
  readonly #entries = new Map<string | undefined, { number: number; places: number[] }>();

  constructor(readonly members: readonly FunctionDefinition[]) {
    this.name = `${members[0].name}.cycle`;
    for (const [number, member] of members.entries()) {
      const places: number[] = [];
      for (const type of signatureOf(member).parameters) {
        const free = this.#types.findIndex((other, place) => place > 0 && other === type && !places.includes(place));
        places.push(free > 0 ? free : this.#types.push(type) - 1);
      }
      this.#entries.set(member.name, { number, places });
    }
  }

  /** The shared arguments for a call of a member; undefined for any other call. */
  #argumentsFor(made: Call): Expression[] | undefined {
    const entry = this.#entries.get(calleeOf(made));
    if (entry === undefined) return undefined;
    const values: Expression[] = this.#types.map(zero);
    for (const [index, place] of entry.places.entries()) values[place] = made.arguments[index];
    return values.with(0, i32(entry.number));
  }

  redirect(made: Call): Call {
    const values = this.#argumentsFor(made);
    return values ? call(this.name, values, made.type, made.site) : made;
  }

  joined(): FunctionDefinition {
    const builder = new FunctionBuilder(this.name, this.#types, this.members[0].result, this.members[0].site);
    const { parameters } = builder;
    const start = builder.label();
    const jump = (node: Statement): Statement | Body => {
      const values = node.kind === "tailCall" ? this.#argumentsFor(node.call) : undefined;
      return values ? [...values.map((value, place) => setLocal(parameters[place], value)), continueAt(start)] : node;
    };
    const arms = this.members.map((member, number) => {
      const own: Local[] = this.#entries.get(member.name)?.places.map((place) => parameters[place]) ?? [];
      const body = rewriteStatements(adopt(member, call(member.name, own, member.result), builder), jump);
      return { values: [number], body: [...body, member.result === "void" ? returnWith() : UNREACHABLE] };
    });
    const otherwise = arms[0].body;
    return builder.finish([loop(start, [{ kind: "switch", value: parameters[0], arms: arms.slice(1), otherwise }])]);
  }
}

/** What remains of a member, for those who reach it by other means than a direct call. */
function forwarder(member: FunctionDefinition): FunctionDefinition {
  const builder = new FunctionBuilder(member.name, signatureOf(member).parameters, member.result);
  return builder.finish([{ kind: "tailCall", call: call(member.name, builder.parameters, member.result) }]);
}

export function removeTailCalls(program: Program): Program {
  const graph = new Map([...program.functions].map(([name, definition]) => [name, tailCalleesOf(definition)]));
  const callers = [...graph.keys()].filter((name) => graph.get(name)?.length);
  if (callers.length === 0) return program;
  const cycles = stronglyConnected(callers, (name) => graph.get(name) ?? [])
    .filter(({ length }) => length > 1)
    .map((names) => new Cycle(names.flatMap((name) => program.functions.get(name) ?? [])));

  const functions = new Map(program.functions);
  const cycleOf = new Map<string | undefined, Cycle>();
  for (const cycle of cycles) {
    functions.set(cycle.name, toSingleAssignment(cycle.joined()));
    for (const member of cycle.members) {
      functions.set(member.name, forwarder(member));
      cycleOf.set(member.name, cycle);
    }
  }
  const redirect = (node: Expression): Expression =>
    node.kind === "call" ? (cycleOf.get(calleeOf(node))?.redirect(node) ?? node) : node;
  for (const [name, definition] of functions) {
    if (!hasCall(definition, (made, isTail) => isTail || cycleOf.has(calleeOf(made)))) continue;
    const looped = loopTailCalls({ ...definition, body: rewriteAll(definition.body, redirect) });
    const body = rewriteStatements(looped.body, (node) => (node.kind === "tailCall" ? callAndReturn(node.call) : node));
    functions.set(name, toSingleAssignment(flattenAgain({ ...looped, body })));
  }
  return { ...program, functions };
}
