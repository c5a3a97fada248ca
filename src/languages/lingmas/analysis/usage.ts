/** Finds what the program ever does with each variable and representation: empties, refers to, joins or shifts it. */
import { constantOf } from "../check/constants.ts";
import {
  type Bounds,
  type Catch,
  type CaughtError,
  type Expression,
  type Statement,
  type Variable,
  variableOf,
} from "../check/tree.ts";
import type { CallGraph } from "./call-graph.ts";
import { isList, type Representation, type Representations, structOf } from "./representations.ts";
import { forEachExpression, forEachStatement } from "./walk.ts";

export class Usage {
  /** The variables that need an address, because they or their parts are passed by reference. */
  readonly addressed = new Set<Variable>();
  /** Whether any `catch` looks at its error. */
  readsErrors = false;
  readonly #emptied = new Set<Variable>();
  readonly #emptiedThroughReference = new Set<Representation>();

  constructor(
    private readonly representations: Representations,
    private readonly graph: CallGraph,
  ) {
    for (const variable of graph.earlyGlobals) this.#allowNull(representations.of(variable.type));
    for (const { body } of graph.routines) {
      forEachStatement(body, (statement) => this.#noteStatement(statement));
      forEachExpression(body, (expression) => this.#noteExpression(expression));
    }
    // A library may be given a list, which ends in null, and never build one.
    for (const { parameters } of graph.routines) for (const { type } of parameters) representations.of(type);
    for (const struct of representations.recursive) this.#allowNull(struct);
  }

  /** Whether a variable that was surely assigned may be null all the same. */
  mayBeEmptied(variable: Variable): boolean {
    if (this.#emptied.has(variable) || this.graph.earlyGlobals.has(variable)) return true;
    return this.addressed.has(variable) && this.#emptiedThroughReference.has(this.representations.of(variable.type));
  }

  /** The variables of a clause's error, if anything looks at them. */
  caughtIn({ caught, isRead }: Catch): CaughtError | undefined {
    return isRead || this.graph.isWatched ? caught : undefined;
  }

  /** A null struct has null fields. */
  #allowNull(representation: Representation): void {
    const struct = structOf(representation);
    if (struct === undefined || struct.isNullable) return;
    struct.isNullable = true;
    for (const field of struct.fields) {
      field.isNullable = true;
      this.#allowNull(field.representation);
    }
  }

  #noteStatement(statement: Statement): void {
    if (statement.kind === "try")
      this.readsErrors ||= statement.catches.some((clause) => this.caughtIn(clause) !== undefined);
    if (statement.kind === "update") this.#noteJoin(statement.target);
    if (statement.kind !== "assign" || statement.value.kind !== "null") return;
    const { target } = statement;
    if (target.kind === "field") this.representations.struct(target.object.type).fields[target.index].isNullable = true;
    if (target.kind !== "variable") return;
    this.#emptied.add(target.variable);
    if (target.variable.role === "reference") this.#emptiedThroughReference.add(this.representations.of(target.type));
  }

  #noteExpression(expression: Expression): void {
    switch (expression.kind) {
      case "null":
        this.#allowNull(this.representations.of(expression.type));
        break;
      case "struct":
        for (const { index, value } of expression.fields) {
          if (value.kind === "null") this.representations.struct(expression.type).fields[index].isNullable = true;
        }
        break;
      case "newArray":
      case "fit":
        this.#noteBounds(this.representations.of(expression.type), expression.bounds);
        break;
      case "join":
        this.#noteJoin(expression);
        break;
      case "call":
        for (const [index, { role }] of expression.routine.parameters.entries()) {
          if (role === "reference") this.#noteReference(expression.arguments[index]);
        }
        break;
    }
  }

  #noteJoin({ type }: Expression): void {
    const representation = this.representations.of(type);
    if (isList(representation)) representation.grows = true;
  }

  #noteBounds(representation: Representation, [bounds, ...inner]: readonly (Bounds | undefined)[]): void {
    if (!isList(representation)) return;
    if (bounds?.kind === "range" && constantOf(bounds.first) !== 0n) representation.hasOffset = true;
    this.#noteBounds(representation.element, inner);
  }

  /** A reference may be to an element too, so whatever it refers to is stored as elements are, with room for null. */
  #noteReference(argument: Expression): void {
    const { steps } = this.representations.route(argument);
    const last = steps.at(-1);
    if (last?.kind === "field") Object.assign(last.struct.fields[last.index], { isNullable: true, isReferenced: true });
    const variable = variableOf(argument);
    if (variable !== undefined && steps.every(({ kind }) => kind === "field")) this.addressed.add(variable);
  }
}
