/**
 * Splits a body's variables into webs: sets of assignments and reads that are linked by the flow of values. A variable
 * reused for something else, or assigned before every read, then gets the narrowest type in each of its uses.
 */
import type { Variable } from "../check/symbols.ts";
import type { Assignment, Body, Command, Expression, If, Read } from "../check/tree.ts";

export interface Webs {
  /** The parameters are the first webs, in order. */
  readonly count: number;
  /** The webs that may be read while their variable is still `UndefinedValue`. */
  readonly undefinedAtFirst: readonly number[];
  numberOf(use: Read | Assignment): number;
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

function assignedIn(commands: readonly Command[], found = new Set<Variable>()): Set<Variable> {
  for (const command of commands) {
    if (command.kind === "assign") found.add(command.variable);
    if (command.kind === "forall") found.add(command.step.variable);
    if ("body" in command) assignedIn(command.body, found);
    if (command.kind !== "if") continue;
    for (const arm of command.arms) assignedIn(arm.commands, found);
    assignedIn(command.otherwise, found);
  }
  return found;
}

class WebFinder {
  readonly uses = new Map<Read | Assignment, Definition>();
  readonly initial: Definitions = new Map();
  readonly #reaching: Definitions = new Map();
  /** For each enclosing loop, where the values of its variables meet after it. */
  readonly #loopEnds: Definitions[] = [];
  #isReachable = true;

  definitionOf(variable: Variable): Definition {
    const definition = this.#reaching.get(variable) ?? this.initial.get(variable) ?? new Definition();
    if (!this.#reaching.has(variable)) this.initial.set(variable, definition);
    return definition;
  }

  commands(commands: readonly Command[]): void {
    for (const command of commands) this.#command(command);
  }

  #command(command: Command): void {
    switch (command.kind) {
      case "assign":
        this.#expression(command.value);
        this.#reaching.set(command.variable, new Definition());
        this.uses.set(command, this.definitionOf(command.variable));
        break;
      case "perform":
        this.#expression(command.call);
        break;
      case "if":
        this.#choice(command);
        break;
      case "loop":
        this.#loop(command.body);
        break;
      case "forall": {
        const test: If = {
          kind: "if",
          arms: [{ condition: command.isFinished, commands: [{ kind: "exit" }] }],
          otherwise: [],
        };
        this.#command(command.start);
        this.#loop([test, command.step, ...command.body]);
        break;
      }
      case "exit":
        this.#leadTo(this.#loopEnds[this.#loopEnds.length - 1]);
        this.#isReachable = false;
        break;
      case "return":
      case "noResult":
        if (command.kind === "return" && command.value !== undefined) this.#expression(command.value);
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
    for (const { condition, commands } of [...arms, { condition: undefined, commands: otherwise }]) {
      if (condition !== undefined) this.#expression(condition);
      const before = [...assignedIn(commands)].map((variable) => [variable, this.definitionOf(variable)] as const);
      this.#isReachable = wasReachable;
      this.commands(commands);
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

  #loop(body: readonly Command[]): void {
    const assigned = [...assignedIn(body)];
    const meetings = (): Definitions => new Map(assigned.map((variable) => [variable, new Definition()]));
    const [starts, ends] = [meetings(), meetings()];
    const wasReachable = this.#isReachable;
    this.#leadTo(starts);
    this.#adopt(starts);
    this.#loopEnds.push(ends);
    this.commands(body);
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
    for (const [variable, definition] of definitions) this.#reaching.set(variable, definition);
  }
}

export function findWebs(body: Body): Webs {
  const finder = new WebFinder();
  const parameters = body.parameters.map((parameter) => finder.definitionOf(parameter));
  finder.commands(body.commands);
  for (const [use, definition] of finder.uses) if (use.kind === "read") definition.markRead();

  const numbers = new Map<Definition, number>();
  const number = ({ representative }: Definition): number => {
    if (!numbers.has(representative)) numbers.set(representative, numbers.size);
    return numbers.get(representative) ?? 0;
  };
  for (const parameter of parameters) number(parameter);
  const webs = new Map([...finder.uses].map(([use, definition]) => [use, number(definition)]));
  const unassigned = [...finder.initial.values()].slice(parameters.length).filter(({ isRead }) => isRead);
  return { undefinedAtFirst: unassigned.map(number), count: numbers.size, numberOf: (use) => webs.get(use) ?? 0 };
}
