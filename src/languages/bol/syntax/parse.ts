/** Groups lines into classes, methods and the main block. After an error, recovery.ts does that instead. */
import type { Edit, Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics, Note } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { joinSpans, type Span, spanAfter } from "../../../source/span.ts";
import { syntaxErrors as errors, syntaxNotes as notes } from "../messages/syntax.ts";
import type { ClassDeclaration, Heading, Line, Method, Name, Routine, SyntaxTree } from "./ast.ts";
import { type AnyLine, isHeading, parseLines } from "./lines.ts";
import { regroup } from "./recovery.ts";

type LineOf<Kind> = Extract<AnyLine, { kind: Kind }>;

const CLOSERS = { class: "end-class", method: "end-method", begin: "end", if: "end-if" } as const;
type Opener = LineOf<keyof typeof CLOSERS>;

class OutOfPlace {
  readonly notes: readonly Note[];

  constructor(
    readonly span: Span,
    readonly message: Message,
    ...notes: Note[]
  ) {
    this.notes = notes;
  }
}

class BlockParser {
  #index = 0;

  constructor(private readonly lines: readonly AnyLine[]) {}

  /** `missingMain` is where to report that there is no main block, unless it may be left out. */
  program(missingMain: Span | undefined): SyntaxTree {
    const classes: ClassDeclaration[] = [];
    for (let line = this.#take("class"); line !== undefined; line = this.#take("class")) {
      classes.push(this.#class(line));
    }
    const main = this.#main(missingMain);
    const extra = this.#peek();
    if (extra !== undefined) throw new OutOfPlace(extra.span, errors.afterMainBlock());
    return { classes, main };
  }

  #main(missingMain: Span | undefined): Routine {
    const first = this.#take("main") ?? this.#peek();
    if (first?.kind === "main" || first?.kind === "begin") {
      const { begin, variables } = this.#opening(first);
      const lines = this.#body(begin);
      return { title: "main", span: first.span, parameters: [], variables, lines, extent: this.#extentFrom(first) };
    }
    if (first !== undefined) throw this.#misplaced(first);
    if (missingMain !== undefined) throw new OutOfPlace(missingMain, errors.missingMainBlock());
    return { title: "main", parameters: [], variables: [], lines: [] };
  }

  #class(heading: LineOf<"class">): ClassDeclaration {
    const attributes = this.#vars() ?? [];
    const methods: Method[] = [];
    for (let line = this.#take("method"); line !== undefined; line = this.#take("method")) {
      methods.push(this.#method(line, heading.name));
    }
    this.#close(heading);
    return { name: heading.name, attributes, methods, extent: this.#extentFrom(heading) };
  }

  /** Takes `begin`, and a `vars` before or after it. */
  #opening(heading: AnyLine): { begin: LineOf<"begin">; variables: readonly Name[] } {
    const early = this.#vars();
    const begin = this.#take("begin");
    if (begin !== undefined) return { begin, variables: early ?? this.#vars() ?? [] };
    const next = this.#peek() ?? heading;
    throw next.kind === "vars"
      ? this.#misplaced(next)
      : new OutOfPlace(next.span, errors.missingBegin(this.#addition("begin", heading)));
  }

  #method(heading: LineOf<"method">, className: Name): Method {
    const { variables } = this.#opening(heading);
    const { name, parameters } = heading;
    return {
      title: `${className.text}.${name.text}`,
      span: name.span,
      name,
      parameters,
      variables,
      lines: this.#body(heading),
      extent: this.#extentFrom(heading),
    };
  }

  #vars(): readonly Name[] | undefined {
    return this.#take("vars")?.names;
  }

  /** The lines up to the one that closes `opener`. */
  #body(opener: Opener): Line[] {
    const lines: Line[] = [];
    this.#simpleLines(lines);
    for (let test = this.#take("if"); test !== undefined; test = this.#take("if")) {
      lines.push(test);
      this.#simpleLines(lines);
      const otherwise = this.#take("else");
      if (otherwise !== undefined) lines.push(otherwise);
      this.#simpleLines(lines);
      lines.push({ kind: "end-if", span: this.#close(test) });
      this.#simpleLines(lines);
    }
    this.#close(opener);
    return lines;
  }

  #simpleLines(lines: Line[]): void {
    for (let line = this.#peek(); line !== undefined && !isHeading(line); line = this.#peek()) {
      if (line.kind === "if" || line.kind === "else" || line.kind === "end-if" || line.kind === "error") return;
      lines.push(line);
      this.#index++;
    }
  }

  /** Takes the line that closes `opener`, and gives its place. */
  #close(opener: Opener): Span {
    const closer = CLOSERS[opener.kind];
    const found = this.#peek();
    if (found === undefined) throw new OutOfPlace(opener.span, this.#unclosed(opener));
    if (this.#take(closer) !== undefined) return found.span;
    if (found.kind === "main" && opener.kind !== "class" && this.#isCall(this.#index))
      throw new OutOfPlace(found.span, errors.callWithoutReceiver("main", "self"));
    const openedHere = { text: notes.openedHere(opener.kind), span: opener.span };
    if (found.kind === "if" && opener.kind === "if") throw new OutOfPlace(found.span, errors.nestedIf(), openedHere);
    if (found.kind === "vars" || !isHeading(found) || (found.kind === "begin" && opener.kind !== "class")) {
      throw this.#misplaced(found);
    }
    if (found.kind.startsWith("end") && !this.#closesOuterBlock(found, opener)) {
      throw new OutOfPlace(found.span, errors.wrongCloser(found.kind, opener.kind, closer), openedHere);
    }
    const neededBefore = { text: notes.neededBefore(closer), span: found.span };
    throw new OutOfPlace(opener.span, this.#unclosed(opener), neededBefore);
  }

  /** Whether the `main()` at `index` opens no block. */
  #isCall(index: number): boolean {
    return !["vars", "begin"].includes(this.lines.at(index + 1)?.kind ?? "");
  }

  /** An `if` may have been meant to end at any of its lines, so only the other blocks are closed for the user. */
  #unclosed(opener: Opener): Message {
    const closer = CLOSERS[opener.kind];
    return errors.unclosedBlock(opener.kind, closer, opener.kind === "if" ? undefined : this.#addition(closer, opener));
  }

  /** The edits that add a line after the last that was taken, indented as `model` is. */
  #addition(text: string, { span: model }: AnyLine): Edit[] {
    const margin = model.file.text.slice(model.file.startOfLine(model.file.positionAt(model.start).line), model.start);
    return [{ at: spanAfter(this.lines[this.#index - 1].span), text: `\n${margin}${text}` }];
  }

  /** Whether `found` is the right end of a block around `opener`, and not a misspelling of `opener`'s own. */
  #closesOuterBlock(found: Heading, opener: Opener): boolean {
    if (found.kind === "end") return opener.kind === "if" && this.#index === this.lines.length - 1;
    return found.kind === "end-class" ? opener.kind !== "begin" : opener.kind === "if";
  }

  #misplaced(line: AnyLine): OutOfPlace {
    if (line.kind === "else" || line.kind === "end-if") return new OutOfPlace(line.span, errors.withoutIf(line.kind));
    return new OutOfPlace(line.span, line.kind === "vars" ? errors.misplacedVars() : errors.misplacedLine());
  }

  /** Up to the last line that was taken. */
  #extentFrom(first: AnyLine): Span {
    return joinSpans(first.span, this.lines[this.#index - 1].span);
  }

  #peek(): AnyLine | undefined {
    return this.lines.at(this.#index);
  }

  #take<Kind extends AnyLine["kind"]>(kind: Kind): LineOf<Kind> | undefined {
    return this.#peek()?.kind === kind ? (this.lines[this.#index++] as LineOf<Kind>) : undefined;
  }
}

/** Of lines that are out of place, the first is reported. There is no tree if a limit is passed. */
export function parse(file: SourceFile, needsMain: boolean, diagnostics: Diagnostics): SyntaxTree | undefined {
  const lines = parseLines(file, diagnostics);
  if (lines === undefined) return undefined;
  // A line that does not parse may be the very one that seems to be missing.
  if (lines.some(({ kind }) => kind === "error")) return regroup(lines, file);
  const end = lines.at(-1)?.span ?? { file, start: 0, end: 0 };
  try {
    return new BlockParser(lines).program(needsMain ? end : undefined);
  } catch (problem) {
    if (!(problem instanceof OutOfPlace)) throw problem;
    diagnostics.error(problem.span, problem.message, ...problem.notes);
    return regroup(lines, file);
  }
}
