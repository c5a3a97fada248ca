/** What the functions of one program share while they are being lowered. */

import { globalVariable } from "../../../ir/build/definitions.ts";
import { global } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import type { Definition } from "../../../ir/module.ts";
import type { Body, Expression, ResultType, ValueType } from "../../../ir/nodes.ts";
import type { LanguageOptions } from "../../language.ts";
import { DebugRecorder } from "../../shared/debug-recorder.ts";
import { Literals } from "../../shared/text.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Routine } from "../check/tree.ts";
import { VariableViews } from "./debugging/variables.ts";

/** The definitions made so far. Helpers are defined when they are first asked for. */
export class Context {
  readonly debug?: DebugRecorder;
  /** Present with `debug`. */
  readonly views?: VariableViews;
  readonly literals = new Literals();
  readonly #definitions = new Map<string, Definition | undefined>();
  readonly #numbers = new Map<unknown, number>();

  constructor(
    readonly facts: Facts,
    readonly options: LanguageOptions,
  ) {
    this.debug = DebugRecorder.for(options, { ignoresCase: true });
    this.views = this.debug && new VariableViews(this.debug, facts);
  }

  /** The name of the definition that `key` stands for. */
  name(prefix: string, key: unknown): string {
    const number = this.#numbers.get(key) ?? this.#numbers.size;
    this.#numbers.set(key, number);
    return `${prefix}.${number}`;
  }

  routineName(routine: Routine): string {
    return this.name(routine.name ?? "main", routine);
  }

  /** `create` runs once for a name, and may ask for the same name again. */
  define(name: string, create: () => Definition): string {
    if (!this.#definitions.has(name)) {
      this.#definitions.set(name, undefined);
      this.#definitions.set(name, create());
    }
    return name;
  }

  helper(
    name: string,
    parameters: readonly ValueType[],
    result: ResultType,
    body: (builder: FunctionBuilder) => Body,
  ): string {
    return this.define(name, () => {
      const builder = new FunctionBuilder(name, parameters, result);
      return builder.finish(body(builder));
    });
  }

  global(name: string, type: ValueType): Expression {
    return global(
      this.define(name, () => globalVariable(name, type)),
      type,
    );
  }

  definitions(): Definition[] {
    return [...this.#definitions.values(), ...this.literals.definitions()].filter(
      (definition) => definition !== undefined,
    );
  }
}
