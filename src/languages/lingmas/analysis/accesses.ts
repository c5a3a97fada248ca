/**
 * Lists what a routine does to arrays, in the order in which its lowered code does it: the indices of a place first
 * and the place itself last, and the places of reference arguments after all the other arguments.
 */
import {
  type Body,
  type Expression,
  type ExpressionOf,
  isPath,
  pathOf,
  type Routine,
  type Statement,
  type Variable,
} from "../check/tree.ts";
import type { Aliases } from "./aliases.ts";
import {
  type AccessPath,
  accessPathOf,
  allSlots,
  type Effect,
  NO_EFFECT,
  OWN_CELL,
  ownsParameter,
  type Slots,
  type Summary,
  widen,
} from "./effects.ts";
import { arraysIn, isList, type Representations } from "./representations.ts";
import { bodiesOf, expressionsOf, operandsOf } from "./walk.ts";

export interface Access extends Effect, AccessPath {
  /** The place whose value goes to a new owner. */
  readonly consumed?: Expression;
  /** Set on what a callee does, through a reference or to a global. */
  readonly isByCallee?: boolean;
  /** Set when the slots get a new value, whatever they held. An array that is assigned keeps its bounds. */
  readonly defines?: "value" | "elements";
}

/** A stretch of a routine's accesses, from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Assumptions {
  readonly representations: Representations;
  readonly aliases: Aliases;
  readonly summaries: ReadonlyMap<Routine, Summary>;
  /** Variables that look at another's arrays and own none. */
  readonly borrowers: ReadonlySet<Variable>;
}

/**
 * How an expression's value is used. `look` and `copy` need it only until the operation ends, and `copy` then
 * shares the arrays in its elements. `own` keeps it. `refer` takes the place, and not the value.
 */
type Use = "look" | "copy" | "own" | "refer";

interface Operand {
  readonly value: Expression;
  readonly use: Use;
  /** What the operation does to it, if more than its use implies. */
  readonly effect?: Effect;
}

export class Accesses {
  readonly list: Access[] = [];
  /** Of each statement and body, and of the expressions directly in statements that have bodies. */
  readonly ranges = new Map<Statement | Body | Expression, Range>();

  constructor(
    routine: Routine,
    private readonly assumptions: Assumptions,
  ) {
    this.#body(routine.body);
  }

  within(part: Statement | Expression): readonly Access[] {
    const { start = 0, end = 0 } = this.ranges.get(part) ?? {};
    return this.list.slice(start, end);
  }

  #record(part: Statement | Body | Expression, visit: () => void): void {
    const start = this.list.length;
    visit();
    if (this.list.length > start) this.ranges.set(part, { start, end: this.list.length });
  }

  #body(body: Body): void {
    this.#record(body, () => {
      for (const statement of body) this.#record(statement, () => this.#statement(statement));
    });
  }

  #statement(statement: Statement): void {
    switch (statement.kind) {
      case "declare": {
        const { variable, value, span } = statement;
        this.#assign({ kind: "variable", variable, isAssigned: false, type: variable.type, span }, value, "value");
        break;
      }
      case "assign": {
        const keepsBounds =
          isList(this.assumptions.representations.of(statement.target.type)) && statement.value.kind !== "null";
        this.#assign(statement.target, statement.value, keepsBounds ? "elements" : "value");
        break;
      }
      case "update":
        this.#visit(statement.target, "own");
        this.#operation([{ value: statement.value, use: "copy" }]);
        this.#add(statement.target, this.#writing(statement.target));
        break;
      case "return":
        if (statement.value) this.#visit(statement.value, "own");
        break;
      default:
        for (const value of expressionsOf(statement)) this.#record(value, () => this.#visit(value, "look"));
        for (const body of bodiesOf(statement)) this.#body(body);
    }
  }

  #assign(target: Expression, value: Expression, defines: Access["defines"]): void {
    const isBorrower = target.kind === "variable" && this.assumptions.borrowers.has(target.variable);
    this.#visit(target, "refer");
    this.#visit(value, isBorrower ? "look" : "own");
    this.#add(target, this.#writing(target), { defines });
  }

  #slotsOf({ type }: Expression): Slots {
    return allSlots(arraysIn(this.assumptions.representations.of(type)).length);
  }

  #writing(target: Expression): Effect {
    const slots = this.#slotsOf(target);
    return { used: slots | OWN_CELL, written: slots | OWN_CELL, invalidated: slots, replaced: slots };
  }

  #add(place: Expression, effect: Effect, { defines, isByCallee }: Pick<Access, "defines" | "isByCallee"> = {}): void {
    const path = accessPathOf(this.assumptions.representations, place);
    if (path === undefined || (path.slots === 0 && path.variable.role !== "reference")) return;
    this.list.push({ ...path, ...widen(effect, path), isByCallee, defines: path.depth === 0 ? defines : undefined });
  }

  #consumption(place: Expression): Access | undefined {
    const slots = this.#slotsOf(place);
    const path = slots === 0 ? undefined : accessPathOf(this.assumptions.representations, place);
    const effect = { used: slots, written: 0, invalidated: slots, replaced: slots };
    return path && { ...path, ...widen(effect, path), consumed: place };
  }

  /** Evaluates an expression. What is then done with a lent place is for the operation to add. */
  #visit(written: Expression, use: Use): void {
    const value = this.assumptions.representations.unconverted(written);
    if (!isPath(value)) {
      this.#compute(value);
      return;
    }
    const { root, selectors } = pathOf(value);
    if (root.kind !== "variable") this.#visit(root, "own");
    for (const selector of selectors) if (selector.kind === "element") this.#visit(selector.index, "look");
    const consumption = use === "own" ? this.#consumption(value) : undefined;
    if (consumption) this.list.push(consumption);
    else if (use !== "refer") this.#add(value, { ...NO_EFFECT, used: this.#slotsOf(value) });
  }

  #compute(expression: Expression): void {
    const using = (use: Use): Operand[] => operandsOf(expression).map((value) => ({ value, use }));
    const changing = (value: Expression): Operand => ({ value, use: "refer", effect: this.#writing(value) });
    switch (expression.kind) {
      case "call":
        this.#call(expression);
        break;
      case "join":
        this.#operation([
          { value: expression.left, use: "own" },
          { value: expression.right, use: "copy" },
        ]);
        break;
      case "slice":
        this.#operation(using("copy"));
        break;
      case "array":
      case "newArray":
      case "fit":
      case "struct":
        this.#operation(using("own"));
        break;
      case "increment":
        this.#operation([changing(expression.target)]);
        break;
      case "scanf":
        this.#operation([{ value: expression.format, use: "look" }, ...expression.arguments.map(changing)]);
        break;
      default:
        this.#operation(using("look"));
    }
  }

  #call({ routine, arguments: given }: ExpressionOf<"call">): void {
    const summary = this.assumptions.summaries.get(routine);
    const operands = routine.parameters.map((parameter, index): Operand => {
      const use = parameter.role === "reference" ? "refer" : ownsParameter(summary, parameter) ? "own" : "look";
      return { value: given[index], use, effect: summary?.get(parameter) };
    });
    const globals = [...(summary ?? [])].filter(([variable]) => variable.owner !== routine);
    const accesses = globals.map(([variable, effect]) => ({
      variable,
      slots: effect.used,
      firstSlot: 0,
      depth: 0,
      isByCallee: true,
      ...effect,
    }));
    this.#operation(operands, accesses);
  }

  /** Evaluates the operands in order, and then acts on them. `ownAccesses` are what it does besides. */
  #operation(operands: readonly Operand[], ownAccesses: readonly Access[] = []): void {
    const { representations } = this.assumptions;
    const lent: { readonly place: Expression; readonly position: number; readonly effect: Effect }[] = [];
    const given: number[] = [];
    for (const { value, use, effect } of operands) {
      this.#visit(value, use);
      const place = representations.unconverted(value);
      const used = this.#slotsOf(place);
      if (use === "refer" || used === 0 || pathOf(place).root.kind !== "variable") continue;
      if (use === "own") {
        given.push(this.list.length - 1);
        continue;
      }
      const representation = representations.of(place.type);
      const sharesParts =
        use === "copy" && representation.kind === "array" && arraysIn(representation.element).length > 0;
      const invalidated = sharesParts ? used : (effect?.invalidated ?? 0);
      lent.push({ place, position: this.list.length - 1, effect: { ...NO_EFFECT, used, invalidated } });
    }
    for (const position of given) this.#postpone(position);
    for (const { value, use, effect } of operands)
      if (use === "refer") this.#add(value, effect ?? NO_EFFECT, { isByCallee: true });
    for (const access of ownAccesses) this.list.push(access);
    for (const { place, position, effect } of lent) {
      // A place that changes while it is lent must be given instead, so that the change makes a copy.
      const consumption = this.#isAffectedAfter(position, ({ written }) => written)
        ? this.#consumption(place)
        : undefined;
      if (consumption) this.list[position] = consumption;
      else this.#add(place, effect);
    }
  }

  /**
   * A new owner does nothing until all the operands are evaluated. So if the later ones only look at the place, as in
   * `v = set(v, i, v[i] + 1)`, its value is given after them, and may still move.
   */
  #postpone(position: number): void {
    if (this.#isAffectedAfter(position, ({ written, invalidated }) => written | invalidated)) return;
    const consumption = this.list[position];
    this.list[position] = { ...consumption, ...NO_EFFECT, used: consumption.used, consumed: undefined };
    this.list.push(consumption);
  }

  /** Whether a later access does, to the place of the one at `position`, the part of its effect that `select` picks. */
  #isAffectedAfter(position: number, select: (effect: Effect) => Slots): boolean {
    const { variable, slots } = this.list[position];
    return this.list.slice(position + 1).some((later) => {
      if (later.variable === variable) return (select(later) & slots) !== 0;
      return select(later) !== 0 && this.assumptions.aliases.mayOverlap(variable, later.variable);
    });
  }
}
