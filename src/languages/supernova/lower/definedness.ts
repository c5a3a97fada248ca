/**
 * Finds the attributes that can be read while they are `undefined`. Only those carry a flag. The usual attribute is
 * assigned by its initialiser or by the constructor before any other code can see the object.
 */
import { Flow, JumpTarget } from "../../shared/flow.ts";
import {
  type Attribute,
  attributesOf,
  type Branch,
  type Command,
  type Expression,
  type Program,
} from "../check/program.ts";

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

/** Follows the construction of an object of one class. */
class Construction {
  readonly #flow = new Flow<Attribute>();

  constructor(
    private readonly attributes: readonly Attribute[],
    private readonly doubtful: Set<Attribute>,
  ) {}

  follow(constructorBody: readonly Command[]): void {
    for (const attribute of this.attributes) this.#flow.declare(attribute);
    for (const attribute of this.attributes) {
      if (attribute.initializer === undefined) continue;
      this.#expression(attribute.initializer);
      this.#flow.assign(attribute);
    }
    this.#commands(constructorBody);
    this.#expose(this.attributes);
  }

  /** Code may read these attributes now. */
  #expose(attributes: readonly Attribute[]): void {
    for (const attribute of attributes) if (!this.#flow.isAssigned(attribute)) this.doubtful.add(attribute);
  }

  #expression(expression: Expression): void {
    if (expression.kind === "this") this.#expose(this.attributes);
    else if (expression.kind === "attribute" && expression.object.kind === "this") this.#expose([expression.attribute]);
    else for (const operand of operandsOf(expression)) this.#expression(operand);
  }

  #commands(commands: readonly Command[]): void {
    for (const command of commands) this.#command(command);
  }

  #command(command: Command): void {
    switch (command.kind) {
      case "setAttribute":
        this.#expression(command.value);
        if (command.target.object.kind === "this") this.#flow.assign(command.target.attribute);
        else this.#expression(command.target.object);
        break;
      case "setVariable":
      case "evaluate":
        this.#expression(command.value);
        break;
      case "print":
        for (const value of command.values) this.#expression(value);
        break;
      case "return":
        this.#expose(this.attributes);
        this.#flow.stop();
        break;
      case "while":
        // A later turn has at least what the first had, so a loop is as good as an `if`.
        this.#choice([command], []);
        break;
      case "if":
        this.#choice(command.branches, command.otherwise);
        break;
    }
  }

  #choice(branches: readonly Branch[], otherwise: readonly Command[]): void {
    const end = new JumpTarget();
    for (const { condition, body } of branches) {
      const next = new JumpTarget();
      this.#expression(condition);
      this.#flow.mayJump(next);
      this.#commands(body);
      this.#flow.jump(end);
      this.#flow.land(next);
    }
    this.#commands(otherwise);
    this.#flow.land(end);
  }
}

export function findDoubtfulAttributes({ hierarchy, instantiated }: Program): ReadonlySet<Attribute> {
  const doubtful = new Set<Attribute>();
  for (const created of instantiated) {
    const attributes = [...hierarchy.ancestors(created)].reverse().flatMap(attributesOf);
    new Construction(attributes, doubtful).follow(created.construct?.body ?? []);
  }
  return doubtful;
}
