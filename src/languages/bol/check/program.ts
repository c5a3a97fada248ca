/** Checks declarations, every routine's lines, and the text that meta-actions insert. */

import type { Wording } from "../../../diagnostics/catalogue.ts";
import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { SkippedNames } from "../../../syntax/error-tokens.ts";
import type { Request } from "../../language.ts";
import { FIRST_DECLARED_HERE } from "../../shared/advice.ts";
import { Flow } from "../../shared/flow.ts";
import { required } from "../../shared/maps.ts";
import { commonMessages } from "../../shared/messages.ts";
import { Scopes } from "../../shared/scope.ts";
import type { SymbolRecorder } from "../../symbols.ts";
import { Reach } from "../analysis/reach.ts";
import { type Statement, structure } from "../analysis/structure.ts";
import { advice, messages } from "../messages/check.ts";
import type { ClassDeclaration, Line, MetaAction, Method, Name, Routine, SyntaxTree } from "../syntax/ast.ts";
import { isHeading, parseLine } from "../syntax/lines.ts";
import { removing } from "./fixes.ts";
import { recordSymbols } from "./recording.ts";
import { type Declarations, type RoutineScope, StatementChecker } from "./statements.ts";
import type { Class, Edit, Program } from "./tree.ts";

const DEEPEST_META_ACTION = 100;

class Checker {
  readonly #scopes = new Map<Routine, RoutineScope>();
  readonly #edits = new Map<MetaAction, Edit>();
  readonly #editable = new Map<Routine, Edit[]>();
  readonly #declarations: Declarations;
  readonly #classes: readonly Class[];
  readonly #unsound = new Set<Line>();
  readonly #insertedLines = new Map<MetaAction, Line>();

  constructor(
    private readonly tree: SyntaxTree,
    private readonly diagnostics: Diagnostics,
  ) {
    const unique = this.#unique(tree.classes, ({ name }) => name);
    this.#refuseIo(unique.map(({ name }) => name));
    const classes = tree.classes.map((declaration, index) => this.#declareClass(declaration, index));
    this.#declareVariables(tree.main);
    const skipped = tree.errors && new SkippedNames(tree.errors);
    const isLost = ({ name }: { name: Name }): boolean => name.text === "";
    const named = classes.filter(({ name }) => name !== "");
    this.#classes = classes;
    this.#declarations = {
      skipped,
      hasLostClass: skipped?.isCut === true || tree.classes.some(isLost),
      hasLostMethod: skipped?.isCut === true || tree.classes.some((each) => isLost(each) || each.methods.some(isLost)),
      classes: new Map(named.toReversed().map((declared) => [declared.name, declared])),
      attributes: new Set(classes.flatMap(({ attributes }) => [...attributes])),
      methods: new Set(classes.flatMap(({ methods }) => [...methods.keys()])),
    };
  }

  check(): Program {
    for (const [routine, scope] of this.#scopes) {
      const checker = new StatementChecker(this.#declarations, scope, this.diagnostics);
      for (const line of routine.lines) {
        if (!checker.line(line)) this.#unsound.add(line);
        if (line.kind === "metaAction") this.#recordEdit(line, routine, 1);
      }
    }
    // After an error, a variable may seem unused only because its use was misspelled.
    if (this.diagnostics.errorCount === 0) this.#warn();
    return { classes: this.#declarations.classes, main: this.tree.main, edits: this.#edits, editable: this.#editable };
  }

  record(program: Program, { roots: [file], options }: Request, recorder: SymbolRecorder): void {
    const findings = {
      program,
      classes: this.#classes,
      reach: new Reach(program, this.#unsound),
      insertedLines: this.#insertedLines,
      hasErrors: this.diagnostics.errorCount > 0,
      isLibrary: options.library,
    };
    recordSymbols(findings, { file, start: 0, end: file.text.length }, recorder);
  }

  #declareClass(syntax: ClassDeclaration, index: number): Class {
    const { name, attributes, methods } = syntax;
    const declared = {
      name: name.text,
      index,
      syntax,
      span: name.span,
      attributes: new Set(this.#unique(attributes, (attribute) => attribute).map(({ text }) => text)),
      methods: new Map(this.#unique(methods, (method) => method.name).map((method) => [method.name.text, method])),
    };
    for (const method of methods) this.#declareVariables(method, declared);
    return declared;
  }

  /** A parameter that `vars` repeats stays a parameter. */
  #declareVariables(routine: Routine, owner?: Class): void {
    const variables: RoutineScope["variables"] = new Scopes();
    for (const [role, names] of [
      ["parameter", routine.parameters] as const,
      ["variable", routine.variables] as const,
    ]) {
      this.#refuseIo(names);
      for (const { text, span } of this.#unique(names, (name) => name)) variables.declare(text, span, role);
    }
    this.#scopes.set(routine, { routine, owner, variables, skipped: new SkippedNames(routine.errors) });
  }

  /** Reports each item that repeats a name, and gives the others that have one. */
  #unique<Item>(items: readonly Item[], nameOf: (item: Item) => Name): Item[] {
    const seen = new Scopes<Item>();
    for (const item of items) {
      const { text, span } = nameOf(item);
      const earlier = text === "" ? undefined : seen.declare(text, span, item);
      if (earlier === undefined) continue;
      this.diagnostics.error(span, messages.duplicateName(text), { text: FIRST_DECLARED_HERE, span: earlier.span });
    }
    return seen.innermost.map(({ meaning }) => meaning);
  }

  #refuseIo(names: readonly Name[]): void {
    for (const { text, span } of names) if (text === "io") this.diagnostics.error(span, messages.misusedIo());
  }

  /** Records a meta-action that runs in `routine`, and any that its text holds. */
  #recordEdit(metaAction: MetaAction, routine: Routine, depth: number): void {
    const { className, methodName, position, text, span } = metaAction;
    const action = metaAction.action.text;
    const method = this.#declarations.classes.get(className.text)?.methods.get(methodName.text);
    if (method === undefined) return;
    if (depth > DEEPEST_META_ACTION) {
      this.diagnostics.error(span, messages.metaActionsTooDeep(DEEPEST_META_ACTION));
      return;
    }
    const line = action === "_delete" || text.start === text.end ? undefined : this.#insertedLine(metaAction, method);
    const index = this.#edits.size;
    const edit = { index, action, method, position: position.value, line, routine: routine.title, span };
    this.#edits.set(metaAction, edit);
    const edits = this.#editable.get(method) ?? [];
    this.#editable.set(method, edits);
    edits.push(edit);
    if (line?.kind === "metaAction") this.#recordEdit(line, method, depth + 1);
  }

  /** What would be an error in the method's own text is only a warning here, since the line may never be reached. */
  #insertedLine(metaAction: MetaAction, method: Method): Line {
    const { text } = metaAction;
    const found = new Diagnostics();
    const parsed = parseLine(text, found);
    const isBodyLine = found.errorCount === 0 && parsed.kind !== "error";
    if (isBodyLine && isHeading(parsed)) return this.#invalidLine(text, method, text, advice.notABodyLine);
    if (isBodyLine && !isHeading(parsed)) {
      this.#insertedLines.set(metaAction, parsed);
      const isSound = new StatementChecker(this.#declarations, required(this.#scopes, method), found).line(parsed);
      if (isSound && found.errorCount === 0) {
        for (const { span, message } of found.list()) this.diagnostics.warning(span, message);
        return parsed;
      }
    }
    const error = found.list().find(({ severity }) => severity === "error");
    return error ? this.#invalidLine(text, method, error.span, error.message) : { kind: "invalid", span: text };
  }

  #invalidLine(text: Span, method: Method, culprit: Span, reason: Wording): Line {
    this.diagnostics.warning(culprit, { ...messages.invalidInsertedLine(method.title, reason), help: reason.help });
    return { kind: "invalid", span: text };
  }

  #warn(): void {
    for (const [routine, { variables }] of this.#scopes) {
      for (const { name, span, meaning, used } of variables.innermost) {
        if (meaning === "variable" && !used)
          this.diagnostics.warning(
            span,
            commonMessages.unusedVariable(name, { ...advice.removeFromVars, edits: removing(routine.variables, span) }),
          );
      }
      if (!this.#editable.has(routine)) this.#warnOfDeadCode(structure(routine.lines) ?? [], new Flow());
    }
  }

  #warnOfDeadCode(body: readonly Statement[], flow: Flow): void {
    for (const statement of body) {
      if (flow.startsDeadCode())
        this.diagnostics.warning(statement.span, commonMessages.unreachableCode(["return"], false));
      if (statement.kind === "return") flow.stop();
      if (statement.kind !== "conditional") continue;
      flow.either(
        () => this.#warnOfDeadCode(statement.whenTrue, flow),
        () => this.#warnOfDeadCode(statement.whenFalse, flow),
      );
    }
  }
}

/** Gives undefined after reporting errors. */
export function checkProgram(tree: SyntaxTree, request: Request): Program | undefined {
  const { diagnostics, symbols } = request;
  const checker = new Checker(tree, diagnostics);
  const program = checker.check();
  if (symbols !== undefined) checker.record(program, request, symbols);
  return diagnostics.errorCount === 0 ? program : undefined;
}
