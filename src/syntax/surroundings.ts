import type { Message } from "../diagnostics/catalogue.ts";
import { spanAfter } from "../source/span.ts";
import { depthChange, startsLine } from "./brackets.ts";
import { type Failure, missingAfter, type SyntaxProblem } from "./errors.ts";
import type { Token } from "./token.ts";

/** The tokens around a failure, by their offsets from the one that does not fit, which is at 0. */
export class Surroundings {
  constructor(readonly failure: Failure) {}

  /** The offset of the item's first token. */
  get itemStart(): number {
    return this.failure.start - this.failure.index;
  }

  token(offset: number): Token | undefined {
    return this.failure.tokens[this.failure.index + offset];
  }

  /** Like `text` and `word`, it is empty where there is no token. */
  type(offset: number): string {
    return this.token(offset)?.type ?? "";
  }

  text(offset: number): string {
    return this.token(offset)?.text ?? "";
  }

  /** The text in lower case. */
  word(offset: number): string {
    return this.text(offset).toLowerCase();
  }

  is(offset: number, ...types: readonly string[]): boolean {
    return types.includes(this.type(offset));
  }

  /** Whether every one of these would have fitted. */
  expects(...types: readonly string[]): boolean {
    return types.every((type) => this.failure.expected.has(type));
  }

  expectsOnly(type: string): boolean {
    return this.failure.expected.size === 1 && this.expects(type);
  }

  startsLine(offset: number): boolean {
    return this.token(offset) !== undefined && startsLine(this.failure.tokens, this.failure.index + offset);
  }

  /** Whether there is a token, on the same line as the one before it. */
  continuesLine(offset: number): boolean {
    return this.token(offset) !== undefined && !this.startsLine(offset);
  }

  touchesPrevious(offset: number): boolean {
    return this.token(offset) !== undefined && this.token(offset)?.span.start === this.token(offset - 1)?.span.end;
  }

  /** The offset of the item's innermost bracket that is open just before `offset`: for a closer, its partner. */
  opener(offset = 0): number | undefined {
    for (let [at, depth] = [offset - 1, 0]; at >= this.itemStart; at--) {
      depth += depthChange({ type: this.type(at) });
      if (depth > 0) return at;
    }
    return undefined;
  }

  /** The type of the bracket that the failure is in. */
  innermostBracket(): string | undefined {
    const opener = this.opener();
    return opener === undefined ? undefined : this.type(opener);
  }

  /** The offset of the token before the `(...)` that ends just before the failure. */
  beforeParentheses(): number | undefined {
    const opener = this.is(-1, ")") ? this.opener(-1) : undefined;
    return opener === undefined ? undefined : opener - 1;
  }

  /** The offset of the first token of the statement or member that failed, in a language of braces. */
  statementStart(): number {
    let at = 0;
    while (at > this.itemStart && !this.is(at - 1, ";", "{", "}")) {
      at = this.is(at - 1, ")") ? (this.opener(at - 1) ?? at - 1) : at - 1;
    }
    return at;
  }

  /** Whether a `{` comes before the next `;`. */
  leadsToBlock(): boolean {
    let at = 0;
    while (!this.is(at, "{", ";", "")) at++;
    return this.is(at, "{");
  }

  /** Blames the token at `offset`. */
  problem(offset: number, message: Message): SyntaxProblem | undefined {
    const span = this.token(offset)?.span;
    return span && { span, message };
  }

  /** Blames the gap after the token at `offset`. */
  problemAfter(offset: number, message: Message): SyntaxProblem | undefined {
    const token = this.token(offset);
    return token && { span: spanAfter(token.span), message };
  }

  missingAfter(offset: number, type: string): SyntaxProblem | undefined {
    const token = this.token(offset);
    return token && missingAfter(token, type);
  }
}
