/**
 * Finds what every variable, attribute and result of a whole program can hold, and which methods can run.
 * A method has no loops, so each assignment to a variable gets a cell of its own, and reusing a variable costs
 * nothing. In a method that can be edited, lines may run in any order, so there a variable has one cell.
 */
import { entry, required } from "../../shared/maps.ts";
import { type Class, type Program, possibleLines } from "../check/program.ts";
import type { Call, Line, Method, Place, Routine, Value, Variable } from "../syntax/ast.ts";
import { type Cell, type Possibilities, Solver } from "./cells.ts";
import { type Conditional, returnedVariable, type Statement, structure } from "./structure.ts";

export interface RoutineFacts {
  /** `self`, then the parameters. */
  readonly parameters: readonly Cell[];
  /** All that each variable and parameter ever holds. */
  readonly variables: ReadonlyMap<string, Cell>;
  readonly result: Cell;
}

/** A call, and the methods that it can reach. */
export interface CallFacts {
  readonly caller: Routine;
  readonly targets: Set<Method>;
  /** Whether its result goes to a variable that the caller returns somewhere. */
  mayBeTail: boolean;
}

/** The state of a walk over one routine. */
interface Walk {
  readonly routine: Routine;
  readonly facts: RoutineFacts;
  readonly returned: ReadonlySet<string | undefined>;
  /** What each variable holds at this point: in the open branch, if it assigned it, or else before. */
  readonly before: Map<string, Cell>;
  readonly branch?: Map<string, Cell>;
}

export class Inference {
  /** The routines that can run. */
  readonly routines = new Map<Routine, RoutineFacts>();
  readonly calls = new Map<Call, CallFacts>();
  readonly #solver = new Solver();
  readonly #values = new Map<Value, Cell>();
  readonly #attributes = new Map<Class, Map<string, Cell>>();
  readonly #prototypes = new Map<Class, Cell>();
  readonly #unwalked: Routine[] = [];

  /** In a library, the host may create any object, and call its `entrances` with any values. */
  constructor(
    private readonly program: Program,
    entrances?: readonly Routine[],
  ) {
    this.#reach(program.main);
    if (entrances !== undefined) this.#expose(entrances);
    for (let routine = this.#unwalked.pop(); routine !== undefined; routine = this.#unwalked.pop()) {
      this.#walkRoutine(routine);
      this.#solver.solve();
    }
  }

  of(value: Value): Possibilities {
    return required(this.#values, value);
  }

  attribute(owner: Class, name: string): Cell {
    const cells = entry(this.#attributes, owner, () => new Map<string, Cell>());
    return entry(cells, name, () => this.#solver.cell("zero"));
  }

  prototype(owner: Class): Cell {
    return entry(this.#prototypes, owner, () => this.#solver.cell("zero"));
  }

  #expose(entrances: readonly Routine[]): void {
    const [anyObject, anything] = [this.#solver.cell(...this.program.classes.values()), this.#solver.cell("number")];
    this.#solver.flow(anyObject, anything);
    for (const routine of entrances) {
      const [self, ...parameters] = this.#reach(routine).parameters;
      this.#solver.flow(anyObject, self);
      for (const parameter of parameters) this.#solver.flow(anything, parameter);
    }
  }

  #reach(routine: Routine): RoutineFacts {
    return entry(this.routines, routine, () => {
      this.#unwalked.push(routine);
      const names = parameterNames(routine);
      const parameters = names.map(() => this.#solver.cell());
      const variables = new Map(routine.variables.map(({ text }) => [text, this.#solver.cell("zero")]));
      for (const [index, name] of names.entries()) {
        variables.set(name, this.#solver.cell());
        this.#solver.flow(parameters[index], required(variables, name));
      }
      return { parameters, variables, result: this.#solver.cell() };
    });
  }

  #walkRoutine(routine: Routine): void {
    const facts = required(this.routines, routine);
    const lines = possibleLines(this.program, routine);
    const returned = new Set(lines.map(returnedVariable));
    if (this.program.editable.has(routine)) {
      const before = new Map(facts.variables);
      // Each line is a branch of its own, so that its assignment hides nothing from the others.
      for (const line of lines) this.#line(line, { routine, facts, returned, before, branch: new Map() });
      this.#solver.add(facts.result, "zero");
      return;
    }
    const zero = this.#solver.cell("zero");
    const before = new Map(routine.variables.map(({ text }) => [text, zero]));
    for (const [index, name] of parameterNames(routine).entries()) before.set(name, facts.parameters[index]);
    if (this.#body(structure(lines) ?? [], { routine, facts, returned, before }))
      this.#solver.add(facts.result, "zero");
  }

  /** Gives whether control can reach the end. What follows a `return` is walked too, as it is compiled too. */
  #body(body: readonly Statement[], walk: Walk): boolean {
    let goesOn = true;
    for (const statement of body) {
      if (statement.kind === "conditional") goesOn = this.#conditional(statement, walk) && goesOn;
      else this.#line(statement, walk);
      if (statement.kind === "return") goesOn = false;
    }
    return goesOn;
  }

  #conditional({ test, whenTrue, whenFalse }: Conditional, walk: Walk): boolean {
    this.#line(test, walk);
    const branches = [whenTrue, whenFalse].flatMap((body) => {
      const branch = new Map<string, Cell>();
      return this.#body(body, { ...walk, branch }) ? [branch] : [];
    });
    for (const name of new Set(branches.flatMap((branch) => [...branch.keys()]))) {
      const merged = this.#solver.cell();
      for (const branch of branches) this.#solver.flow(branch.get(name) ?? required(walk.before, name), merged);
      walk.before.set(name, merged);
    }
    return branches.length > 0;
  }

  #line(line: Line, walk: Walk): void {
    switch (line.kind) {
      case "assign":
        this.#assign(line.target, this.#value(line.value, walk), walk);
        if (line.value.kind === "call" && line.target.kind === "variable") {
          required(this.calls, line.value).mayBeTail = walk.returned.has(line.target.name);
        }
        break;
      case "evaluate":
        this.#value(line.value, walk);
        break;
      case "return":
        this.#solver.flow(this.#value(line.value, walk), walk.facts.result);
        break;
      case "if":
        this.#value(line.left, walk);
        this.#value(line.right, walk);
        break;
      case "metaAction":
      case "else":
      case "end-if":
      case "invalid":
        break;
    }
  }

  #assign(target: Place, value: Cell, walk: Walk): void {
    switch (target.kind) {
      case "variable":
        this.#solver.flow(value, required(walk.facts.variables, target.name));
        (walk.branch ?? walk.before).set(target.name, value);
        break;
      case "attribute":
        this.#forEachAttribute(target.object, target.name.text, walk, (cell) => this.#solver.flow(value, cell));
        break;
      case "prototype":
        this.#solver.forEachClass(this.#value(target.object, walk), (heir) => {
          this.#solver.forEachClass(value, (found) => this.#solver.add(this.prototype(heir), found));
        });
        break;
    }
  }

  #value(value: Value, walk: Walk): Cell {
    const cell = this.#cellOf(value, walk);
    this.#values.set(value, cell);
    return cell;
  }

  #cellOf(value: Value, walk: Walk): Cell {
    if (value.kind === "variable") return walk.branch?.get(value.name) ?? required(walk.before, value.name);
    const result = this.#solver.cell();
    switch (value.kind) {
      case "number":
        this.#solver.add(result, value.value === 0n ? "zero" : "number");
        break;
      case "new":
        this.#solver.add(result, required(this.program.classes, value.name.text));
        break;
      case "arithmetic":
        this.#value(value.left, walk);
        this.#value(value.right, walk);
        this.#solver.add(result, "number");
        break;
      case "output":
        this.#value(value.arguments[0], walk);
        this.#solver.add(result, "zero");
        break;
      case "attribute":
        this.#forEachAttribute(value.object, value.name.text, walk, (cell) => this.#solver.flow(cell, result));
        break;
      case "prototype":
        this.#solver.forEachClass(this.#value(value.object, walk), (heir) =>
          this.#solver.flow(this.prototype(heir), result),
        );
        break;
      case "call":
        this.#call(value, result, walk);
        break;
    }
    return result;
  }

  #call(call: Call, result: Cell, walk: Walk): void {
    const receiver = this.#value(call.receiver, walk);
    const operands = call.arguments.map((operand) => this.#value(operand, walk));
    const targets = new Set<Method>();
    this.calls.set(call, { caller: walk.routine, targets, mayBeTail: false });
    this.#search(receiver, (holder) => {
      const method = holder.methods.get(call.name.text);
      if (method?.parameters.length !== operands.length) return method !== undefined;
      targets.add(method);
      const facts = this.#reach(method);
      const [self, ...parameters] = facts.parameters;
      this.#solver.forEachClass(receiver, (found) => {
        if (found === holder || !found.methods.has(call.name.text)) this.#solver.add(self, found);
      });
      for (const [index, operand] of operands.entries()) this.#solver.flow(operand, parameters[index]);
      this.#solver.flow(facts.result, result);
      return true;
    });
  }

  #forEachAttribute(object: Variable, name: string, walk: Walk, react: (cell: Cell) => void): void {
    this.#search(this.#value(object, walk), (holder) => {
      if (holder.attributes.has(name)) react(this.attribute(holder, name));
      return holder.attributes.has(name);
    });
  }

  /** Offers `isFoundIn` each class along the prototype chains that start in `start`, until it accepts one. */
  #search(start: Cell, isFoundIn: (holder: Class) => boolean): void {
    const visited = this.#solver.cell();
    this.#solver.flow(start, visited);
    this.#solver.forEachClass(visited, (holder) => {
      if (!isFoundIn(holder)) this.#solver.flow(this.prototype(holder), visited);
    });
  }
}

/** `self`, then the declared parameters. */
export function parameterNames(routine: Routine): string[] {
  return ["self", ...routine.parameters.map(({ text }) => text)];
}
