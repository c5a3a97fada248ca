/**
 * Finds what every variable, attribute and result of a whole program can hold, and which methods can run.
 * A method has no loops, so each assignment to a variable gets a cell of its own, and reusing a variable costs
 * nothing. In a method that can be edited, lines may run in any order, so there a variable has one cell.
 */
import { entry, required } from "../../shared/maps.ts";
import { type Class, type Program, possibleLines } from "../check/tree.ts";
import type { Attribute, Call, Line, Method, Place, Routine, Value } from "../syntax/ast.ts";
import { type Cell, type Possibilities, Solver } from "./cells.ts";
import { type Conditional, returnedVariable, type Statement, structure } from "./structure.ts";

export interface RoutineFacts {
  /** `self`, then the parameters. */
  readonly parameters: readonly Cell[];
  /** All that each variable and parameter ever holds. */
  readonly variables: ReadonlyMap<string, Cell>;
  readonly result: Cell;
}

/** What goes into, and comes out of, the methods that one call can reach. */
interface Channel {
  readonly operands: readonly Cell[];
  readonly result: Cell;
  readonly targets: Set<Method>;
}

/** A call, and the methods that it can reach. Megamorphic calls of one name and arity share one set. */
export interface CallFacts {
  readonly caller: Routine;
  targets: ReadonlySet<Method>;
  /** Whether its result goes to a variable that the caller returns next or, if it can be edited, anywhere. */
  mayBeTail: boolean;
}

/** The state of a walk over one routine. */
interface Walk {
  readonly routine: Routine;
  readonly facts: RoutineFacts;
  /** What each variable holds at this point: in the open branch, if it assigned it, or else before. */
  readonly before: Map<string, Cell>;
  readonly branch?: Map<string, Cell>;
}

export class Inference {
  /** The routines that can run. */
  readonly routines = new Map<Routine, RoutineFacts>();
  readonly calls = new Map<Call, CallFacts>();
  /** The calls and attributes that are sought in the whole megamorphic set. */
  readonly megamorphicSites = new Set<Call | Attribute>();
  readonly #solver = new Solver();
  readonly #megamorphicCalls = new Map<string, Channel>();
  readonly #megamorphicAttributes = new Map<string, { readonly read: Cell; readonly written: Cell }>();
  /** The prototypes that objects of the megamorphic set have, and those that are given to any of them. */
  readonly #inherited = this.#solver.cell();
  readonly #assignedPrototypes = this.#solver.cell();
  readonly #values = new Map<Value, Cell>();
  readonly #attributes = new Map<Class, Map<string, Cell>>();
  readonly #prototypes = new Map<Class, Cell>();
  readonly #unwalked: Routine[] = [];

  /** In a library, the host may create any object, and call its `entryPoints` with any values. */
  constructor(
    private readonly program: Program,
    entryPoints?: readonly Routine[],
  ) {
    const solver = this.#solver;
    solver.flow(this.#inherited, solver.megamorphic);
    solver.forEachClass(solver.megamorphic, (heir) => {
      solver.flow(this.prototype(heir), this.#inherited);
      this.#flowClasses(this.#assignedPrototypes, this.prototype(heir));
    });
    this.#reach(program.main);
    if (entryPoints !== undefined) this.#expose(entryPoints);
    for (let routine = this.#unwalked.pop(); routine !== undefined; routine = this.#unwalked.pop()) {
      this.#walkRoutine(routine);
      this.#solver.solve();
    }
  }

  of(value: Value): Possibilities {
    return required(this.#values, value);
  }

  /** Gives undefined in a routine that cannot run. */
  find(value: Value): Possibilities | undefined {
    return this.#values.get(value);
  }

  /** With each class, it has those of its prototypes. */
  get megamorphic(): ReadonlySet<Class> {
    return this.#solver.megamorphic.classes;
  }

  attribute(owner: Class, name: string): Cell {
    const cells = entry(this.#attributes, owner, () => new Map<string, Cell>());
    return entry(cells, name, () => this.#solver.cell(["zero"]));
  }

  prototype(owner: Class): Cell {
    return entry(this.#prototypes, owner, () => this.#solver.cell(["zero"]));
  }

  #expose(entryPoints: readonly Routine[]): void {
    const [anyObject, anything] = [this.#solver.cell(this.program.classes.values()), this.#solver.cell(["number"])];
    this.#solver.flow(anyObject, anything);
    for (const routine of entryPoints) {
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
      const variables = new Map(routine.variables.map(({ text }) => [text, this.#solver.cell(["zero"])]));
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
    if (this.program.editable.has(routine)) {
      const returned = new Set(lines.map(returnedVariable));
      const before = new Map(facts.variables);
      // Each line is a branch of its own, so that its assignment hides nothing from the others.
      for (const line of lines) {
        this.#line(line, { routine, facts, before, branch: new Map() });
        this.#noteTailCall(line, (name) => returned.has(name));
      }
      this.#solver.add(facts.result, "zero");
      return;
    }
    const zero = this.#solver.cell(["zero"]);
    const before = new Map(routine.variables.map(({ text }) => [text, zero]));
    for (const [index, name] of parameterNames(routine).entries()) before.set(name, facts.parameters[index]);
    if (this.#body(structure(lines) ?? [], { routine, facts, before })) this.#solver.add(facts.result, "zero");
  }

  /** Gives whether control can reach the end. What follows a `return` is walked too, as it is compiled too. */
  #body(body: readonly Statement[], walk: Walk, following?: Statement): boolean {
    let goesOn = true;
    for (const [index, statement] of body.entries()) {
      const next = body.at(index + 1) ?? following;
      if (statement.kind === "conditional") goesOn = this.#conditional(statement, walk, next) && goesOn;
      else this.#line(statement, walk);
      this.#noteTailCall(statement, (name) => name === returnedVariable(next));
      if (statement.kind === "return") goesOn = false;
    }
    return goesOn;
  }

  #conditional({ test, whenTrue, whenFalse }: Conditional, walk: Walk, following?: Statement): boolean {
    this.#line(test, walk);
    const branches = [whenTrue, whenFalse].flatMap((body) => {
      const branch = new Map<string, Cell>();
      return this.#body(body, { ...walk, branch }, following) ? [branch] : [];
    });
    for (const name of new Set(branches.flatMap((branch) => [...branch.keys()]))) {
      const merged = this.#solver.cell();
      for (const branch of branches) this.#solver.flow(branch.get(name) ?? required(walk.before, name), merged);
      walk.before.set(name, merged);
    }
    return branches.length > 0;
  }

  #noteTailCall(line: Statement | Line, isReturned: (variable: string) => boolean): void {
    if (line.kind === "assign" && line.value.kind === "call" && line.target.kind === "variable")
      required(this.calls, line.value).mayBeTail = isReturned(line.target.name);
  }

  #line(line: Line, walk: Walk): void {
    switch (line.kind) {
      case "assign":
        this.#assign(line.target, this.#value(line.value, walk), walk);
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
        this.#forEachAttribute(target, "written", walk, (cell) => this.#solver.flow(value, cell));
        break;
      case "prototype":
        this.#solver.forEachClass(
          this.#value(target.object, walk),
          (heir) => this.#flowClasses(value, this.prototype(heir)),
          () => this.#flowClasses(value, this.#assignedPrototypes),
        );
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
        this.#forEachAttribute(value, "read", walk, (cell) => this.#solver.flow(cell, result));
        break;
      case "prototype":
        this.#solver.forEachClass(
          this.#value(value.object, walk),
          (heir) => this.#solver.flow(this.prototype(heir), result),
          () => this.#solver.flow(this.#inherited, result),
        );
        break;
      case "call":
        this.#call(value, result, walk);
        break;
    }
    return result;
  }

  #flowClasses(source: Cell, target: Cell): void {
    const solver = this.#solver;
    solver.forEachClass(
      source,
      (found) => solver.add(target, found),
      () => solver.add(target, "megamorphic"),
    );
  }

  #call(call: Call, result: Cell, walk: Walk): void {
    const [solver, name] = [this.#solver, call.name.text];
    const receiver = this.#value(call.receiver, walk);
    const operands = call.arguments.map((operand) => this.#value(operand, walk));
    const channel = { operands, result, targets: new Set<Method>() };
    const facts: CallFacts = { caller: walk.routine, targets: channel.targets, mayBeTail: false };
    this.calls.set(call, facts);
    const isFoundIn = (holder: Class): boolean => {
      const self = this.#connect(channel, holder.methods.get(name));
      if (self === undefined) return holder.methods.has(name);
      solver.forEachClass(receiver, (found) => {
        if (found === holder || !found.methods.has(name)) solver.add(self, found);
      });
      return true;
    };
    this.#search(call, receiver, isFoundIn, () => {
      const shared = this.#megamorphicCall(name, operands.length);
      facts.targets = shared.targets;
      for (const [index, operand] of operands.entries()) solver.flow(operand, shared.operands[index]);
      solver.flow(shared.result, result);
    });
  }

  /** Lets calls reach a method, if it takes that many arguments, and gives the cell of its `self`. */
  #connect({ operands, result, targets }: Channel, method: Method | undefined): Cell | undefined {
    if (method?.parameters.length !== operands.length) return undefined;
    const facts = this.#reach(method);
    const [self, ...parameters] = facts.parameters;
    if (targets.has(method)) return self;
    targets.add(method);
    for (const [index, operand] of operands.entries()) this.#solver.flow(operand, parameters[index]);
    this.#solver.flow(facts.result, result);
    return self;
  }

  #megamorphicCall(name: string, arity: number): Channel {
    const solver = this.#solver;
    return entry(this.#megamorphicCalls, `${name}/${arity}`, () => {
      const operands = Array.from({ length: arity }, () => solver.cell());
      const channel = { operands, result: solver.cell(), targets: new Set<Method>() };
      const call = (holder: Class, receiver: Class | "megamorphic"): void => {
        const self = this.#connect(channel, holder.methods.get(name));
        if (self !== undefined) solver.add(self, receiver);
      };
      const callAsPrototype = (holder: Class): void => call(holder, "megamorphic");
      solver.forEachClass(solver.megamorphic, (holder) => call(holder, holder));
      solver.forEachClass(this.#inherited, callAsPrototype, () =>
        solver.forEachClass(solver.megamorphic, callAsPrototype),
      );
      return channel;
    });
  }

  #forEachAttribute(attribute: Attribute, use: "read" | "written", walk: Walk, react: (cell: Cell) => void): void {
    const name = attribute.name.text;
    const isFoundIn = (holder: Class): boolean => {
      if (holder.attributes.has(name)) react(this.attribute(holder, name));
      return holder.attributes.has(name);
    };
    this.#search(attribute, this.#value(attribute.object, walk), isFoundIn, () =>
      react(this.#megamorphicAttribute(name)[use]),
    );
  }

  #megamorphicAttribute(name: string): Record<"read" | "written", Cell> {
    const solver = this.#solver;
    return entry(this.#megamorphicAttributes, name, () => {
      const [read, written] = [solver.cell(), solver.cell()];
      solver.forEachClass(solver.megamorphic, (holder) => {
        if (!holder.attributes.has(name)) return;
        solver.flow(this.attribute(holder, name), read);
        solver.flow(written, this.attribute(holder, name));
      });
      return { read, written };
    });
  }

  /** Offers `isFoundIn` each class along the prototype chains that start in `start`, until it accepts one. */
  #search(
    member: Call | Attribute,
    start: Cell,
    isFoundIn: (holder: Class) => boolean,
    onMegamorphic: () => void,
  ): void {
    const visited = this.#solver.cell();
    const visit = (holder: Class): void => {
      if (!isFoundIn(holder)) this.#solver.flow(this.prototype(holder), visited);
    };
    this.#solver.flow(start, visited);
    this.#solver.forEachClass(visited, visit, () => {
      this.megamorphicSites.add(member);
      onMegamorphic();
    });
  }
}

/** `self`, then the declared parameters. */
export function parameterNames(routine: Routine): string[] {
  return ["self", ...routine.parameters.map(({ text }) => text)];
}
