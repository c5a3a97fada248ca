/**
 * Replaces `goto` by blocks and loops, so that no later pass and neither engine has to know of it.
 *
 * Statements that hold a label are cut into pieces joined by jumps; all others stay as they are. The pieces are then
 * put in topological order, where a forward jump is a `break` and a cycle is a `loop`. Only a cycle with several
 * entries (Duff's device) needs a variable, to say which entry was meant.
 */
import { i32 } from "../build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../build/function.ts";
import { block, breakFrom, continueAt, loop, setLocal, UNREACHABLE } from "../build/statements.ts";
import { stronglyConnected } from "../components.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Label, Statement } from "../nodes.ts";
import { mapBodies, rewriteAll, rewriteStatements } from "../rewrite.ts";
import { forEachBody, walk, walkStatements } from "../walk.ts";

/** Pieces of code by label. None runs on past its end. */
type Pieces = Map<Label, Body>;

/** A tangle of jumps can make cycles inside cycles without end, which later passes would take quadratic time over. */
const DEEPEST_NEST = 8;

function jumpTo(label: Label): Statement {
  return { kind: "goto", label };
}

function replaceJumps(body: Body, replace: (label: Label) => Body | undefined): Body {
  return rewriteStatements(body, (node) => (node.kind === "goto" ? (replace(node.label) ?? node) : node));
}

/** Cuts one body into pieces. */
class Cutter {
  readonly pieces: Pieces = new Map();
  readonly #holdsLabel = new Set<Statement>();
  /** Where `break` and `continue` go, for the blocks and loops that have been cut open. */
  readonly #targets = { break: new Map<Label, Label>(), continue: new Map<Label, Label>() };
  #current: Statement[] = [];

  constructor(
    private readonly builder: FunctionBuilder,
    body: Body,
    start: Label,
    end: Label,
  ) {
    this.#findLabels(body);
    this.#piece(start, body, end);
  }

  #findLabels(body: Body): boolean {
    for (const statement of body) {
      if (statement.kind === "label") this.#holdsLabel.add(statement);
      forEachBody(statement, (inner) => {
        if (this.#findLabels(inner)) this.#holdsLabel.add(statement);
      });
    }
    return body.some((statement) => this.#holdsLabel.has(statement));
  }

  #jump(label: Label): void {
    if (!endsInJump(this.#current)) this.#current.push(jumpTo(label));
  }

  #open(label: Label): void {
    this.#jump(label);
    this.#current = [];
    this.pieces.set(label, this.#current);
  }

  #piece(label: Label, body: Body, next: Label): void {
    this.#open(label);
    for (const statement of body) this.#add(statement);
    this.#jump(next);
  }

  #add(statement: Statement): void {
    if (statement.kind === "label") this.#open(statement.label);
    else if (this.#holdsLabel.has(statement)) this.#cutOpen(statement);
    else if (!endsInJump(this.#current)) this.#current.push(this.#retarget(statement));
  }

  #cutOpen(statement: Statement): void {
    const after = this.builder.label();
    if (statement.kind === "block" || statement.kind === "loop") {
      const top = this.builder.label();
      this.#targets.break.set(statement.label, after);
      this.#targets.continue.set(statement.label, top);
      this.#piece(top, statement.body, statement.kind === "loop" ? top : after);
    } else {
      const arms: Pieces = new Map();
      const branch = mapBodies(statement, (body) => {
        const label = this.builder.label();
        arms.set(label, body);
        return [jumpTo(label)];
      });
      if (!endsInJump(this.#current)) this.#current.push(branch, UNREACHABLE);
      for (const [label, body] of arms) this.#piece(label, body, after);
    }
    this.#open(after);
  }

  #retarget(statement: Statement): Statement {
    return rewriteStatements([statement], (node) => {
      if (node.kind !== "break" && node.kind !== "continue") return node;
      const target = this.#targets[node.kind].get(node.label);
      return target === undefined ? node : jumpTo(target);
    })[0];
  }
}

function targetsOf(body: Body): Label[] {
  const targets: Label[] = [];
  walkStatements(body, (node) => node.kind === "goto" && targets.push(node.label));
  return targets;
}

/** Structured code for the pieces that `start` reaches. Jumps to labels outside `pieces` are left alone. */
function arrange(pieces: Pieces, start: Label, builder: FunctionBuilder, depth = 0): Body {
  const successors = new Map(
    [...pieces].map(([label, body]) => [label, targetsOf(body).filter((to) => pieces.has(to))]),
  );
  const next = (label: Label): Label[] => successors.get(label) ?? [];
  const components = stronglyConnected([start], (label) => next(label).toReversed()).reverse();
  const entered = new Set([start]);
  /** What a jump to each piece becomes, when it comes from an earlier component. */
  const jumps = new Map<Label, Body>();
  const parts = components.map((component) => {
    const before = builder.label();
    const entries = component.filter((label) => entered.has(label));
    for (const label of component.flatMap(next)) entered.add(label);
    const [first] = entries;
    if (component.length === 1 && !next(first).includes(first)) {
      jumps.set(first, [breakFrom(before)]);
      return { before, body: pieces.get(first) ?? [] };
    }
    const cycle: Pieces = new Map(component.map((label) => [label, pieces.get(label) ?? []]));
    const { body, select } =
      depth < DEEPEST_NEST ? arrangeCycle(cycle, entries, builder, depth + 1) : dispatchCycle(cycle, entries, builder);
    for (const [index, entry] of entries.entries()) jumps.set(entry, [...select(index), breakFrom(before)]);
    return { before, body };
  });
  let result: Body = [];
  for (const { before, body } of parts) {
    const own = replaceJumps(body, (label) => jumps.get(label));
    result = result.length === 0 ? own : [block(before, result), ...own];
  }
  return result;
}

/** A loop around a cycle, and the statements that make it start at one of its entries. */
interface Cycle {
  readonly body: Body;
  readonly select: (entry: number) => Body;
}

/** The plain way: a `switch` in a loop, with an arm for each piece. */
function dispatchCycle(cycle: Pieces, entries: readonly Label[], builder: FunctionBuilder): Cycle {
  const [label, selector] = [builder.label(), builder.local("i32")];
  const numbers = new Map([...new Set([...entries, ...cycle.keys()])].map((piece, number) => [piece, number]));
  const select = (number: number): Body => [setLocal(selector, i32(number))];
  const jump = (to: Label): Body | undefined => {
    const number = numbers.get(to);
    return number === undefined ? undefined : [...select(number), continueAt(label)];
  };
  const arms = [...numbers].map(([piece, number]) => ({
    values: [number],
    body: replaceJumps(cycle.get(piece) ?? [], jump),
  }));
  return { body: [loop(label, [{ kind: "switch", value: selector, arms, otherwise: [UNREACHABLE] }])], select };
}

function arrangeCycle(cycle: Pieces, entries: readonly Label[], builder: FunctionBuilder, depth: number): Cycle {
  const [header] = entries;
  const label = builder.label();
  const selector = entries.length > 1 ? builder.local("i32") : undefined;
  const select = (entry: number): Body => (selector ? [setLocal(selector, i32(entry))] : []);
  const again = [...select(0), continueAt(label)];
  const pieces: Pieces = new Map();
  for (const [name, body] of cycle)
    pieces.set(
      name,
      replaceJumps(body, (to) => (to === header ? again : undefined)),
    );
  if (selector === undefined) return { body: [loop(label, arrange(pieces, header, builder, depth))], select };
  const dispatch = builder.label();
  const arms = entries.slice(1).map((entry, index) => ({ values: [index + 1], body: [jumpTo(entry)] }));
  pieces.set(dispatch, [{ kind: "switch", value: selector, arms, otherwise: [jumpTo(header)] }, UNREACHABLE]);
  return { body: [loop(label, arrange(pieces, dispatch, builder, depth))], select };
}

function hasLabel(body: Body): boolean {
  let found = false;
  walk(body, (node) => {
    found ||= node.kind === "label";
  });
  return found;
}

function structure(body: Body, builder: FunctionBuilder): Body {
  if (!hasLabel(body)) return body;
  const [start, end] = [builder.label(), builder.label()];
  const arranged = arrange(new Cutter(builder, body, start, end).pieces, start, builder);
  if (!targetsOf(arranged).includes(end)) return arranged;
  return [
    block(
      end,
      replaceJumps(arranged, (label) => (label === end ? [breakFrom(end)] : undefined)),
    ),
  ];
}

export function structureGotos(definition: FunctionDefinition): FunctionDefinition {
  if (!hasLabel(definition.body)) return definition;
  const builder = FunctionBuilder.reopen(definition);
  const inner = rewriteAll(
    definition.body,
    (node) => (node.kind === "sequence" ? { ...node, body: structure(node.body, builder) } : node),
    (node) => (node.kind === "try" ? mapBodies(node, (body) => structure(body, builder)) : node),
  );
  return builder.finish(structure(inner, builder));
}
