import { Chart } from "./chart.ts";
import { BROKEN_HEAD, ERROR } from "./error-tokens.ts";
import type { Grammar, RulesByName } from "./grammar.ts";
import { append, type Chain, toArray } from "./lists.ts";
import type { Token } from "./token.ts";

/** Tokens that can start an item. Unlike a chart, it is made before the next token is known, so any can be tried. */
export class Prefix {
  #latest?: { readonly predicted: RulesByName; readonly chart: Chart };

  private constructor(
    private readonly grammar: Grammar,
    private readonly makeChart: (predicted: RulesByName) => Chart,
    private readonly chain: Chain<Token>,
  ) {}

  static empty(grammar: Grammar, rule: string): Prefix {
    return new Prefix(grammar, (predicted) => Chart.atStart(rule, predicted), null);
  }

  get last(): Token | undefined {
    return this.chain?.last;
  }

  tokens(): Token[] {
    return toArray(this.chain);
  }

  /** Gives undefined if the token does not fit. */
  after(token: Token): Prefix | undefined {
    const chart = this.#chart(this.grammar.rulesBefore(token.type));
    if (!chart.accepts(token.type)) return undefined;
    return new Prefix(this.grammar, chart.after.bind(chart, token), append(this.chain, token));
  }

  accepts(type: string): boolean {
    return this.#chart(this.grammar.rulesBefore(type)).accepts(type);
  }

  /** Whether an error token would fit. It costs little if a token of type `next` is tried as well. */
  acceptsError(next = ""): boolean {
    const chart = this.#chart(this.grammar.rulesBefore(next));
    const fits = (type: string): boolean =>
      chart.accepts(type) || chart.wanted().some((name) => this.grammar.first(name).has(type));
    return fits(ERROR) || fits(BROKEN_HEAD);
  }

  results(): unknown[] {
    return this.#chart(this.grammar.rulesBefore("")).results();
  }

  /** With every rule predicted. */
  fullChart(): Chart {
    return this.#chart(this.grammar.allRules);
  }

  #chart(predicted: RulesByName): Chart {
    if (this.#latest?.predicted !== predicted) this.#latest = { predicted, chart: this.makeChart(predicted) };
    return this.#latest.chart;
  }
}
