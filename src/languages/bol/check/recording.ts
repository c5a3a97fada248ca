/**
 * Tells an editor what each name means. Members are found at run time, so this comes after checking and inference: a
 * name after `.` is a use of every member that it may reach.
 */
import { type Span, textOf } from "../../../source/span.ts";
import type { ProgramSymbol, SymbolRecorder } from "../../symbols.ts";
import { MEMBER_KINDS, type MemberKind, MemberSearch, type MethodOrMain } from "../analysis/members.ts";
import type { Reach } from "../analysis/reach.ts";
import { UNSURE_OF_USES } from "../messages/symbols.ts";
import type { Line, MetaAction, Name, Routine, Value, Variable } from "../syntax/ast.ts";
import { LEXER } from "../syntax/lexer.ts";
import { IO, MAIN, META_ACTIONS, OUTPUT_METHODS, PROTOTYPE, Symbols, unresolved } from "./symbols.ts";
import type { Class, Program } from "./tree.ts";

/** What the checker hands over. `classes` has those too that a second declaration or a syntax error leaves unnamed. */
export interface Findings {
  readonly program: Program;
  readonly classes: readonly Class[];
  readonly reach: Reach;
  /** The line that the text of each meta-action is, if it parses, valid or not. */
  readonly insertedLines: ReadonlyMap<MetaAction, Line>;
  readonly hasErrors: boolean;
  readonly isLibrary: boolean;
}

/** The names that can be written in one routine. */
interface Locals extends MethodOrMain {
  readonly symbols: ReadonlyMap<string, ProgramSymbol>;
}

/** From the colon of a meta-action to the end of its line. */
function regionOfText({ text: { file, start } }: MetaAction): Span {
  const end = file.text.indexOf("\n", start);
  return { file, start: file.text.lastIndexOf(":", start - 1) + 1, end: end < 0 ? file.text.length : end };
}

class SymbolWalker {
  readonly #symbols: Symbols;
  readonly #locals = new Map<Routine, Locals>();
  readonly #search: MemberSearch;

  constructor(
    private readonly findings: Findings,
    private readonly recorder: SymbolRecorder,
  ) {
    const { program, classes, reach, isLibrary } = findings;
    this.#symbols = new Symbols(reach);
    this.#search = new MemberSearch(program, classes, reach, isLibrary);
  }

  record(whole: Span): void {
    const { program, classes } = this.findings;
    for (const declared of classes) this.#declareClass(declared);
    this.#declareLocals(program.main);
    const first = program.main.span;
    if (first && textOf(first).startsWith(MAIN.name))
      this.recorder.use({ ...first, end: first.start + MAIN.name.length }, MAIN);
    this.recorder.scope(whole, () => [...program.classes.values()].map((each) => this.#symbols.ofClass(each)));
    for (const locals of this.#locals.values()) {
      const { extent, lines } = locals.routine;
      if (extent !== undefined) this.#lines(lines, extent, locals);
    }
    if (this.findings.hasErrors) for (const kind of MEMBER_KINDS) this.#forbidNamesakes(kind);
  }

  #declareClass(declared: Class): void {
    const { attributes, methods } = declared.syntax;
    if (declared.name !== "") this.recorder.declare(this.#symbols.ofClass(declared));
    for (const attribute of attributes) this.recorder.declare(this.#symbols.ofAttribute(declared, attribute));
    for (const method of methods) {
      if (method.name.text !== "") this.recorder.declare(this.#symbols.ofMethod(declared, method));
      this.#declareLocals(method, declared);
    }
  }

  /** A parameter that `vars` repeats is one symbol. */
  #declareLocals(routine: Routine, owner?: Class): void {
    const symbols = new Map<string, ProgramSymbol>();
    const locals = { routine, owner, symbols };
    const declare = (name: Name, kind: "parameter" | "variable"): void => {
      const earlier = symbols.get(name.text);
      const symbol =
        earlier ?? this.#symbols.ofVariable(routine, name, kind, () => this.#search.guess(name.text, locals));
      symbols.set(name.text, symbol);
      if (earlier === undefined) this.recorder.declare(symbol);
      else this.recorder.use(name.span, earlier);
    };
    for (const name of routine.parameters) declare(name, "parameter");
    for (const name of routine.variables) declare(name, "variable");
    if (owner !== undefined) symbols.set("self", this.#symbols.ofSelf(routine, owner));
    this.#locals.set(routine, { ...locals, symbols: symbols.set("io", IO) });
  }

  /** The text of a meta-action sees the names of the method that it goes into, so it is cut out of `region`. */
  #lines(lines: readonly Line[], region: Span, locals: Locals): void {
    const offer = (start: number, end: number): void =>
      this.recorder.scope({ ...region, start, end }, () => locals.symbols.values());
    let { start } = region;
    for (const line of lines) {
      this.#line(line, locals);
      if (line.kind !== "metaAction") continue;
      const text = regionOfText(line);
      offer(start, text.start - 1);
      start = text.end + 1;
    }
    if (start <= region.end) offer(start, region.end);
  }

  #line(line: Line, locals: Locals): void {
    switch (line.kind) {
      case "assign":
        this.#value(line.target, locals);
        this.#value(line.value, locals);
        break;
      case "return":
      case "evaluate":
        this.#value(line.value, locals);
        break;
      case "if":
        this.#value(line.left, locals);
        this.#value(line.right, locals);
        break;
      case "metaAction":
        this.#metaAction(line);
        break;
      case "else":
      case "end-if":
      case "invalid":
        break;
    }
  }

  #metaAction(metaAction: MetaAction): void {
    const { className, methodName, action, text } = metaAction;
    const owner = this.#class(className);
    const method = owner?.methods.get(methodName.text);
    this.#use(methodName, owner ? this.#symbols.ofMember(owner, "methods", methodName.text) : []);
    this.#use(
      action,
      META_ACTIONS.filter(({ name }) => name === action.text),
    );
    const [locals, line] = [method && this.#locals.get(method), this.findings.insertedLines.get(metaAction)];
    if (locals !== undefined) this.#lines(line ? [line] : [], regionOfText(metaAction), locals);
    if (line === undefined) this.#unparsed(text, locals);
  }

  /** Text that is no line of the method is still a part of a correct program. */
  #unparsed({ file, start, end }: Span, locals: Locals | undefined): void {
    const lexemes = LEXER.lexemes(file, start, end);
    for (const [index, lexeme] of lexemes.entries()) {
      const symbol = lexemes[index - 1]?.type === "." ? undefined : locals?.symbols.get(lexeme.text);
      if (lexeme.kind === "name") this.#use(lexeme, symbol ? [symbol] : []);
    }
  }

  #value(value: Value, locals: Locals): void {
    switch (value.kind) {
      case "number":
        break;
      case "variable": {
        const symbol = locals.symbols.get(value.name);
        this.#use({ text: value.name, span: value.span }, symbol ? [symbol] : []);
        break;
      }
      case "prototype":
        this.#value(value.object, locals);
        this.#use(value.name, [PROTOTYPE]);
        break;
      case "attribute":
        this.#member(value.object, "attributes", value.name, locals);
        break;
      case "arithmetic":
        this.#value(value.left, locals);
        this.#value(value.right, locals);
        break;
      case "new":
        this.#class(value.name);
        break;
      case "call":
        this.#member(value.receiver, "methods", value.name, locals);
        for (const operand of value.arguments) this.#value(operand, locals);
        break;
      case "output":
        this.#value(value.receiver, locals);
        this.#use(
          value.name,
          OUTPUT_METHODS.filter(({ name }) => name === value.name.text),
        );
        for (const operand of value.arguments) this.#value(operand, locals);
        break;
    }
  }

  #class(name: Name): Class | undefined {
    const found = this.findings.program.classes.get(name.text);
    this.#use(name, found ? [this.#symbols.ofClass(found)] : []);
    return found;
  }

  #member(receiver: Variable, kind: MemberKind, name: Name, locals: Locals): void {
    const owners = this.#search.find(receiver, kind, name.text, locals);
    this.#value(receiver, locals);
    this.#use(
      name,
      owners.flatMap((owner) => this.#symbols.ofMember(owner, kind, name.text)),
    );
    if (receiver.name === "io") return;
    const guess = (): readonly Class[] => this.#search.guess(receiver.name, locals);
    this.recorder.select(name.span, this.#symbols.shapeOf(this.findings.reach.at(receiver), guess));
  }

  #use({ text, span }: Name, symbols: readonly ProgramSymbol[]): void {
    for (const symbol of symbols) this.recorder.use(span, symbol);
    if (symbols.length === 0 && !this.findings.hasErrors) this.recorder.use(span, unresolved(text));
  }

  /** A line with an error may have carried an object to any call. */
  #forbidNamesakes(kind: MemberKind): void {
    for (const [name, owners] of this.#search.owners[kind]) {
      const members = owners.length < 2 ? [] : owners.flatMap((owner) => this.#symbols.ofMember(owner, kind, name));
      for (const [index, member] of members.entries()) {
        this.recorder.forbidRename(member, members[index === 0 ? 1 : 0].span as Span, UNSURE_OF_USES);
      }
    }
  }
}

/** `whole` is the program's text. */
export function recordSymbols(findings: Findings, whole: Span, recorder: SymbolRecorder): void {
  new SymbolWalker(findings, recorder).record(whole);
}
