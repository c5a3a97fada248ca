import type { Local } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { setLocal } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { Expression, ResultType, Statement } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import { FunctionFrame } from "../../shared/frame.ts";
import { entry } from "../../shared/maps.ts";
import type { FixedWords } from "../../shared/output.ts";
import type { Literals } from "../../shared/text.ts";
import type { Results } from "../check/results.ts";
import type { Program, Variable } from "../check/tree.ts";
import { typeName } from "../check/types.ts";
import type { MethodValues } from "./method-values.ts";
import { type Objects, valueTypeOf } from "./objects.ts";
import { viewOf } from "./views.ts";

/** What all the functions of one module share. */
export interface Context {
  readonly program: Program;
  readonly objects: Objects;
  readonly methodValues: MethodValues;
  readonly results: Results;
  readonly literals: Literals;
  readonly words: FixedWords;
  /** Whether statements get their positions, as a debug build's do even with no `debug`. */
  readonly hasPositions: boolean;
  readonly debug?: DebugRecorder;
}

export interface Heading {
  readonly name: string;
  /** How run-time errors name the function. */
  readonly title: string;
  readonly span: Span;
  /** Those after `this`. The program's own statements have neither. */
  readonly parameters?: readonly Variable[];
  readonly result: ResultType;
}

/** The function that is being built. */
export class Frame extends FunctionFrame<Context> {
  readonly #locals = new Map<Variable, Local>();

  constructor(context: Context, { name, title, span, parameters, result }: Heading) {
    const types = parameters?.map(({ type }) => valueTypeOf(type));
    super(
      context,
      new FunctionBuilder(name, types === undefined ? [] : ["ref", ...types], result, siteOf(span)),
      title,
    );
    if (parameters === undefined) return;
    this.declare(() => ({ name: "this", view: { kind: "reference", value: this.self }, isReceiver: true }));
    for (const [index, parameter] of parameters.entries()) {
      this.#locals.set(parameter, this.builder.parameters[index + 1]);
      this.#show(parameter);
    }
  }

  /** The first assignment of a variable is its declaration. */
  assign(variable: Variable, value: Expression): Statement {
    const isNew = !this.#locals.has(variable);
    const assignment = setLocal(this.variable(variable), value);
    if (isNew) this.#show(variable);
    return assignment;
  }

  #show(variable: Variable): void {
    const { name, type } = variable;
    this.declare(() => ({ name, type: typeName(type), view: viewOf(type, this.variable(variable)) }));
  }

  variable(variable: Variable): Local {
    return entry(this.#locals, variable, () => this.builder.local(valueTypeOf(variable.type)));
  }

  /** Evaluates `value` now, for later in the statement. No expression assigns a variable, so one is its own copy. */
  hold(value: Expression, out: Statement[]): Expression {
    return value.kind === "local" ? value : this.builder.hold(value, out);
  }
}
