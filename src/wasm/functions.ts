/** A lowered IR function as a Binaryen function. */
import { endsInJump } from "../ir/build/function.ts";
import { continueAt } from "../ir/build/statements.ts";
import { isJump, targetOf } from "../ir/flat.ts";
import { signatureOf } from "../ir/module.ts";
import type { Block, Body, Expression, Jump, Loop, ResultType, Statement, StatementOf } from "../ir/nodes.ts";
import { ExpressionEmitter, type Target } from "./expressions.ts";
import { type Code, wasmType, wasmTypes } from "./instructions.ts";
import type { LoweredFunction } from "./lowering/lower.ts";
import { asCondition, negated, withoutNeedlessCut } from "./lowering/peepholes.ts";
import type { Positions } from "./positions.ts";
import { dispatch, readsValueOnce } from "./switches.ts";

/** A place that a branch can name. It gets a block only if one does. */
interface Destination {
  readonly name: string;
  isUsed: boolean;
}

/** Where control goes from the end of a body, if that is a place that a jump could go to as well. */
type Ending = Destination | "return" | undefined;

/** An `if` with one arm, which runs when `condition` holds. */
function asGuard(node: Statement | undefined): { condition: Expression; arm: Body } | undefined {
  if (node?.kind !== "if" || (node.whenTrue.length > 0 && node.whenFalse.length > 0)) return undefined;
  return node.whenFalse.length === 0
    ? { condition: node.condition, arm: node.whenTrue }
    : { condition: negated(node.condition), arm: node.whenFalse };
}

class FunctionEmitter {
  readonly expressions: ExpressionEmitter;
  /** Whether a `switch` has needed the spare local, which follows all others. */
  usesSpare = false;
  readonly #spare: number;
  readonly #destinations = new Map<number, Destination>();
  #nameCount = 0;

  constructor(
    private readonly target: Target,
    { definition, locals }: LoweredFunction,
  ) {
    this.expressions = new ExpressionEmitter(target, locals.numbers);
    this.#spare = definition.parameterCount + locals.types.length;
  }

  /** Adds the body's code to `codes`. */
  body(body: Body, ending: Ending, codes: Code[] = []): Code[] {
    for (let index = 0; index < body.length; index++) {
      const statement = body[index];
      const next = body.at(index + 1);
      const start = codes.length;
      const guard = index === body.length - 2 && isJump(next) ? asGuard(statement) : undefined;
      if (guard && isJump(next) && endsInJump(guard.arm) && this.#destinationOf(next) !== ending) {
        // The jump is taken on the opposite condition, so the arm needs no `if`, and may run off the end.
        codes.push(this.#branch(this.#destinationOf(next), negated(guard.condition)));
        this.body(guard.arm, ending, codes);
        index++;
      } else this.#statement(statement, next === undefined ? ending : undefined, codes);
      if (statement.position && start < codes.length)
        this.expressions.positioned.push([codes[start], statement.position]);
    }
    return codes;
  }

  block(name: string | null, codes: Code[], type: ResultType = "void"): Code {
    return name === null && codes.length === 1 ? codes[0] : this.target.instructions.block(name, codes, type);
  }

  #statement(node: Statement, ending: Ending, codes: Code[]): void {
    if (node.kind === "block" || node.kind === "loop") this.#labelled(node, ending, codes);
    else if (node.kind === "switch") this.#switch(node, ending, codes);
    else if (node.kind === "if") codes.push(this.#if(node, ending));
    else if (!isJump(node)) {
      if (node.kind !== "return" || ending !== "return") codes.push(this.#action(node));
    } else if (this.#destinationOf(node) !== ending) codes.push(this.#branch(this.#destinationOf(node)));
  }

  #action(node: Exclude<Statement, Block | Loop | Jump | StatementOf<"if" | "switch">>): Code {
    const { module, instructions, symbols } = this.target;
    const { expressions } = this;
    switch (node.kind) {
      case "setLocal":
        return expressions.assign(node.index, node.value);
      case "setGlobal":
        if (!expressions.isInMemory(node.name))
          return module.global.set(symbols.global(node.name), expressions.emit(node.value));
        return instructions.store("i32", 0, expressions.addressOf(node.name), expressions.emit(node.value));
      case "store":
        return instructions.store(
          node.storage,
          ...expressions.place(node),
          expressions.emit(withoutNeedlessCut(node.storage, node.value)),
        );
      case "copy":
        return module.memory.copy(
          expressions.emit(node.target),
          expressions.emit(node.source),
          expressions.emit(node.size),
        );
      case "fill":
        return module.memory.fill(
          expressions.emit(node.target),
          expressions.emit(node.byte),
          expressions.emit(node.size),
        );
      case "evaluate":
        return node.value.type === "void" ? expressions.emit(node.value) : module.drop(expressions.emit(node.value));
      case "return":
        return module.return(node.value && expressions.emit(node.value));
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

  #newDestination(): Destination {
    return { name: `${this.#nameCount++}`, isUsed: false };
  }

  #destinationOf(jump: Jump): Destination {
    return this.#destinations.get(targetOf(jump)) as Destination;
  }

  #nameOf(destination: Destination): string {
    destination.isUsed = true;
    return destination.name;
  }

  #branch(destination: Destination, condition?: Expression): Code {
    return this.target.module.br(this.#nameOf(destination), condition && this.expressions.emit(asCondition(condition)));
  }

  /** Where a body goes at once, if it is just a jump. */
  #soleDestination(body: Body): Destination | undefined {
    return body.length === 1 && isJump(body[0]) ? this.#destinationOf(body[0]) : undefined;
  }

  #if(node: StatementOf<"if">, ending: Ending): Code {
    const { module } = this.target;
    const guard = asGuard(node);
    const destination = guard && this.#soleDestination(guard.arm);
    if (destination) return this.#branch(destination, guard.condition);
    const condition = this.expressions.emit(asCondition(guard?.condition ?? node.condition));
    const first = this.block(null, this.body(guard?.arm ?? node.whenTrue, ending));
    return module.if(condition, first, guard ? undefined : this.block(null, this.body(node.whenFalse, ending)));
  }

  /** Runs `emit` with the place that follows its code. That is `ending` if it can be, so as to save a block. */
  #withExit(ending: Ending, codes: Code[], emit: (exit: Destination) => void): void {
    const [start, exit] = [codes.length, typeof ending === "object" ? ending : this.#newDestination()];
    emit(exit);
    if (exit !== ending && exit.isUsed) codes.push(this.block(exit.name, codes.splice(start)));
  }

  #labelled(node: Block | Loop, ending: Ending, codes: Code[]): void {
    this.#withExit(ending, codes, (exit) => {
      this.#destinations.set(targetOf({ kind: "break", label: node.label }), exit);
      if (node.kind === "block") return void this.body(node.body, exit, codes);
      const [again, top] = [continueAt(node.label), this.#newDestination()];
      this.#destinations.set(targetOf(again), top);
      const body = this.body(endsInJump(node.body) ? node.body : [...node.body, again], exit);
      codes.push(this.target.module.loop(top.name, this.block(null, body)));
    });
  }

  #switch({ value, arms, otherwise }: StatementOf<"switch">, ending: Ending, codes: Code[]): void {
    this.#withExit(ending, codes, (exit) => {
      const start = codes.length;
      const bodies = [...arms.map(({ body }) => body), otherwise];
      const direct = bodies.map((body) => (body.length === 0 ? exit : this.#soleDestination(body)));
      const names = direct.map((destination) => this.#nameOf(destination ?? this.#newDestination()));
      const cases = arms.flatMap(({ values }, index) => values.map((value) => ({ value, label: names[index] })));
      const read =
        value.kind === "local" || readsValueOnce(cases) ? () => this.expressions.emit(value) : this.#hold(value, codes);
      codes.push(dispatch(this.target.module, read, cases, names[arms.length]));
      const last = direct.lastIndexOf(undefined);
      for (const [index, body] of bodies.entries()) {
        if (direct[index]) continue;
        codes.push(this.block(names[index], codes.splice(start)));
        const runsOff = !endsInJump(body);
        this.body(body, runsOff || index === last ? exit : undefined, codes);
        if (runsOff && index !== last) codes.push(this.#branch(exit));
      }
    });
  }

  /** Puts a value in the spare local, and gives a way to read it. */
  #hold(value: Expression, codes: Code[]): () => Code {
    const { local } = this.target.module;
    this.usesSpare = true;
    codes.push(local.set(this.#spare, this.expressions.emit(value)));
    return () => local.get(this.#spare, wasmType("i32"));
  }
}

/** The last `return` gives its value by running off the end. */
function functionBody(
  emitter: FunctionEmitter,
  { module }: Target,
  { body, result }: LoweredFunction["definition"],
): Code {
  if (result === "void") return emitter.block(null, emitter.body(body, "return"));
  const last = body.at(-1);
  const value = last?.kind === "return" ? last.value : undefined;
  const codes = emitter.body(value ? body.slice(0, -1) : body, undefined);
  if (value) codes.push(emitter.expressions.emit(value));
  else if (last?.kind !== "unreachable") codes.push(module.unreachable());
  if (value && last?.position) emitter.expressions.positioned.push([codes[codes.length - 1], last.position]);
  return emitter.block(null, codes, result);
}

export function addFunction(target: Target, lowered: LoweredFunction, positions: Positions): void {
  const { module, symbols } = target;
  const { definition, locals } = lowered;
  const emitter = new FunctionEmitter(target, lowered);
  const code = functionBody(emitter, target, definition);
  const types = [...locals.types, ...(emitter.usesSpare ? (["i32"] as const) : [])].map(wasmType);
  const parameters = wasmTypes(signatureOf(definition).parameters);
  const added = module.addFunction(
    symbols.function(definition.name),
    parameters,
    wasmType(definition.result),
    types,
    code,
  );
  for (const [statement, site] of emitter.expressions.positioned) positions.mark(added, statement, site, false);
  for (const [call, site] of emitter.expressions.located) positions.mark(added, call, site, true);
}
