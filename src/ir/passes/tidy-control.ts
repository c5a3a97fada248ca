/**
 * Straightens control flow: no jump to where control would go anyway, no block that nothing leaves, no empty branch,
 * and no `else` after an arm that jumps. The main path of a body is then simply its list of statements.
 */
import { endsInJump } from "../build/function.ts";
import { block, loop, when } from "../build/statements.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Label, Statement } from "../nodes.ts";
import { appendAll, mapBodies } from "../rewrite.ts";
import { walkStatements } from "../walk.ts";

/** How far from a block's end an `if` that leaves it is still turned into an `if` with an `else`. */
const LONGEST_ELSE = 12;

function jumpKey(kind: "break" | "continue", label: Label): number {
  return 2 * label + Number(kind === "continue");
}

class Tidier {
  readonly #uses = new Map<number, number>();

  constructor(body: Body) {
    walkStatements(body, (node) => {
      if (node.kind === "break" || node.kind === "continue") this.#count(jumpKey(node.kind, node.label), 1);
    });
  }

  /** `ending` holds the jumps that would go to where the end of this body goes. */
  body(body: Body, ending: readonly number[]): Body {
    const output: Statement[] = [];
    for (const [index, statement] of body.entries()) {
      appendAll(output, this.#statement(statement, index === body.length - 1 ? ending : []));
      if (endsInJump(output)) break;
    }
    return output;
  }

  #count(key: number, change: number): number {
    const count = (this.#uses.get(key) ?? 0) + change;
    this.#uses.set(key, count);
    return count;
  }

  #statement(node: Statement, ending: readonly number[]): Body {
    switch (node.kind) {
      case "break":
      case "continue":
        if (!ending.includes(jumpKey(node.kind, node.label))) return [node];
        this.#count(jumpKey(node.kind, node.label), -1);
        return [];
      case "if": {
        const [whenTrue, whenFalse] = [this.body(node.whenTrue, ending), this.body(node.whenFalse, ending)];
        if (whenTrue.length + whenFalse.length === 0) return [];
        if (endsInJump(whenTrue)) return [when(node.condition, whenTrue), ...whenFalse];
        return endsInJump(whenFalse)
          ? [when(node.condition, [], whenFalse), ...whenTrue]
          : [when(node.condition, whenTrue, whenFalse)];
      }
      case "block":
        return this.#block(node.label, this.body(node.body, [...ending.slice(-8), jumpKey("break", node.label)]));
      case "loop": {
        const again = jumpKey("continue", node.label);
        const body = this.body(node.body, [again]);
        const repeats = !endsInJump(body) || this.#count(again, 0) > 0;
        return repeats ? [loop(node.label, body)] : this.#statement(block(node.label, body), ending);
      }
      case "switch":
        return [mapBodies(node, (body) => this.body(body, ending))];
      default:
        return [node];
    }
  }

  #block(label: Label, body: Body): Body {
    const key = jumpKey("break", label);
    if (this.#count(key, 0) === 0) return body;
    const leaves = (arm: Body): boolean => {
      const last = arm.at(-1);
      return last?.kind === "break" && last.label === label;
    };
    const tail = body.slice(-LONGEST_ELSE);
    const place = tail.findIndex((node) => node.kind === "if" && (leaves(node.whenTrue) || leaves(node.whenFalse)));
    const exit = tail[place];
    if (exit?.kind !== "if" || this.#count(key, 0) > 1) return [block(label, body)];
    const rest = tail.slice(place + 1);
    const [whenTrue, whenFalse] = [exit.whenTrue, exit.whenFalse].map((arm) =>
      leaves(arm) ? arm.slice(0, -1) : [...arm, ...rest],
    );
    return [...body.slice(0, body.length - rest.length - 1), when(exit.condition, whenTrue, whenFalse)];
  }
}

export function tidyControl(definition: FunctionDefinition): FunctionDefinition {
  return { ...definition, body: new Tidier(definition.body).body(definition.body, []) };
}
