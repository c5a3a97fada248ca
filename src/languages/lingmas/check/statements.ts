import { joinSpans, type Span } from "../../../source/span.ts";
import { JumpTarget } from "../../shared/flow.ts";
import { commonMessages } from "../../shared/messages.ts";
import { snippet } from "../messages/snippet.ts";
import { statementMessages as messages, statementNotes } from "../messages/statements.ts";
import type * as ast from "../syntax/ast.ts";
import { constantOf } from "./constants.ts";
import { type Context, muted } from "./context.ts";
import { checkDefinition, declareGroup, isDefinition } from "./definitions.ts";
import { checkError } from "./error-nodes.ts";
import { checkThrow, checkTry } from "./exceptions.ts";
import { checkAs, checkOperand, checkValue } from "./expressions.ts";
import { inScope } from "./names.ts";
import { isTyped, settle } from "./operands.ts";
import type { Body, Branch, Case, Expression, Statement, Value } from "./tree.ts";
import { BOOL, baseOf, isUnknown, type Type, typeName, UNKNOWN } from "./types.ts";
import { checkAssignment, checkPointerDeclaration, checkVariables } from "./variables.ts";

/** A block's statements join those around it, so one more marks where its variables end. */
function checkScope(context: Context, span: Span, check: () => Body): Body {
  const body = inScope(context, span, check);
  const first = body.find((statement) => statement.kind === "declare")?.variable;
  return first === undefined ? body : [...body, { kind: "endOfScope", first, span }];
}

export function checkBlock(context: Context, { statements, span }: ast.Block): Body {
  return checkScope(context, span, () => checkStatements(context, statements));
}

function stopAt({ span }: { readonly span: Span }): Statement {
  return { kind: "stop", span };
}

function checkIf(context: Context, written: ast.StatementOf<"if">): Statement {
  const { flow } = context;
  const end = new JumpTarget();
  const branches = written.branches.map((branch): Branch => {
    const condition = checkAs(context, branch.condition, BOOL);
    const next = new JumpTarget();
    flow.mayJump(next);
    const body = checkBlock(context, branch.body);
    flow.jump(end);
    flow.land(next);
    return { condition, body };
  });
  const otherwise = written.otherwise ? checkBlock(context, written.otherwise) : [];
  flow.land(end);
  return { kind: "if", branches, otherwise, span: written.span };
}

function checkLoop(outer: Context, written: ast.StatementOf<"while" | "do" | "for">): Statement {
  const { flow } = outer;
  const { span } = written;
  return flow.loop((exit): Statement => {
    const context = { ...outer, breakTarget: exit };
    const test = (): Expression => {
      const always: Expression = { kind: "literal", value: true, type: BOOL, span };
      const condition = written.condition ? checkAs(context, written.condition, BOOL) : always;
      if (constantOf(condition) !== true) flow.mayJump(exit);
      return condition;
    };
    if (written.kind === "do") {
      const body = checkBlock(context, written.body);
      return { kind: "loop", keyword: "do", body: [...body, stopAt(written.condition)], condition: test(), span };
    }
    const condition = test();
    const body = checkBlock(context, written.body);
    if (written.kind === "while") return { kind: "loop", keyword: "while", condition, body, span };
    const step = written.step.flatMap((part) => checkStatement(context, part));
    return {
      kind: "loop",
      keyword: "for",
      condition,
      body: [...body, stopAt(written.step.at(0) ?? written), ...step],
      span,
    };
  });
}

function checkLabel(context: Context, { value: written }: ast.Case, type: Type): Value | undefined {
  if (written === undefined) return undefined;
  const label = checkAs(context, written, type);
  const value = constantOf(label);
  if (value === undefined && !isUnknown(label.type)) {
    context.diagnostics.error(written.span, messages.caseNotConstant());
  }
  return value;
}

function checkSwitch(outer: Context, written: ast.StatementOf<"switch">): Statement {
  const { flow, diagnostics } = outer;
  const value = checkValue(outer, written.value);
  const isAllowed = ["int", "enum", "string", "unknown"].includes(baseOf(value.type).kind);
  if (!isAllowed) diagnostics.error(value.span, messages.switchType(typeName(value.type)));
  const [start, exit] = [new JumpTarget(), new JumpTarget()];
  const context = { ...outer, breakTarget: exit };
  const seen = new Map<Value | undefined, Span>();
  flow.jump(start);
  const cases = written.cases.map((arm): Case => {
    flow.land(start);
    const label = checkLabel(context, arm, isAllowed ? value.type : UNKNOWN);
    const { span } = arm.value ?? arm;
    if (label !== undefined || arm.value === undefined) {
      const earlier = seen.get(label);
      if (earlier) {
        diagnostics.error(span, messages.duplicateCase(snippet(span)), {
          text: statementNotes.firstCase,
          span: earlier,
        });
      }
      seen.set(label, span);
    }
    return { value: label, body: checkBlock(context, arm.body) };
  });
  if (!seen.has(undefined)) flow.land(start);
  flow.land(exit);
  return { kind: "switch", value, cases, span: written.span };
}

function checkReturn(context: Context, { value: written, span }: ast.StatementOf<"return">): Statement[] {
  const { routine, diagnostics } = context;
  const { name, result } = routine;
  if (name === undefined) {
    if (!context.program.hasSyntaxErrors) diagnostics.error(span, messages.returnOutsideSubprogram());
    return [];
  }
  const value = written && (result.kind === "void" ? checkValue(context, written) : checkAs(context, written, result));
  if (value === undefined && result.kind !== "void") {
    diagnostics.error(span, messages.returnNeedsValue(name, typeName(result)));
  }
  if (value !== undefined && result.kind === "void" && !isUnknown(value.type)) {
    diagnostics.error(value.span, messages.procedureReturnsValue(name, typeName(value.type)));
  }
  context.flow.stop();
  return [{ kind: "return", value, span }];
}

const ACTIONS: ReadonlySet<string> = new Set(["call", "printf", "scanf", "increment", "and", "or"]);

function checkEvaluation(context: Context, written: ast.Expression): Statement {
  const operand = checkOperand(context, written);
  const needsNoValue = isTyped(operand) && (operand.type.kind === "void" || isUnknown(operand.type));
  const value = needsNoValue ? operand : settle(context, operand);
  const acts =
    ACTIONS.has(value.kind) || value.type.kind === "void" || (value.kind === "builtin" && value.name === "readline");
  if (!acts && !isUnknown(value.type) && context.handlers === undefined && !context.program.hasSyntaxErrors) {
    const isEquality = written.kind === "binary" && written.operator === "==";
    context.diagnostics.warning(written.span, messages.unusedValue(isEquality));
  }
  return { kind: "evaluate", value, span: written.span };
}

function checkStatement(context: Context, written: ast.Statement): Body {
  const { span } = written;
  switch (written.kind) {
    case "empty":
      return [];
    case "error":
      checkError(context, written);
      return [];
    case "variables":
      return checkVariables(context, written);
    case "assignment":
      return checkPointerDeclaration(context, written.target, written.value) ?? checkAssignment(context, written);
    case "expression":
      return (
        checkPointerDeclaration(context, written.value) ?? [
          checkEvaluation(context.unit.skipped.isBeside(span) ? muted(context) : context, written.value),
        ]
      );
    case "block":
      return checkBlock(context, written.body);
    case "if":
      return [checkIf(context, written)];
    case "while":
    case "do":
      return [checkLoop(context, written)];
    case "for":
      return checkScope(context, joinSpans(span, written.body.span), () => [
        ...checkStatements(context, written.start).filter(({ kind }) => kind !== "stop"),
        checkLoop(context, written),
      ]);
    case "switch":
      return [checkSwitch(context, written)];
    case "break":
      if (context.breakTarget) context.flow.jump(context.breakTarget);
      else context.diagnostics.error(span, messages.breakOutsideLoop());
      return [{ kind: "break", span }];
    case "return":
      return checkReturn(context, written);
    case "try":
      return [checkTry(context, written)];
    case "throw":
      return checkThrow(context, written);
    case "subprogram":
    case "struct":
    case "enum":
    case "structName":
    case "typedef":
      checkDefinition(context, written);
      return [];
    case "import":
    case "package":
      // A brace that is missing puts all that follows inside a block.
      if (context.unit.skipped.isEmpty) context.diagnostics.error(span, messages.notTopLevel(snippet(span)));
      return [];
  }
}

/** The steps of a `while` or a `do` are its tests. A `for` is one as it starts, and one more at each increment. */
const STEPLESS: ReadonlySet<ast.Statement["kind"]> = new Set(["empty", "block", "while", "do"]);

function checkStep(context: Context, statement: ast.Statement): Body {
  if (isDefinition(statement)) return checkStatement(context, statement);
  const { flow, handlers, diagnostics } = context;
  // A `break` after a `return` is a harmless custom in a `switch`.
  const matters = statement.kind !== "empty" && statement.kind !== "break" && !context.program.hasSyntaxErrors;
  if (matters && flow.startsDeadCode())
    diagnostics.warning(statement.span, commonMessages.unreachableCode(["return", "break", "throw"]));
  if (handlers) flow.mayJump(handlers);
  const checked = checkStatement(context, statement);
  return STEPLESS.has(statement.kind) ? checked : [stopAt(statement), ...checked];
}

/** The statements of a block, whose scope is open. */
export function checkStatements(context: Context, statements: readonly ast.Statement[]): Body {
  const { blocks } = context.unit;
  blocks.push(statements);
  let groupEnd = 0;
  const body = statements.flatMap((statement, position) => {
    if (position >= groupEnd && isDefinition(statement)) groupEnd = declareGroup(context, statements, position);
    return checkStep(context, statement);
  });
  blocks.pop();
  return body;
}

export function checkTopLevel(context: Context): Body {
  return context.unit.statements.flatMap((statement) =>
    statement.kind === "import" ? [] : checkStep(context, statement),
  );
}
