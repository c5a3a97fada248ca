/** What a language tells the formatter: a rule for each type of token. `src/ide/format` follows them. */
import type { Lexeme } from "./notation.ts";

/** How a token stands with its neighbours on a line. */
export type Spacing =
  | "operand"
  /** A word that an operand may follow: `return (a)`, `return -1`. */
  | "keyword"
  /** A keyword that brackets follow as in a call: `sizeof(a)`. */
  | "callable"
  | "infix"
  /** Infix after an operand, and else prefix: `-`. */
  | "sign"
  /** Postfix after an operand, and else prefix: `++`. */
  | "affix"
  | "prefix"
  | "postfix"
  /** No blank on either side: `.`. */
  | "tight"
  /** A blank after it, and none before: `,`. */
  | "separator"
  | "open"
  | "close";

/** Starts a line of its own, and sets the depth of the lines that follow. Depths count from the block's opening line. */
export interface Label {
  readonly depth: number;
  readonly bodyDepth?: number;
}

export interface Rule {
  readonly spacing: Spacing;
  /** It ends a statement, and so a line, unless it is inside brackets. */
  readonly ends?: boolean;
  /** It opens a block, whose lines are so much deeper. */
  readonly opens?: number;
  /** It closes a block. With `continues`, the next block belongs to the same statement. */
  readonly closes?: boolean;
  readonly continues?: boolean;
  /** It goes on the line of the token before it. */
  readonly joins?: boolean;
  readonly label?: Label;
  /** It ends a label. One short statement may follow on its line. */
  readonly endsLabel?: boolean;
  /** It heads a statement that may have no block. A `tail` lines up with the last head of its type. */
  readonly head?: string;
  readonly tail?: string;
  /** The head's statement follows it. */
  readonly endsHead?: boolean;
  /** If it starts a line, the block that follows opens on a line of its own. */
  readonly isClause?: boolean;
  /** A bracket with a blank inside it. */
  readonly isPadded?: boolean;
  /** A closing bracket that ends no operand, as a cast's. */
  readonly leadsOperand?: boolean;
  /** The blanks before it mean something, or cannot be judged, and stay as they are. */
  readonly keepsGap?: boolean;
}

export interface Layout {
  /** The width of one level. */
  readonly indentation: number;
  /** By token type. Other keywords are `keyword`, other punctuators `infix`, and all else `operand`. */
  readonly rules: Readonly<Record<string, Rule>>;
  /** Line ends are part of the grammar, so none is added or removed. */
  readonly keepsLines?: boolean;
  /** The lexemes that are copied as they stand, and take no part in the structure. So is a directive that has no rule. */
  setAside?(lexemes: readonly Lexeme[]): ReadonlySet<Lexeme>;
  /** Changes the rules of tokens whose type does not tell enough. `program` has the lexemes of every file read. */
  refine?(tokens: readonly Lexeme[], rules: Rule[], program: readonly (readonly Lexeme[])[]): void;
}

/** A part of a table: one rule for the types that blanks part in `types`. */
export function each(types: string, rule: Rule): Record<string, Rule> {
  return Object.fromEntries(types.split(" ").map((type) => [type, rule]));
}

/** What every language has. */
export const COMMON_RULES: Readonly<Record<string, Rule>> = {
  ...each("( [", { spacing: "open" }),
  ...each(") ]", { spacing: "close" }),
  ...each("+ -", { spacing: "sign" }),
  ",": { spacing: "separator" },
  ";": { spacing: "separator", ends: true, joins: true },
  ".": { spacing: "tight" },
};
