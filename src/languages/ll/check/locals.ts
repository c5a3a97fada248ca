/** The variables of one body, and the warnings about them. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { type ErrorToken, SkippedNames } from "../../../syntax/error-tokens.ts";
import { Flow } from "../../shared/flow.ts";
import { commonMessages } from "../../shared/messages.ts";
import { hints, messages, namesakes } from "../messages/bodies.ts";
import { notes } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import type { ModuleEntity, Restriction, Routine, Variable } from "./entities.ts";
import type { Names } from "./names.ts";

interface Local {
  readonly variable: Variable;
  /** Where it is first written. */
  readonly name: ast.Name;
  readonly isParameter: boolean;
  isUsed: boolean;
  isRead?: boolean;
}

function nestedStatements(statement: ast.Statement): (readonly ast.Statement[])[] {
  if ("arms" in statement) return [...statement.arms.map((arm) => arm.statements), statement.otherwise];
  return "body" in statement ? [statement.body] : [];
}

/** The variable that a statement assigns or loops over, if it does. */
export function assignedName(statement: ast.Statement): ast.Name | undefined {
  if (statement.kind === "forall") return statement.variable;
  if (statement.kind !== "assign" || statement.target.kind !== "name") return undefined;
  return statement.target.path.qualifiers.length === 0 ? statement.target.path.name : undefined;
}

/** The names that text which does not parse seems to declare, assign or loop over. */
function assignedIn({ tokens }: ErrorToken): ast.Name[] {
  return tokens.filter(({ type }, index) => {
    const [before, after] = [tokens[index - 1]?.type, tokens[index + 1]?.type];
    return type === "identifier" && (["var", "forall"].includes(before) || (after === ":=" && before !== "$"));
  });
}

/** A body's variables are the names that it declares, assigns or loops over, wherever it does so. */
function variableNames({ variables, statements }: ast.Block): ast.Name[] {
  const names = variables.map(({ name }) => name);
  const visit = (list: readonly ast.Statement[]): void => {
    for (const statement of list) {
      const name = assignedName(statement);
      if (name !== undefined) names.push(name);
      if (statement.kind === "error") names.push(...assignedIn(statement.error));
      nestedStatements(statement).forEach(visit);
    }
  };
  visit(statements);
  return names;
}

export function moduleVariable({ syntax }: ModuleEntity, text: string): ast.Name | undefined {
  return variableNames(syntax.body).find((name) => name.text === text);
}

/** A variable that a procedure assigns without declaring it or looping over it, as it would a global one. */
export function procedureVariable(
  { routines }: ModuleEntity,
  text: string,
): { routine: Routine; name: ast.Name } | undefined {
  for (const routine of routines) {
    const { body, role, parameters } = routine.syntax;
    if (role !== "procedure" || body.kind !== "block") continue;
    if ([...parameters, ...body.variables].some(({ name }) => name.text === text)) continue;
    const [first] = assignmentsTo(text, body.statements);
    const name = first?.kind === "assign" ? assignedName(first) : undefined;
    if (name !== undefined) return { routine, name };
  }
  return undefined;
}

function assignmentsTo(text: string, statements: readonly ast.Statement[]): ast.Statement[] {
  return statements.flatMap((statement) => [
    ...(assignedName(statement)?.text === text ? [statement] : []),
    ...nestedStatements(statement).flatMap((nested) => assignmentsTo(text, nested)),
  ]);
}

/** Whether the module's body does more with the name than assign it. */
function isReadByModule({ syntax: { body, bodyExtent } }: ModuleEntity, text: string): boolean {
  const mentions = textOf(bodyExtent)
    .split(/\W+/)
    .filter((word) => word === text);
  return mentions.length > assignmentsTo(text, body.statements).length;
}

function errorsIn(statements: readonly ast.Statement[]): ErrorToken[] {
  return statements.flatMap((statement) =>
    statement.kind === "error" ? [statement.error] : nestedStatements(statement).flatMap(errorsIn),
  );
}

export class Locals {
  readonly flow = new Flow<Variable>();
  /** What the body has in text that does not parse. */
  readonly skipped = new SkippedNames();
  readonly #locals = new Map<string, Local>();
  #block?: ast.Block;

  constructor(
    private readonly globals: Names,
    private readonly diagnostics: Diagnostics,
  ) {}

  declareParameter(name: ast.Name, variable: Variable): void {
    this.#declare({ name, variable, isParameter: true, isUsed: true });
  }

  /** After the parameters. `region` is the text of the body. */
  declareVariables(block: ast.Block, region: Span): void {
    this.#block = block;
    for (const error of errorsIn(block.statements)) this.skipped.add(error);
    for (const binding of block.variables) this.#declareVariable(binding);
    for (const name of variableNames(block)) {
      if (!this.#locals.has(name.text)) this.#declareVariable({ name });
    }
    this.globals.recording?.declareLocals(region, [...this.#locals.values()]);
  }

  names(): Iterable<string> {
    return this.#locals.keys();
  }

  /** Without the parameters. */
  variables(): Variable[] {
    return [...this.#locals.values()].flatMap(({ variable, isParameter }) => (isParameter ? [] : variable));
  }

  restrictionOf({ text }: ast.Name): Restriction | undefined {
    return this.#locals.get(text)?.variable.restriction;
  }

  has(name: string): boolean {
    return this.#locals.has(name);
  }

  /** Undefined if the name is no variable of this body. */
  read({ text, span }: ast.Name): Variable | undefined {
    const local = this.#locals.get(text);
    if (local === undefined) return undefined;
    local.isUsed = true;
    local.isRead = true;
    this.globals.recording?.useVariable({ text, span }, local.variable);
    const hidesConstant = this.globals.module.visible.values(text).length > 0;
    const message = hidesConstant ? messages.hiddenConstant(text) : messages.unsetVariable(text);
    const isSuspect = !this.globals.module.syntax.hasErrors && this.flow.isNeverAssigned(local.variable);
    if (isSuspect && (hidesConstant || !this.#warnOfNamesake({ text, span }, message)))
      this.flow.ifNeverAssigned(local.variable, () => this.diagnostics.warning(span, message));
    return local.variable;
  }

  /** `mayGoUnread` is for a loop's variable, and for a result that is taken only because a function must be called. */
  assign({ text, span }: ast.Name, mayGoUnread: boolean): Variable {
    const local = this.#locals.get(text);
    if (local === undefined) throw new Error(`the variable ${text} was not collected`);
    if (local.isParameter) this.diagnostics.error(span, messages.assignedParameter(text));
    this.globals.recording?.useVariable({ text, span }, local.variable);
    local.isUsed ||= mayGoUnread;
    this.flow.assign(local.variable);
    return local.variable;
  }

  /** Text that does not parse may assign any variable, or jump. */
  skip(error: ErrorToken): void {
    const { tokens } = error;
    const lacksTarget = tokens.some(
      ({ type }, index) => type === ":=" && !["identifier", "]"].includes(tokens[index - 1]?.type),
    );
    this.skipped.add({ ...error, lacksName: error.lacksName || lacksTarget });
    this.flow.landFromAnywhere();
  }

  /** For an assignment that has been refused, so that later uses of its variable are not refused too. */
  takeAsAssigned(name: ast.Name): void {
    if (!this.#locals.has(name.text)) this.#declareVariable({ name });
    if (!this.#locals.get(name.text)?.isParameter) this.assign(name, true);
  }

  warnOfUnused(): void {
    const { module } = this.globals;
    for (const { name, isUsed, isRead, isParameter } of this.#locals.values()) {
      if (isRead || isParameter) continue;
      const hidesConstant = module.visible.values(name.text).length > 0;
      const message = hidesConstant
        ? messages.hiddenConstant(name.text)
        : commonMessages.unusedVariable(name.text, hints.unread());
      const mayBeMeant =
        !hidesConstant && (!isUsed || (this.#block !== module.syntax.body && isReadByModule(module, name.text)));
      if (mayBeMeant && this.#warnOfNamesake(name, message)) continue;
      if (!isUsed) this.diagnostics.warning(name.span, message);
    }
  }

  /** Gives `message` in other words if a routine seems to take its variable for the module's. Says whether it did. */
  #warnOfNamesake({ text, span }: ast.Name, message: Message): boolean {
    const { module } = this.globals;
    const block = this.#block;
    if (block === undefined || block === module.syntax.body || block.variables.some(({ name }) => name.text === text))
      return false;
    const namesake =
      assignmentsTo(text, block.statements).at(0)?.kind === "assign" ? moduleVariable(module, text) : undefined;
    if (namesake === undefined) return false;
    this.diagnostics.warning(
      span,
      { ...message, ...namesakes.ofModule(text) },
      { text: notes.declaredHere(text), span: namesake.span },
    );
    return true;
  }

  #declareVariable(binding: ast.Binding): void {
    const variable = this.globals.variable(binding);
    this.#declare({ name: binding.name, variable, isParameter: false, isUsed: false });
    this.flow.declare(variable);
  }

  #declare(local: Local): void {
    const earlier = this.#locals.get(local.name.text);
    if (earlier === undefined) this.#locals.set(local.name.text, local);
    else this.globals.reportDuplicate(local.name, earlier.name);
  }
}
