import nearley from "nearley";

type GrammarSymbol = string | { readonly type?: string; readonly literal?: string };

/** The default export of a generated parser. */
export interface GeneratedGrammar {
  readonly ParserRules: readonly {
    readonly name: string;
    readonly symbols: readonly GrammarSymbol[];
    readonly postprocess?: unknown;
  }[];
}

export type RulesByName = Record<string, nearley.Rule[]>;

type Action = (parts: unknown[]) => unknown;

/** The unit rule `outer`, with the symbols of `inner` in place of its one. Both actions still run. */
function composed(outer: nearley.Rule, inner: nearley.Rule): nearley.Rule {
  const [last, first] = [outer, inner].map(({ postprocess }): Action => (postprocess as Action) ?? ((parts) => parts));
  return new nearley.Rule(outer.name, inner.symbols, (parts) => last([first(parts)]));
}

/**
 * A grammar with its FIRST sets. An Earley parser spends most of its time predicting rules that the next token
 * rules out at once; `rulesBefore` lets the driver hide those from Nearley.
 */
export class Grammar {
  readonly rules: nearley.Rule[];
  readonly allRules: RulesByName = {};
  readonly #first = new Map<string, Set<string>>();
  readonly #terminals = new Set<string>();
  readonly #nullable = new Set<string>();
  readonly #rulesBefore = new Map<string, RulesByName>();

  constructor(generated: GeneratedGrammar) {
    this.rules = generated.ParserRules.map(({ name, symbols, postprocess }) => {
      const typed = symbols.map((symbol) =>
        typeof symbol === "string" ? symbol : { type: symbol.type ?? symbol.literal },
      );
      return new nearley.Rule(name, typed, postprocess as nearley.Postprocessor | undefined);
    });
    for (const rule of this.rules) {
      this.allRules[rule.name] ??= [];
      this.allRules[rule.name].push(rule);
      this.#first.set(rule.name, new Set());
      for (const symbol of rule.symbols) if (typeof symbol !== "string") this.#terminals.add(symbol.type);
    }
    while (this.#growFirstSets());
  }

  /** The token types that a nonterminal can start with. */
  first(name: string): ReadonlySet<string> {
    return this.#first.get(name) ?? new Set();
  }

  /** Whether some rule has a token of this type. */
  takes(type: string): boolean {
    return this.#terminals.has(type);
  }

  /** The rules that can be empty, or can start with a token of that type. */
  rulesBefore(type: string): RulesByName {
    let rules = this.#rulesBefore.get(type);
    if (rules === undefined) {
      rules = this.#selectRules(type);
      this.#rulesBefore.set(type, rules);
    }
    return rules;
  }

  /** A chain of unit rules costs two states a link, so each gives way to the rules of the nonterminal that it names. */
  #selectRules(type: string): RulesByName {
    const selected: RulesByName = {};
    const isLeftRecursive = ({ name, symbols }: nearley.Rule): boolean => symbols[0] === name;
    const select = (name: string): nearley.Rule[] => {
      selected[name] ??= this.allRules[name].flatMap((rule) => {
        if (!this.#admits(rule, type)) return [];
        const [only] = rule.symbols;
        if (rule.symbols.length !== 1 || typeof only !== "string" || select(only).some(isLeftRecursive)) return rule;
        return select(only).map((inner) => composed(rule, inner));
      });
      return selected[name];
    };
    for (const name of Object.keys(this.allRules)) select(name);
    return selected;
  }

  #admits(rule: nearley.Rule, type: string): boolean {
    for (const symbol of rule.symbols) {
      if (typeof symbol !== "string") return symbol.type === type;
      if (this.first(symbol).has(type)) return true;
      if (!this.#nullable.has(symbol)) return false;
    }
    return true;
  }

  /** One round of the usual fixed point, bottom up because grammars are written top down. Says if it added any. */
  #growFirstSets(): boolean {
    let grew = false;
    for (const { name, symbols } of this.rules.toReversed()) {
      const first = this.#first.get(name) ?? new Set();
      const before = first.size + this.#nullable.size;
      const isEmpty = symbols.every((symbol) => {
        if (typeof symbol !== "string") first.add(symbol.type);
        else for (const type of this.first(symbol)) first.add(type);
        return this.#nullable.has(symbol);
      });
      if (isEmpty) this.#nullable.add(name);
      grew ||= first.size + this.#nullable.size > before;
    }
    return grew;
  }
}
