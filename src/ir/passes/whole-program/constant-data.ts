/**
 * Finds the static data that nothing writes, so that loads from it fold. It follows each address through arithmetic,
 * joins, arguments and results. One that reaches a store, or anywhere that it cannot be followed, may be written.
 */
import { CallGraph } from "../../analysis/call-graph.ts";
import { addTargets, type JumpTargets, targetOf } from "../../flat.ts";
import type { FunctionDefinition, Program } from "../../module.ts";
import type { Call, Expression, Local, Statement } from "../../nodes.ts";
import { forEachOperand, walkStatements } from "../../walk.ts";

/** The node that stands for every use that may write. The others are data items, locals and functions' results. */
const WRITTEN = 0;

/** These make no pointer out of their operands, and write through none. */
const ONLY_LOOKS: ReadonlySet<Expression["kind"]> = new Set([
  "load",
  "compare",
  "overflows",
  "instanceOf",
  "layoutConstant",
]);

class AddressFlow {
  /** For each node, those whose value may flow into it. */
  readonly #sources: (number[] | undefined)[];
  /** The node of a data item, or of a function's result, which those of its locals follow. */
  readonly #nodes = new Map<string, number>();

  constructor(private readonly program: Program) {
    let count = WRITTEN + 1;
    for (const name of program.data.keys()) this.#nodes.set(name, count++);
    for (const { name, locals } of program.functions.values()) {
      this.#nodes.set(name, count);
      count += 1 + locals.length;
    }
    this.#sources = new Array(count);
    for (const name of new CallGraph(program).escaping) this.#connect(this.#nodes.get(name), WRITTEN);
    for (const { relocations } of program.data.values())
      for (const { target } of relocations) this.#connect(this.#nodes.get(target), WRITTEN);
    for (const definition of program.functions.values()) this.#scan(definition);
  }

  neverWritten(): string[] {
    const reached = new Set([WRITTEN]);
    for (const node of reached) for (const source of this.#sources[node] ?? []) reached.add(source);
    return [...this.program.data.keys()].filter((name) => !reached.has(this.#nodes.get(name) ?? WRITTEN));
  }

  #connect(source: number | undefined, target: number): void {
    if (source !== undefined && this.#sources[target]?.push(source) === undefined) this.#sources[target] = [source];
  }

  #scan({ name, body }: FunctionDefinition): void {
    const result = this.#nodes.get(name) ?? WRITTEN;
    const flow = (value: Expression, target: number): void => {
      if (value.kind === "local") this.#connect(result + 1 + value.index, target);
      else if (value.kind === "address") this.#connect(this.#nodes.get(value.name), target);
      else if (value.kind === "call") pass(value, target);
      else if (!ONLY_LOOKS.has(value.kind)) forEachOperand(value, (operand) => flow(operand, target));
    };
    const pass = ({ callee, arguments: operands }: Call, target?: number): void => {
      const called = callee.kind === "direct" ? this.#nodes.get(callee.name) : undefined;
      for (const [index, value] of operands.entries()) flow(value, called === undefined ? WRITTEN : called + 1 + index);
      if (target !== undefined) this.#connect(called, target);
    };
    const joins: JumpTargets = new Map();
    const meet = (values: readonly Expression[], locals: readonly Local[] = []): void => {
      for (const [place, { index }] of locals.entries()) flow(values[place], result + 1 + index);
    };
    walkStatements(body, (node: Statement) => {
      switch (node.kind) {
        case "setLocal":
          return flow(node.value, result + 1 + node.index);
        case "evaluate":
          return node.value.kind === "call" ? pass(node.value) : undefined;
        case "tailCall":
          return pass(node.call, result);
        case "return":
          return node.value && flow(node.value, result);
        case "setGlobal":
          return flow(node.value, WRITTEN);
        case "store":
          flow(node.address, WRITTEN);
          return flow(node.value, WRITTEN);
        case "copy":
        case "fill":
          return flow(node.target, WRITTEN);
        case "block":
        case "loop":
          addTargets(node, joins);
          if (node.kind === "block") return;
          return meet(node.initial, node.parameters);
        case "break":
        case "continue":
          return meet(node.values, joins.get(targetOf(node)));
        default:
          return node.kind satisfies "if" | "switch" | "try" | "fail" | "raise" | "unreachable" | "goto" | "label";
      }
    });
  }
}

export function findConstantData(program: Program): Program {
  if ([...program.data.values()].every(({ use }) => use === "constant")) return program;
  const data = new Map(program.data);
  for (const name of new AddressFlow(program).neverWritten()) {
    const item = data.get(name);
    if (item) data.set(name, { ...item, use: "constant" });
  }
  return { ...program, data };
}
