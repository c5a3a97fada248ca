/** Asks the chart what would have fitted where a parse stopped, and the language what the mistake is. */
import { type Text, verbatim } from "../diagnostics/text.ts";
import type { Span } from "../source/span.ts";
import { isErrorType, suppliedToken } from "./error-tokens.ts";
import { describeFailure, type Failure, missingAfter, type SyntaxProblem } from "./errors.ts";
import type { Prefix } from "./prefix.ts";
import type { Syntax } from "./syntax.ts";

/** `prefix` holds the tokens from `start` up to `index`. */
export function failureAfter(
  prefix: Prefix,
  { tokens, start, index }: Pick<Failure, "tokens" | "start" | "index">,
  { grammar, descriptions, unmentioned = [] }: Syntax,
): Failure {
  const chart = prefix.fullChart();
  const expected = new Set([...chart.expectedTypes()].filter((type) => !isErrorType(type)));
  const undescribed = new Set(expected);
  for (const type of unmentioned) undescribed.delete(type);
  const nonterminals = chart.wanted();
  const described: Text[] = [];
  for (const [name, text] of Object.entries(descriptions)) {
    const types = nonterminals.includes(name) ? [...grammar.first(name)] : [name];
    if (types.filter((type) => undescribed.delete(type)).length > 0) described.push(text);
  }
  const endsSomething = (type: string): number => Number(/^[;,)\]}]$/.test(type));
  const spelled = [...undescribed].sort((a, b) => endsSomething(b) - endsSomething(a));
  return { tokens, start, index, expected, wanted: [...described, ...spelled.map((type) => verbatim(`\`${type}\``))] };
}

/** `end` is the place just after the last token. */
export function diagnose(failure: Failure, prefix: Prefix, syntax: Syntax, end: Span): SyntaxProblem {
  const problem = syntax.diagnose?.(failure) ?? describeFailure(failure, end);
  const [last, found] = [prefix.last, failure.tokens.at(failure.index)];
  if (problem.message.code !== "unexpected-token" || found?.type !== "}" || last === undefined) return problem;
  const lacksSemicolon = last.type !== ";" && prefix.after(suppliedToken(";", last))?.accepts("}");
  return lacksSemicolon ? missingAfter(last, ";") : problem;
}
