/** Statements, and where each kind of jump may stand. */

import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { checkAssembly } from "./assembly.ts";
import { anyInvalid, type Checker, type Code, invalid, type OpenSwitch } from "./checker.ts";
import { checkAssertion } from "./contracts.ts";
import {
  assignable,
  asValue,
  checkCondition,
  checkConstantInteger,
  checkInteger,
  decayed,
  overloadsIn,
} from "./conversions.ts";
import { checkDeclaration, checkStaticAssertion } from "./declarations.ts";
import { checkErrorNode } from "./error-nodes.ts";
import { checkExpression } from "./expressions.ts";
import { converted } from "./folding.ts";
import { checkCase, checkComputedGoto, checkGoto, checkLabel, declareLocalLabels, jumpEnd, mayJump } from "./jumps.ts";
import type { Expression, Statement } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { INT, promoted, VOID, withoutConst } from "./types.ts";
import { warnAboutLoopBefore } from "./warnings/syntactic.ts";

/** Checks items in the current scope. */
export function checkItems(checker: Checker, code: Code, items: readonly ast.BlockItem[]): Statement[] {
  return items.flatMap((item, index) => {
    warnAboutLoopBefore(checker, items[index - 1], item);
    if (item.kind === "declaration") return checkLocalDeclaration(checker, item);
    if (item.kind === "staticAssertion") checkStaticAssertion(checker, item);
    else if (item.kind === "localLabels") declareLocalLabels(checker, item);
    else return checkStatement(checker, code, item);
    return [];
  });
}

function checkLocalDeclaration(checker: Checker, node: ast.Declaration): Statement[] {
  const parts = checkDeclaration(checker, node);
  const statics = node.declarators.flatMap(({ declarator: { name } }) => {
    const meaning = name && checker.names.findInnermost(name.text)?.meaning;
    return meaning?.kind === "variable" && meaning.duration === "static" && meaning.linkage === "none" ? [meaning] : [];
  });
  return parts.length + statics.length === 0 ? [] : [{ kind: "heading", statics, span: node.span }, ...parts];
}

export function checkRescue(checker: Checker, code: Code, block: ast.Block): Statement[] {
  code.part = "rescue";
  code.addressedLabels = [];
  checker.symbols?.offerValue("exception", INT, block.span);
  return checker.inScope(() => checkItems(checker, code, block.items), block.span);
}

/** `({ ... })`, whose value is that of its last statement, if that is an expression. */
export function checkStatementExpression(
  checker: Checker,
  { block, span }: ast.ExpressionOf<"statements">,
): Expression {
  const { code } = checker;
  if (code === undefined) return checker.error(span, messages.initializerNotConstant());
  const body = checker.inScope(() => {
    checker.enclose({ kind: "expression", span });
    return checker.having({ foldsConstants: false }, () => checkItems(checker, code, block.items));
  }, span);
  const last = body.at(-1);
  if (block.items.at(-1)?.kind === "error") return invalid(span);
  if (last?.kind !== "expression") return { kind: "statements", body, type: VOID, span };
  const value = decayed(last.value);
  return { kind: "statements", body: body.slice(0, -1), value, type: withoutConst(value.type), span };
}

/** The statements that are scopes of their own. */
const BLOCKS: ReadonlySet<ast.Statement["kind"]> = new Set(["block", "if", "while", "do", "for", "switch"]);

/** Labels come out as statements of their own, before the one that they mark. */
function checkStatement(checker: Checker, code: Code, labelled: ast.Statement): Statement[] {
  const checked: Statement[] = [];
  let node = labelled;
  for (; node.kind === "label" || node.kind === "case" || node.kind === "default"; node = node.body) {
    const marker = node.kind === "label" ? checkLabel(checker, code, node.label) : checkCase(checker, code, node);
    if (marker !== undefined) checked.push(marker);
  }
  const unlabelled = node;
  const check = (): Statement | undefined => checkUnlabelled(checker, code, unlabelled);
  const statement = BLOCKS.has(node.kind) ? checker.inScope(check, node.span) : check();
  return statement === undefined ? checked : [...checked, statement];
}

type Unlabelled = Exclude<ast.Statement, { kind: "label" | "case" | "default" }>;

function checkUnlabelled(checker: Checker, code: Code, node: Unlabelled): Statement | undefined {
  const { span } = node;
  switch (node.kind) {
    case "empty":
      return undefined;
    case "error":
      checkErrorNode(checker, node);
      return undefined;
    case "block":
      return { kind: "block", body: checkItems(checker, code, node.items), span };
    case "expression":
      return { kind: "expression", value: checkEffect(checker, node.expression), span };
    case "if": {
      const condition = checkCondition(checker, node.condition);
      if (node.body.kind === "empty" && !node.otherwise && !node.body.span.macro) {
        checker.warning(node.body.span, messages.emptyBody("if"));
      }
      const whenTrue = checkBody(checker, code, node.body);
      const whenFalse = node.otherwise === undefined ? [] : checkBody(checker, code, node.otherwise);
      return { kind: "if", condition, whenTrue, whenFalse, span };
    }
    case "while":
    case "do": {
      const condition = checkCondition(checker, node.condition);
      return {
        kind: "loop",
        condition,
        keyword: node.kind,
        body: checkLoopBody(checker, code, node.body),
        span,
      };
    }
    case "for":
      return checkFor(checker, code, node);
    case "switch":
      return checkSwitch(checker, code, node);
    case "goto":
      return mayJump(checker, code, span) ? checkGoto(code, node.label, span) : undefined;
    case "computedGoto":
      return mayJump(checker, code, span) ? checkComputedGoto(checker, code, node) : undefined;
    case "assembly":
      return checkAssembly(checker, node);
    case "break":
    case "continue":
      if (code.loopDepth > 0 || (node.kind === "break" && code.switches.length > 0)) return { kind: node.kind, span };
      if (code.skipped === undefined) checker.error(span, messages.misplacedJump(node.kind));
      return undefined;
    case "return":
      return mayJump(checker, code, span) ? checkReturn(checker, code, node.value, span) : undefined;
    case "retry":
      if (code.part !== "rescue") checker.error(span, messages.outsideRescue("retry"));
      return { kind: "retry", span };
    case "check": {
      const raised = Number(BigInt.asIntN(INT.size * 8, checkConstantInteger(checker, node.code) ?? 0n));
      return { kind: "check", code: raised, assertion: checkAssertion(checker, node.assertion), span };
    }
  }
}

/** An expression whose value is thrown away. */
function checkEffect(checker: Checker, node: ast.Expression): Expression {
  const value = checkExpression(checker, node);
  return overloadsIn(value) === undefined ? value : asValue(checker, value);
}

/** What another statement controls is a scope, even with no braces. */
function checkBody(checker: Checker, code: Code, body: ast.Statement): Statement[] {
  return checker.inScope(() => checkStatement(checker, code, body), body.span);
}

function checkLoopBody(checker: Checker, code: Code, body: ast.Statement): Statement[] {
  code.loopDepth++;
  const checked = checkBody(checker, code, body);
  code.loopDepth--;
  return checked;
}

function checkFor(checker: Checker, code: Code, node: ast.StatementOf<"for">): Statement {
  const { start, span } = node;
  const before: Statement[] = [{ kind: "heading", statics: [], span }];
  const storage = start?.kind === "declaration" ? start.specifiers.storage : undefined;
  if (storage !== undefined && storage !== "auto" && storage !== "register")
    checker.warning(span, messages.misplacedSpecifier(storage));
  if (start?.kind === "declaration") before.push(...checkDeclaration(checker, start));
  else if (start !== undefined)
    before.push({ kind: "expression", value: checkEffect(checker, start), startsFor: true, span: start.span });
  const condition = node.condition && checkCondition(checker, node.condition);
  const step = node.step && checkEffect(checker, node.step);
  const body = checkLoopBody(checker, code, node.body);
  return { kind: "block", body: [...before, { kind: "loop", keyword: "for", condition, body, step, span }], span };
}

function checkSwitch(checker: Checker, code: Code, node: ast.StatementOf<"switch">): Statement {
  const subject = checkInteger(checker, node.subject);
  const open: OpenSwitch = {
    type: promoted(subject.type),
    start: jumpEnd(code, node.span),
    cases: new Map(),
    ranges: [],
  };
  code.switches.push(open);
  const statements = checkStatement(checker, code, node.body);
  code.switches.pop();
  const body = statements.length === 1 && statements[0].kind === "block" ? statements[0].body : statements;
  return {
    kind: "switch",
    value: converted(subject, open.type),
    cases: [...open.cases.values()],
    body,
    span: node.span,
  };
}

function checkReturn(checker: Checker, code: Code, node: ast.Expression | undefined, span: Span): Statement {
  const { routine } = code;
  const value = node && checkExpression(checker, node);
  if (routine === undefined || code.part === "rescue") {
    checker.error(span, messages.returnInRescue());
    return { kind: "return", span };
  }
  const { result } = routine.type;
  if (value === undefined) {
    if (result.kind !== "void") checker.warning(span, messages.missingReturnValue(routine.name, describe(result)));
    return { kind: "return", span };
  }
  if (result.kind !== "void") return { kind: "return", value: assignable(checker, value, result), span };
  if (value.type.kind !== "void" && !anyInvalid(value)) {
    const message = messages.unwantedReturnValue(routine.name);
    if (routine.name === "main") checker.warning(value.span, message);
    else checker.looseEnd(value.span, message, notes.declaredHere(routine.name, routine.span));
  }
  return { kind: "return", value: converted(value, VOID), span };
}
