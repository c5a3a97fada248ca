/** Statements. Loops and most `switch`es stay structured; only a `goto` or a `case` inside another statement is not. */
import { annotated } from "../../../ir/annotations.ts";
import { not, zero } from "../../../ir/build/expressions.ts";
import { endsInJump } from "../../../ir/build/function.ts";
import { block, breakFrom, continueAt, emitAt, loop, returnWith, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { encloses, type Span } from "../../../source/span.ts";
import type { Expression, ExpressionOf, Statement, StatementOf } from "../check/tree.ts";
import { isAggregate } from "../check/types.ts";
import { carryLifetimes, endLifetimesLeft } from "./checked/lifetimes.ts";
import { lowerComputedGoto } from "./computed-goto.ts";
import { lowerCheck } from "./contracts.ts";
import { endScopes, lowerDeclaration } from "./declarations.ts";
import { lowerCondition, lowerCopied, lowerEffect, lowerOwned, lowerValue } from "./expressions.ts";
import type { Exit, Frame, Output } from "./frame.ts";
import { temporary, write } from "./locations.ts";
import { lowerSwitch } from "./switches.ts";

/** Those by which control comes into or goes out of an expression that holds them, if it does. */
const JUMPS_AND_LABELS: ReadonlySet<Statement["kind"]> = new Set(["label", "goto", "computedGoto", "return", "retry"]);

export function lowerBlock(frame: Frame, statements: readonly Statement[], output: Output = []): Output {
  const heldCount = frame.held.length;
  frame.scoped(() => {
    for (const statement of statements) lowerStatement(frame, statement, output);
    closeScope(frame, heldCount, output);
  });
  return output;
}

/** Ends a scope, at whose start `heldCount` variables were held. */
export function closeScope(frame: Frame, heldCount: number, output: Output): void {
  if (frame.held.length === heldCount) return;
  if (!endsInJump(output)) endScopes(frame, heldCount, output);
  frame.held = frame.held.slice(0, heldCount);
}

export function lowerStatementExpression(
  frame: Frame,
  node: ExpressionOf<"statements">,
  output: Output,
  needsValue: boolean,
): ir.Expression | undefined {
  const [around, heldCount, scope] = [frame.statementOutput, frame.held.length, frame.scope];
  frame.expressionDepth++;
  for (const statement of node.body) lowerStatement(frame, statement, output);
  frame.statementOutput = output;
  let value = node.value && (needsValue ? lowerOwned(frame, node.value) : lowerEffect(frame, node.value, output));
  if (value !== undefined && isAggregate(frame.typeOf(node))) {
    const copied = temporary(frame, frame.typeOf(node));
    write(frame, copied, frame.typeOf(node), value, output);
    value = copied.address;
  }
  value &&= frame.hold(value, output);
  closeScope(frame, heldCount, output);
  frame.expressionDepth--;
  frame.statementOutput = around;
  frame.scope = scope;
  return value;
}

export function lowerStatement(frame: Frame, node: Statement, output: Output, lifetime?: "kept"): void {
  frame.statementOutput = output;
  frame.jumpsInExpressions ||= frame.expressionDepth > 0 && JUMPS_AND_LABELS.has(node.kind);
  if (frame.isStepped && isStep(frame, node)) output.push(...frame.stop(node.span));
  const hasPosition = frame.context.options.debug && !frame.isStepped && node.kind !== "block";
  emitAt(hasPosition ? frame.userSite(node.span) : undefined, output, () => lowerByKind(frame, node, output, lifetime));
}

/** Whether the last step stands for this code too, since one use of a macro wrote both, with arguments on its line. */
function continuesMacro({ lastStop, macroUse }: Frame, span: Span): boolean {
  const lineOf = ({ file, start }: Span): number => file.positionAt(start).line;
  if (macroUse !== undefined && encloses(macroUse, span) && lineOf(macroUse) === lineOf(span)) return true;
  return span.macro !== undefined && lastStop?.file === span.file && lastStop.start === span.start;
}

/** For the `do { ... } while (0)` that makes one statement of a macro, the macro's use. */
function wrappedMacro({ keyword, condition }: StatementOf<"loop">): Span | undefined {
  const runsOnce = keyword === "do" && condition?.kind === "integer" && condition.value === 0n;
  return runsOnce && condition.span.macro !== undefined ? condition.span : undefined;
}

/** A loop has steps of its own. A `goto` is always one, so that no cycle lacks a place to pause at. */
function isStep(frame: Frame, node: Statement): boolean {
  switch (node.kind) {
    case "block":
    case "declare":
    case "case":
    case "label":
      return false;
    case "loop":
      return wrappedMacro(node) !== undefined && !continuesMacro(frame, node.span);
    case "goto":
    case "computedGoto":
      return true;
    case "check":
      return frame.context.options.contracts !== "none";
    default:
      return !(node.kind === "expression" && node.startsFor) && !continuesMacro(frame, node.span);
  }
}

function lowerByKind(frame: Frame, node: Statement, output: Output, lifetime?: "kept"): void {
  switch (node.kind) {
    case "heading":
      for (const variable of node.statics) frame.show(variable);
      break;
    case "expression":
      lowerEffect(frame, node.value, output);
      break;
    case "declare":
      lowerDeclaration(frame, node, output, lifetime);
      break;
    case "block":
      lowerBlock(frame, node.body, output);
      break;
    case "if": {
      const condition = lowerCondition(frame, node.condition);
      output.push(when(condition, lowerBlock(frame, node.whenTrue), lowerBlock(frame, node.whenFalse)));
      break;
    }
    case "loop":
      output.push(lowerLoop(frame, node));
      break;
    case "switch":
      lowerSwitch(frame, node, output);
      break;
    case "case":
      output.push({ kind: "label", label: frame.labelOf(node.case) });
      break;
    case "label":
      output.push({ kind: "label", label: frame.labelOf(node.label) });
      endLifetimesLeft(frame, frame.labelOf(node.label), output);
      break;
    case "goto": {
      carryLifetimes(frame, frame.labelOf(node.label));
      const left = frame.held.findIndex(
        ({ variable, cleanup, level }) => (cleanup ?? level) !== undefined && !node.label.held.includes(variable),
      );
      if (left >= 0) endScopes(frame, left, output);
      output.push({ kind: "goto", label: frame.labelOf(node.label) });
      break;
    }
    case "computedGoto":
      lowerComputedGoto(frame, node, output);
      break;
    case "break":
      leave(frame, frame.breaks[frame.breaks.length - 1], output);
      break;
    case "continue":
      leave(frame, frame.continues[frame.continues.length - 1], output);
      break;
    case "return":
      lowerReturn(frame, node.value, output);
      break;
    case "retry":
      endScopes(frame, 0, output);
      output.push(...(frame.rescue?.retry ?? []));
      break;
    case "check":
      lowerCheck(frame, node, output);
      break;
  }
}

function leave(frame: Frame, { jump, heldCount, expressionDepth }: Exit, output: Output): void {
  frame.jumpsInExpressions ||= frame.expressionDepth > expressionDepth;
  endScopes(frame, heldCount, output);
  output.push(jump());
}

/** Each round is a step. That of a `for` is its increment and the next test, for its heading was the first test. */
function lowerLoop(frame: Frame, node: StatementOf<"loop">): ir.Statement {
  const { keyword, condition, body, step, span } = node;
  const macroUse = wrappedMacro(node);
  const [label, testsFirst] = [frame.builder.label(), keyword !== "do"];
  const turn: Output = keyword === "while" ? [...frame.stop(span)] : [];
  const endsInStop = frame.isStepped && keyword !== "while" && macroUse === undefined;
  const test = (): void => {
    if (condition === undefined || (condition.kind === "integer" && condition.value !== 0n)) return;
    frame.statementOutput = turn;
    turn.push(when(not(lowerCondition(frame, condition)), [breakFrom(label)]));
  };
  if (testsFirst) test();
  let rest: ir.Label | undefined;
  frame.breaks.push(frame.exitTo(() => breakFrom(label)));
  frame.continues.push(
    frame.exitTo(() => {
      if (testsFirst && step === undefined && !endsInStop) return continueAt(label);
      rest ??= frame.builder.label();
      return breakFrom(rest);
    }),
  );
  const lowered = frame.within({ macroUse: macroUse ?? frame.macroUse }, () => lowerBlock(frame, body));
  frame.continues.pop();
  frame.breaks.pop();
  for (const statement of rest === undefined ? lowered : [block(rest, lowered)]) turn.push(statement);
  frame.statementOutput = turn;
  if (endsInStop) turn.push(...frame.stop((testsFirst ? step : condition)?.span ?? span));
  if (step !== undefined) lowerEffect(frame, step, turn);
  if (!testsFirst) test();
  return loop(label, turn);
}

export function lowerReturn(frame: Frame, node: Expression | undefined, output: Output): void {
  const { result, resultType, exit } = frame;
  let value = node === undefined || resultType.kind === "void" ? undefined : lowerResult(frame, node);
  if (node !== undefined && value === undefined) lowerEffect(frame, node, output);
  if (result !== undefined && value !== undefined) {
    write(frame, result, resultType, value, output);
    value = undefined;
  }
  if (frame.held.some(({ cleanup }) => cleanup !== undefined)) {
    value &&= frame.hold(value, output);
    endScopes(frame, 0, output);
  }
  const type = frame.builder.result;
  if (exit !== undefined) output.push(breakFrom(exit));
  else output.push(returnWith(type === "void" ? undefined : (value ?? missingResult(frame, type))));
}

function missingResult(frame: Frame, type: ir.ValueType): ir.Expression {
  return frame.isChecked && !frame.isMain ? annotated({ kind: "unset", cause: "return" }, zero(type)) : zero(type);
}

/** A local set dies with its function, so the caller can have it unshared. A parameter may be only lent. */
function lowerResult(frame: Frame, node: Expression): ir.Expression {
  const location = node.kind === "variable" ? frame.variables.get(node.variable) : undefined;
  const isDying =
    location?.kind === "local" && location.index >= frame.builder.parameters.length && frame.exit === undefined;
  if (frame.isMain) return lowerValue(frame, node);
  return isDying ? lowerCopied(frame, node) : lowerOwned(frame, node);
}
