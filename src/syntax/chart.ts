import nearley from "nearley";
import type { RulesByName } from "./grammar.ts";
import type { Token } from "./token.ts";

/** The parts of Nearley's Earley items and sets that we use. */
interface State {
  readonly rule: nearley.Rule;
  readonly dot: number;
  readonly reference: number;
  readonly isComplete: boolean;
  readonly data: unknown;
  left: unknown;
  nextState(child: { readonly data: Token }): State;
}

interface Column {
  readonly index: number;
  readonly states: State[];
  readonly scannable: readonly State[];
  readonly wants: Record<string, unknown>;
  predict(nonterminal: string): void;
  process(): void;
}

type ColumnClass = new (grammar: { readonly byName: RulesByName }, index: number) => Column;

/** Nearley does not export the class of its sets, so it is taken from a parser of nothing. */
function columnClass(): ColumnClass {
  const parser = new nearley.Parser(new nearley.Grammar([new nearley.Rule("nothing", [])]));
  return (parser as unknown as { table: Column[] }).table[0].constructor as ColumnClass;
}

const COLUMN = columnClass();

/**
 * Nearley's Earley set after some tokens. It never changes, so a parse can go back to it, and it never throws, so
 * Nearley's own error text is never built.
 */
export class Chart {
  private constructor(
    private readonly start: string,
    private readonly column: Column,
  ) {}

  /** `predicted`, here and in `after`, holds the rules worth trying before the token that comes next. */
  static atStart(start: string, predicted: RulesByName): Chart {
    const column = new COLUMN({ byName: predicted }, 0);
    column.wants[start] = [];
    column.predict(start);
    column.process();
    return new Chart(start, column);
  }

  accepts(type: string): boolean {
    for (const { rule, dot } of this.column.scannable) if (rule.symbols[dot].type === type) return true;
    return false;
  }

  /** The token's type must be one that `accepts` allows. */
  after(token: Token, predicted: RulesByName): Chart {
    const { index, scannable } = this.column;
    const next = new COLUMN({ byName: predicted }, index + 1);
    const child = { data: token };
    for (const state of scannable) {
      if (state.rule.symbols[state.dot].type === token.type) next.states.push(state.nextState(child));
    }
    next.process();
    // A finished state has its result. Its link to its parts would keep the whole derivation in memory.
    for (const state of next.states) if (state.isComplete) state.left = undefined;
    return new Chart(this.start, next);
  }

  /** Every complete parse of the tokens so far. */
  results(): unknown[] {
    return this.column.states
      .filter(({ rule, isComplete, reference }) => isComplete && reference === 0 && rule.name === this.start)
      .map(({ data }) => data);
  }

  expectedTypes(): Set<string> {
    return new Set(this.column.scannable.map(({ rule, dot }) => rule.symbols[dot].type));
  }

  /** The nonterminals that may start here. */
  wanted(): string[] {
    return Object.keys(this.column.wants);
  }
}
