/** Checks declarations, every routine's lines, and the text that meta-actions insert. */

import type { Wording } from "../../../diagnostics/catalogue.ts";
import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { FIRST_DECLARED_HERE } from "../../shared/advice.ts";
import { Flow } from "../../shared/flow.ts";
import { required } from "../../shared/maps.ts";
import { Scopes } from "../../shared/scope.ts";
import { type Statement, structure } from "../analysis/structure.ts";
import { advice, messages } from "../messages/check.ts";
import type { ClassDeclaration, Line, MetaAction, Method, Name, Routine, SyntaxTree } from "../syntax/ast.ts";
import { isHeading, parseLine } from "../syntax/lines.ts";
import { type Declarations, type RoutineScope, StatementChecker } from "./statements.ts";
import type { Class, Edit, Program } from "./tree.ts";

const DEEPEST_META_ACTION = 100;

class Checker {
  readonly #scopes = new Map<Routine, RoutineScope>();
  readonly #edits = new Map<MetaAction, Edit>();
  readonly #editable = new Map<Routine, Edit[]>();
  readonly #declarations: Declarations;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly diagnostics: Diagnostics,
  ) {
    const unique = this.#unique(tree.classes, ({ name }) => name);
    this.#refuseIo(unique.map(({ name }) => name));
    const classes = tree.classes.map((declaration, index) => this.#declareClass(declaration, index));
    this.#declareVariables(tree.main);
    this.#declarations = {
      classes: new Map(classes.toReversed().map((declared) => [declared.name, declared])),
      attributes: new Set(classes.flatMap(({ attributes }) => [...attributes])),
      methods: new Set(classes.flatMap(({ methods }) => [...methods.keys()])),
    };
  }

  check(): Program {
    for (const [routine, scope] of this.#scopes) {
      const checker = new StatementChecker(this.#declarations, scope, this.diagnostics);
      for (const line of routine.lines) {
        checker.line(line);
        if (line.kind === "metaAction") this.#recordEdit(line, routine, 1);
      }
    }
    // After an error, a variable may seem unused only because its use was misspelled.
    if (this.diagnostics.errorCount === 0) this.#warn();
    return { classes: this.#declarations.classes, main: this.tree.main, edits: this.#edits, editable: this.#editable };
  }

  #declareClass({ name, attributes, methods }: ClassDeclaration, index: number): Class {
    const declared = {
      name: name.text,
      index,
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
    this.#scopes.set(routine, { owner, variables });
  }

  /** Reports each item that repeats a name, and gives the others. */
  #unique<Item>(items: readonly Item[], nameOf: (item: Item) => Name): Item[] {
    const seen = new Scopes<Item>();
    for (const item of items) {
      const { text, span } = nameOf(item);
      const earlier = seen.declare(text, span, item);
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
    const { className, methodName, action, position, text, span } = metaAction;
    const method = this.#declarations.classes.get(className.text)?.methods.get(methodName.text);
    if (method === undefined) return;
    if (depth > DEEPEST_META_ACTION) {
      this.diagnostics.error(span, messages.metaActionsTooDeep(DEEPEST_META_ACTION));
      return;
    }
    const line = action === "_delete" || text.start === text.end ? undefined : this.#insertedLine(text, method);
    const index = this.#edits.size;
    const edit = { index, action, method, position: position.value, line, routine: routine.title, span };
    this.#edits.set(metaAction, edit);
    const edits = this.#editable.get(method) ?? [];
    this.#editable.set(method, edits);
    edits.push(edit);
    if (line?.kind === "metaAction") this.#recordEdit(line, method, depth + 1);
  }

  /** What would be an error in the method's own text is only a warning here, since the line may never be reached. */
  #insertedLine(text: Span, method: Method): Line {
    const found = new Diagnostics();
    const parsed = parseLine(text, found);
    if (parsed !== undefined && isHeading(parsed)) return this.#invalidLine(text, method, text, advice.notABodyLine);
    if (parsed) new StatementChecker(this.#declarations, required(this.#scopes, method), found).line(parsed);
    const error = found.list().find(({ severity }) => severity === "error");
    if (error !== undefined) return this.#invalidLine(text, method, error.span, error.message);
    for (const { span, message } of found.list()) this.diagnostics.warning(span, message);
    return parsed ?? { kind: "invalid", span: text };
  }

  #invalidLine(text: Span, method: Method, culprit: Span, reason: Wording): Line {
    this.diagnostics.warning(culprit, { ...messages.invalidInsertedLine(method.title, reason), help: reason.help });
    return { kind: "invalid", span: text };
  }

  #warn(): void {
    for (const [routine, { variables }] of this.#scopes) {
      for (const { name, span, meaning, used } of variables.innermost) {
        if (meaning === "variable" && !used) this.diagnostics.warning(span, messages.unusedVariable(name));
      }
      if (!this.#editable.has(routine)) this.#warnOfDeadCode(structure(routine.lines) ?? [], new Flow());
    }
  }

  #warnOfDeadCode(body: readonly Statement[], flow: Flow): void {
    for (const statement of body) {
      if (flow.startsDeadCode()) this.diagnostics.warning(statement.span, messages.unreachableCode());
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
export function checkProgram(tree: SyntaxTree, diagnostics: Diagnostics): Program | undefined {
  const program = new Checker(tree, diagnostics).check();
  return diagnostics.errorCount === 0 ? program : undefined;
}
