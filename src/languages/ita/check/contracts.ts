/** Preconditions, postconditions, and the expressions that mean something only in them or in a `rescue` block. */

import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import { summaries } from "../messages/symbols.ts";
import type * as ast from "../syntax/ast.ts";
import { type Checker, Code } from "./checker.ts";
import { checkCondition, checkValue } from "./conversions.ts";
import type { Assertion, Routine } from "./entities.ts";
import { declareParameters } from "./parameters.ts";
import type { Expression } from "./tree.ts";
import { asConst, INT } from "./types.ts";

export function checkAssertion(checker: Checker, node: ast.Assertion): Assertion {
  return { condition: checkCondition(checker, node.condition), span: node.span, text: node.condition.span };
}

/** Gives the routine the contract that this declaration of it has, if it has one. */
export function checkContract(checker: Checker, routine: Routine, node: ast.FunctionDeclaration): void {
  const span = (node.pre ?? node.pos)?.span;
  if (span === undefined || !mayHaveContract(checker, routine, node, span)) return;
  const code = new Code(routine);
  checker.inCode(code, () => {
    const list = declareParameters(checker, node);
    code.part = "assertion";
    const pre = node.pre && checkAssertion(checker, node.pre);
    const result = checker.automatic({ text: "result", span }, routine.type.result);
    code.part = "pos";
    code.result = result;
    if (node.pos !== undefined && result.type.kind !== "void")
      checker.symbols?.offerValue("result", result.type, node.pos.span);
    const pos = node.pos && checkAssertion(checker, node.pos);
    routine.contract = { ...list, result, captures: code.captures, pre, pos };
  });
}

function mayHaveContract(checker: Checker, routine: Routine, node: ast.FunctionDeclaration, span: Span): boolean {
  const { name, member, contract } = routine;
  const earlier = contract?.pre ?? contract?.pos;
  if (member !== undefined && member.role !== "method") {
    checker.error(span, messages.contractOnSpecial(name));
  } else if (earlier !== undefined) {
    checker.error(span, messages.repeatedContract(name), notes.firstUse(earlier.span));
  } else if (node.pre !== undefined && (member?.redefines !== undefined || member?.replacesVariants)) {
    const original = member.redefines === undefined ? [] : [notes.redefinedMember(member.redefines.span)];
    checker.error(span, messages.redefinedPrecondition(name), ...original);
  } else {
    return true;
  }
  return false;
}

export function checkResult(checker: Checker, span: Span): Expression {
  const variable = checker.code?.result;
  if (checker.code?.part === "initial") return checker.error(span, messages.resultInInitial());
  if (variable === undefined) return checker.error(span, messages.outsidePostcondition("result"));
  if (variable.type.kind === "void") return checker.error(span, messages.resultOfVoid());
  checker.symbols?.useValue(span, "result", variable.type, summaries.result);
  return { kind: "variable", variable, type: asConst(variable.type), span };
}

export function checkInitial(checker: Checker, operand: ast.Expression, span: Span): Expression {
  const { code } = checker;
  if (code?.part === "initial") return checkValue(checker, operand);
  if (code?.part !== "pos") return checker.error(span, messages.outsidePostcondition("initial"));
  code.part = "initial";
  const value = checkValue(checker, operand);
  code.part = "pos";
  const variable = checker.automatic({ text: "initial", span }, value.type);
  code.captures.push({ variable, value });
  return { kind: "variable", variable, type: asConst(value.type), span };
}

export function checkException(checker: Checker, span: Span): Expression {
  if (checker.code?.part !== "rescue") return checker.error(span, messages.outsideRescue("exception"));
  checker.symbols?.useValue(span, "exception", INT, summaries.exception);
  return { kind: "exception", type: INT, span };
}
