/**
 * Reads the tokens before the cursor. Half-typed code does not parse, so `a.b(1).c[i]` is followed here, from the names
 * in scope and the shapes that the checker recorded.
 */
import type { ProgramSymbol, Shape } from "../languages/symbols.ts";
import { firstIndexAfter } from "../source/search.ts";
import type { Span } from "../source/span.ts";
import { depthChange } from "../syntax/brackets.ts";
import type { Lexeme } from "../syntax/notation.ts";
import type { Analysis } from "./analysis.ts";
import { distinct, keyOf } from "./symbol-index.ts";

/** How far back a bracket's partner is sought, and how many links a chain of selections may have. */
const LONGEST_LOOK_BACK = 2000;
const LONGEST_CHAIN = 50;

function isWord(token: Lexeme | undefined): boolean {
  return token?.kind === "name" || token?.kind === "keyword";
}

export class Cursor {
  /** Without comments. */
  readonly tokens: readonly Lexeme[];
  /** The index of the last token that starts before the cursor, or -1. */
  readonly last: number;
  readonly span: Span;

  constructor(
    readonly analysis: Analysis,
    readonly offset: number,
  ) {
    this.tokens = analysis.lexemesOf().filter(({ kind }) => kind !== "comment");
    this.last = firstIndexAfter(this.tokens, offset - 1, ({ span }) => span.start) - 1;
    this.span = { file: analysis.file, start: offset, end: offset };
  }

  /** The comment, string or the like in which typing would go on. */
  get literal(): Lexeme | undefined {
    const lexemes = this.analysis.lexemesOf();
    const lexeme = lexemes[firstIndexAfter(lexemes, this.offset - 1, ({ span }) => span.start) - 1];
    if (lexeme === undefined || isWord(lexeme) || lexeme.kind === "punctuator") return undefined;
    const blockClose = this.analysis.notation.blockComment?.close;
    const isClosed = lexeme.kind === "string" || (blockClose !== undefined && lexeme.text.endsWith(blockClose));
    return this.offset < lexeme.span.end + Number(!isClosed) ? lexeme : undefined;
  }

  /** The word that is being typed. */
  get word(): Lexeme | undefined {
    const token = this.tokens[this.last];
    return isWord(token) && this.offset <= token.span.end ? token : undefined;
  }

  isSelector(index: number): boolean {
    return this.analysis.notation.selectors.includes(this.tokens[index]?.type);
  }

  /** The index of the bracket that the one at `index` closes. */
  openerOf(index: number): number | undefined {
    for (let [at, depth] = [index, 0]; at >= Math.max(0, index - LONGEST_LOOK_BACK); at--) {
      depth += depthChange(this.tokens[at]);
      if (depth === 0) return at;
    }
    return undefined;
  }

  /** What can follow the selector at `index`; undefined if what precedes it is not understood. */
  membersAfter(index: number, links = 0): ProgramSymbol[] | undefined {
    const next = this.tokens.at(index + 1)?.span;
    const { selections } = this.analysis.index.recorder;
    const recorded = selections.filter(({ span }) => span.start === next?.start && span.file.path === next.file.path);
    const shapes = recorded.length > 0 ? recorded.map(({ receiver }) => receiver) : this.#shapesAt(index - 1, links);
    if (shapes.length === 0) return undefined;
    return shapes.flatMap((shape) => [...(shape.members?.(this.tokens[index].type, this.span) ?? [])]);
  }

  /** What the word at `index` may stand for: what the checker found, then its namesakes in scope. */
  symbolsAt(index: number, links = 0): { checked: ProgramSymbol[]; namesakes: ProgramSymbol[] } {
    const { analysis } = this;
    const { text, span } = this.tokens[index];
    const candidates = this.isSelector(index - 1)
      ? this.membersAfter(index - 1, links + 1)
      : analysis.index.inScope(analysis.file, span.start);
    const namesakes = candidates?.filter(({ name }) => analysis.fold(name) === analysis.fold(text)) ?? [];
    const found = analysis.index.at(analysis.file, span.start).filter((each) => each.span.start === span.start);
    return { checked: found.map(({ symbol }) => symbol), namesakes: distinct(namesakes, keyOf) };
  }

  /** The shapes of the expression whose last token is at `index`. */
  #shapesAt(index: number, links: number): Shape[] {
    const token = this.tokens[index];
    if (token === undefined || links > LONGEST_CHAIN) return [];
    if (isWord(token)) {
      const { checked, namesakes } = this.symbolsAt(index, links);
      const meant = checked.length > 0 ? checked : this.isSelector(index - 1) ? namesakes : namesakes.slice(0, 1);
      return meant.flatMap((symbol) => symbol.shape?.() ?? []);
    }
    const opener = token.type === ")" || token.type === "]" ? this.openerOf(index) : undefined;
    if (opener === undefined) return [];
    const applied = this.#shapesAt(opener - 1, links + 1);
    return applied.flatMap((shape) => (token.type === ")" ? shape.result?.() : shape.element?.()) ?? []);
  }
}
