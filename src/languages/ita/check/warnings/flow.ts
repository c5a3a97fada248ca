/** Follows the paths through a routine that has no errors, and warns of what is probably a mistake. */

import { Flow, JumpTarget } from "../../../shared/flow.ts";
import { commonMessages } from "../../../shared/messages.ts";
import { messages, notes } from "../../messages/index.ts";
import type { Checker } from "../checker.ts";
import type { Measure } from "../entities.ts";
import { type Routine, rescueOf, type Variable } from "../entities.ts";
import { constantTruth } from "../folding.ts";
import { expressionsOf, forEachStatement, operandsOf, rootOf } from "../tree/walk.ts";
import type { Expression, ExpressionOf, Statement, StatementOf } from "../tree.ts";
import { describe } from "../types/describe.ts";
import { isArithmetic } from "../types.ts";
import { type FreedPointer, FreedPointers } from "./freed-pointers.ts";
import { libraryCalleeOf, warnAboutCalls } from "./library-calls.ts";

const ENDING_FUNCTIONS: ReadonlySet<string> = new Set(["exit", "abort", "longjmp", "fail", "unreachable"]);

const NEVER_CALLED_DEAD: ReadonlySet<Statement["kind"]> = new Set([
  "label",
  "case",
  "break",
  "block",
  "heading",
  "declare",
]);

/** Call once the units are linked, when it is known which functions are the library's. */
export function warnAboutBody(checker: Checker, routine: Routine, measures: readonly Measure[]): void {
  const { body, name, type } = routine;
  if (body === undefined) return;
  const statements = [...body.statements, ...(body.rescue ?? [])];
  forEachStatement(statements, (statement) => {
    for (const value of expressionsOf(statement)) warnAboutCalls(checker, value, measures);
  });
  const walker = new PathWalker(checker, rescueOf(routine) !== undefined, statements);
  walker.walk(body.statements);
  if (walker.mayFallOff && type.result.kind !== "void" && name !== "main") {
    checker.warning(body.end, messages.missingReturn(name, describe(type.result)));
  }
  walker.walkRescue(body.rescue ?? []);
  for (const variable of walker.declared) {
    if (!variable.isNamed && variable.span.macro === undefined)
      checker.warning(variable.span, commonMessages.unusedVariable(variable.name));
  }
}

class PathWalker {
  readonly declared: Variable[] = [];
  readonly #reported = new Set<Variable>();
  readonly #flow = new Flow<Variable | FreedPointer>();
  readonly #freed: FreedPointers;
  readonly #breaks: JumpTarget[] = [];
  readonly #continues: JumpTarget[] = [];
  readonly #switches: JumpTarget[] = [];
  /** Code after a call that does not return, or a `return` after an endless loop, is common and gets no warning. */
  #hasEnded = false;

  /** A routine that may `retry` can read what a later statement or its `rescue` block has set. */
  constructor(
    private readonly checker: Checker,
    private readonly mayRetry: boolean,
    statements: readonly Statement[],
  ) {
    this.#freed = new FreedPointers(checker, this.#flow, statements);
  }

  get mayFallOff(): boolean {
    return this.#flow.reachable;
  }

  walkRescue(statements: readonly Statement[]): void {
    this.#flow.landFromAnywhere();
    this.walk(statements);
  }

  walk(statements: readonly Statement[]): void {
    for (const [index, statement] of statements.entries()) {
      const previous = index === 0 ? undefined : statements[index - 1];
      const isSilent = NEVER_CALLED_DEAD.has(statement.kind) || statement.span.macro;
      if (!this.#flow.reachable && this.#isEnteredByJump(statement)) this.#flow.landFromAnywhere();
      if (this.#flow.reachable) this.#hasEnded = false;
      else if (statement.kind === "return" && previous?.kind !== "return") this.#hasEnded = true;
      if (!isSilent && this.#flow.startsDeadCode() && !this.#hasEnded) {
        this.checker.warning(statement.span, commonMessages.unreachableCode(["return", "break", "continue", "goto"]));
      }
      this.#statement(statement);
    }
  }

  /** A jump into a loop's body goes on to its test, and a jump into a branch to what follows the `if`. */
  #isEnteredByJump(statement: Statement): boolean {
    if (statement.kind !== "loop" && statement.kind !== "if") return false;
    let isEntered = false;
    forEachStatement([statement], ({ kind }) => {
      isEntered ||= kind === "label" || (kind === "case" && this.#switches.length > 0);
    });
    return isEntered;
  }

  #statement(statement: Statement): void {
    const flow = this.#flow;
    if (statement.kind === "declare") this.#declare(statement.variable);
    if (statement.kind !== "loop") for (const value of expressionsOf(statement)) this.#expression(value);
    switch (statement.kind) {
      case "declare":
        if (statement.initializer !== undefined || statement.cleanup !== undefined) flow.assign(statement.variable);
        break;
      case "expression":
        this.#warnIfUseless(statement.value);
        break;
      case "block":
        this.walk(statement.body);
        break;
      case "if":
        flow.either(
          () => this.walk(statement.whenTrue),
          () => this.walk(statement.whenFalse),
        );
        break;
      case "loop":
        this.#freed.enterLoop(statement);
        this.#loop(statement);
        break;
      case "switch":
        this.#switch(statement);
        break;
      case "case":
        flow.land(this.#switches[this.#switches.length - 1]);
        break;
      case "label":
        flow.landFromAnywhere();
        break;
      case "break":
      case "continue": {
        const targets = statement.kind === "break" ? this.#breaks : this.#continues;
        flow.jump(targets[targets.length - 1]);
        break;
      }
      case "return":
        if (statement.value !== undefined) this.#warnIfDangling(statement.value);
        flow.stop();
        break;
      case "goto":
      case "computedGoto":
      case "retry":
        flow.stop();
        break;
      case "check":
        if (constantTruth(statement.assertion.condition) === false) this.#end();
        break;
    }
  }

  #declare(variable: Variable): void {
    this.declared.push(variable);
    this.#freed.renew(variable);
    if (!this.mayRetry && (isArithmetic(variable.type) || variable.type.kind === "pointer"))
      this.#flow.declare(variable);
  }

  #end(): void {
    this.#flow.stop();
    this.#hasEnded = true;
  }

  #loop({ keyword, condition, body, step }: StatementOf<"loop">): void {
    const [flow, testsFirst] = [this.#flow, keyword !== "do"];
    flow.loop((exit) => {
      const test = (): void => {
        if (condition === undefined || constantTruth(condition)) return;
        this.#expression(condition);
        flow.mayJump(exit);
      };
      const next = new JumpTarget();
      this.#breaks.push(exit);
      this.#continues.push(next);
      if (testsFirst) test();
      this.walk(body);
      flow.land(next);
      if (step !== undefined) this.#expression(step);
      if (!testsFirst) test();
      this.#continues.pop();
      this.#breaks.pop();
    });
  }

  #switch({ value, cases, body }: StatementOf<"switch">): void {
    const flow = this.#flow;
    const [start, exit] = [new JumpTarget(), new JumpTarget()];
    const hasDefault = cases.some((marked) => marked.value === undefined);
    if (!hasDefault && !value.type.alias?.startsWith("enum ")) flow.mayJump(exit);
    flow.jump(start);
    this.#switches.push(start);
    this.#breaks.push(exit);
    this.walk(body);
    this.#breaks.pop();
    this.#switches.pop();
    flow.land(exit);
    // An enum's cases are taken to be all there are, which is not sure enough to say what has been freed.
    if (!hasDefault) this.#freed.forgetAll();
  }

  #expression(node: Expression): void {
    const flow = this.#flow;
    if (node.kind === "variable") {
      this.#read(node.variable, node);
    } else if (node.kind === "assign" && node.target.kind === "variable") {
      this.#expression(node.value);
      flow.assign(node.target.variable);
      this.#freed.visit(node);
    } else if (node.kind === "address" && node.operand.kind === "variable") {
      flow.assign(node.operand.variable);
    } else if (node.kind === "address" && node.operand.kind === "dereference") {
      this.#expression(node.operand.pointer);
    } else if (node.kind === "address" && node.operand.kind === "element") {
      for (const operand of operandsOf(node.operand)) this.#expression(operand);
      this.#warnIfOutside(node.operand, "address");
    } else if (node.kind === "statements") {
      this.walk(node.body);
      if (node.value !== undefined) this.#expression(node.value);
    } else if (node.kind === "logical" || node.kind === "conditional") {
      const [first, second, third] = operandsOf(node);
      this.#expression(first);
      flow.either(
        () => this.#expression(second),
        () => third && this.#expression(third),
      );
    } else if (node.kind !== "convert" || node.type.kind !== "void" || node.operand.kind !== "variable") {
      for (const operand of operandsOf(node)) this.#expression(operand);
      this.#afterOperands(node);
    }
  }

  #afterOperands(node: Expression): void {
    const called = node.kind === "builtin" ? node.name : libraryCalleeOf(node);
    this.#freed.visit(node);
    if (ENDING_FUNCTIONS.has(called ?? "") || (node.kind === "call" && node.routine.neverReturns)) this.#end();
    if (called === "setjmp") this.#flow.landFromAnywhere();
    if (node.kind === "element") this.#warnIfOutside(node, "value");
  }

  /** The address just past the end is valid, and a field of length 1 is an old way to write a flexible array. */
  #warnIfOutside({ array, index }: ExpressionOf<"element">, use: "address" | "value"): void {
    if (index.kind !== "integer" || array.type.kind !== "array") return;
    const { length = Infinity } = array.type;
    const isFlexible = array.kind === "field" && length <= 1;
    const last = use === "address" ? length : length - 1;
    if (index.value < 0n || (index.value > last && !isFlexible)) {
      this.checker.warning(index.span, messages.indexOutOfBounds(index.value, array.type.length));
    }
  }

  #warnIfDangling(result: Expression): void {
    if (result.type.kind !== "pointer") return;
    if (result.kind === "convert") this.#warnIfDangling(result.operand);
    if (result.kind === "offset") this.#warnIfDangling(result.pointer);
    const root = result.kind === "address" ? rootOf(result.operand) : undefined;
    if (root?.kind !== "variable" || root.variable.duration === "static") return;
    const { name, span } = root.variable;
    this.checker.warning(result.span, messages.danglingAddress(name), notes.declaredHere(name, span));
  }

  #read(variable: Variable, { span }: Expression): void {
    this.#flow.ifNeverAssigned(variable, () => {
      if (this.#reported.has(variable)) return;
      this.#reported.add(variable);
      this.checker.warning(
        span,
        messages.readBeforeSet(variable.name),
        notes.declaredHere(variable.name, variable.span),
      );
    });
  }

  #warnIfUseless(value: Expression): void {
    const isUseless = ["comparison", "arithmetic", "routine", "setOperation"].includes(value.kind);
    if (isUseless && value.span.macro === undefined) this.checker.warning(value.span, messages.unusedValue(value.kind));
  }
}
