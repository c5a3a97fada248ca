/**
 * What the text alone tells of a value's type: restrictions, constructors, literals, and variables that are only ever
 * given those. An editor needs no more to say which methods a call may reach. It is never wrong, and often unknown.
 */
import { entry } from "../../shared/maps.ts";
import {
  type Constant,
  findMethod,
  type ModuleEntity,
  type Restriction,
  type Routine,
  type Selector,
  selectorKey,
  standardEntity,
  type TypeEntity,
  type Variable,
} from "./entities.ts";
import type { Methods } from "./methods.ts";
import type { Call, Expression } from "./tree.ts";

/** A longer chain of variables, each given the one before, is not followed. */
const DEEPEST_SEARCH = 200;

/** Undefined for a value that may be anything. */
export type StaticType = Restriction | undefined;

function isSubtype(type: TypeEntity, ancestor: TypeEntity): boolean {
  let next: TypeEntity | undefined = type;
  while (next !== undefined && next !== ancestor) next = next.parent;
  return next !== undefined;
}

function union(first: StaticType, second: StaticType): StaticType {
  if (first === undefined || second === undefined) return undefined;
  if (first.type === second.type) return first.isExact ? second : first;
  let common: TypeEntity | undefined = first.type;
  while (common !== undefined && !isSubtype(second.type, common)) common = common.parent;
  return common?.isRoot === false ? { type: common, isExact: false } : undefined;
}

function unionOf(types: readonly StaticType[]): StaticType {
  return types.length === 0 ? undefined : types.reduce(union);
}

export function resultOf({ syntax, owner, result }: Routine): StaticType {
  return syntax.isConstructor && owner !== undefined ? { type: owner, isExact: true } : result;
}

export class StaticTypes {
  readonly #values = new Map<Variable | Constant, Expression[]>();
  readonly #known = new Map<Variable | Constant | Call, StaticType>();
  readonly #applicable = new Map<TypeEntity, Map<string, Routine[]>>();
  readonly #results = new Map<readonly Routine[], StaticType>();
  #depth = 0;

  /** It must be told of every assignment before it is asked anything. */
  constructor(
    private readonly system: ModuleEntity,
    private readonly methods: Methods,
  ) {}

  assign(holder: Variable | Constant, value: Expression): void {
    entry(this.#values, holder, () => []).push(value);
  }

  /** A method's first parameter is an object of its type. */
  declareReceiver({ owner, syntax, parameters: [receiver] }: Routine): void {
    if (owner === undefined || syntax.isConstructor || receiver === undefined) return;
    this.#known.set(receiver, receiver.restriction ?? { type: owner, isExact: false });
  }

  ofHolder(holder: Variable | Constant): StaticType {
    return this.#remembered(
      holder,
      () => holder.restriction ?? unionOf((this.#values.get(holder) ?? []).map((value) => this.of(value))),
    );
  }

  of(expression: Expression): StaticType {
    switch (expression.kind) {
      case "integer":
      case "real":
      case "string":
      case "typetag":
        return this.#standard(expression.kind);
      case "aggregate":
        return this.#standard(expression.form);
      case "reference":
        return this.#standard(expression.routine.selector.role === "function" ? "funcref" : "procref");
      case "read":
        return this.ofHolder(expression.variable);
      case "constant":
        return this.ofHolder(expression.constant);
      case "converted":
        return expression.conversion.kind === "restrict" ? expression.conversion.restriction : undefined;
      case "call":
        return this.#remembered(expression, () => this.#resultOf(expression));
    }
  }

  /** The methods that an object of that type may select. One question always gives the same array. */
  applicable(selector: Selector, receiver: StaticType): readonly Routine[] {
    const all = this.methods.implementing(selector);
    if (receiver === undefined) return all;
    const { type, isExact } = receiver;
    const ofType = entry(this.#applicable, type, () => new Map<string, Routine[]>());
    return entry(ofType, `${selectorKey(selector)} ${isExact}`, () => {
      const inherited = findMethod(type, selector);
      if (isExact) return inherited === undefined ? [] : [inherited];
      return all.filter(
        (method) => method === inherited || (method.owner !== undefined && isSubtype(method.owner, type)),
      );
    });
  }

  #resultOf({ target, arguments: [receiver] }: Call): StaticType {
    if (target.kind === "routine") return resultOf(target.routine);
    const methods = this.applicable(target.selector, this.of(receiver));
    return entry(this.#results, methods, () => unionOf(methods.map(resultOf)));
  }

  #standard(name: string): Restriction {
    return { type: standardEntity(this.system, "type", name), isExact: true };
  }

  /** What depends on itself, as `n` does in `n := n + 1`, is unknown meanwhile. */
  #remembered(key: Variable | Constant | Call, find: () => StaticType): StaticType {
    if (this.#known.has(key) || this.#depth === DEEPEST_SEARCH) return this.#known.get(key);
    this.#known.set(key, undefined);
    this.#depth++;
    const type = find();
    this.#depth--;
    this.#known.set(key, type);
    return type;
  }
}
