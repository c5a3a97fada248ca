/** A lowered IR function as a Binaryen function. */
import { type FunctionDefinition, signatureOf } from "../ir/module.ts";
import type { Body, Expression, Label, Site, Statement } from "../ir/nodes.ts";
import { ExpressionEmitter, type Target } from "./expressions.ts";
import { type Code, wasmType, wasmTypes } from "./instructions.ts";
import { type LocalNumbers, numberLocals } from "./lowering/locals.ts";
import type { Positions } from "./positions.ts";
import { dispatch } from "./switches.ts";

/** Binaryen copies a block's children to its small stack. */
const LONGEST_BLOCK = 2048;

function jumpName(statement: Statement | undefined): string | undefined {
  return statement?.kind === "break" || statement?.kind === "continue"
    ? `${statement.kind}${statement.label}`
    : undefined;
}

function soleJump(body: Body): string | undefined {
  return body.length === 1 ? jumpName(body[0]) : undefined;
}

class FunctionEmitter {
  readonly expressions: ExpressionEmitter;
  /** The statements that have a position. */
  readonly positioned: [Code, Site][] = [];
  /** The number of a spare local, which holds the value of a `switch`. */
  readonly #scratch: number;
  #switchCount = 0;

  constructor(
    private readonly target: Target,
    private readonly locals: LocalNumbers,
    parameterCount: number,
  ) {
    this.expressions = new ExpressionEmitter(target, locals.numberOf);
    this.#scratch = parameterCount + locals.types.length;
  }

  get usesScratch(): boolean {
    return this.#switchCount > 0;
  }

  body(body: Body): Code[] {
    return body.map((statement) => {
      const code = this.#statement(statement);
      if (statement.position) this.positioned.push([code, statement.position]);
      return code;
    });
  }

  block(name: string | null, codes: Code[]): Code {
    if (name === null && codes.length === 1) return codes[0];
    if (codes.length <= LONGEST_BLOCK) return this.target.module.block(name, codes);
    const half = codes.length >> 1;
    return this.target.module.block(name, [
      this.block(null, codes.slice(0, half)),
      this.block(null, codes.slice(half)),
    ]);
  }

  #statement(node: Statement): Code {
    const { module, instructions, symbols } = this.target;
    const emit = (expression: Expression): Code => this.expressions.emit(expression);
    switch (node.kind) {
      case "setLocal":
        return module.local.set(this.locals.numberOf(node.index), emit(node.value));
      case "setGlobal":
        if (!this.expressions.isInMemory(node.name))
          return module.global.set(symbols.global(node.name), emit(node.value));
        return instructions.store("i32", 0, this.expressions.addressOf(node.name), emit(node.value));
      case "store":
        return instructions.store(node.storage, ...this.expressions.place(node), emit(node.value));
      case "copy":
        return module.memory.copy(emit(node.target), emit(node.source), emit(node.size));
      case "fill":
        return module.memory.fill(emit(node.target), emit(node.byte), emit(node.size));
      case "evaluate":
        return node.value.type === "void" ? emit(node.value) : module.drop(emit(node.value));
      case "if":
        return this.#if(emit(node.condition), node.whenTrue, node.whenFalse);
      case "block":
        return this.block(`break${node.label}`, this.body(node.body));
      case "loop":
        return this.#loop(node.label, node.body);
      case "break":
      case "continue":
        return module.br(`${node.kind}${node.label}`);
      case "switch":
        return this.#switch(node);
      case "return":
        return module.return(node.value && emit(node.value));
      case "unreachable":
        return module.unreachable();
      case "goto":
      case "label":
      case "tailCall":
      case "fail":
      case "raise":
      case "try":
        throw new Error(`${node.kind} should have been lowered`);
    }
  }

  #if(condition: Code, whenTrue: Body, whenFalse: Body): Code {
    const { module } = this.target;
    if (whenTrue.length === 0 && whenFalse.length > 0) return this.#if(module.i32.eqz(condition), whenFalse, []);
    const jump = whenFalse.length === 0 ? soleJump(whenTrue) : undefined;
    if (jump !== undefined) return module.br(jump, condition);
    const first = this.block(null, this.body(whenTrue));
    return module.if(condition, first, whenFalse.length === 0 ? undefined : this.block(null, this.body(whenFalse)));
  }

  #loop(label: Label, body: Body): Code {
    const { module } = this.target;
    const again = `continue${label}`;
    return module.block(`break${label}`, [
      module.loop(again, this.block(null, [...this.body(body), module.br(again)])),
    ]);
  }

  #switch({ value, arms, otherwise }: Extract<Statement, { kind: "switch" }>): Code {
    const { module } = this.target;
    const end = `switch${this.#switchCount++}`;
    const bodies = [...arms.map(({ body }) => body), otherwise];
    const labels = bodies.map((body, index) => soleJump(body) ?? `${end}.${index}`);
    const cases = arms.flatMap(({ values }, index) => values.map((value) => ({ value, label: labels[index] })));
    const read = (): Code => module.local.get(this.#scratch, wasmType("i32"));
    let codes = [
      module.local.set(this.#scratch, this.expressions.emit(value)),
      dispatch(module, read, cases, labels[arms.length]),
    ];
    for (const [index, body] of bodies.entries()) {
      if (soleJump(body) === undefined) codes = [this.block(labels[index], codes), ...this.body(body), module.br(end)];
    }
    return this.block(end, codes);
  }
}

export function addFunction(target: Target, definition: FunctionDefinition, positions: Positions): void {
  const { module, symbols } = target;
  const { name, result, parameterCount, body } = definition;
  const locals = numberLocals(definition);
  const emitter = new FunctionEmitter(target, locals, parameterCount);
  const code = emitter.block(null, [...emitter.body(body), ...(result === "void" ? [] : [module.unreachable()])]);
  const types = [...locals.types, ...(emitter.usesScratch ? (["i32"] as const) : [])].map(wasmType);
  const parameters = wasmTypes(signatureOf(definition).parameters);
  const added = module.addFunction(symbols.function(name), parameters, wasmType(result), types, code);
  for (const [statement, site] of emitter.positioned) positions.mark(added, statement, site, false);
  for (const [call, site] of emitter.expressions.located) positions.mark(added, call, site, true);
}
