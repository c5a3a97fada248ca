/** The function that is being lowered. The other files of this folder are functions over it. */

import type { Local } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import { flatten } from "../../../ir/passes/flatten.ts";
import { stepAt } from "../../../ir/steps.ts";
import type { Span } from "../../../source/span.ts";
import { FunctionFrame } from "../../shared/frame.ts";
import type { Runnable } from "../analysis/usage.ts";
import type { Measure, Variable } from "../check/entities.ts";
import type { Case, Expression, Initializer, Label } from "../check/tree.ts";
import { describe } from "../check/types/describe.ts";
import { Substitution } from "../check/types/generics.ts";
import type { Type } from "../check/types.ts";
import { isLibraryFile } from "../preprocessor/files.ts";
import type { Context } from "./context.ts";
import { DynamicStack } from "./dynamic-stack.ts";
import type { Instance } from "./instances.ts";
import type { Location } from "./locations.ts";

/** Where statements go as they are made. */
export type Output = ir.Statement[];

export interface FrameOptions {
  readonly name: string;
  readonly signature: ir.Signature;
  /** The name that messages give to the code. */
  readonly title?: string;
  /** The name that a debugger gives it, if messages give none. */
  readonly stepTitle?: string;
  /** Where the user declared it. */
  readonly span?: Span;
  /** What the code belongs to, for facts about it. */
  readonly runnable?: Runnable;
  /** The class of `self`, which is the first parameter. */
  readonly instance?: Instance;
  readonly isQuiet?: boolean;
  readonly reportsCodes?: boolean;
}

/** The places in a function to which `longjmp` may come back. */
export interface Landings {
  /** Tells this call of the function from all others. */
  readonly identity: Local;
  readonly value: Local;
  /** Each with the variables that are held there. */
  readonly points: { readonly label: ir.Label; readonly held: readonly Held[] }[];
}

/** A variable that has work to do when its scope ends. */
export interface Held {
  readonly variable: Variable;
  readonly cleanup?: Expression;
  /** Where the stack stands after an array of variable length. */
  readonly level?: ir.Expression;
  /** Its number in a checked run. */
  readonly lifetime?: number;
}

/** Where a `break` or a `continue` goes, and how many variables and expressions are open there. */
export interface Exit {
  readonly jump: () => ir.Statement;
  readonly heldCount: number;
  readonly expressionDepth: number;
}

export class Frame extends FunctionFrame<Context> {
  readonly instance?: Instance;
  /** Whether the code is the library's, in C or in Ita. It has no sites, so that its errors point at the user's call. */
  readonly isStandard: boolean;
  /** Whether the code is annotated for a checked run. */
  readonly isChecked: boolean;
  readonly substitution: Substitution;
  readonly variables = new Map<Variable, Location>();
  /** Expressions that have been evaluated ahead of their turn. */
  readonly evaluated = new Map<Expression, ir.Expression>();
  readonly breaks: Exit[] = [];
  readonly continues: Exit[] = [];
  /** The outermost first. */
  held: readonly Held[] = [];
  readonly stack: DynamicStack;
  /** How many expressions are around the statement being lowered. */
  expressionDepth = 0;
  /** Whether a jump crosses the edge of an expression, which the IR allows only once it is flat. */
  jumpsInExpressions = false;
  /** Statements that run once, before all others. */
  readonly prologue: Output = [];
  runnable?: Runnable;
  /** Set inside an assertion and in all that it calls, where contracts are not checked. */
  isQuiet: boolean;
  /** Whether a `rescue` block will ask for the code of an exception that is raised here. */
  reportsCodes: boolean;
  /** Whether a declaration may be skipped, by a jump or by an exception. */
  maySkipDeclarations = false;
  /** The target's old value, inside an `op=`. */
  current?: ir.Expression;
  /** The list that the statement being lowered will join. */
  statementOutput: Output = [];
  labels = new Map<Label | Case, ir.Label>();
  /** The `switch` that computed `goto`s share: one for each table of labels, and one for the labels' own addresses. */
  dispatches = new Map<Initializer | undefined, { readonly label: ir.Label; readonly selector: Local }>();
  /** What the automatic variables that have been declared so far were initialised with. */
  readonly initializers = new Map<Variable, Initializer | undefined>();
  landings?: Landings;
  /** For a checked run: the numbers of the locations that pointers may reach, and the routine's uses of `sizeof`. */
  readonly lifetimes = new Map<object, number>();
  measures: readonly Measure[] = [];
  /** The lifetimes that were open at the `goto`s to each label. */
  readonly carriedLifetimes = new Map<ir.Label, Set<number>>();
  /** Whether its result is the program's exit status. */
  isMain = false;
  /** Where `return` puts the result, and the block that it leaves when there are checks still to make. */
  result?: Location;
  exit?: ir.Label;
  resultType: Type = { kind: "void" };
  /** What `exception` reads and `retry` does, inside a `rescue` block. */
  rescue?: { readonly code: ir.Expression; readonly retry: ir.Body };
  /** The scope that has `self` alone. */
  readonly memberScope: number | undefined;
  /** The place of the last step that was lowered. */
  lastStop?: Span;
  /** The use of a macro whose `do { ... } while (0)` is being lowered. */
  macroUse?: Span;
  readonly #stepTitle?: string;

  constructor(context: Context, options: FrameOptions) {
    const { name, signature, span, title } = options;
    const isStandard = context.target === "standardLibrary" || options.instance?.definition.unit.isStandard === true;
    const site = span && !isStandard ? siteOf(span, title) : undefined;
    super(context, new FunctionBuilder(name, signature.parameters, signature.result, site), title);
    this.instance = options.instance;
    this.isStandard = isStandard;
    this.isChecked = context.isChecked && !isStandard;
    this.stack = new DynamicStack(this.builder);
    this.runnable = options.runnable;
    this.substitution = options.instance?.substitution ?? new Substitution();
    this.isQuiet = options.isQuiet ?? false;
    this.reportsCodes = options.reportsCodes ?? false;
    this.#stepTitle = options.stepTitle ?? title;
    if (this.instance !== undefined) {
      const { type } = this.instance;
      context.views?.showValue(this, { name: "self", type: describe(type), isReceiver: true }, this.self, type);
    }
    this.memberScope = this.scope;
  }

  /** The step itself. Stepped code has no positions, since `flatten` would spread one over all that follows it. */
  override stop(span: Span): ir.Body {
    if (!this.isStepped || isLibraryFile(span.file)) return [];
    this.lastStop = span;
    return [stepAt({ ...this.site(span), routine: this.#stepTitle })];
  }

  /** Shows a variable to the sites that follow. */
  show(variable: Variable, name?: string): void {
    this.context.views?.show(this, variable, name);
  }

  /** The type of a node or a variable, with the arguments of the generic class put in. */
  typeOf({ type }: { readonly type: Type }): Type {
    return this.substitution.of(type);
  }

  userSite(span: Span): ir.Site | undefined {
    return this.isStandard ? undefined : this.site(span);
  }

  hold(value: ir.Expression, output: Output): ir.Expression {
    return this.builder.hold(value, output);
  }

  labelOf(marker: Label | Case): ir.Label {
    const label = this.labels.get(marker) ?? this.builder.label();
    this.labels.set(marker, label);
    return label;
  }

  exitTo(jump: () => ir.Statement): Exit {
    return { jump, heldCount: this.held.length, expressionDepth: this.expressionDepth };
  }

  /** The whole function: the prologue, then `body`. */
  finish(body: ir.Body, inline?: FunctionDefinition["inline"]): FunctionDefinition {
    const whole = this.builder.finish([...this.prologue, ...body], inline);
    return this.stack.restoring(this.jumpsInExpressions ? flatten(whole) : whole);
  }
}
