/** The function that is being lowered. */
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import type { Body, Expression, Label, Statement } from "../../../ir/nodes.ts";
import { FunctionFrame } from "../../shared/frame.ts";
import type { ErrorSet } from "../analysis/call-graph.ts";
import type { Slots } from "../analysis/effects.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Routine, Variable } from "../check/tree.ts";
import type { Cell } from "./cells.ts";
import type { Context } from "./context.ts";

/** A parameter that is passed as a thunk holds the object that finds its cell. */
export type Home = Cell | { readonly thunk: Expression };

export class Frame extends FunctionFrame<Context> implements Facts {
  readonly representations = this.context.facts.representations;
  readonly graph = this.context.facts.graph;
  readonly usage = this.context.facts.usage;
  readonly ownership = this.context.facts.ownership;
  readonly sideEffects = this.context.facts.sideEffects;
  readonly homes = new Map<Variable, Home>();
  /** The arrays that an enclosing loop has made its own. */
  unshared: readonly ReadonlyMap<Variable, Slots>[] = [];
  breakLabel?: Label;
  /** What could be seen just before each variable was declared. */
  readonly scopesBefore = new Map<Variable, number | undefined>();

  constructor(
    context: Context,
    readonly routine: Routine,
    builder: FunctionBuilder,
    /** The errors that some `try`, here or in a caller, may catch. Any other ends the program on the spot. */
    public caught: ErrorSet,
  ) {
    super(context, builder, routine.name);
  }
}

/** Statements that are being collected. */
export type Code = Statement[];

/** `push`, for lists of any length. */
export function append(code: Code, statements: Body): void {
  for (const statement of statements) code.push(statement);
}
