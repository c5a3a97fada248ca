/** Lowers a routine, in as many versions as its callers need. */

import { both, call, type Local, not, notEqual } from "../../../ir/build/expressions.ts";
import { endsInJump } from "../../../ir/build/function.ts";
import { block, returnWith, setLocal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type { Definition, FunctionDefinition } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import { fullNameOf, type Routine, type RoutineBody, rescueOf, type Variable } from "../check/entities.ts";
import { hasStatement } from "../check/tree/walk.ts";
import type { Statement } from "../check/tree.ts";
import { hasVariableSize, isAggregate, type Type } from "../check/types.ts";
import { beginLifetime } from "./checked/lifetimes.ts";
import { announceCall } from "./checked/uses.ts";
import type { Context } from "./context.ts";
import { ContractChecks } from "./contracts.ts";
import { type Attempts, lowerRescued, onFirstAttempt } from "./exceptions.ts";
import { lowerEffect } from "./expressions.ts";
import { Frame, type Output } from "./frame.ts";
import { importName } from "./host.ts";
import type { Instance } from "./instances.ts";
import { checksInvariants, watched } from "./invariants.ts";
import { catchingJumps } from "./jumps.ts";
import { clear, memoryAt, read, write } from "./locations.ts";
import { convertValue, signatureOf } from "./representation.ts";
import { shared } from "./sets.ts";
import { lowerBlock, lowerReturn, lowerStatement } from "./statements.ts";
import { allocate, locationOf } from "./variables.ts";

/**
 * What a version of a routine checks. `local` has its own contracts, and `quiet`, which assertions call, has none.
 * The others add the invariant: `entering` before the body, `leaving` after it, and `remote` both.
 * `trusted` is `remote` for a caller that knows the invariant to hold.
 */
export type Mode = "quiet" | "local" | "entering" | "leaving" | "remote" | "trusted";

/** The name of a version of a routine. `instance` is its class, if it is a member. */
export function routineName(context: Context, routine: Routine, wanted: Mode, instance?: Instance): string {
  const name = versionName(context, routine, simplestMode(context, routine, wanted), instance);
  context.debug?.title(name, fullNameOf(routine));
  return name;
}

function versionName(context: Context, routine: Routine, mode: Mode, instance?: Instance): string {
  if (routine.body === undefined && (mode === "quiet" || routine.contract === undefined))
    return outsideName(context, routine);
  const hint = `${instance === undefined ? "" : `${instance.title}.`}${routine.name}${mode === "local" ? "" : `.${mode}`}`;
  const isExternal = routine.body !== undefined && context.isExternal(routine);
  return context.demand(
    [routine, mode, instance],
    () => (isExternal ? routine.name : context.uniqueName(hint)),
    (name): Definition => new RoutineLowering(context, name, routine, mode, instance).lower(),
  );
}

function outsideName(context: Context, routine: Routine): string {
  return routine.isImported ? importName(context, routine) : routine.name;
}

/** Versions that would come out the same are made once. */
function simplestMode(context: Context, routine: Routine, mode: Mode): Mode {
  if (mode === "quiet")
    return context.options.contracts !== "none" && context.usage.has(routine, "checksContracts") ? mode : "local";
  return routine.member !== undefined && checksInvariants(context, routine.member.owner) ? mode : "local";
}

class RoutineLowering {
  readonly #frame: Frame;
  readonly #checks: ContractChecks;
  readonly #rescue?: readonly Statement[];

  constructor(
    context: Context,
    name: string,
    private readonly routine: Routine,
    private readonly mode: Mode,
    instance?: Instance,
  ) {
    const type = instance?.substitution.ofFunction(routine.type) ?? routine.type;
    this.#rescue = rescueOf(routine);
    this.#frame = new Frame(context, {
      name,
      signature: signatureOf(type, instance !== undefined),
      title: fullNameOf(routine),
      span: routine.span,
      runnable: routine,
      instance,
      isQuiet: mode === "quiet",
      reportsCodes: this.#rescue !== undefined,
    });
    this.#frame.resultType = type.result;
    this.#frame.measures = routine.body?.measures ?? [];
    this.#frame.isMain = routine === context.main && !context.options.library;
    this.#checks = new ContractChecks(this.#frame, routine, mode);
  }

  lower(): FunctionDefinition {
    const frame = this.#frame;
    const { body, isInline } = this.routine;
    frame.maySkipDeclarations =
      this.#rescue !== undefined || hasStatement(body?.statements ?? [], "goto", "computedGoto", "switch");
    this.#bindParameters();
    for (const parameter of body?.parameters ?? []) frame.show(parameter);
    const lists = [...this.#checks.contracts, ...(body === undefined ? [] : [body])];
    for (const lengths of new Set(lists.map((list) => list.lengths))) lowerBlock(frame, lengths, frame.prologue);
    const rescue = this.#rescue;
    const lowered =
      rescue === undefined ? this.#attempt() : lowerRescued(frame, rescue, (attempts) => this.#attempt(attempts));
    const inline = frame.context.target === "standardLibrary" ? "always" : "suggested";
    const end = endsInJump(lowered) ? [] : [UNREACHABLE];
    return frame.finish([...lowered, ...end], isInline ? inline : undefined);
  }

  #bindParameters(): void {
    const frame = this.#frame;
    const { type, body } = this.routine;
    const incoming = frame.builder.parameters.slice(frame.instance === undefined ? 0 : 1);
    const hidden = isAggregate(frame.resultType) ? incoming.shift() : undefined;
    frame.result = hidden && memoryAt(hidden);
    const { contracts } = this.#checks;
    if (this.#checks.checksOnExit && frame.resultType.kind !== "void") {
      const aliases = contracts.map(({ result }) => result);
      frame.result =
        aliases.length > 0 ? allocate(frame, aliases, frame.result) : (frame.result ?? this.#resultLocal());
    }
    for (const [index, passed] of type.parameters.entries()) {
      const aliases = [...(body === undefined ? [] : [body]), ...contracts].map(({ parameters }) => parameters[index]);
      if (aliases.length > 0 && aliases[0] !== undefined)
        this.#bindParameter(aliases, incoming[index], frame.substitution.of(passed));
    }
  }

  #resultLocal(): Local {
    const { builder } = this.#frame;
    return builder.local(builder.result === "void" ? "i32" : builder.result);
  }

  /** An old-style definition takes `char` as `int` and `float` as `double`. A set that may change is not the caller's. */
  #bindParameter(aliases: readonly Variable[], incoming: Local, passed: Type): void {
    const frame = this.#frame;
    const { escaping, updatedSets } = frame.context.usage;
    const type = frame.typeOf(aliases[0]);
    if (isAggregate(type)) {
      beginLifetime(frame, aliases[0], allocate(frame, aliases, memoryAt(incoming)), frame.prologue);
      return;
    }
    const mayChange = type.kind === "set" && aliases.some((alias) => escaping.has(alias) || updatedSets.has(alias));
    const value = mayChange ? shared(frame, incoming) : convertValue(incoming, passed, type);
    const location = allocate(frame, aliases, value === incoming ? incoming : undefined);
    if (location !== incoming) write(frame, location, type, value, frame.prologue);
    beginLifetime(frame, aliases[0], location, frame.prologue);
  }

  /** One run of the routine, from its precondition to its `return`. */
  #attempt(attempts?: Attempts): ir.Body {
    const { routine, mode } = this;
    const entry: Output = [];
    this.#checks.enter(entry, attempts);
    const rest = this.#bodyAndExit(attempts);
    // A failed precondition leaves the object as it was, unless a `rescue` block then changes it.
    if (this.#rescue === undefined) return [...entry, ...watched(this.#frame, routine, mode, rest)];
    return watched(this.#frame, routine, mode, [...entry, ...rest]);
  }

  #bodyAndExit(attempts?: Attempts): ir.Body {
    const frame = this.#frame;
    if (this.#checks.checksOnExit) frame.exit = frame.builder.label();
    const statements: Output = [];
    if (this.routine.body === undefined) this.#forward(statements);
    else this.#lowerBody(this.routine.body, statements, attempts);
    if (!endsInJump(statements)) {
      if (this.routine.body !== undefined) statements.push(...frame.stop(this.routine.body.end));
      lowerReturn(frame, undefined, statements);
    }
    frame.held = [];
    // A class's `rescue` block sees none of the method's variables.
    if (this.routine.body?.rescue === undefined) frame.scope = frame.memberScope;
    const body = catchingJumps(frame, statements);
    if (frame.exit === undefined) return body;
    const output = [block(frame.exit, body)];
    this.#checks.leave(output);
    const result = frame.builder.result === "void" ? undefined : frame.result;
    return [...output, returnWith(result && read(frame, result, frame.resultType))];
  }

  /** A contract on a function of the host or of the library is checked around a call of it. */
  #forward(output: Output): void {
    const { builder, context, result, resultType, exit } = this.#frame;
    const { name, span } = this.routine;
    const operands = announceCall(this.#frame, name, span, builder.parameters, output);
    const called = call(outsideName(context, this.routine), operands, builder.result);
    if (called.type === "void") output.push({ kind: "evaluate", value: called });
    else if (result !== undefined && exit !== undefined) write(this.#frame, result, resultType, called, output);
    else output.push(returnWith(called));
  }

  #lowerBody({ superCall, statements }: RoutineBody, output: Output, attempts?: Attempts): void {
    const frame = this.#frame;
    if (superCall !== undefined) {
      const called: Output = [...frame.stop(superCall.span)];
      lowerEffect(frame, superCall, called);
      output.push(...(attempts === undefined ? called : this.#unlessCompleted(called, attempts)));
    }
    for (const statement of statements) {
      if (statement.kind === "declare" && this.#rescue !== undefined) this.#lowerOutermost(statement, output, attempts);
      else lowerStatement(frame, statement, output);
    }
  }

  /** A `rescue` block sees the variables of the outermost block, and a `retry` keeps them. */
  #lowerOutermost(statement: Statement & { kind: "declare" }, output: Output, attempts?: Attempts): void {
    const frame = this.#frame;
    const location = locationOf(frame, statement.variable);
    const type = frame.typeOf(statement.variable);
    if (location.kind === "memory" && !hasVariableSize(type)) clear(frame, location, type, frame.prologue);
    const declared: Output = attempts === undefined ? output : [];
    lowerStatement(frame, statement, declared, "kept");
    if (attempts === undefined || declared.length === 0) return;
    if (statement.initializer !== undefined || hasVariableSize(type))
      output.push(...this.#unlessCompleted(declared, attempts));
    else output.push(...onFirstAttempt(attempts, declared));
  }

  /** Skips what an earlier attempt completed. A `goto` that comes back in the same attempt runs it again. */
  #unlessCompleted(body: ir.Body, { number }: Attempts): ir.Body {
    const completedIn = this.#frame.builder.local("i32");
    return [when(not(both(completedIn, notEqual(completedIn, number))), body), setLocal(completedIn, number)];
  }
}
