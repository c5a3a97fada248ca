/**
 * Splits a body's variables into live ranges: sets of assignments and reads that are linked by the flow of values. A
 * variable reused for something else, or assigned before every read, then gets the narrowest type in each of its uses.
 */
import type { Variable } from "../check/entities.ts";
import type { Assignment, Body, Expression, If, Read, Statement } from "../check/tree.ts";

/** A statement, or the test of an `if` or a `forall`. */
export type Point = Statement | Expression;

/** Where a variable's value is. It hides what the `earlier` ones say of the same variable. */
export interface Binding {
  readonly variable: Variable;
  /** Undefined where that depends on the path taken. */
  liveRange?: number | "unassigned";
  readonly earlier?: Binding;
}

export interface LiveRanges {
  /** The parameters are the first live ranges, in order. */
  readonly count: number;
  /** The live ranges that may be read while their variable is still `UndefinedValue`. */
  readonly undefinedAtFirst: readonly number[];
  numberOf(use: Read | Assignment): number;
  /** Just before the point. A variable that has none is a parameter, or has not been assigned. */
  bindingsAt(point: Point): Binding | undefined;
}

/** Where a variable gets a value, or where paths that gave it different values meet. */
class Definition {
  readonly inputs: Definition[] = [];
  isRead = false;
  #parent: Definition = this;

  get representative(): Definition {
    let found: Definition = this;
    while (found.#parent !== found) {
      found.#parent = found.#parent.#parent;
      found = found.#parent;
    }
    return found;
  }

  /** Joins this to every definition whose value may arrive here. */
  markRead(): void {
    const pending: Definition[] = [this];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      next.representative.#parent = this.representative;
      if (!next.isRead) for (const input of next.inputs) pending.push(input);
      next.isRead = true;
    }
  }
}

type Definitions = Map<Variable, Definition>;

function assignedIn(statements: readonly Statement[], found = new Set<Variable>()): Set<Variable> {
  for (const statement of statements) {
    if (statement.kind === "assign") found.add(statement.variable);
    if (statement.kind === "forall") found.add(statement.step.variable);
    if ("body" in statement) assignedIn(statement.body, found);
    if (statement.kind !== "if") continue;
    for (const arm of statement.arms) assignedIn(arm.statements, found);
    assignedIn(statement.otherwise, found);
  }
  return found;
}

class LiveRangeFinder {
  readonly uses = new Map<Read | Assignment, Definition>();
  readonly initial: Definitions = new Map();
  readonly bindings = new Map<Binding, Definition>();
  readonly points = new Map<Point, Binding | undefined>();
  readonly #reaching: Definitions = new Map();
  #latest?: Binding;
  /** For each enclosing loop, where the values of its variables meet after it. */
  readonly #loopEnds: Definitions[] = [];
  #isReachable = true;

  definitionOf(variable: Variable): Definition {
    const definition = this.#reaching.get(variable) ?? this.initial.get(variable) ?? new Definition();
    if (!this.#reaching.has(variable)) this.initial.set(variable, definition);
    return definition;
  }

  statements(statements: readonly Statement[]): void {
    for (const statement of statements) this.#statement(statement);
  }

  #statement(statement: Statement): void {
    this.points.set(statement, this.#latest);
    switch (statement.kind) {
      case "assign":
        this.#expression(statement.value);
        this.#bind(statement.variable, new Definition());
        this.uses.set(statement, this.definitionOf(statement.variable));
        break;
      case "perform":
        this.#expression(statement.call);
        break;
      case "if":
        this.#choice(statement);
        break;
      case "loop":
        this.#loop(statement.body);
        break;
      case "forall": {
        const test: If = {
          kind: "if",
          arms: [{ condition: statement.isFinished, statements: [{ kind: "exit" }] }],
          otherwise: [],
        };
        this.#statement(statement.start);
        this.#loop([test, statement.step, ...statement.body]);
        break;
      }
      case "exit":
        this.#leadTo(this.#loopEnds[this.#loopEnds.length - 1]);
        this.#isReachable = false;
        break;
      case "return":
      case "noResult":
        if (statement.kind === "return" && statement.value !== undefined) this.#expression(statement.value);
        this.#isReachable = false;
    }
  }

  #expression(expression: Expression): void {
    if (expression.kind === "read") this.uses.set(expression, this.definitionOf(expression.variable));
    if (expression.kind === "converted") this.#expression(expression.operand);
    if (expression.kind === "call") for (const operand of expression.arguments) this.#expression(operand);
    if (expression.kind === "aggregate") for (const element of expression.elements) this.#expression(element);
  }

  #choice({ arms, otherwise }: If): void {
    const wasReachable = this.#isReachable;
    const ends: Definitions = new Map();
    let pathCount = 0;
    for (const { condition, statements } of [...arms, { condition: undefined, statements: otherwise }]) {
      if (condition !== undefined) {
        this.points.set(condition, this.#latest);
        this.#expression(condition);
      }
      const before = [...assignedIn(statements)].map((variable) => [variable, this.definitionOf(variable)] as const);
      this.#isReachable = wasReachable;
      this.statements(statements);
      pathCount += Number(this.#isReachable);
      for (const [variable] of before) ends.set(variable, ends.get(variable) ?? new Definition());
      this.#leadTo(new Map(before.map(([variable]) => [variable, ends.get(variable) ?? new Definition()])));
      this.#adopt(before);
    }
    // A path that does not assign a variable leaves it as it was.
    for (const [variable, end] of ends) if (end.inputs.length < pathCount) end.inputs.push(this.definitionOf(variable));
    this.#adopt(ends);
    this.#isReachable = pathCount > 0;
  }

  #loop(body: readonly Statement[]): void {
    const assigned = [...assignedIn(body)];
    const meetings = (): Definitions => new Map(assigned.map((variable) => [variable, new Definition()]));
    const [starts, ends] = [meetings(), meetings()];
    const wasReachable = this.#isReachable;
    this.#leadTo(starts);
    this.#adopt(starts);
    this.#loopEnds.push(ends);
    this.statements(body);
    this.#loopEnds.pop();
    this.#leadTo(starts);
    this.#adopt(ends);
    this.#isReachable = wasReachable;
  }

  #leadTo(meetings: Definitions): void {
    if (!this.#isReachable) return;
    for (const [variable, meeting] of meetings) meeting.inputs.push(this.definitionOf(variable));
  }

  #adopt(definitions: Iterable<readonly [Variable, Definition]>): void {
    for (const [variable, definition] of definitions) this.#bind(variable, definition);
  }

  #bind(variable: Variable, definition: Definition): void {
    this.#reaching.set(variable, definition);
    this.#latest = { variable, earlier: this.#latest };
    this.bindings.set(this.#latest, definition);
  }
}

export function findLiveRanges(body: Body): LiveRanges {
  const finder = new LiveRangeFinder();
  const parameters = body.parameters.map((parameter) => finder.definitionOf(parameter));
  finder.statements(body.statements);
  for (const [use, definition] of finder.uses) if (use.kind === "read") definition.markRead();

  const numbers = new Map<Definition, number>();
  const number = ({ representative }: Definition): number => {
    if (!numbers.has(representative)) numbers.set(representative, numbers.size);
    return numbers.get(representative) ?? 0;
  };
  for (const parameter of parameters) number(parameter);
  const liveRanges = new Map([...finder.uses].map(([use, definition]) => [use, number(definition)]));
  const unassigned = [...finder.initial.values()].slice(parameters.length).filter(({ isRead }) => isRead);
  const undefinedAtFirst = unassigned.map(number);
  for (const [binding, definition] of finder.bindings) {
    const isInitial = definition === finder.initial.get(binding.variable);
    binding.liveRange = isInitial ? "unassigned" : numbers.get(definition.representative);
  }
  const { points } = finder;
  return {
    undefinedAtFirst,
    count: numbers.size,
    numberOf: (use) => liveRanges.get(use) ?? 0,
    bindingsAt: (point) => points.get(point),
  };
}
