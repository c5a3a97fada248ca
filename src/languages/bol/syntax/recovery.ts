/**
 * Groups the lines of a program that has syntax errors, so that they can still be checked. It reports nothing. Where a
 * line that opens something is broken or missing, the next line that closes something tells what it was.
 */
import { closestWord } from "../../../diagnostics/suggest.ts";
import type { SourceFile } from "../../../source/file.ts";
import { joinSpans, type Span, spanBefore } from "../../../source/span.ts";
import { type ErrorToken, errorToken } from "../../../syntax/error-tokens.ts";
import type { BrokenLine, Heading, Line, Name, SyntaxTree } from "./ast.ts";
import type { AnyLine } from "./lines.ts";

interface OpenRoutine {
  readonly title: string;
  readonly name: Name;
  span?: Span;
  extent?: Span;
  hasBegun: boolean;
  readonly parameters: readonly Name[];
  readonly variables: Name[];
  readonly lines: Line[];
  readonly errors: ErrorToken[];
}

interface OpenClass {
  readonly name: Name;
  extent: Span;
  readonly attributes: Name[];
  readonly methods: OpenRoutine[];
}

type Boundary = "class" | "method" | "end-method" | "end-class" | "end";

function isBoundary(kind: string): kind is Boundary {
  return ["class", "method", "end-method", "end-class", "end"].includes(kind);
}

function lostName(span: Span): Name {
  return { text: "", span: spanBefore(span) };
}

function openRoutine(title: string, name: Name, parameters: readonly Name[] = []): OpenRoutine {
  return { title, name, hasBegun: false, parameters, variables: [], lines: [], errors: [] };
}

/** The heading that a broken line was meant to be, if its first word tells, with the names that it has. */
function salvage({ error: { tokens }, span }: BrokenLine): Heading | undefined {
  const [first, second] = [tokens.at(0), tokens.at(1)];
  const words = ["class", "method", "vars"];
  const isStatement = first?.type === "identifier" && (second?.type === "=" || second?.type === ".");
  const word = first && !isStatement && (words.includes(first.text) ? first.text : closestWord(first.text, words));
  const written = tokens.slice(1).filter(({ type, text }) => type === "identifier" && text !== "io");
  const names = [...new Map(written.toReversed().map((name) => [name.text, name])).values()].reverse();
  const name = second !== undefined && written[0] === second ? second : lostName(span);
  if (word === "class") return { kind: word, name, span };
  if (word === "method") return { kind: word, name, parameters: names.filter((other) => other !== name), span };
  return word === "vars" ? { kind: word, names, span } : undefined;
}

class Regrouping {
  readonly classes: OpenClass[] = [];
  readonly main: OpenRoutine;
  readonly errors: ErrorToken[] = [];
  #class?: OpenClass;
  #routine?: OpenRoutine;

  constructor(start: Span) {
    this.main = openRoutine("main", lostName(start));
  }

  /** `ahead` is the kind of the next line that is a boundary. */
  add(line: AnyLine, ahead: Boundary | undefined): void {
    const heading = line.kind === "error" ? salvage(line) : undefined;
    const [routine, owner] = [this.#routine, this.#class];
    // What is left open reaches as far as the next thing, since that is where typing goes on.
    this.#extend(spanBefore(line.span));
    this.#assignLine(heading ?? line, ahead);
    if (line.kind === "error") {
      const error = { ...line.error, lacksName: heading !== undefined };
      this.errors.push(error);
      this.#routine?.errors.push(error);
    }
    if (line.kind.startsWith("end")) this.#extend(line.span, routine, owner);
    else this.#extend(line.span);
  }

  finish(end: Span): void {
    this.#extend(end);
  }

  #assignLine(line: AnyLine, ahead: Boundary | undefined): void {
    const isInClass = ahead === "method" || ahead === "end-class";
    switch (line.kind) {
      case "class":
        this.#openClass(line.name, line.span);
        break;
      case "method":
        this.#openMethod(line.name, line.span, line.parameters);
        break;
      case "vars":
        this.#declare(line.names, line.span, ahead);
        break;
      case "main":
        if (ahead === "end" || ahead === undefined) this.#routine = undefined;
        this.#routineFor(line.span, ahead).span ??= line.span;
        break;
      case "begin":
        if (this.#routine?.hasBegun && this.#routine !== this.main && ahead !== "end-method") this.#routine = undefined;
        this.#begin(this.#routineFor(line.span, ahead), line.span);
        break;
      case "end-class":
        [this.#class, this.#routine] = [undefined, undefined];
        break;
      case "end":
      case "end-method":
        // The closer of an `if` may have been mistaken for it.
        if (ahead !== "end-method" || line.kind === "end-method") this.#routine = undefined;
        break;
      case "error":
        if (!isInClass && ahead !== "class" && ahead !== undefined) this.#routineFor(line.span, ahead);
        break;
      default:
        this.#routineFor(line.span, ahead).lines.push(line);
    }
  }

  #begin(routine: OpenRoutine, span: Span): void {
    routine.hasBegun = true;
    routine.span ??= span;
  }

  #declare(names: readonly Name[], span: Span, ahead: Boundary | undefined): void {
    const isAttributes =
      ahead === "method" ||
      ahead === "end-class" ||
      (ahead !== "end-method" && ahead !== "end" && this.#class !== undefined);
    const list =
      this.#routine === undefined && isAttributes
        ? (this.#class ?? this.#openClass(lostName(span), span)).attributes
        : this.#routineFor(span, ahead).variables;
    const known = new Set(list.map(({ text }) => text));
    for (const name of names) if (!known.has(name.text)) list.push(name);
  }

  #openClass(name: Name, span: Span): OpenClass {
    this.#class = { name, extent: span, attributes: [], methods: [] };
    this.#routine = undefined;
    this.classes.push(this.#class);
    return this.#class;
  }

  #openMethod(name: Name, span: Span, parameters: readonly Name[] = []): OpenRoutine {
    const owner = this.#class ?? this.#openClass(lostName(span), span);
    this.#routine = {
      ...openRoutine(`${owner.name.text}.${name.text}`, name, parameters),
      span: name.span,
      extent: span,
    };
    owner.methods.push(this.#routine);
    return this.#routine;
  }

  /** The open routine, or else one whose heading is lost, with any parameters that it had. */
  #routineFor(span: Span, ahead: Boundary | undefined): OpenRoutine {
    if (this.#routine !== undefined) return this.#routine;
    if (ahead === "end" || ahead === undefined || (ahead === "class" && this.#class === undefined)) {
      [this.#class, this.#routine] = [undefined, this.main];
      this.main.extent ??= span;
      return this.main;
    }
    const method = this.#openMethod(lostName(span), span);
    method.errors.push(errorToken([], span, { lacksName: true }));
    return method;
  }

  #extend(span: Span, routine = this.#routine, owner = this.#class): void {
    if (routine?.extent !== undefined) routine.extent = joinSpans(routine.extent, span);
    if (owner !== undefined) owner.extent = joinSpans(owner.extent, span);
  }
}

export function regroup(lines: readonly AnyLine[], file: SourceFile): SyntaxTree {
  const kinds = lines.map((line) => (line.kind === "error" ? (salvage(line) ?? line) : line).kind);
  const ahead: (Boundary | undefined)[] = Array(lines.length);
  for (let index = lines.length - 2; index >= 0; index--) {
    const next = kinds[index + 1];
    ahead[index] = isBoundary(next) ? next : ahead[index + 1];
  }
  const end = { file, start: file.text.length, end: file.text.length };
  const regrouping = new Regrouping(end);
  for (const [index, line] of lines.entries()) regrouping.add(line, ahead[index]);
  regrouping.finish(end);
  const { classes, main, errors } = regrouping;
  // Without a main block, the text may stop before any class or method that it names.
  if (main.extent === undefined) errors.push(errorToken([], end, { isCut: true }));
  return { classes, main, errors };
}
