/** What every lowering keeps about the function that it is building. Each language's `Frame` extends it. */
import { i32, type Local } from "../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../ir/build/function.ts";
import { at, evaluate } from "../../ir/build/statements.ts";
import type { Variable } from "../../ir/debug.ts";
import { siteOf } from "../../ir/faults.ts";
import type { Body, Site } from "../../ir/nodes.ts";
import type { Span } from "../../source/span.ts";
import type { DebugRecorder } from "./debug-recorder.ts";

export class FunctionFrame<Context extends { readonly debug?: DebugRecorder }> {
  /** The variables that the code being lowered can see. A block puts it back when it ends, as `scoped` does. */
  scope: number | undefined;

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

  /** Whether a debugger will step through it. */
  get isStepped(): boolean {
    return this.context.debug?.isStepped === true;
  }

  site(span: Span): Site {
    const site = siteOf(span, this.title);
    return this.scope === undefined ? site : { ...site, scope: this.scope };
  }

  /** Shows a variable to the sites that follow. `describe` is called only if debug information is wanted. */
  declare(describe: (debug: DebugRecorder) => Variable): void {
    const { debug } = this.context;
    this.scope = debug?.scope({ variable: describe(debug), outer: this.scope, owner: this.builder.name });
  }

  /** What `work` declares is not seen after it. */
  scoped<Result>(work: () => Result): Result {
    const { scope } = this;
    const result = work();
    this.scope = scope;
    return result;
  }

  /** A place for a debugger to stop at, where there may be no code: a bare declaration, or a routine's end. */
  stop(span: Span): Body {
    return this.isStepped ? [at(this.site(span), evaluate(i32(0)))] : [];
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
