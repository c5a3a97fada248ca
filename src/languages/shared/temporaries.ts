import type { Local } from "../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../ir/build/function.ts";
import type { ValueType } from "../../ir/nodes.ts";
import { entry } from "./maps.ts";

/** Locals that are needed for a short while. They are used again, since engines limit the locals of a function. */
export class Temporaries {
  readonly #busy: Local[] = [];
  readonly #free = new Map<ValueType, Local[]>();
  #taken = 0;

  /** The first `freshCount` are all new, which is kinder to the optimiser. */
  constructor(
    private readonly builder: FunctionBuilder,
    private readonly freshCount = 0,
  ) {}

  get busyCount(): number {
    return this.#busy.length;
  }

  take(type: ValueType): Local {
    const reused = this.#taken++ >= this.freshCount ? this.#free.get(type)?.pop() : undefined;
    const local = reused ?? this.builder.local(type);
    this.#busy.push(local);
    return local;
  }

  /** Frees all but the first `kept`. They will be taken again in the same order. */
  release(kept = 0): void {
    for (const local of this.#busy.splice(kept).reverse()) entry(this.#free, local.type, () => []).push(local);
  }

  /** Those that are free now are never taken again. */
  retire(): void {
    this.#free.clear();
  }
}
