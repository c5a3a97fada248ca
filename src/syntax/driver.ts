/**
 * The parser that all the languages share: tokens in, trees out. An item with an error is left to `Recovery`.
 * It takes linear time if a grammar's lists (`else if` chains among them) are left-recursive and unambiguous.
 */
import type { Diagnostics } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/file.ts";
import { spanAfter } from "../source/span.ts";
import { depthChange } from "./brackets.ts";
import { Chart } from "./chart.ts";
import { type ErrorToken, errorToken } from "./error-tokens.ts";
import type { SyntaxProblem } from "./errors.ts";
import { DEEPEST_NESTING, MOST_TOKENS } from "./limits.ts";
import { syntaxMessages } from "./messages.ts";
import { countWritten, type Parsed, Recovery } from "./recovery.ts";
import type { Syntax } from "./syntax.ts";
import type { Token } from "./token.ts";

export type { Syntax };

/** The first place where the tokens pass a limit. */
function excessIn(tokens: readonly Token[]): SyntaxProblem | undefined {
  let depth = 0;
  for (const token of tokens) {
    depth = Math.max(0, depth + depthChange(token));
    if (depth > DEEPEST_NESTING) return { span: token.span, message: syntaxMessages.nestingTooDeep(DEEPEST_NESTING) };
  }
  const extra = tokens.at(MOST_TOKENS);
  return extra && { span: extra.span, message: syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens") };
}

/** Reads items from a list of tokens, each with a fresh chart, which keeps charts small. */
export class TokenParser {
  /** The tokens pass a limit. That has been reported, and none of them is read. */
  readonly isRefused: boolean;
  readonly #recovery: Recovery;
  #index = 0;
  #position = 0;

  constructor(
    private readonly syntax: Syntax,
    file: SourceFile,
    tokens: readonly Token[],
    diagnostics: Diagnostics,
  ) {
    const last = tokens.at(-1);
    const end = last ? spanAfter(last.span) : { file, start: 0, end: 0 };
    const excess = excessIn(tokens);
    this.isRefused = excess !== undefined;
    this.#recovery = new Recovery(syntax, excess ? [] : tokens, end, diagnostics);
    if (excess === undefined) return;
    diagnostics.error(excess.span, excess.message);
    this.#recovery.errors.push(errorToken([], end, { lacksName: true, isCut: true }));
  }

  /** The next token, if any is left. */
  peek(): Token | undefined {
    return this.#recovery.tokens.at(this.#index);
  }

  /** The index of the next token among those that the parser was given. */
  get position(): number {
    return this.#position;
  }

  /** All that has been skipped so far. */
  get errors(): readonly ErrorToken[] {
    return this.#recovery.errors;
  }

  skip(count: number): void {
    this.#moveTo(this.#index + count);
  }

  /**
   * Parses the longest `rule` that starts at the next token; a `nextRule` may follow it. Errors are reported, and become
   * the grammar's `%error` and `%brokenHead`. Gives undefined if the grammar has no place for one.
   */
  item<Tree>(rule: string, nextRule = rule): Tree | undefined {
    const [index, position] = [this.#index, this.#position];
    const sound = this.#parse(rule);
    const { tree, next } = sound ?? this.#recovery.parse({ rule, nextRule, index, position });
    this.#moveTo(next);
    return tree as Tree | undefined;
  }

  /** Parses items up to the end of the tokens. */
  items<Tree>(rule: string): Tree[] {
    const trees: Tree[] = [];
    while (this.peek() !== undefined) {
      const tree = this.item<Tree>(rule);
      if (tree !== undefined) trees.push(tree);
    }
    return trees;
  }

  /** Parses all the tokens as one `rule`. Gives undefined after reporting the first error. */
  whole<Tree>(rule: string): Tree | undefined {
    if (this.isRefused) return undefined;
    const sound = this.#parse(rule);
    if (sound?.next === this.#recovery.tokens.length) return sound.tree as Tree;
    this.#recovery.refuse(rule);
    return undefined;
  }

  #moveTo(index: number): void {
    this.#position += countWritten(this.#recovery.tokens, this.#index, index);
    this.#index = index;
  }

  /** The item at the next token, if it has no error. */
  #parse(rule: string): Parsed | undefined {
    const { grammar } = this.syntax;
    const { tokens } = this.#recovery;
    const start = this.#index;
    let chart = Chart.atStart(rule, grammar.rulesBefore(tokens.at(start)?.type ?? ""));
    let next = start;
    for (; next < tokens.length; next++) {
      if (tokens[next].isSupplied) return undefined;
      if (!chart.accepts(tokens[next].type)) break;
      chart = chart.after(tokens[next], grammar.rulesBefore(tokens.at(next + 1)?.type ?? ""));
    }
    const results = next > start ? chart.results() : [];
    if (results.length <= 1) return results.length === 1 ? { tree: results[0], next } : undefined;
    // Two parses are a fault of the grammar, so every program that is ever compiled tests for it.
    const { file, start: offset } = tokens[start].span;
    throw new Error(`the item at ${file.path}:${file.positionAt(offset).line} has ${results.length} parses`);
  }
}
