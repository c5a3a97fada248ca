/**
 * Straightens control flow: no jump to another jump or to where control would go anyway, no block that nothing leaves,
 * no empty branch, and no `else` after an arm that jumps. The main path of a body is then its list of statements.
 */
import { endsInJump } from "../build/function.ts";
import { assignAll, at, block, breakFrom, continueAt, when } from "../build/statements.ts";
import { countLocals, isCold, isJump, targetOf } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Block, Body, Expression, Jump, Label, Loop, Statement, StatementOf } from "../nodes.ts";
import { appendAll, mapBodies } from "../rewrite.ts";

/** A jump is not sent further if it would then pass more than so many values besides its own. */
const MOST_VALUES_ADDED = 2;

class Tidier {
  readonly #reads: Uint32Array;
  /** How many of the jumps written so far go to each target. */
  readonly #uses = new Map<number, number>();
  /** For a block whose end leads straight to a jump, that jump. */
  readonly #forwards = new Map<Label, { readonly block: Block; readonly jump: Jump }>();

  constructor({ body, locals }: FunctionDefinition) {
    this.#reads = countLocals(body, locals.length).reads;
  }

  /** `ending` is a jump that goes where the end of this body goes. Says whether control reaches that end. */
  body(body: Body, ending: Jump | undefined, output: Statement[]): boolean {
    return body.every((statement, index) => {
      const following = body.at(index + 1);
      if (!isJump(statement)) {
        const next = following === undefined ? ending : isJump(following) ? this.#forwarded(following) : undefined;
        return this.#statement(statement, next, output);
      }
      const jump = this.#forwarded(statement);
      const isNeedless = jump.values.length === 0 && ending !== undefined && targetOf(jump) === targetOf(ending);
      if (isNeedless && following === undefined) return true;
      this.#uses.set(targetOf(jump), this.#usesOf(jump) + 1);
      output.push(jump);
      return false;
    });
  }

  #usesOf(jump: Jump): number {
    return this.#uses.get(targetOf(jump)) ?? 0;
  }

  #forwarded(jump: Jump): Jump {
    const forward = jump.kind === "break" ? this.#forwards.get(jump.label) : undefined;
    if (forward === undefined) return jump;
    const given = new Map(forward.block.results.map(({ index }, place) => [index, jump.values[place]]));
    const passOn = (value: Expression): Expression => (value.kind === "local" && given.get(value.index)) || value;
    return { ...forward.jump, values: forward.jump.values.map(passOn), position: jump.position };
  }

  #canForward({ results }: Block, next: Jump): boolean {
    // A loop with one way back to its top is what the loop passes know.
    if (next.values.length > (next.kind === "continue" ? 0 : results.length + MOST_VALUES_ADDED)) return false;
    const passed = new Set(next.values.map((value) => value.kind === "local" && value.index));
    return results.every(({ index }) => this.#reads[index] === 1 && passed.has(index));
  }

  /** `next` is a jump that goes where control goes after the statement. */
  #statement(node: Statement, next: Jump | undefined, output: Statement[]): boolean {
    switch (node.kind) {
      case "if":
        return this.#if(node, next, output);
      case "block":
        return this.#block(node, next, output);
      case "loop":
        return this.#loop(node, output);
      case "switch":
      case "try": {
        let goesOn = false;
        const tidyArm = (body: Body): Body => {
          const arm: Statement[] = [];
          // A handler must keep its jump, since it is copied to each call that inlining brings.
          goesOn = this.body(body, node.kind === "switch" ? next : undefined, arm) || goesOn;
          return arm;
        };
        output.push(mapBodies(node, tidyArm));
        return goesOn;
      }
      default:
        output.push(node);
        return !endsInJump(output);
    }
  }

  #if(node: StatementOf<"if">, next: Jump | undefined, output: Statement[]): boolean {
    const [whenTrue, whenFalse]: Statement[][] = [[], []];
    const goesOn = [this.body(node.whenTrue, next, whenTrue), this.body(node.whenFalse, next, whenFalse)];
    const branch = (first: Body, second: Body): unknown =>
      output.push(at(node.position, when(node.condition, first, second)));
    const isTrueMain = endsInJump(whenFalse) && (isCold(whenFalse) || whenTrue.at(-1)?.kind === "continue");
    if (endsInJump(whenTrue) && !isTrueMain) {
      branch(whenTrue, []);
      appendAll(output, whenFalse);
    } else if (endsInJump(whenFalse)) {
      branch([], whenFalse);
      appendAll(output, whenTrue);
    } else if (whenTrue.length + whenFalse.length > 0) branch(whenTrue, whenFalse);
    return goesOn.includes(true);
  }

  #block(node: Block, next: Jump | undefined, output: Statement[]): boolean {
    const start = output.length;
    const leave = breakFrom(node.label);
    const isForwarded = next !== undefined && this.#canForward(node, next);
    if (isForwarded) this.#forwards.set(node.label, { block: node, jump: next });
    const ending = node.results.length > 0 ? undefined : isForwarded ? next : leave;
    const runsOff = this.body(node.body, ending, output);
    if (this.#usesOf(leave) === 0) return runsOff;
    const body = output.splice(start);
    const isSimple = this.#usesOf(leave) === 1 && node.results.length === 0;
    appendAll(output, (isSimple && asIfElse(node.label, body)) || [block(node.label, body, node.results)]);
    return true;
  }

  #loop(node: Loop, output: Statement[]): boolean {
    const again = continueAt(node.label);
    const body: Statement[] = [];
    const repeats = this.body(node.body, again, body) || this.#usesOf(again) > 0;
    if (repeats) output.push({ ...node, body });
    else appendAll(output, [...assignAll(node.parameters, node.initial), block(node.label, body, node.results)]);
    return this.#usesOf(breakFrom(node.label)) > 0;
  }
}

/** The body of a block that only one `if` leaves, with the rest of it as the other arm of that `if`. */
function asIfElse(label: Label, body: Body): Body | undefined {
  const leaves = (arm: Body): boolean => {
    const last = arm.at(-1);
    return last?.kind === "break" && last.label === label;
  };
  if (leaves(body)) return body.slice(0, -1);
  const place = body.findIndex((node) => node.kind === "if" && (leaves(node.whenTrue) || leaves(node.whenFalse)));
  const exit = body[place];
  if (exit?.kind !== "if") return undefined;
  const [whenTrue, whenFalse] = [exit.whenTrue, exit.whenFalse].map((arm) =>
    leaves(arm) ? arm.slice(0, -1) : [...arm, ...body.slice(place + 1)],
  );
  return [...body.slice(0, place), { ...exit, whenTrue, whenFalse }];
}

export function tidyControl(definition: FunctionDefinition): FunctionDefinition {
  const body: Statement[] = [];
  new Tidier(definition).body(definition.body, undefined, body);
  return { ...definition, body };
}
