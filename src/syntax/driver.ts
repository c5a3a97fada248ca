/**
 * The parser that all the languages share: tokens in, trees or good errors out.
 * It takes linear time if a grammar's lists (`else if` chains among them) are left-recursive and unambiguous.
 */
import type { Diagnostics } from "../diagnostics/diagnostic.ts";
import { type Text, verbatim } from "../diagnostics/text.ts";
import type { SourceFile } from "../source/file.ts";
import { type Span, spanAfter } from "../source/span.ts";
import { depthChange, indentationOf, startsLine } from "./brackets.ts";
import { Chart } from "./chart.ts";
import { describeFailure, type Failure, missingAfter, type SyntaxProblem } from "./errors.ts";
import type { Grammar, RulesByName } from "./grammar.ts";
import { DEEPEST_NESTING, MOST_TOKENS } from "./limits.ts";
import { syntaxMessages } from "./messages.ts";
import type { Token } from "./token.ts";

const MOST_SYNTAX_ERRORS = 20;

export interface Syntax {
  readonly grammar: Grammar;
  /**
   * Words for token types that are not their own spelling ("a name"), and for nonterminals ("an expression"), which
   * then stand for all the tokens that start them. Earlier entries win, and are listed first.
   */
  readonly descriptions: Readonly<Record<string, Text>>;
  /** Token types that "expected X" leaves out, since they are never what is missing. */
  readonly unmentioned?: readonly string[];
  /** The language's own account of a failure, where it has a better one than "expected X". */
  diagnose?(failure: Failure): SyntaxProblem | undefined;
  /** The index, past `failure.start`, at which the next item probably starts. The default goes by brackets and lines. */
  recover?(failure: Failure): number;
  /** For tokens whose type depends on what was parsed before. `classify` may move one among `types`, just in time. */
  readonly context?: { readonly types: readonly string[]; classify(token: Token, index: number): Token };
}

/** The next line that is indented no more than the failed item's first, and follows the end of something. */
function nextItem({ tokens, start, index }: Failure): number {
  const indentation = indentationOf(tokens[start]);
  let depth = 0;
  for (let next = start + 1; next < tokens.length; next++) {
    const before = tokens[next - 1];
    depth += depthChange(before);
    const followsEnd = before.type === "}" || (before.type === ";" && depth <= 0);
    if (next <= index || !followsEnd || !startsLine(tokens, next) || depthChange(tokens[next]) < 0) continue;
    if (indentationOf(tokens[next]) <= indentation && (depth <= 0 || indentationOf(before) <= indentation)) return next;
  }
  return tokens.length;
}

/** Reads items from a list of tokens, each with a fresh Nearley parser, which keeps charts small. */
export class TokenParser {
  readonly #tokens: Token[];
  #index = 0;
  #errors = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly file: SourceFile,
    tokens: readonly Token[],
    private readonly diagnostics: Diagnostics,
  ) {
    this.#tokens = [...tokens];
    const excess = this.#excess();
    if (excess === undefined) return;
    this.#report(excess);
    this.#index = this.#tokens.length;
  }

  /** The next token, if any is left. */
  peek(): Token | undefined {
    return this.#tokens.at(this.#index);
  }

  /** The index of the next token. */
  get position(): number {
    return this.#index;
  }

  skip(count: number): void {
    this.#index += count;
  }

  /** Parses the longest `rule` that starts at the next token. After an error, skips to the next item. */
  item<Tree>(rule: string): Tree | undefined {
    return this.#parse(rule, false) as Tree | undefined;
  }

  /** Parses items up to the end of the tokens, and leaves out those with errors. */
  items<Tree>(rule: string): Tree[] {
    const trees: Tree[] = [];
    while (this.peek() !== undefined) {
      const tree = this.item<Tree>(rule);
      if (tree !== undefined) trees.push(tree);
    }
    return trees;
  }

  /** Parses all the remaining tokens as one `rule`. */
  whole<Tree>(rule: string): Tree | undefined {
    return this.#errors > 0 && this.peek() === undefined ? undefined : (this.#parse(rule, true) as Tree | undefined);
  }

  #parse(rule: string, mustReachEnd: boolean): unknown {
    const start = this.#index;
    const chart = new Chart(this.syntax.grammar, rule, this.#rulesBefore(start));
    const fed: Token[] = [];
    for (;;) {
      this.#feedWhatFits(chart, fed);
      const results = chart.results();
      const isComplete = mustReachEnd ? this.peek() === undefined : this.#index > start;
      if (results.length > 0 && isComplete) return this.#onlyResult(results, start);
      const failure = this.#failure(rule, start, fed);
      const problem = this.syntax.diagnose?.(failure) ?? describeFailure(failure, this.#end());
      if (problem.missing !== ";" && !this.#fitsAfterSemicolon(rule, fed, problem)) {
        return this.#giveUp(failure, problem);
      }
      if (!this.#supplySemicolon(chart, fed, rule)) return this.#giveUp(failure, problem);
      this.#report(problem.missing === ";" ? problem : missingAfter(fed[fed.length - 2], ";"));
    }
  }

  #feedWhatFits(chart: Chart, fed: Token[]): void {
    const { context } = this.syntax;
    chart.feedAll(() => {
      let token = this.#tokens.at(this.#index);
      if (token === undefined) return undefined;
      if (context?.types.includes(token.type)) token = context.classify(token, this.#index);
      this.#tokens[this.#index] = token;
      if (!chart.accepts(token.type)) return undefined;
      chart.predict(this.#rulesBefore(++this.#index));
      fed.push(token);
      return token;
    });
  }

  #rulesBefore(index: number): RulesByName {
    const { grammar, context } = this.syntax;
    const type = this.#tokens.at(index)?.type ?? "";
    return grammar.rulesBefore(context?.types.includes(type) ? context.types : type);
  }

  /** Two parses are a fault of the grammar, so every program that is ever compiled tests for it. */
  #onlyResult(results: readonly unknown[], start: number): unknown {
    if (results.length === 1) return results[0];
    const { file, start: offset } = this.#tokens[start].span;
    throw new Error(`the item at ${file.path}:${file.positionAt(offset).line} has ${results.length} parses`);
  }

  /** A chart after `tokens`, with every rule predicted at its end. */
  #replay(rule: string, tokens: readonly Token[]): Chart {
    const { grammar } = this.syntax;
    const before = (index: number): RulesByName =>
      index < tokens.length ? grammar.rulesBefore(tokens[index].type) : grammar.allRules;
    const chart = new Chart(grammar, rule, before(0));
    for (const [index, token] of tokens.entries()) chart.feed(token, before(index + 1));
    return chart;
  }

  #failure(rule: string, start: number, fed: readonly Token[]): Failure {
    const { grammar, descriptions, unmentioned = [] } = this.syntax;
    const chart = this.#replay(rule, fed);
    const expected = chart.expectedTypes();
    const undescribed = new Set(expected);
    for (const type of unmentioned) undescribed.delete(type);
    const described: Text[] = [];
    for (const [name, text] of Object.entries(descriptions)) {
      const types = chart.wants(name) ? [...grammar.first(name)] : [name];
      if (types.filter((type) => undescribed.delete(type)).length > 0) described.push(text);
    }
    const endsSomething = (type: string): number => Number(/^[;,)\]}]$/.test(type));
    const spelled = [...undescribed].sort((a, b) => endsSomething(b) - endsSomething(a));
    const wanted = [...described, ...spelled.map((type) => verbatim(`\`${type}\``))];
    return { tokens: this.#tokens, start, index: this.#index, expected, wanted };
  }

  /** Whether a `;` before a `}` on the same line is all that "expected X" is about. */
  #fitsAfterSemicolon(rule: string, fed: readonly Token[], problem: SyntaxProblem): boolean {
    if (problem.message.code !== "unexpected-token" || this.peek()?.type !== "}") return false;
    return fed.length > 0 && this.#replay(rule, fed).accepts(";");
  }

  /** Goes on as if a forgotten `;` were there, so that later errors in the same item are found too. */
  #supplySemicolon(chart: Chart, fed: Token[], rule: string): boolean {
    if (fed.length === 0 || fed[fed.length - 1].type === ";" || !chart.accepts(";")) return false;
    if (this.#errors >= MOST_SYNTAX_ERRORS) return false;
    const semicolon = { type: ";", text: ";", span: spanAfter(fed[fed.length - 1].span) };
    chart.feed(semicolon, this.#rulesBefore(this.#index));
    fed.push(semicolon);
    const next = this.peek()?.type;
    if (next === undefined) return chart.results().length > 0;
    return chart.accepts(next) || (chart.results().length > 0 && this.syntax.grammar.first(rule).has(next));
  }

  #giveUp(failure: Failure, problem: SyntaxProblem): undefined {
    this.#report(problem);
    // After an unclosed bracket nothing that follows is where it seems to be.
    const isLost = problem.message.code === "unclosed-bracket" || this.#errors >= MOST_SYNTAX_ERRORS;
    const isAtEnd = failure.index === this.#tokens.length;
    this.#index = isLost || isAtEnd ? this.#tokens.length : (this.syntax.recover ?? nextItem)(failure);
    return undefined;
  }

  #report({ span, message, notes = [] }: SyntaxProblem): void {
    this.#errors++;
    this.diagnostics.error(span, message, ...notes);
  }

  #end(): Span {
    const last = this.#tokens.at(-1);
    return last ? spanAfter(last.span) : { file: this.file, start: 0, end: 0 };
  }

  /** The first place where the tokens pass a limit. */
  #excess(): SyntaxProblem | undefined {
    let depth = 0;
    for (const token of this.#tokens) {
      depth = Math.max(0, depth + depthChange(token));
      if (depth > DEEPEST_NESTING) return { span: token.span, message: syntaxMessages.nestingTooDeep(DEEPEST_NESTING) };
    }
    const extra = this.#tokens.at(MOST_TOKENS);
    return extra && { span: extra.span, message: syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens") };
  }
}
