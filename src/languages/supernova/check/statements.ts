/** Checks the statements of one method, or the program's own. */
import { toArray } from "../../../syntax/lists.ts";
import { FIRST_DECLARED_HERE } from "../../shared/advice.ts";
import { Flow, JumpTarget } from "../../shared/flow.ts";
import { commonMessages } from "../../shared/messages.ts";
import type { Binding } from "../../shared/scope.ts";
import { messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { startsControl } from "../syntax/mistakes.ts";
import { broken, type Context, refuse } from "./context.ts";
import { checkAs, checkClasseValue, checkExpression, checkValue } from "./expressions.ts";
import { adviceToCall } from "./mismatches.ts";
import { PRINT } from "./symbols.ts";
import type { Branch, DeclaredVariable, Expression, Method, Statement } from "./tree.ts";
import { BOOLEAN, typeName, UNKNOWN } from "./types.ts";

type StatementOf<Kind> = Extract<ast.Statement, { kind: Kind }>;

export function isAlwaysTrue(condition: Expression): boolean {
  return condition.kind === "constant" && condition.value === 1n;
}

export class StatementChecker {
  readonly flow = new Flow();
  /** The variables of the blocks that have ended. */
  readonly ended: Binding<DeclaredVariable>[] = [];
  hasReturn = false;

  constructor(
    private readonly context: Context,
    /** A method whose head does not parse is `unknown`. */
    private readonly method?: Method | "unknown",
  ) {}

  declare(variable: DeclaredVariable): void {
    const { name } = variable.syntax;
    const { checking, variables } = this.context;
    if (checking.classes.byName.has(name.text))
      refuse(this.context, name.span, messages.variableNamedAsClass(name.text));
    const earlier = variables.declare(name.text, name.span, variable);
    if (earlier === undefined) return;
    if (variable.kind === "parameter") {
      checking.classes.reportDuplicate(name, { text: earlier.name, span: earlier.span });
      return;
    }
    variables.hide(name.text, name.span, variable);
    const note = { text: FIRST_DECLARED_HERE, span: earlier.span };
    checking.diagnostics.warning(name.span, messages.hiddenVariable(name.text), note);
  }

  block({ statements, span }: ast.Block): Statement[] {
    this.context.variables.enter(span);
    const checked = this.sequence(statements);
    for (const binding of this.context.variables.leave()) this.ended.push(binding);
    return checked;
  }

  /** Statements whose variables go in the scope that is open. */
  sequence(statements: readonly ast.Statement[]): Statement[] {
    return statements.flatMap((statement) => {
      if (this.flow.startsDeadCode() && this.context.checking.isSound)
        this.context.checking.diagnostics.warning(statement.span, commonMessages.unreachableCode(["return"]));
      return this.#statement(statement) ?? [];
    });
  }

  #statement(statement: ast.Statement): Statement | undefined {
    const { context } = this;
    switch (statement.kind) {
      case "declare":
        return this.#declaration(statement);
      case "assign":
        return this.#assignment(statement);
      case "evaluate":
        return this.#evaluation(statement);
      case "print":
        context.checking.hasPrint = true;
        context.checking.recorder?.use(statement.span, PRINT);
        return { ...statement, values: statement.values.map((value) => checkValue(context, value)) };
      case "return":
        return this.#return(statement);
      case "skip":
        return undefined;
      case "while":
        return this.flow.loop((exit) => ({ ...statement, ...this.#branch(statement, exit, true) }));
      case "if":
        return this.#if(statement);
      case "error":
      case "brokenHead":
        return this.#broken(statement);
    }
  }

  /** The body of what may be a class or a method has other rules, so only that of a branch or a loop is checked. */
  #broken(syntax: ast.Broken | ast.BrokenHead): undefined {
    this.context.skipped.add(syntax.error);
    const first = syntax.error.tokens.at(0);
    if (syntax.kind === "brokenHead" && (first === undefined || startsControl(first))) this.block(syntax.body);
  }

  #declaration(syntax: ast.Declaration): Statement {
    const { type: written, name, value: initial, span } = syntax;
    const { context } = this;
    const declared = written.kind === "classe" ? undefined : context.checking.classes.valueType(written);
    let value = broken(span);
    if (initial !== undefined)
      value = declared ? checkAs(context, initial, declared) : checkClasseValue(context, initial);
    else if (declared !== UNKNOWN) refuse(context, name.span, messages.missingInitialValue(name.text));
    const variable: DeclaredVariable = { kind: "variable", name: name.text, type: declared ?? value.type, syntax };
    // `retrun x` reads as a declaration of an unknown type, and must not hide `x`.
    if (declared !== UNKNOWN || context.variables.findInnermost(name.text) === undefined) this.declare(variable);
    return { kind: "setVariable", variable, value, span };
  }

  #assignment({ target: place, value: source, span }: StatementOf<"assign">): Statement | undefined {
    const { context } = this;
    const target = checkExpression(context, place);
    const isPlace = target.kind === "variable" || target.kind === "attribute";
    if (!isPlace && target.type.kind !== "unknown") refuse(context, place.span, messages.notAssignable());
    const value = checkAs(context, source, isPlace ? target.type : UNKNOWN);
    if (target.kind === "variable") return { kind: "setVariable", variable: target.variable, value, span };
    return target.kind === "attribute" ? { kind: "setAttribute", target, value, span } : undefined;
  }

  #evaluation({ value: syntax, span }: StatementOf<"evaluate">): Statement {
    const value = checkExpression(this.context, syntax);
    const isCommand =
      value.kind === "builtIn" ? value.values.length === 0 : ["call", "apply", "new"].includes(value.kind);
    if (!isCommand && value.type.kind !== "unknown") {
      refuse(
        this.context,
        span,
        messages.notACommand(value.type.kind === "method" ? adviceToCall(value.type, span) : undefined),
      );
    }
    return { kind: "evaluate", value, span };
  }

  #return({ value, span }: StatementOf<"return">): Statement {
    const { context, method } = this;
    if (method === undefined) {
      refuse(context, span, messages.returnOutsideMethod());
      return { kind: "return", span };
    }
    this.flow.stop();
    this.hasReturn = true;
    if (method === "unknown") return { kind: "return", value: value && checkExpression(context, value), span };
    const { result } = method.type;
    if (value === undefined) {
      if (result.kind !== "void") refuse(context, span, messages.returnNeedsValue(method.name, typeName(result)));
      return { kind: "return", span };
    }
    if (result.kind !== "void") return { kind: "return", value: checkAs(context, value, result), span };
    checkExpression(context, value);
    refuse(context, value.span, messages.returnTakesNoValue(method.name));
    return { kind: "return", span };
  }

  #if({ branches: written, otherwise: last, span }: StatementOf<"if">): Statement {
    const end = new JumpTarget();
    const branches = toArray(written).map((branch) => {
      const next = new JumpTarget();
      const checked = this.#branch(branch, next, false);
      this.flow.jump(end);
      this.flow.land(next);
      return checked;
    });
    const otherwise = last === undefined ? [] : this.block(last);
    this.flow.land(end);
    return { kind: "if", branches, otherwise, span };
  }

  /** Control goes to `whenFalse` if the condition fails, which that of `while true` never does. */
  #branch(branch: ast.Branch, whenFalse: JumpTarget, isLoop: boolean): Branch {
    const condition = checkAs(this.context, branch.condition, BOOLEAN);
    if (!(isLoop && isAlwaysTrue(condition))) this.flow.mayJump(whenFalse);
    return { condition, body: this.block(branch.body) };
  }
}
