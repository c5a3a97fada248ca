import type { Text } from "../diagnostics/text.ts";
import type { Blocks } from "./blocks.ts";
import type { Failure, SyntaxProblem } from "./errors.ts";
import type { Grammar } from "./grammar.ts";

/** What the parser needs to know of a language. */
export interface Syntax {
  readonly grammar: Grammar;
  /**
   * Words for token types that are not their own spelling ("a name"), and for nonterminals ("an expression"), which
   * then stand for all the tokens that start them. Earlier entries win, and are listed first.
   */
  readonly descriptions: Readonly<Record<string, Text>>;
  /** Token types that "expected X" leaves out, since they are never what is missing. */
  readonly unmentioned?: readonly string[];
  /** Braces, unless it says otherwise. */
  readonly blocks?: Blocks;
  /** The language's own account of a failure, where it has a better one than "expected X". */
  diagnose?(failure: Failure): SyntaxProblem | undefined;
}
