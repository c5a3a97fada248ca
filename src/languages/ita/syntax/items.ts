import generated from "../../../../generated/grammar/ita.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import type { Token } from "../../../syntax/token.ts";
import { DESCRIPTIONS, UNMENTIONED } from "../messages/syntax.ts";
import { type BuildContext, Builder, type Deferred } from "./actions/deferred.ts";
import type { TopLevelItem } from "./ast.ts";
import type { KnownItems } from "./known-items.ts";
import { diagnose } from "./mistakes.ts";
import type { SpacedToken } from "./prescan/walk.ts";

const SYNTAX: Syntax = {
  grammar: new Grammar(generated),
  descriptions: DESCRIPTIONS,
  unmentioned: UNMENTIONED,
  diagnose,
};

/** The top-level items in order, by their first tokens; undefined if the tokens pass a limit. */
export function parseItems(
  file: SourceFile,
  tokens: readonly SpacedToken[],
  diagnostics: Diagnostics,
  context: BuildContext,
  knownItems: KnownItems,
): Map<Token, TopLevelItem> | undefined {
  const items = new Map<Token, TopLevelItem>();
  const { dialect } = context;
  const parser = new TokenParser(SYNTAX, file, tokens, diagnostics);
  for (let first = parser.peek(); first; first = parser.peek()) {
    const start = parser.position;
    const isShared = first === tokens[start] && first.span.file !== file;
    const known = isShared ? knownItems.find(tokens, start, dialect) : undefined;
    if (known) {
      items.set(first, known.item);
      parser.skip(known.tokens.length);
      continue;
    }
    const parsed = parser.item<Deferred>("item");
    const item = parsed && (new Builder(context, first.span).build(parsed) as TopLevelItem | undefined);
    if (item === undefined) continue;
    items.set(first, item);
    if (isShared && diagnostics.errorCount === 0)
      knownItems.add({ item, dialect, tokens: tokens.slice(start, parser.position), next: parser.peek()?.type });
  }
  return parser.isRefused ? undefined : items;
}
