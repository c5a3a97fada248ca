/**
 * Tells an editor what the checker finds. What a call may select depends on every module's methods and on every
 * assignment of a body, so all that is kept until `finish`.
 */

import type { Text } from "../../../diagnostics/text.ts";
import { stemOf } from "../../../source/paths.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { entry } from "../../shared/maps.ts";
import { wholeOf } from "../../shared/scope.ts";
import type { Description, ProgramSymbol, SymbolRecorder } from "../../symbols.ts";
import { mentions } from "../host/javascript.ts";
import { obstacles, summaries } from "../messages/symbols.ts";
import { STANDARD_RESULTS } from "../replacement/pseudofunctions.ts";
import type * as ast from "../syntax/ast.ts";
import { isOperatorHeader, symbolOf } from "../syntax/operators.ts";
import {
  type Constant,
  type Entity,
  findMethod,
  fullName,
  type ModuleEntity,
  type Routine,
  type Variable,
} from "./entities.ts";
import type { Methods } from "./methods.ts";
import { isLibraryFile, PUBLIC_MODULES } from "./standard-library.ts";
import { StaticTypes } from "./static-types.ts";
import { importableSymbol, parameterSymbol, pseudofunctionSymbol, Symbols } from "./symbols.ts";
import type { Call, Expression } from "./tree.ts";

/** How a call names its method: in so many words, or through a sign or a statement that stands for it. */
type Selection = { readonly call: Call; readonly span: Span; readonly construct?: string };

/** What a replacement of System supplies by declaring it. */
const KNOWN_NAMES = [...STANDARD_RESULTS.values(), "root", "boolean", "undefined", "true", "false", "UndefinedValue"];

type Step = (symbols: Symbols, types: StaticTypes) => void;

export class Recording {
  readonly #steps: Step[] = [];
  readonly #assignments: (readonly [Variable | Constant, Expression])[] = [];
  readonly #variables = new Map<Variable, { readonly span: Span; readonly kind: "variable" | "parameter" }>();
  /** What a call is a use of, by the methods that it may reach and by how it is written. */
  readonly #selected = new Map<readonly Routine[], Map<string, ProgramSymbol[]>>();

  constructor(private readonly recorder: SymbolRecorder) {}

  /** `name` stands for all of `entities`, as an exported name does for its overloads. */
  use({ span }: ast.Name, entities: readonly Entity[]): void {
    this.#inProgram(span, (symbols) => {
      for (const symbol of this.#family(span, entities, symbols)) this.recorder.use(span, symbol);
    });
  }

  useModule({ text, span }: ast.Name, module: ModuleEntity): void {
    this.#inProgram(span, (symbols) => this.recorder.use(span, symbols.module(module, text)));
  }

  /** The rest of an import's line may list what the module exports. */
  offerExports({ span }: ast.Name, module: ModuleEntity): void {
    const region = { ...span, start: span.end, end: span.end + span.file.text.slice(span.end).search(/[;\n]|$/) };
    this.#inProgram(span, (symbols) =>
      this.recorder.scope(region, () => module.exported.all().map((entity) => symbols.of(entity))),
    );
  }

  /** A name that nothing declares, and that is allowed all the same. */
  useUndeclared({ span }: ast.Name, reason: keyof typeof summaries): void {
    const name = textOf(span);
    const describe = (): Description => ({ signature: name, summary: summaries[reason] });
    this.#inProgram(span, () => this.recorder.use(span, { name, kind: "function", describe }));
  }

  /** The variables of a body, which can be named anywhere in `region`. */
  declareLocals(region: Span, locals: readonly { variable: Variable; name: ast.Name; isParameter: boolean }[]): void {
    for (const { variable, name, isParameter } of locals) {
      this.#variables.set(variable, { span: name.span, kind: isParameter ? "parameter" : "variable" });
    }
    this.#inProgram(region, (symbols) => {
      const declared = locals.flatMap(({ variable }) => this.#variable(variable, symbols) ?? []);
      for (const symbol of declared) this.recorder.declare(symbol);
      this.recorder.scope(region, () => declared);
    });
  }

  useVariable({ span }: ast.Name, variable: Variable): void {
    this.#inProgram(span, (symbols) => {
      const symbol = this.#variable(variable, symbols);
      if (symbol !== undefined) this.recorder.use(span, symbol);
    });
  }

  assign(holder: Variable | Constant, value: Expression): void {
    this.#assignments.push([holder, value]);
  }

  /** The name in `receiver$name`. */
  selectField({ span }: ast.Name, receiver: Expression): void {
    this.#inProgram(span, (symbols, types) =>
      this.recorder.select(
        span,
        symbols.valueShape(() => types.of(receiver)),
      ),
    );
  }

  selectMethod(selection: Selection): void {
    const { call, span, construct } = selection;
    const { target } = call;
    if (target.kind !== "method") return;
    this.#steps.push((symbols, types) => {
      const reached = types.applicable(target.selector, types.of(call.arguments[0]));
      const isWritten = construct === undefined && !isLibraryFile(span.file);
      // A call that is sure to fail is still about the methods of its name.
      const methods = reached.length === 0 && isWritten ? types.applicable(target.selector, undefined) : reached;
      const spelling =
        construct === undefined || symbolOf(target.selector.name) === construct ? textOf(span) : construct;
      const known = entry(this.#selected, methods, () => new Map<string, ProgramSymbol[]>());
      const used = entry(known, isLibraryFile(span.file) ? "" : spelling, () =>
        this.#select(selection, methods, symbols),
      );
      for (const symbol of used) this.recorder.use(span, symbol);
    });
  }

  /** `system` is the standard one. */
  finish(modules: readonly ModuleEntity[], system: ModuleEntity, methods: Methods): Symbols {
    const types = new StaticTypes(system, methods);
    for (const [holder, value] of this.#assignments) types.assign(holder, value);
    for (const routine of modules.flatMap(({ routines }) => routines)) types.declareReceiver(routine);
    const symbols = new Symbols(modules, methods, types);
    for (const module of modules) if (!module.isStandard) this.#declareModule(module, symbols);
    for (const step of this.#steps) step(symbols, types);
    return symbols;
  }

  /** Nothing is told of the library's own text. */
  #inProgram({ file }: Span, step: Step): void {
    if (!isLibraryFile(file)) this.#steps.push(step);
  }

  #variable(variable: Variable, symbols: Symbols): ProgramSymbol | undefined {
    const declared = this.#variables.get(variable);
    return declared && symbols.variable(variable, declared.span, declared.kind);
  }

  /** Joins what one name stands for. They take its spelling, which is `f` where `x$f := v` calls `Update_f`. */
  #family(span: Span, entities: readonly Entity[], symbols: Symbols): ProgramSymbol[] {
    const name = textOf(span);
    const used = entities.map((entity) => ({ ...symbols.of(entity), name }));
    for (const [index, symbol] of used.entries()) {
      const declared = entities[index].name.text;
      if (index > 0) this.recorder.join(used[0], symbol);
      if (declared !== `Update_${name}`) continue;
      for (const spelled of [symbol, { ...symbol, name: declared }]) {
        this.recorder.forbidRename(spelled, span, obstacles.selectedBy(`x$${name} := v`));
      }
    }
    return used;
  }

  /** Ties the methods together, or to their name, and gives the symbols that the call is a use of. */
  #select({ span, construct }: Selection, methods: readonly Routine[], symbols: Symbols): ProgramSymbol[] {
    const own = methods.filter(({ module }) => !module.isStandard);
    const standard = methods.filter(({ module }) => module.isStandard);
    const forbid = (reason: Text): void => {
      for (const method of own) this.recorder.forbidRename(symbols.of(method), span, reason);
    };
    if (isLibraryFile(span.file)) {
      forbid(obstacles.calledByLibrary);
      return [];
    }
    if (construct === undefined) {
      if (standard.length > 0) forbid(obstacles.sharedWithLibrary(fullName(standard[0])));
      return this.#family(span, [...own, ...standard], symbols);
    }
    forbid(obstacles.selectedBy(construct));
    const operators = own.filter(({ name }) => symbolOf(name.text) === construct);
    return operators.map((method) => ({ ...symbols.of(method), name: textOf(span) }));
  }

  #declareModule(module: ModuleEntity, symbols: Symbols): void {
    const { recorder } = this;
    const { file, syntax, types, constants, routines } = module;
    const symbol = symbols.module(module);
    if (module.name !== "") recorder.declare(symbol);
    if (stemOf(file.path) === module.name || syntax.isLinking)
      recorder.forbidRename(symbol, syntax.name.span, obstacles.namesFile);
    recorder.scope(wholeOf(file), () => symbols.inScopeOf(module));
    const clausesEnd = syntax.declarations.find((each) => "extent" in each)?.extent ?? syntax.bodyExtent;
    recorder.scope({ file, start: 0, end: clausesEnd.start }, () => PUBLIC_MODULES.map(importableSymbol));
    for (const entity of [...types, ...constants].filter(({ name }) => name.text !== ""))
      recorder.declare(symbols.of(entity));
    for (const entity of [...types, ...constants].filter(
      ({ name }) => module.isSystem && KNOWN_NAMES.includes(name.text),
    ))
      recorder.forbidRename(symbols.of(entity), entity.name.span, obstacles.knownToCompiler);
    for (const routine of routines.filter(({ name }) => name.text !== "")) this.#declareRoutine(routine, symbols);
    for (const declaration of syntax.declarations) {
      if (declaration.kind !== "pseudofunction") continue;
      const pseudofunction = pseudofunctionSymbol(declaration);
      for (const each of [pseudofunction, ...declaration.parameters.map(parameterSymbol)]) recorder.declare(each);
      const { text, span } = declaration.name;
      if (STANDARD_RESULTS.has(text)) recorder.forbidRename(pseudofunction, span, obstacles.pseudofunction);
      else for (const first of module.declared.values(text)) recorder.join(pseudofunction, symbols.of(first));
      for (const parameter of declaration.parameters)
        recorder.forbidRename(parameterSymbol(parameter), parameter.name.span, obstacles.parameterSort);
    }
  }

  #declareRoutine(routine: Routine, symbols: Symbols): void {
    const { recorder } = this;
    const { name, owner, selector, syntax } = routine;
    const symbol = symbols.of(routine);
    recorder.declare(symbol);
    const isMethod = owner !== undefined && !syntax.isConstructor;
    const sign = isMethod ? symbolOf(name.text) : undefined;
    if (sign !== undefined) {
      const spellings = isOperatorHeader(syntax) ? [symbol, { ...symbol, name: name.text }] : [symbol];
      for (const spelled of spellings) recorder.forbidRename(spelled, name.span, obstacles.selectedBy(sign));
    }
    const overridden = isMethod && owner.parent ? findMethod(owner.parent, selector) : undefined;
    if (overridden !== undefined) recorder.join(symbol, symbols.of(overridden));
    if (overridden?.module.isStandard)
      recorder.forbidRename(symbol, name.span, obstacles.overridesLibrary(fullName(overridden)));
    if (syntax.body.kind !== "implementation") return;
    for (const [index, variable] of routine.parameters.entries()) {
      const parameter = symbols.variable(variable, syntax.parameters[index].name.span, "parameter");
      recorder.declare(parameter);
      if (mentions(syntax.body.text, variable.name))
        recorder.forbidRename(parameter, syntax.body.span, obstacles.seenByJavascript);
    }
  }
}
