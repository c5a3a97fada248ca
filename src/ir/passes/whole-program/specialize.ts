/**
 * Specialisation: a call that passes a constant goes to a copy of its callee made for that constant, if the callee uses
 * it again and again in a way that the constant makes cheap. The copy's own calls are treated alike, so a sort gets a
 * version for each comparator, however deep down the comparisons are. Copies keep their sites, so errors read the same.
 */
import { type CallSite, findCallSites } from "../../analysis/frequency.ts";
import { fullSizeOf, hasLoop } from "../../analysis/size.ts";
import { atomKey, definitionsOf, lookThrough } from "../../analysis/values.ts";
import { sizeOfStorage } from "../../build/expressions.ts";
import { calleeOf, callOf } from "../../flat.ts";
import type { FunctionDefinition, Program } from "../../module.ts";
import type { Body, Call, Expression } from "../../nodes.ts";
import { isDivision } from "../../operators.ts";
import { mapChildren, rewriteStatements } from "../../rewrite.ts";
import { contains, forEachBody } from "../../walk.ts";
import { bindParameters, propagateArguments } from "./constant-arguments.ts";
import { removeUnused } from "./unused.ts";

/** All the copies together may have this size, by `fullSizeOf`, and this share of the program's besides. */
const BUDGET = { size: 2000, share: 1 / 32 } as const;
const MOST_COPIES = 8;

/** A use that a constant makes cheap: calling a function, reading the fields of constant data, dividing by a number. */
type Use = "call" | "read" | "divide";

function useFor(value: Expression, program: Program): Use | undefined {
  if (value.kind === "address") return program.data.get(value.name)?.use === "constant" ? "read" : undefined;
  return value.kind === "functionAddress" ? "call" : value.kind === "constant" ? "divide" : undefined;
}

/** What a function, or any that it hands the value to, does with one parameter. */
class Parameter {
  /** For each use, whether it comes many times in one call. */
  readonly uses = new Map<Use, boolean>();
  /** The parameters that are passed on to this one, and whether in a loop. */
  readonly sources: [Parameter, boolean][] = [];

  /** Says whether that is news. */
  note(use: Use, isRepeated: boolean): boolean {
    const isNews = this.uses.get(use) !== true && this.uses.get(use) !== isRepeated;
    if (isNews) this.uses.set(use, isRepeated);
    return isNews;
  }
}

type Parameters = ReadonlyMap<string, readonly Parameter[]>;

function noteUses(definition: FunctionDefinition, parameters: Parameters): void {
  const { name, body } = definition;
  const [definitions, own] = [definitionsOf(definition), parameters.get(name) ?? []];
  const parameterOf = (atom: Expression): Parameter | undefined => {
    const origin = lookThrough(atom, definitions);
    const value = origin.kind === "convert" ? origin.operand : origin;
    return value.kind === "local" ? own.at(value.index) : undefined;
  };
  // Fields that are read before a loop are likely to be its bounds.
  const loops = hasLoop(body);
  const visit = (statements: Body, isRepeated: boolean): void => {
    for (const node of statements) {
      const [call, value] = [callOf(node), node.kind === "setLocal" ? node.value : undefined];
      if (call?.callee.kind === "indirect") parameterOf(call.callee.target)?.note("call", isRepeated);
      if (value?.kind === "binary" && isDivision(value)) parameterOf(value.right)?.note("divide", isRepeated);
      if (value?.kind === "load" && sizeOfStorage(value.storage) > 1) parameterOf(value.address)?.note("read", loops);
      if (call?.callee.kind === "direct") {
        for (const [index, receiver] of (parameters.get(call.callee.name) ?? []).entries()) {
          const source = parameterOf(call.arguments[index]);
          if (source) receiver.sources.push([source, isRepeated]);
        }
      }
      forEachBody(node, (inner) => visit(inner, isRepeated || node.kind === "loop"));
    }
  };
  visit(
    body,
    contains(body, (node) => calleeOf(callOf(node)) === name),
  );
}

function findUses({ functions }: Program): Parameters {
  const parameters = new Map<string, Parameter[]>();
  for (const { name, parameterCount: length } of functions.values())
    parameters.set(
      name,
      Array.from({ length }, () => new Parameter()),
    );
  for (const definition of functions.values()) if (definition.parameterCount > 0) noteUses(definition, parameters);
  const changed = [...parameters.values()].flat();
  for (const { uses, sources } of changed)
    for (const [use, isRepeated] of uses)
      for (const [source, isInLoop] of sources) if (source.note(use, isRepeated || isInLoop)) changed.push(source);
  return parameters;
}

class Specializer {
  readonly #functions: Map<string, FunctionDefinition>;
  readonly #parameters: Parameters;
  /** For each function, the names of its copies by the constants that they are for. */
  readonly #copies = new Map<string, Map<string, string>>();
  #budget: number = BUDGET.size;

  constructor(private readonly program: Program) {
    this.#functions = new Map(program.functions);
    this.#parameters = findUses(program);
    for (const { body } of program.functions.values()) this.#budget += fullSizeOf(body) * BUDGET.share;
  }

  /** New copies join the end of the map, and so have their turn. */
  run(): Program {
    for (const [name, definition] of this.#functions) {
      const sites = findCallSites(definition.body);
      const body = rewriteStatements(definition.body, (node) => {
        const call = callOf(node);
        const copy = call && this.#copyFor(call, sites.get(call), name);
        return copy ? mapChildren(node, () => ({ ...call, callee: { kind: "direct", name: copy } })) : node;
      });
      if (body !== definition.body) this.#functions.set(name, { ...definition, body });
    }
    return this.#copies.size === 0 ? this.program : { ...this.program, functions: this.#functions };
  }

  #copyFor({ callee, arguments: operands }: Call, site: CallSite | undefined, caller: string): string | undefined {
    const original = callee.kind === "direct" ? this.program.functions.get(callee.name) : undefined;
    if (original === undefined || !site?.frequency) return undefined;
    // A copy is there for what it repeats, so it leads on to copies of the functions that do that only once.
    const isHot = site.isInLoop || !this.program.functions.has(caller);
    const values = operands.map((value, index) => {
      const use = useFor(value, this.program);
      const isRepeated = use && this.#parameters.get(original.name)?.[index].uses.get(use);
      return isRepeated || (isRepeated === false && use === "call" && isHot) ? value : undefined;
    });
    if (!values.some(Boolean)) return undefined;
    const key = values.map((value) => value && atomKey(value)).join();
    const copies = this.#copies.get(original.name) ?? new Map<string, string>();
    if (copies.has(key) || copies.size === MOST_COPIES) return copies.get(key);
    const size = fullSizeOf(original.body);
    if (size > this.#budget) return undefined;
    const name = `${original.name}.copy${copies.size + 1}`;
    this.#budget -= size;
    this.#copies.set(original.name, copies.set(key, name));
    this.#functions.set(name, { ...bindParameters(original, values, this.program), name });
    return name;
  }
}

/** A copy often has only one caller, so its other constant arguments are propagated too. */
export function specialize(program: Program): Program {
  const copied = new Specializer(program).run();
  return copied === program ? program : propagateArguments(removeUnused(copied));
}
