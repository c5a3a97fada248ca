import nearley from "nearley";
import type { Grammar, RulesByName } from "./grammar.ts";
import type { Token } from "./token.ts";

/** The parts of Nearley's current Earley set that we read. */
interface Column {
  readonly states: readonly { readonly isComplete: boolean; left: unknown }[];
  readonly scannable: readonly { readonly rule: nearley.Rule; readonly dot: number }[];
  readonly wants: Readonly<Record<string, unknown>>;
}

/** One Nearley parser, fed a token at a time. It never throws, so Nearley's own error text is never built. */
export class Chart {
  readonly #grammar: nearley.Grammar;
  readonly #parser: nearley.Parser;
  #source: () => Token | undefined = () => undefined;

  /** `predicted`, here and in `feed`, holds the rules worth trying before the token that comes next. */
  constructor(grammar: Grammar, start: string, predicted: RulesByName) {
    this.#grammar = Object.assign(new nearley.Grammar([grammar.rules[0]]), { start, byName: predicted });
    const lexer = { reset: (): void => {}, save: (): void => {}, next: (): Token | undefined => this.#take() };
    this.#parser = new nearley.Parser(this.#grammar, { lexer: lexer as unknown as nearley.Lexer, keepHistory: true });
  }

  accepts(type: string): boolean {
    for (const { rule, dot } of this.#column().scannable) if (rule.symbols[dot].type === type) return true;
    return false;
  }

  /** The token's type must be one that `accepts` allows. */
  feed(token: Token, predicted: RulesByName): void {
    const waiting = [token];
    this.predict(predicted);
    this.feedAll(() => waiting.pop());
  }

  /** Feeds tokens for as long as `source` gives one. It is to call `accepts` and `predict` for each. */
  feedAll(source: () => Token | undefined): void {
    this.#source = source;
    this.#parser.feed("");
  }

  predict(predicted: RulesByName): void {
    this.#grammar.byName = predicted;
  }

  /** Every complete parse of the tokens fed so far. */
  results(): unknown[] {
    return this.#parser.finish();
  }

  expectedTypes(): Set<string> {
    return new Set(this.#column().scannable.map(({ rule, dot }) => rule.symbols[dot].type));
  }

  wants(nonterminal: string): boolean {
    return nonterminal in this.#column().wants;
  }

  #take(): Token | undefined {
    // A finished state has its result. Its link to its parts would keep the whole derivation in memory.
    for (const state of this.#column().states) if (state.isComplete) state.left = undefined;
    // Told to keep no history, Nearley would `delete` the column, which makes a slow dictionary of the table.
    const { current } = this.#parser;
    if (current > 0) this.#table()[current - 1] = undefined;
    return this.#source();
  }

  #table(): (Column | undefined)[] {
    return (this.#parser as unknown as { table: Column[] }).table;
  }

  #column(): Column {
    return this.#table()[this.#parser.current] as Column;
  }
}
