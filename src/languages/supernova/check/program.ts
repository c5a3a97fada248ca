/** Checks a whole program: its classes' declarations, then their initialisers and methods, then its statements. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import type { LanguageOptions } from "../../language.ts";
import { type Binding, Scopes } from "../../shared/scope.ts";
import { messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { Classes } from "./classes.ts";
import type { Checking, Context } from "./context.ts";
import { checkAs, checkClasseValue } from "./expressions.ts";
import { StatementChecker } from "./statements.ts";
import {
  type Attribute,
  attributesOf,
  type Class,
  type Method,
  type Program,
  routinesOf,
  type Type,
  type Variable,
} from "./tree.ts";
import { typeName } from "./types.ts";

class ProgramChecker implements Checking {
  readonly classes: Classes;
  readonly castTargets = new Set<Class>();
  readonly instantiated = new Set<Class>();
  hasPrint = false;
  readonly #startedAttributes = new Set<Attribute>();
  readonly #localVariables: (readonly Binding<Variable>[])[] = [];

  constructor(
    private readonly syntax: ast.Program,
    readonly diagnostics: Diagnostics,
  ) {
    this.classes = new Classes(syntax.classes, diagnostics);
  }

  check(options: LanguageOptions): Program {
    const { hierarchy } = this.classes;
    for (const owner of hierarchy.parentsFirst) {
      for (const attribute of attributesOf(owner)) this.#initializer(attribute);
      for (const method of routinesOf(owner)) this.#method(method);
    }
    const context = this.#context();
    const checker = new StatementChecker(context);
    const statements = checker.sequence(this.syntax.statements);
    const outermost = context.variables.innermost;
    const writesState = options.state || !(this.hasPrint || options.library);
    this.#localVariables.push(checker.ended, writesState ? [] : outermost);
    // After an error, a variable may seem unused only because its use was misspelled.
    if (this.diagnostics.errorCount === 0) this.#warnOfUnusedVariables();
    const finalState = writesState ? outermost.map(({ meaning }) => meaning) : undefined;
    const instantiated = options.library ? new Set(hierarchy.parentsFirst) : this.instantiated;
    return {
      name: this.syntax.name.text,
      span: this.syntax.name.span,
      hierarchy,
      statements,
      finalState,
      castTargets: this.castTargets,
      instantiated,
    };
  }

  typeOfAttribute(attribute: Attribute, use: Span): Type {
    if (attribute.syntax.type.kind !== "classe" || attribute.syntax.value === undefined) return attribute.type;
    this.#initializer(attribute);
    if (attribute.initializer === undefined) this.diagnostics.error(use, messages.circularClasse(attribute.name));
    return attribute.type;
  }

  #context(owner?: Class, initialized?: Attribute): Context {
    return { checking: this, variables: new Scopes(), owner, initialized, reported: new Set() };
  }

  #initializer(attribute: Attribute): void {
    const { type, value } = attribute.syntax;
    if (value === undefined || this.#startedAttributes.has(attribute)) return;
    this.#startedAttributes.add(attribute);
    const context = this.#context(attribute.owner, attribute);
    attribute.initializer =
      type.kind === "classe" ? checkClasseValue(context, value) : checkAs(context, value, attribute.type);
    if (type.kind === "classe") attribute.type = attribute.initializer.type;
  }

  #method(method: Method): void {
    const { syntax, type } = method;
    const checker = new StatementChecker(this.#context(method.owner), method);
    const errorsBefore = this.diagnostics.errorCount;
    for (const [index, { name }] of syntax.parameters.entries()) checker.declare(name, method.parameters[index]);
    method.body = checker.block(syntax.body);
    this.#localVariables.push(checker.ended);
    // An error in the body may be a misspelled `return`.
    const isSound = this.diagnostics.errorCount === errorsBefore;
    if (isSound && checker.flow.reachable && type.result.kind !== "void" && type.result.kind !== "unknown") {
      this.diagnostics.error(syntax.name.span, messages.missingReturn(method.name, typeName(type.result)));
    }
  }

  #warnOfUnusedVariables(): void {
    for (const { name, span, used } of this.#localVariables.flat()) {
      if (!used) this.diagnostics.warning(span, messages.unusedVariable(name));
    }
  }
}

/** Gives undefined after reporting errors. */
export function checkProgram(
  syntax: ast.Program,
  options: LanguageOptions,
  diagnostics: Diagnostics,
): Program | undefined {
  const program = new ProgramChecker(syntax, diagnostics).check(options);
  return diagnostics.errorCount === 0 ? program : undefined;
}
