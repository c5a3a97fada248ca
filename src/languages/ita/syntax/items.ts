import generated from "../../../../generated/grammar/ita.ts";
import type { SourceFile } from "../../../source/file.ts";
import { TokenParser } from "../../../syntax/driver.ts";
import type { Failure } from "../../../syntax/errors.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import type { Token } from "../../../syntax/token.ts";
import { DESCRIPTIONS, UNMENTIONED } from "../messages/syntax.ts";
import { type BuildContext, Builder, type Deferred } from "./actions/deferred.ts";
import type { TopLevelItem } from "./ast.ts";
import type { KnownItems } from "./known-items.ts";
import { diagnose } from "./mistakes.ts";
import type { SpacedToken } from "./prescan/walk.ts";
import { nextItem, withoutFault } from "./recovery.ts";

const GRAMMAR = new Grammar(generated);
/** How many tokens may be parsed again in search of more errors. */
const MOST_TOKENS_RETRIED = 50_000;

/** The top-level items that have no syntax errors, in order, by their first tokens. */
export function parseItems(
  file: SourceFile,
  tokens: readonly SpacedToken[],
  context: BuildContext,
  knownItems: KnownItems,
): Map<Token, TopLevelItem> {
  const items = new Map<Token, TopLevelItem>();
  const queue: (readonly Token[])[] = [tokens];
  const { dialect, diagnostics } = context;
  let retried = 0;
  const recover = (failure: Failure): number => {
    const end = nextItem(failure);
    retried += end - failure.start;
    const rest = retried <= MOST_TOKENS_RETRIED && withoutFault(failure, end);
    if (rest) queue.push(rest);
    return end;
  };
  const syntax = { grammar: GRAMMAR, descriptions: DESCRIPTIONS, unmentioned: UNMENTIONED, diagnose, recover };
  for (const stretch of queue) {
    const parser = new TokenParser(syntax, file, stretch, diagnostics);
    for (let first = parser.peek(); first; first = parser.peek()) {
      const [start, errorsBefore] = [parser.position, diagnostics.errorCount];
      const isShared = stretch === tokens && first.span.file !== file;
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
      if (isShared && diagnostics.errorCount === errorsBefore)
        knownItems.add({ item, dialect, tokens: tokens.slice(start, parser.position), next: parser.peek()?.type });
    }
  }
  return items;
}
