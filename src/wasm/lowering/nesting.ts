/**
 * Folds flat statements back into trees, as a stack machine wants them. Going backwards, each operand takes in the
 * assignment that gives its value, if that can move past what lies between. An assignment whose value is wanted again
 * becomes a `sequence` of just that statement, which stands for `local.tee`.
 *
 * In the result a `conditional` is WebAssembly's `select`: it evaluates both arms, and then its condition.
 */
import { sequence } from "../../ir/build/expressions.ts";
import { endsInJump } from "../../ir/build/function.ts";
import { at } from "../../ir/build/statements.ts";
import { countLocals, forEachRead, type LocalCounts } from "../../ir/flat.ts";
import type { Image } from "../../ir/image/image.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Expression, Local, Site, Statement, StatementOf } from "../../ir/nodes.ts";
import { behaviourOf } from "../../ir/operators.ts";
import { mapChildren, mapOperands } from "../../ir/rewrite.ts";
import { forEachChild, forEachOperand, hasBodies } from "../../ir/walk.ts";
import { combine } from "./peepholes.ts";

/** Binaryen recurses over trees on a small stack. */
const LARGEST_TREE = 64;
/** How many statements an assignment may move past. */
const FARTHEST_MOVE = 12;

/** What code does to memory and to globals. Two pieces may change places unless the sum of theirs is over `WRITES`. */
const [NOTHING, READS, WRITES] = [0, 1, 2];

function effectOf(node: Expression): number {
  if (node.kind === "local" || node.kind === "constant") return NOTHING;
  const { isRepeatable, neverTraps, reads } = behaviourOf(node);
  // An object's header never changes, but a call may free an object that has no root.
  let effect = isRepeatable && neverTraps ? NOTHING : isRepeatable || reads ? READS : WRITES;
  forEachOperand(node, (operand) => {
    effect = Math.max(effect, effectOf(operand));
  });
  return effect;
}

function reads(statement: Statement, wanted: number): boolean {
  let found = false;
  forEachRead(statement, (index) => {
    found ||= index === wanted;
  });
  return found;
}

/** Whether control goes on after the statement only if it has done nothing but test. */
function onlyLeaves(node: Statement): boolean {
  const staysOut = (arm: Body): boolean => arm.length === 0 || endsInJump(arm);
  return node.kind === "if" && staysOut(node.whenTrue) && staysOut(node.whenFalse);
}

class Nester {
  readonly #counts: LocalCounts;
  /** How often each local is read in the part of the tree that runs before the operand in hand. */
  readonly #earlierReads: Uint32Array;
  /** Whether that part may read memory. */
  #hasEarlierLoad = false;
  /** The statements of the body in hand that come before the tree. */
  #remaining: Statement[] = [];
  #size = 0;
  #position: Site | undefined;

  constructor(
    private readonly definition: FunctionDefinition,
    private readonly image: Image,
    private readonly keepsStatements: boolean,
  ) {
    this.#counts = countLocals(definition.body, definition.locals.length);
    this.#earlierReads = new Uint32Array(definition.locals.length);
  }

  readonly body = (body: Body): Body => {
    const remaining = [...body];
    const output: Statement[] = [];
    for (let root = remaining.pop(); root !== undefined; root = remaining.pop()) {
      this.#remaining = remaining;
      this.#size = 0;
      this.#hasEarlierLoad = false;
      this.#position = undefined;
      const operands = this.#operandsOf(root);
      const position = this.#position;
      output.push(
        at(
          position,
          mapChildren(root, (operand) => operands.shift() ?? operand, this.body),
        ),
      );
    }
    return output.reverse();
  };

  readonly #countRead = (index: number): number => this.#earlierReads[index]++;

  #operandsOf(statement: Statement): Expression[] {
    const operands: Expression[] = [];
    forEachRead(statement, this.#countRead);
    forEachChild(statement, (operand) => operands.push(operand));
    return this.#nestEach(operands);
  }

  /** Replaces the operands, which run in this order. */
  #nestEach(operands: Expression[]): Expression[] {
    for (let place = 0; place < operands.length - 1; place++)
      this.#hasEarlierLoad ||= effectOf(operands[place]) !== NOTHING;
    for (let place = operands.length - 1; place >= 0; place--) operands[place] = this.#nest(operands[place]);
    return operands;
  }

  #nest(node: Expression): Expression {
    if (node.kind === "constant") return node;
    if (node.kind === "local") return --this.#earlierReads[node.index] === 0 ? this.#take(node) : node;
    if (node.kind === "conditional") {
      const [whenTrue, whenFalse, condition] = this.#nestEach([node.whenTrue, node.whenFalse, node.condition]);
      return { kind: "conditional", type: node.type, condition, whenTrue, whenFalse };
    }
    const operands: Expression[] = [];
    forEachOperand(node, (operand) => operands.push(operand));
    this.#nestEach(operands);
    let next = 0;
    return combine(
      mapOperands(node, () => operands[next++]),
      this.image,
    );
  }

  #take(read: Local): Expression {
    const { index } = read;
    const isOnlyUse =
      this.#counts.reads[index] === 1 && this.#counts.writes[index] === 1 && index >= this.definition.parameterCount;
    const assignment = this.#size < LARGEST_TREE ? this.#remove(index, isOnlyUse) : undefined;
    if (assignment === undefined) return read;
    this.#size++;
    this.#position = assignment.position ?? this.#position;
    const [value] = this.#operandsOf(assignment);
    if (isOnlyUse && !this.keepsStatements) return value;
    return sequence([at(assignment.position, { kind: "setLocal", index, value })], read);
  }

  /** Takes the last assignment of a local out of the remaining statements, if it can move to their end. */
  #remove(index: number, isOnlyUse: boolean): StatementOf<"setLocal"> | undefined {
    const remaining = this.#remaining;
    const farthest = Math.max(0, remaining.length - 1 - (this.keepsStatements ? 0 : FARTHEST_MOVE));
    for (let place = remaining.length - 1; place >= farthest; place--) {
      const node = remaining[place];
      if (node.kind !== "setLocal" || node.index !== index) continue;
      const effect = effectOf(node.value);
      if (effect === WRITES && this.#hasEarlierLoad) return undefined;
      for (let later = place + 1; later < remaining.length; later++)
        if (!canPass(node, effect, remaining[later], isOnlyUse)) return undefined;
      remaining.splice(place, 1);
      return node;
    }
    return undefined;
  }
}

function canPass(moved: StatementOf<"setLocal">, effect: number, other: Statement, isOnlyUse: boolean): boolean {
  if (hasBodies(other)) return isOnlyUse && effect !== WRITES && onlyLeaves(other);
  if (!isOnlyUse && reads(other, moved.index)) return false;
  if (other.kind !== "setLocal") return effect === NOTHING;
  return !reads(moved, other.index) && (effect === NOTHING || effect + effectOf(other.value) <= WRITES);
}

/** With `keepsStatements`, all stay in their order and keep their positions, for a debugger to stop at. */
export function nestExpressions(
  definition: FunctionDefinition,
  image: Image,
  keepsStatements: boolean,
): FunctionDefinition {
  return { ...definition, body: new Nester(definition, image, keepsStatements).body(definition.body) };
}
