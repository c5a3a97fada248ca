/**
 * Finds the attributes that can be read while they are `undefined`. Only those carry a flag. The usual attribute is
 * assigned by its initialiser or by the constructor before any other code can see the object.
 */
import { Flow, JumpTarget } from "../../shared/flow.ts";
import {
  type Attribute,
  attributesOf,
  type Branch,
  type Class,
  type Expression,
  type Method,
  type Program,
  type Statement,
} from "../check/tree.ts";

/** In the order of their evaluation. */
function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "constant":
    case "string":
    case "this":
    case "variable":
      return [];
    case "attribute":
    case "bind":
      return [expression.object];
    case "new":
    case "builtIn":
      return expression.values;
    case "call":
      return [expression.object, ...expression.values];
    case "apply":
      return [expression.callee, ...expression.values];
    case "not":
    case "cast":
    case "instanceof":
      return [expression.operand];
    case "arithmetic":
    case "compare":
    case "and":
    case "or":
    case "join":
      return [expression.left, expression.right];
  }
}

/** Whether an expression hands `this` to other code. `read` is told of the attributes of `this` that it reads itself. */
function handsOverThis(expression: Expression, read: (attribute: Attribute) => void): boolean {
  if (expression.kind === "this") return true;
  if (expression.kind === "attribute" && expression.object.kind === "this") {
    read(expression.attribute);
    return false;
  }
  return operandsOf(expression)
    .map((operand) => handsOverThis(operand, read))
    .includes(true);
}

/** The attributes of `this` that statements assign somewhere. */
function assignedIn(statements: readonly Statement[]): Attribute[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "setAttribute")
      return statement.target.object.kind === "this" ? [statement.target.attribute] : [];
    if (statement.kind === "while") return assignedIn(statement.body);
    return statement.kind === "if"
      ? [...statement.branches.map(({ body }) => body), statement.otherwise].flatMap(assignedIn)
      : [];
  });
}

/** Follows one constructor. */
class Construction {
  /** The attributes that it assigns before any code can read them. */
  readonly safe: Set<Attribute>;
  readonly #flow = new Flow<Attribute>();

  constructor(body: readonly Statement[]) {
    this.safe = new Set(assignedIn(body));
    for (const attribute of this.safe) this.#flow.declare(attribute);
    this.#statements(body);
    this.#expose(this.safe);
  }

  /** Code may read these attributes now. */
  #expose(attributes: Iterable<Attribute>): void {
    for (const attribute of attributes) if (!this.#flow.isAssigned(attribute)) this.safe.delete(attribute);
  }

  #expression(expression: Expression): void {
    if (handsOverThis(expression, (attribute) => this.#expose([attribute]))) this.#expose(this.safe);
  }

  #statements(statements: readonly Statement[]): void {
    for (const statement of statements) this.#statement(statement);
  }

  #statement(statement: Statement): void {
    switch (statement.kind) {
      case "setAttribute":
        this.#expression(statement.value);
        if (statement.target.object.kind === "this") this.#flow.assign(statement.target.attribute);
        else this.#expression(statement.target.object);
        break;
      case "setVariable":
      case "evaluate":
        this.#expression(statement.value);
        break;
      case "print":
        for (const value of statement.values) this.#expression(value);
        break;
      case "return":
        this.#expose(this.safe);
        this.#flow.stop();
        break;
      case "while":
        // A later turn has at least what the first had, so a loop is as good as an `if`.
        this.#choice([statement], []);
        break;
      case "if":
        this.#choice(statement.branches, statement.otherwise);
        break;
    }
  }

  #choice(branches: readonly Branch[], otherwise: readonly Statement[]): void {
    const end = new JumpTarget();
    for (const { condition, body } of branches) {
      const next = new JumpTarget();
      this.#expression(condition);
      this.#flow.mayJump(next);
      this.#statements(body);
      this.#flow.jump(end);
      this.#flow.land(next);
    }
    this.#statements(otherwise);
    this.#flow.land(end);
  }
}

/** Follows the initialisers. Gives the classes in which one, own or inherited, hands `this` to other code. */
function followInitializers({ hierarchy }: Program, doubtful: Set<Attribute>): ReadonlySet<Class | undefined> {
  const exposed = new Set<Class | undefined>();
  const initialized = new Set<Attribute>();
  const read = (attribute: Attribute): void => void (initialized.has(attribute) || doubtful.add(attribute));
  for (const owner of hierarchy.parentsFirst) {
    if (exposed.has(hierarchy.parentOf(owner))) exposed.add(owner);
    for (const attribute of attributesOf(owner)) {
      if (attribute.initializer === undefined) continue;
      if (handsOverThis(attribute.initializer, read)) exposed.add(owner);
      if (exposed.has(owner)) doubtful.add(attribute);
      initialized.add(attribute);
    }
  }
  return exposed;
}

function increase<Key>(counts: Map<Key, number>, key: Key, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** An attribute with no initialiser is safe if as many classes construct it safely as there are that have it. */
export function findDoubtfulAttributes(program: Program): ReadonlySet<Attribute> {
  const { hierarchy, instantiated } = program;
  const doubtful = new Set<Attribute>();
  const exposed = followInitializers(program, doubtful);
  const users = new Map<Method, number>();
  for (const created of instantiated)
    if (created.construct && !exposed.has(created)) increase(users, created.construct, 1);
  const safeIn = new Map<Attribute, number>();
  for (const [{ body }, count] of users) {
    for (const attribute of new Construction(body).safe) increase(safeIn, attribute, count);
  }
  const heirs = new Map<Class | undefined, number>();
  for (const owner of hierarchy.parentsFirst.toReversed()) {
    const count = (heirs.get(owner) ?? 0) + Number(instantiated.has(owner));
    increase(heirs, hierarchy.parentOf(owner), count);
    for (const attribute of attributesOf(owner)) {
      if (attribute.initializer === undefined && (safeIn.get(attribute) ?? 0) < count) doubtful.add(attribute);
    }
  }
  return doubtful;
}
