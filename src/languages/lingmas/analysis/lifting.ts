/**
 * Lambda lifting. A subprogram is never a value, so one inside a block needs no closure: each variable that it uses of
 * the routines around it becomes one more parameter, which every call passes. The analyses that follow see only
 * references and globals.
 */
import { entry } from "../../shared/maps.ts";
import { type Body, type Expression, type Routine, type Statement, type Variable, variableOf } from "../check/tree.ts";
import { mapOperands, mapStatement } from "./rewrite.ts";
import { bodiesOf, expressionsOf, forEachExpression, forEachPart, forEachStatement } from "./walk.ts";

/** The places that evaluating the expression itself may assign. */
function targetsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "increment") return [expression.target];
  if (expression.kind === "scanf") return expression.arguments;
  if (expression.kind !== "call") return [];
  return expression.arguments.filter((_, index) => expression.routine.parameters[index].role === "reference");
}

class Captures {
  /** For each routine that can run, the variables of enclosing routines that it needs, or that its callees do. */
  readonly free = new Map<Routine, Set<Variable>>();
  /** The variables that a call needs before their declaration has run, as a prototype allows. */
  readonly early = new Set<Variable>();
  readonly #callers = new Map<Routine, Set<Routine>>();
  readonly #changed = new Set<Variable | undefined>();

  constructor(roots: readonly Routine[], isWatched: boolean) {
    for (const root of roots) this.free.set(root, new Set());
    const named = new Map<Routine, Variable[]>();
    // The map grows meanwhile, by the routines that these call.
    for (const routine of this.free.keys()) named.set(routine, this.#scan(routine));
    for (const [routine, variables] of named) {
      const shown = isWatched ? (routine.surroundings ?? []) : [];
      for (const variable of [...shown, ...variables]) this.#need(routine, variable);
    }
  }

  of(routine: Routine): Variable[] {
    return [...(this.free.get(routine) ?? [])];
  }

  /** The routines that need variables, or pass them. */
  involved(): Set<Routine> {
    const needing = [...this.free].flatMap(([routine, free]) => (free.size > 0 ? [routine] : []));
    return new Set(needing.flatMap((routine) => [routine, ...(this.#callers.get(routine) ?? [])]));
  }

  /** Whether it has one value all its life, so that a copy will do. */
  isFixed(variable: Variable): boolean {
    if (variable.value !== undefined) return true;
    return variable.startsAssigned && !this.#changed.has(variable) && !this.early.has(variable);
  }

  /** `pending` holds the variables of the blocks around `body` that are yet to be declared. */
  findEarly(body: Body, pending = new Set<Variable>()): void {
    for (const statement of body) if (statement.kind === "declare") pending.add(statement.variable);
    const note = (part: Expression): void => {
      if (part.kind !== "call") return;
      for (const variable of this.of(part.routine)) if (pending.has(variable)) this.early.add(variable);
    };
    for (const statement of body) {
      for (const expression of expressionsOf(statement)) forEachPart(expression, note);
      for (const inner of bodiesOf(statement)) this.findEarly(inner, pending);
      if (statement.kind === "declare") pending.delete(statement.variable);
    }
  }

  /** Gives the variables of other routines that it names. */
  #scan(routine: Routine): Variable[] {
    const named: Variable[] = [];
    forEachStatement(routine.body, (statement) => {
      if (statement.kind === "assign" || statement.kind === "update") this.#changed.add(variableOf(statement.target));
    });
    forEachExpression(routine.body, (expression) => {
      for (const target of targetsOf(expression)) this.#changed.add(variableOf(target));
      if (expression.kind === "variable" && expression.variable.owner !== routine) named.push(expression.variable);
      if (expression.kind !== "call") return;
      entry(this.free, expression.routine, () => new Set());
      entry(this.#callers, expression.routine, () => new Set()).add(routine);
    });
    return named;
  }

  /** The need spreads to the callers, up to the variable's owner. */
  #need(first: Routine, variable: Variable): void {
    const waiting = variable.isTopLevel ? [] : [first];
    for (const routine of waiting) {
      const free = this.free.get(routine);
      if (routine === variable.owner || free === undefined || free.has(variable)) continue;
      free.add(variable);
      waiting.push(...(this.#callers.get(routine) ?? []));
    }
  }
}

function lift(routine: Routine, captures: Captures): void {
  const standIns = new Map<Variable, Variable>();
  for (const captured of captures.of(routine)) {
    const isFixed = captures.isFixed(captured);
    const role = isFixed ? "parameter" : "reference";
    standIns.set(captured, { ...captured, owner: routine, role, startsAssigned: isFixed, captured });
  }
  const read = (outer: Variable, { span }: Expression | Statement): Expression => {
    const variable = standIns.get(outer) ?? outer;
    return { kind: "variable", variable, isAssigned: captures.isFixed(outer), type: variable.type, span };
  };
  const pass = (outer: Variable, call: Expression): Expression => {
    const { value, type } = outer;
    return value === undefined ? read(outer, call) : { kind: "literal", value, type, span: call.span };
  };
  const change = (expression: Expression): Expression => {
    if (expression.kind === "variable" && standIns.has(expression.variable))
      return read(expression.variable, expression);
    const changed = mapOperands(expression, change);
    if (changed.kind !== "call") return changed;
    const passed = captures.of(changed.routine).map((outer) => pass(outer, changed));
    return { ...changed, arguments: [...changed.arguments, ...passed] };
  };
  // Until its declaration runs a variable is null, whatever an earlier turn of a loop left in it.
  const emptying = (statement: Statement): Statement[] => {
    if (statement.kind !== "declare" || !captures.early.has(statement.variable) || captures.isFixed(statement.variable))
      return [];
    const { variable, span } = statement;
    return [
      { kind: "assign", target: read(variable, statement), value: { kind: "null", type: variable.type, span }, span },
    ];
  };
  const changeBody = (body: Body): Body => [
    ...body.flatMap(emptying),
    ...body.map((statement) => mapStatement(statement, change, changeBody)),
  ];
  for (const statement of changeBody(routine.body.splice(0))) routine.body.push(statement);
  for (const parameter of standIns.values()) routine.parameters.push(parameter);
}

/**
 * Changes the routines that `roots` lead to, in place. Under a debugger, a subprogram is given all the variables that
 * it can name.
 */
export function liftSubprograms(roots: readonly Routine[], isWatched: boolean): void {
  const captures = new Captures(roots, isWatched);
  const involved = captures.involved();
  for (const { body } of involved) captures.findEarly(body);
  for (const routine of involved) lift(routine, captures);
}
