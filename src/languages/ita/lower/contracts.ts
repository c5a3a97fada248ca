/** The checks around a routine's body, and the `check` statement. */

import { both, either, i32, not, zero } from "../../../ir/build/expressions.ts";
import { endsInJump } from "../../../ir/build/function.ts";
import { returnWith, setLocal, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { textOf } from "../../../source/span.ts";
import { type Assertion, type Contract, contractsOf, fullNameOf, type Routine } from "../check/entities.ts";
import { contains } from "../check/tree/walk.ts";
import type { Expression, StatementOf } from "../check/tree.ts";
import { sameType } from "../check/types/relations.ts";
import { faults } from "../messages/faults.ts";
import { valuesIn } from "./condition-values.ts";
import { type Attempts, onFirstAttempt, raising, type Violation } from "./exceptions.ts";
import { lowerCondition } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { initialize } from "./initializers.ts";
import { checkInvariant, checkOnEntry } from "./invariants.ts";
import { clear, read } from "./locations.ts";
import { isInstance } from "./objects.ts";
import type { Mode } from "./routines.ts";
import { locationOf } from "./variables.ts";

const LONGEST_QUOTE = 200;

/** The condition as a message quotes it, on one line. */
export function quoted({ text }: Assertion): string {
  const line = textOf(text)
    .replace(/\/\/.*\n/g, " ")
    .replace(/\s+/g, " ");
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}...` : line;
}

/** `first` runs when the condition is false, before the exception is raised. */
export function assert(
  frame: Frame,
  assertion: Assertion,
  violation: Omit<Violation, "span">,
  first: ir.Body = [],
): ir.Statement {
  const condition = frame.within({ isQuiet: true }, () => lowerCondition(frame, assertion.condition));
  const named = valuesIn(frame, assertion.condition);
  return when(not(condition), [...first, ...raising(frame, { ...violation, named, span: assertion.span })]);
}

export function lowerCheck(frame: Frame, { code, assertion }: StatementOf<"check">, output: Output): void {
  if (frame.context.options.contracts === "none") return;
  output.push(assert(frame, assertion, { code, message: faults.check(code, quoted(assertion)) }));
}

export class ContractChecks {
  /** Those that this version of the routine checks, without the clauses that it does not. */
  readonly contracts: readonly Contract[];
  /** Whether it reports no violation. */
  readonly #isSilent: boolean;
  readonly #checksInvariantOnExit: boolean;
  /** For each postcondition that may be passed over, whether its `initial` values could be taken. */
  readonly #applied = new Map<Contract, ir.Expression>();

  constructor(
    private readonly frame: Frame,
    private readonly routine: Routine,
    private readonly mode: Mode,
  ) {
    const level = frame.context.options.contracts;
    this.#isSilent = mode === "quiet" || level === "none";
    const all = this.#isSilent && !frame.isStandard ? [] : contractsOf(routine);
    this.contracts =
      level === "all" && !this.#isSilent ? all : all.map((contract) => ({ ...contract, pos: undefined, captures: [] }));
    const owner = mode === "remote" || mode === "trusted" ? routine.member?.owner : undefined;
    this.#checksInvariantOnExit =
      owner === undefined ? mode === "leaving" : frame.context.stability.mayBreak(routine, owner);
  }

  get checksOnExit(): boolean {
    return this.#checksInvariantOnExit || this.contracts.some(({ pos }) => pos !== undefined);
  }

  enter(output: Output, attempts?: Attempts): void {
    const { frame, mode } = this;
    const name = fullNameOf(this.routine);
    output.push(...onFirstAttempt(attempts, checkOnEntry(frame, mode)));
    for (const contract of this.contracts) {
      const { pre } = contract;
      if (pre === undefined) continue;
      const violation = { code: "PRECONDITION", ...faults.precondition(name, quoted(pre)) } as const;
      const check = frame.isStandard ? [this.#safeguard(pre, violation)] : this.#clause(contract, pre, violation);
      output.push(...onlyIf(this.#applies(contract, [pre.condition]), check));
    }
    const captures = this.contracts.flatMap((contract) => this.#capture(contract));
    if (attempts === undefined || captures.length === 0) {
      output.push(...captures);
      return;
    }
    const isTaken = frame.builder.local("i32");
    output.push(when(not(isTaken), [...captures, setLocal(isTaken, i32(1))]));
  }

  leave(output: Output): void {
    const { frame, routine } = this;
    if (this.#checksInvariantOnExit) {
      output.push(...checkInvariant(frame, frame.self, "exit", { isExact: routine.member?.role === "init" }));
    }
    for (const contract of this.contracts) {
      const { pos } = contract;
      if (pos === undefined) continue;
      const check = this.#clause(contract, pos, {
        code: "POSCONDITION",
        ...faults.postcondition(fullNameOf(routine), quoted(pos)),
      });
      output.push(...onlyIf(this.#applied.get(contract), onlyIf(this.#applies(contract, [pos.condition]), check)));
    }
  }

  /**
   * Preconditions are all that keeps the standard classes inside their blocks. So where a false one raises nothing,
   * the method still does not run, and gives zero.
   */
  #safeguard({ condition, span }: Assertion, violation: Omit<Violation, "span">): ir.Statement {
    const { frame } = this;
    const holds = frame.within({ isQuiet: true }, () => lowerCondition(frame, condition));
    const refusal = this.#isSilent
      ? []
      : [...raising(frame, { ...violation, named: valuesIn(frame, condition), span })];
    if (endsInJump(refusal)) return when(not(holds), refusal);
    const { result } = frame.builder;
    if (result === "void" && frame.result !== undefined) clear(frame, frame.result, frame.resultType, refusal);
    return when(not(holds), [...refusal, returnWith(result === "void" ? undefined : zero(result))]);
  }

  /** A contract has its own names for the parameters, and sees no variable of the body. */
  #clause(contract: Contract, clause: Assertion, violation: Omit<Violation, "span">): ir.Body {
    const { frame } = this;
    return frame.within({ scope: frame.memberScope }, () => {
      for (const parameter of contract.parameters) frame.show(parameter);
      if (clause === contract.pos) {
        const captures = new Map(contract.captures.map(({ variable }) => [textOf(variable.span), variable]));
        for (const [name, variable] of captures) frame.show(variable, name);
        if (frame.resultType.kind !== "void") frame.show(contract.result);
      }
      return [...frame.stop(clause.span), assert(frame, clause, violation)];
    });
  }

  #capture(contract: Contract): ir.Body {
    const { frame } = this;
    const output: Output = [];
    for (const { variable, value } of contract.captures) {
      frame.within({ isQuiet: true }, () =>
        initialize(frame, locationOf(frame, variable), frame.typeOf(variable), value, output),
      );
    }
    const applies = this.#applies(
      contract,
      contract.captures.map(({ value }) => value),
    );
    if (applies === undefined) return output;
    const applied = frame.builder.local("i32");
    this.#applied.set(contract, applied);
    return [setLocal(applied, applies), when(applied, output)];
  }

  /** An inherited clause speaks of its parameters' original types, which the arguments of a redefinition may lack. */
  #applies({ parameters }: Contract, clause: readonly Expression[]): ir.Expression | undefined {
    const { frame } = this;
    const tests = parameters.flatMap((variable, index) => {
      const original = frame.typeOf(variable);
      if (original.kind !== "class" || sameType(original, frame.substitution.of(this.routine.type.parameters[index])))
        return [];
      if (!clause.some((node) => contains(node, (part) => part.kind === "variable" && part.variable === variable)))
        return [];
      const argument = read(frame, locationOf(frame, variable), original);
      return [either(not(argument), isInstance(frame, argument, original))];
    });
    return tests.length === 0 ? undefined : tests.reduce(both);
  }
}

function onlyIf(condition: ir.Expression | undefined, body: ir.Body): ir.Body {
  return condition === undefined ? body : [when(condition, body)];
}
