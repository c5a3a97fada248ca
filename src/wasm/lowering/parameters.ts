/**
 * Passes the arguments of a function that has more parameters than engines allow through globals. The caller sets them
 * just before the call and the callee reads them at once, so nothing can overwrite them, or collect, in between.
 *
 * The first argument stays, since a virtual call finds its method there. After it come zeros whose types spell a number
 * for the whole signature, so that an indirect call of a function with another signature is still `BAD_CALL`.
 */
import { globalVariable } from "../../ir/build/definitions.ts";
import { global, local, typeOf, zero } from "../../ir/build/expressions.ts";
import { setGlobal, setLocal } from "../../ir/build/statements.ts";
import { callOf } from "../../ir/flat.ts";
import { type FunctionDefinition, type GlobalDefinition, type Program, signatureOf } from "../../ir/module.ts";
import type { Body, Call, Expression, Local, Statement, ValueType } from "../../ir/nodes.ts";
import { mapBodies, mapChildren, rewriteAll } from "../../ir/rewrite.ts";
import { walkStatements } from "../../ir/walk.ts";

type Types = readonly ValueType[];

/** One for each bit of a signature's number. */
const MARK_COUNT = 24;

/** An argument in transit is no root. */
function plain(type: ValueType): ValueType {
  return type === "ref" ? "i32" : type;
}

function keyOf(types: Types): string {
  return types.map(plain).join();
}

/** The parameters of every function and of every call, if there are as many as `isWanted` asks. */
function parameterLists({ functions, imports }: Program, isWanted: (count: number) => boolean): Types[] {
  const lists = [...imports.values()]
    .map(({ signature }) => signature.parameters)
    .filter(({ length }) => isWanted(length));
  for (const definition of functions.values()) {
    if (isWanted(definition.parameterCount)) lists.push(signatureOf(definition).parameters);
    walkStatements(definition.body, (statement) => {
      const operands = callOf(statement)?.arguments;
      if (operands !== undefined && isWanted(operands.length)) lists.push(operands.map(typeOf));
    });
  }
  return lists;
}

class WideSignatures {
  readonly globals = new Map<string, GlobalDefinition>();
  readonly #marks = new Map<string, Types>();
  /** The marks that an ordinary signature of the program happens to spell. */
  readonly #taken: ReadonlySet<string>;
  #next = 0;

  constructor(
    program: Program,
    private readonly most: number,
  ) {
    const alike = parameterLists(program, (count) => count === 1 + MARK_COUNT);
    this.#taken = new Set(alike.map((types) => keyOf(types.slice(1))));
  }

  lowerFunction(definition: FunctionDefinition): FunctionDefinition {
    const calling = { ...definition, body: this.#lowerCalls(definition.body) };
    return definition.parameterCount > this.most ? this.#receive(calling) : calling;
  }

  #marksOf(types: Types): Types {
    const key = keyOf(types);
    let marks = this.#marks.get(key);
    while (marks === undefined || this.#taken.has(keyOf(marks))) {
      const number = this.#next++;
      marks = Array.from({ length: MARK_COUNT }, (_, bit) => ((number >> bit) & 1 ? "i64" : "i32"));
    }
    this.#marks.set(key, marks);
    return marks;
  }

  #globalFor(position: number, type: ValueType): string {
    const name = `.argument.${position}.${plain(type)}`;
    if (!this.globals.has(name)) this.globals.set(name, globalVariable(name, plain(type)));
    return name;
  }

  #receive(definition: FunctionDefinition): FunctionDefinition {
    const { parameters } = signatureOf(definition);
    const moved = (index: number): number => (index === 0 ? 0 : index + MARK_COUNT);
    const reads = parameters.flatMap((type, index) =>
      index === 0 ? [] : setLocal(local(moved(index), type), global(this.#globalFor(index, type), plain(type))),
    );
    const move = ({ index, type }: Local): Local => local(moved(index), type);
    const moveWrites = (node: Statement): Statement => {
      if (node.kind === "setLocal") return { ...node, index: moved(node.index) };
      if (node.kind === "block") return { ...node, results: node.results.map(move) };
      if (node.kind !== "loop") return node;
      return { ...node, parameters: node.parameters.map(move), results: node.results.map(move) };
    };
    const body = rewriteAll(definition.body, (node) => (node.kind === "local" ? move(node) : node), moveWrites);
    const locals = [parameters[0], ...this.#marksOf(parameters), ...definition.locals.slice(1)];
    return { ...definition, parameterCount: 1 + MARK_COUNT, locals, body: [...reads, ...body] };
  }

  #lowerCalls(body: Body): Body {
    return body.flatMap((statement) => {
      const inner = mapBodies(statement, (nested) => this.#lowerCalls(nested));
      // The body of a `try` must stay one statement.
      if (inner.kind === "try") return [...inner.body.slice(0, -1), { ...inner, body: inner.body.slice(-1) }];
      const call = callOf(inner);
      return call !== undefined && call.arguments.length > this.most ? this.#send(inner, call) : inner;
    });
  }

  #send(statement: Statement, call: Call): Body {
    const writes = call.arguments.flatMap((operand, index) =>
      index === 0 ? [] : setGlobal(this.#globalFor(index, typeOf(operand)), operand),
    );
    const marks = this.#marksOf(call.arguments.map(typeOf)).map((type) => zero(type));
    const narrow: Expression = { ...call, arguments: [call.arguments[0], ...marks] };
    return [...writes, mapChildren(statement, () => narrow)];
  }
}

/** The program must be flat, and no import or export may have more than `most` parameters. */
export function lowerParameters(program: Program, most: number): Program {
  if (parameterLists(program, (count) => count > most).length === 0) return program;
  const wide = new WideSignatures(program, most);
  const functions = new Map([...program.functions].map(([name, definition]) => [name, wide.lowerFunction(definition)]));
  return { ...program, functions, globals: new Map([...program.globals, ...wide.globals]) };
}
