/** Parses an item that has errors: reports each once, and gives a tree with error nodes in their places. */
import type { Diagnostics } from "../diagnostics/diagnostic.ts";
import type { Span } from "../source/span.ts";
import { balance } from "./balancing.ts";
import { type Blocks, BRACES } from "./blocks.ts";
import { lineStart, nextLine, startsLine } from "./brackets.ts";
import { diagnose, failureAfter } from "./diagnosis.ts";
import { BROKEN_HEAD, ERROR, type ErrorToken, errorToken, INVALID, isErrorToken } from "./error-tokens.ts";
import type { Failure, SyntaxProblem } from "./errors.ts";
import { MOST_REPAIRS } from "./limits.ts";
import { ParseState } from "./parse-state.ts";
import { Prefix } from "./prefix.ts";
import { Repairer, type Symptoms } from "./repair.ts";
import { endOfItem } from "./resynchronization.ts";
import type { Syntax } from "./syntax.ts";
import type { Token } from "./token.ts";

/** An item to parse: its rule, that of the items after it, and its first token among the balanced and the written. */
export interface ItemStart {
  readonly rule: string;
  readonly nextRule: string;
  readonly index: number;
  readonly position: number;
}

/** An item's tree, if the grammar has one for what is left of it, and the index of the token after it. */
export interface Parsed {
  readonly tree: unknown;
  readonly next: number;
}

/** A failure that has been dealt with. `position` is among the written tokens. */
interface Diagnosis extends Symptoms {
  readonly position: number;
  readonly problem?: SyntaxProblem;
}

/** How many tokens after a supplied one a failure may still come from a wrong guess. */
const LONGEST_ECHO = 3;
const SELECTORS = [".", "->", "$"];

function isGuess({ type, isSupplied }: Token): boolean {
  return isSupplied === true && type !== ";";
}

/** How many of `tokens[start..end)` are in the text. */
export function countWritten(tokens: readonly Token[], start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index++) {
    const { isSupplied, span } = tokens[index];
    if (!isSupplied || span.start < span.end) count++;
  }
  return count;
}

export class Recovery {
  /** The written tokens, with their blocks balanced. */
  tokens: Token[];
  readonly errors: ErrorToken[] = [];
  readonly #blocks: Blocks;
  /** Tokens on whose lines a failure only follows from an earlier one. */
  readonly #echoes = new Set<Token>();
  /** Tokens that may have gone on with a broken statement, as `else` does. */
  readonly #continuations = new Set<Token>();
  #repairs = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly written: readonly Token[],
    private readonly end: Span,
    private readonly diagnostics: Diagnostics,
  ) {
    this.#blocks = syntax.blocks ?? BRACES;
    this.tokens = [...(syntax.grammar.takes(ERROR) ? balance(written, this.#blocks) : written)];
  }

  parse(item: ItemStart): Parsed {
    const first = this.#firstFailure(item);
    // Blocks only seemed not to pair up.
    if (first === undefined) this.tokens = this.tokens.slice(0, item.index).concat(this.written.slice(item.position));
    else this.#blame(first, item);
    const repairer = new Repairer(this.tokens, this.#blocks, (index) => this.#start(item.nextRule, index));
    let state = this.#start(item.rule, item.index);
    for (;;) {
      const stop = repairer.advance(state);
      if (stop.prefix.last !== undefined && stop.prefix.results().length > 0) return this.#finish(stop);
      const position = item.position + countWritten(this.tokens, item.index, stop.index);
      const isNew = first === undefined || position > first.position;
      const diagnosis = isNew ? this.#examine(this.#failureAt(stop, item), stop, position) : first;
      if (++this.#repairs > MOST_REPAIRS) return this.#abandon(item, this.tokens.length);
      // Balancing may have moved the first failure, and what was known of it then says nothing of this one.
      const repaired = repairer.repair(stop, diagnosis.position === position ? diagnosis : { lacksName: false });
      if (repaired === undefined) {
        const damage = { tokens: this.tokens, blocks: this.#blocks, start: item.index, failure: stop.index };
        return this.#abandon(item, endOfItem(damage));
      }
      this.#noteEcho(repaired);
      state = repaired;
    }
  }

  /** Reports why the tokens are not one `rule`. */
  refuse(rule: string): void {
    const stop = this.#advance(this.written, rule, 0);
    this.#examine(
      failureAfter(stop.prefix, { tokens: this.written, start: 0, index: stop.index }, this.syntax),
      stop,
      0,
    );
  }

  #start(rule: string, index: number): ParseState {
    return new ParseState(this.#blocks, Prefix.empty(this.syntax.grammar, rule), index);
  }

  #advance(tokens: readonly Token[], rule: string, start: number): Pick<ParseState, "prefix" | "index"> {
    let [prefix, index] = [Prefix.empty(this.syntax.grammar, rule), start];
    for (; index < tokens.length; index++) {
      const longer = prefix.after(tokens[index]);
      if (longer === undefined) break;
      prefix = longer;
    }
    return { prefix, index };
  }

  /** Messages are about the text as it is, not as it was balanced. There, the failure may show only in a later item. */
  #firstFailure({ rule, nextRule, position }: ItemStart): Diagnosis | undefined {
    const tokens = this.written;
    for (let start = position; start < tokens.length; ) {
      const stop = this.#advance(tokens, start === position ? rule : nextRule, start);
      const { prefix, index } = stop;
      if (index === start || prefix.results().length === 0) {
        return this.#examine(failureAfter(prefix, { tokens, start, index }, this.syntax), stop, index);
      }
      start = index;
    }
    return undefined;
  }

  /** A word that parsed, and is blamed for a failure on a later line, must not be checked as a name. */
  #blame({ problem, position }: Diagnosis, item: ItemStart): void {
    const isBlamed = (token: Token): boolean => token.type === "identifier" && token.span === problem?.span;
    const failingLine = position < this.written.length ? lineStart(this.written, position) : position;
    const culprit = this.written.slice(item.position, failingLine).find(isBlamed);
    if (culprit !== undefined) this.tokens[this.tokens.indexOf(culprit, item.index)] = { ...culprit, type: INVALID };
  }

  /** The failure as the finders of mistakes see it: what has been repaired looks sound. */
  #failureAt({ prefix, index }: ParseState, { index: start }: ItemStart): Failure {
    const taken = prefix.tokens().map((token) => (token.type === ERROR ? { ...token, type: ";" } : token));
    const tokens = this.tokens.slice(0, start).concat(taken, this.tokens.slice(index));
    return failureAfter(prefix, { tokens, start, index: start + taken.length }, this.syntax);
  }

  /** Reports the failure, unless it follows from an error that has been reported. */
  #examine(failure: Failure, { prefix }: Pick<ParseState, "prefix">, position: number): Diagnosis {
    const { identifier, name } = this.syntax.descriptions;
    const lacksName = failure.wanted.includes(identifier ?? name) && !SELECTORS.includes(prefix.last?.type ?? "");
    if (this.#isEcho(failure)) return { position, lacksName };
    const problem = diagnose(failure, prefix, this.syntax, this.end);
    this.diagnostics.error(problem.span, problem.message, ...(problem.notes ?? []));
    return { position, lacksName, problem, missing: problem.missing };
  }

  #isEcho({ tokens, index }: Failure): boolean {
    if (tokens.length === 0) return false;
    if (this.#continuations.has(tokens[index])) return true;
    const at = Math.min(index, tokens.length - 1);
    const line = tokens.slice(lineStart(tokens, at), nextLine(tokens, at));
    const recent = tokens.slice(Math.max(0, index - LONGEST_ECHO), index);
    const opener = tokens.findLastIndex((token, each) => each <= at && this.#blocks.depthChange(token) > 0);
    const opensGuess = line.includes(tokens[opener]) && tokens[this.#blocks.endOfBlock(tokens, opener + 1)]?.isSupplied;
    const isDoubtful = (token: Token): boolean => token.type === INVALID || isGuess(token) || this.#echoes.has(token);
    return opensGuess === true || recent.some(isGuess) || line.some(isDoubtful);
  }

  /** The `else` after the next statement, which may have been the body of an `if` with no braces. */
  #noteElse(start: number): void {
    const { tokens } = this;
    let index = start;
    const endsBody = (token: Token): boolean => /^(;|else)$/.test(token.type) || this.#blocks.depthChange(token) !== 0;
    while (index < tokens.length && !endsBody(tokens[index])) index++;
    const next = tokens.at(tokens.at(index)?.type === ";" ? index + 1 : index);
    if (next?.type === "else") this.#continuations.add(next);
  }

  /** What follows the body of a broken head, such as an `else`, may have belonged to it. */
  #noteEcho({ prefix, index }: ParseState): void {
    const error = prefix.tokens().slice(-2).findLast(isErrorToken);
    if (error?.type === ERROR && error.tokens.some(({ type }) => type === "if")) this.#noteElse(index);
    if (prefix.last?.type !== BROKEN_HEAD) return;
    const next = this.#blocks.endOfBlock(this.tokens, index + 1) + 1;
    if (next >= this.tokens.length) return;
    (startsLine(this.tokens, next) ? this.#continuations : this.#echoes).add(this.tokens[next]);
  }

  #finish({ prefix, index }: ParseState): Parsed {
    for (const token of prefix.tokens()) if (isErrorToken(token)) this.errors.push(token);
    // An item whose end is a guess may have left some of itself to the next.
    const next = this.tokens.at(index);
    if (next !== undefined && (isGuess(this.tokens[index - 1]) || !startsLine(this.tokens, index)))
      this.#echoes.add(next);
    return { tree: prefix.results()[0], next: index };
  }

  /** Makes one error node of the item and all else before the index `next`. */
  #abandon(item: ItemStart, next: number): Parsed {
    const { tokens } = this;
    const error = errorToken(tokens.slice(item.index, next), this.end, {
      lacksName: true,
      isCut: next === tokens.length,
    });
    this.errors.push(error);
    return { tree: this.#start(item.rule, item.index).prefix.after(error)?.results()[0], next };
  }
}
