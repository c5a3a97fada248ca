/** A quick forecast of what simplification would leave of a function, once it knew the arguments of one call. */
import { endsInJump } from "../../build/function.ts";
import { isAtom } from "../../flat.ts";
import { fold } from "../../fold.ts";
import type { FunctionDefinition, Program } from "../../module.ts";
import type { Body, Expression, Label, Statement } from "../../nodes.ts";
import { mapBodies, mapOperands } from "../../rewrite.ts";
import { readConstant } from "../simplify/objects.ts";

class Forecast {
  readonly #known = new Map<number, Expression>();
  /** The values of the jumps to each label that can still be reached. */
  readonly #arrivals = new Map<Label, (readonly Expression[])[]>();

  constructor(
    operands: readonly Expression[],
    private readonly program: Program,
  ) {
    for (const [index, value] of operands.entries()) this.#learn(index, value);
  }

  readonly body = (body: Body): Body => {
    const output: Statement[] = [];
    this.#append(body, output);
    return output;
  };

  readonly #atom = (node: Expression): Expression => (node.kind === "local" && this.#known.get(node.index)) || node;

  #learn(index: number, value: Expression): boolean {
    const isFixed = isAtom(value) && value.kind !== "local";
    if (isFixed) this.#known.set(index, value);
    return isFixed;
  }

  #append(body: Body, output: Statement[]): void {
    for (const node of body) if (!endsInJump(output)) this.#statement(node, output);
  }

  #statement(node: Statement, output: Statement[]): void {
    if (node.kind === "setLocal") {
      const value = mapOperands(node.value, this.#atom);
      const folded = value.kind === "load" ? readConstant(value, this.program) : fold(value);
      if (this.#learn(node.index, folded ?? value)) return;
    }
    const arm = this.#armTaken(node);
    if (arm !== undefined) return void this.#append(arm, output);
    if (node.kind === "block") this.#arrivals.set(node.label, []);
    if (node.kind === "break") this.#arrivals.get(node.label)?.push(node.values.map(this.#atom));
    const rest = mapBodies(node, this.body);
    output.push(rest);
    if (rest.kind !== "block") return;
    const arrivals = this.#arrivals.get(rest.label) ?? [];
    if (arrivals.length === 0 && endsInJump(rest.body)) output.push(rest.body[rest.body.length - 1]);
    if (arrivals.length === 1)
      for (const [place, { index }] of rest.results.entries()) this.#learn(index, arrivals[0][place]);
  }

  #armTaken(node: Statement): Body | undefined {
    if (node.kind !== "if" && node.kind !== "switch") return undefined;
    const chooser = this.#atom(node.kind === "if" ? node.condition : node.value);
    if (chooser.kind === "local") return undefined;
    const value = chooser.kind === "constant" ? Number(chooser.value) : Number.NaN;
    if (node.kind === "if") return value === 0 ? node.whenFalse : node.whenTrue;
    return node.arms.find(({ values }) => values.includes(value))?.body ?? node.otherwise;
  }
}

/** The result is only to be measured. It is the function's own body if no argument is known. */
export function residueOf({ body }: FunctionDefinition, operands: readonly Expression[], program: Program): Body {
  return operands.every(({ kind }) => kind === "local") ? body : new Forecast(operands, program).body(body);
}
