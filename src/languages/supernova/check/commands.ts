/** Checks the commands of one method, or the program's own. */
import { toArray } from "../../../syntax/lists.ts";
import { Flow, JumpTarget } from "../../shared/flow.ts";
import type { Binding } from "../../shared/scope.ts";
import type * as ast from "../syntax/ast.ts";
import { broken, type Context, refuse } from "./context.ts";
import { checkAs, checkClasseValue, checkExpression, checkValue } from "./expressions.ts";
import { advice, messages } from "./messages.ts";
import type { Branch, Command, Expression, Method, Variable } from "./program.ts";
import { BOOLEAN, typeName, UNKNOWN } from "./types.ts";

type CommandOf<Kind> = Extract<ast.Command, { kind: Kind }>;

export function isAlwaysTrue(condition: Expression): boolean {
  return condition.kind === "constant" && condition.value === 1n;
}

export class CommandChecker {
  readonly flow = new Flow();
  /** The variables of the blocks that have ended. */
  readonly ended: Binding<Variable>[] = [];

  constructor(
    private readonly context: Context,
    private readonly method?: Method,
  ) {}

  declare(name: ast.Name, variable: Variable): void {
    const { checking, variables } = this.context;
    if (checking.classes.byName.has(name.text))
      refuse(this.context, name.span, messages.variableNamedAsClass(name.text));
    const earlier = variables.declare(name.text, name.span, variable);
    if (earlier === undefined) return;
    const message = { ...messages.duplicateName(name.text), help: advice.assignAgain };
    checking.classes.reportDuplicate(name, { text: earlier.name, span: earlier.span }, message);
  }

  block(commands: readonly ast.Command[]): Command[] {
    this.context.variables.enter();
    const checked = this.sequence(commands);
    for (const binding of this.context.variables.leave()) this.ended.push(binding);
    return checked;
  }

  /** Commands whose variables go in the scope that is open. */
  sequence(commands: readonly ast.Command[]): Command[] {
    return commands.flatMap((command) => {
      if (this.flow.startsDeadCode())
        this.context.checking.diagnostics.warning(command.span, messages.unreachableCode());
      return this.#command(command) ?? [];
    });
  }

  #command(command: ast.Command): Command | undefined {
    const { context } = this;
    switch (command.kind) {
      case "declare":
        return this.#declaration(command);
      case "assign":
        return this.#assignment(command);
      case "evaluate":
        return this.#evaluation(command);
      case "print":
        context.checking.hasPrint = true;
        return { ...command, values: command.values.map((value) => checkValue(context, value)) };
      case "return":
        return this.#return(command);
      case "skip":
        return undefined;
      case "while":
        return this.flow.loop((exit) => ({ ...command, ...this.#branch(command, exit, true) }));
      case "if":
        return this.#if(command);
    }
  }

  #declaration({ type: written, name, value: initial, span }: ast.Declaration): Command {
    const { context } = this;
    const declared = written.kind === "classe" ? undefined : context.checking.classes.valueType(written);
    let value = broken(span);
    if (initial !== undefined)
      value = declared ? checkAs(context, initial, declared) : checkClasseValue(context, initial);
    else if (declared !== UNKNOWN) refuse(context, name.span, messages.missingInitialValue(name.text));
    const variable = { name: name.text, type: declared ?? value.type };
    // `retrun x` reads as a declaration of an unknown type, and must not make `x` a duplicate too.
    if (declared !== UNKNOWN || context.variables.findInnermost(name.text) === undefined) this.declare(name, variable);
    return { kind: "setVariable", variable, value, span };
  }

  #assignment({ target: place, value: source, span }: CommandOf<"assign">): Command | undefined {
    const { context } = this;
    const target = checkExpression(context, place);
    const isPlace = target.kind === "variable" || target.kind === "attribute";
    if (!isPlace && target.type.kind !== "unknown") refuse(context, place.span, messages.notAssignable());
    const value = checkAs(context, source, isPlace ? target.type : UNKNOWN);
    if (target.kind === "variable") return { kind: "setVariable", variable: target.variable, value, span };
    return target.kind === "attribute" ? { kind: "setAttribute", target, value, span } : undefined;
  }

  #evaluation({ value: syntax, span }: CommandOf<"evaluate">): Command {
    const value = checkExpression(this.context, syntax);
    if (!["call", "apply", "new"].includes(value.kind) && value.type.kind !== "unknown") {
      refuse(this.context, span, messages.notACommand(value.type.kind === "method"));
    }
    return { kind: "evaluate", value, span };
  }

  #return({ value, span }: CommandOf<"return">): Command {
    const { context, method } = this;
    if (method === undefined) {
      refuse(context, span, messages.returnOutsideMethod());
      return { kind: "return", span };
    }
    const { result } = method.type;
    this.flow.stop();
    if (value === undefined) {
      if (result.kind !== "void") refuse(context, span, messages.returnNeedsValue(method.name, typeName(result)));
      return { kind: "return", span };
    }
    if (result.kind !== "void") return { kind: "return", value: checkAs(context, value, result), span };
    checkExpression(context, value);
    refuse(context, value.span, messages.returnTakesNoValue(method.name));
    return { kind: "return", span };
  }

  #if({ branches: written, otherwise: last, span }: CommandOf<"if">): Command {
    const end = new JumpTarget();
    const branches = toArray(written).map((branch) => {
      const next = new JumpTarget();
      const checked = this.#branch(branch, next, false);
      this.flow.jump(end);
      this.flow.land(next);
      return checked;
    });
    const otherwise = this.block(last);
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
