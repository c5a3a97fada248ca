/** Checks a whole program: its classes' declarations, then their initialisers and methods, then its statements. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { lastOf, type Span } from "../../../source/span.ts";
import { SkippedNames } from "../../../syntax/error-tokens.ts";
import type { LanguageOptions, Request } from "../../language.ts";
import { DECLARED_HERE } from "../../shared/advice.ts";
import { commonMessages } from "../../shared/messages.ts";
import { type Binding, Scopes } from "../../shared/scope.ts";
import type { SymbolRecorder } from "../../symbols.ts";
import { messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { BUILT_INS } from "./built-ins.ts";
import { Classes } from "./classes.ts";
import type { Checking, Context } from "./context.ts";
import { checkAs, checkClasseValue } from "./expressions.ts";
import { Results } from "./results.ts";
import { StatementChecker } from "./statements.ts";
import { builtInSymbol, PRINT, programSymbol } from "./symbols.ts";
import {
  type Attribute,
  attributesOf,
  type Class,
  type DeclaredVariable,
  type Method,
  type MethodCall,
  type Program,
  routinesOf,
  type Type,
} from "./tree.ts";
import { typeName } from "./types.ts";

class ProgramChecker implements Checking {
  readonly classes: Classes;
  readonly diagnostics: Diagnostics;
  readonly recorder?: SymbolRecorder;
  readonly isSound: boolean;
  readonly castTargets = new Set<Class>();
  readonly instantiated = new Set<Class>();
  readonly usedCalls: MethodCall[] = [];
  hasPrint = false;
  readonly #valueless = new Set<Method>();
  readonly #startedAttributes = new Set<Attribute>();
  readonly #localVariables: (readonly Binding<DeclaredVariable>[])[] = [];

  constructor(
    private readonly syntax: ast.Program,
    { diagnostics, symbols }: Request,
  ) {
    this.diagnostics = diagnostics;
    this.recorder = symbols;
    this.isSound = syntax.errors.length === 0;
    this.classes = new Classes(syntax, diagnostics, symbols);
    if (syntax.name.text !== "") symbols?.declare(programSymbol(syntax));
    symbols?.scope(syntax.span, () => [PRINT, ...[...BUILT_INS.values()].map(builtInSymbol)]);
  }

  check(options: LanguageOptions): Program {
    const { hierarchy } = this.classes;
    for (const owner of hierarchy.parentsFirst) {
      for (const attribute of attributesOf(owner)) this.#initializer(attribute);
      for (const method of routinesOf(owner)) this.#method(method);
      for (const member of owner.syntax.members) if (member.kind === "brokenHead") this.#brokenMethod(owner, member);
    }
    const context = this.#context(this.syntax.span);
    const checker = new StatementChecker(context);
    const statements = checker.sequence(this.syntax.statements);
    this.#refuseMissingValues();
    const outermost = context.variables.innermost;
    const writesState = options.state || !(this.hasPrint || options.library);
    this.#localVariables.push(checker.ended, writesState ? [] : outermost);
    // After an error, a variable may seem unused only because its use was misspelled.
    if (this.diagnostics.errorCount === 0) this.#warnOfUnusedVariables();
    const visible = outermost.filter((binding) => context.variables.find(binding.name) === binding);
    const finalState = writesState ? visible.map(({ meaning }) => meaning) : undefined;
    const instantiated = options.library ? new Set(hierarchy.parentsFirst) : this.instantiated;
    return {
      name: this.syntax.name.text,
      span: this.syntax.name.span,
      end: lastOf(this.syntax.span),
      hierarchy,
      statements,
      finalState,
      castTargets: this.castTargets,
      instantiated,
      valueless: this.#valueless,
    };
  }

  typeOfAttribute(attribute: Attribute, use: Span): Type {
    if (attribute.syntax.type.kind !== "classe" || attribute.syntax.value === undefined) return attribute.type;
    this.#initializer(attribute);
    if (attribute.initializer === undefined) this.diagnostics.error(use, messages.circularClasse(attribute.name));
    return attribute.type;
  }

  /** `region` is the text in which the outermost variables can be seen. */
  #context(region: Span, owner?: Class, initialized?: Attribute): Context {
    const { recorder, classes } = this;
    const variables = new Scopes<DeclaredVariable>(
      recorder && { recorder, region, symbolOf: ({ meaning }) => classes.symbols.ofVariable(meaning) },
    );
    return { checking: this, variables, owner, initialized, skipped: new SkippedNames(), reported: new Set() };
  }

  #initializer(attribute: Attribute): void {
    const { type, value } = attribute.syntax;
    if (value === undefined || this.#startedAttributes.has(attribute)) return;
    this.#startedAttributes.add(attribute);
    const context = this.#context(value.span, attribute.owner, attribute);
    attribute.initializer =
      type.kind === "classe" ? checkClasseValue(context, value) : checkAs(context, value, attribute.type);
    if (type.kind === "classe") attribute.type = attribute.initializer.type;
  }

  #method(method: Method): void {
    const { syntax, type } = method;
    const context = this.#context(syntax.span, method.owner);
    const checker = new StatementChecker(context, method);
    const errorsBefore = this.diagnostics.errorCount;
    for (const parameter of method.parameters) checker.declare(parameter);
    method.body = checker.block(syntax.body);
    this.#localVariables.push(checker.ended);
    // An error in the body may be a misspelled `return`.
    const isSound = this.diagnostics.errorCount === errorsBefore && context.skipped.isEmpty;
    if (!isSound || !checker.flow.reachable || type.result.kind === "void" || type.result.kind === "unknown") return;
    if (checker.hasReturn)
      this.diagnostics.error(syntax.name.span, messages.missingReturn(method.name, typeName(type.result)));
    else this.#valueless.add(method);
  }

  #refuseMissingValues(): void {
    const results = new Results(this.classes.hierarchy, this.#valueless);
    for (const call of this.usedCalls) {
      if (results.ofCall(call) !== "never") continue;
      const { name, type, syntax } = call.method;
      const note = { text: DECLARED_HERE, span: syntax.name.span };
      this.diagnostics.error(call.span, messages.neverReturnsValue(name, typeName(type.result)), note);
    }
  }

  #brokenMethod(owner: Class, { error, body, span }: ast.BrokenHead): void {
    const context = this.#context(span, owner);
    // Any name in the body may be a parameter.
    context.skipped.add({ ...error, lacksName: true });
    new StatementChecker(context, "unknown").block(body);
  }

  #warnOfUnusedVariables(): void {
    for (const { name, span, used } of this.#localVariables.flat()) {
      if (!used) this.diagnostics.warning(span, commonMessages.unusedVariable(name));
    }
  }
}

/** Gives undefined after reporting errors. */
export function checkProgram(syntax: ast.Program, request: Request): Program | undefined {
  const program = new ProgramChecker(syntax, request).check(request.options);
  return request.diagnostics.errorCount === 0 ? program : undefined;
}
