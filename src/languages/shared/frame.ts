/** What every lowering keeps about the function that it is building. Each language's `Frame` extends it. */
import type { Local } from "../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../ir/build/function.ts";
import { siteOf } from "../../ir/faults.ts";
import type { Site } from "../../ir/nodes.ts";
import type { Span } from "../../source/span.ts";

export class FunctionFrame<Context> {
  constructor(
    /** What all the functions of the module share. */
    readonly context: Context,
    readonly builder: FunctionBuilder,
    /** How run-time errors name the function. */
    readonly title?: string,
  ) {}

  /** The receiver of a method. */
  get self(): Local {
    return this.builder.parameters[0];
  }

  site(span: Span): Site {
    return siteOf(span, this.title);
  }

  /** Does `work` with other values in some fields, as for the body of a loop, and then puts the old ones back. */
  within<Field extends keyof this, Result>(changes: Pick<this, Field>, work: () => Result): Result {
    const before = Object.keys(changes).map((field) => [field, this[field as Field]]);
    Object.assign(this, changes);
    const result = work();
    Object.assign(this, Object.fromEntries(before));
    return result;
  }
}
