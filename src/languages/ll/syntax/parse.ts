import generated from "../../../../generated/grammar/ll.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { joinSpans, spanAfter } from "../../../source/span.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { missingAfter } from "../../../syntax/errors.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import { DEEPEST_NESTING } from "../../../syntax/limits.ts";
import type { Token } from "../../../syntax/token.ts";
import { DESCRIPTIONS, messages } from "../messages/syntax.ts";
import type { Item } from "./actions.ts";
import type * as ast from "./ast.ts";
import { tooDeeplyNested } from "./blocks.ts";
import { LEXER } from "./lexer.ts";
import { diagnose } from "./mistakes.ts";
import { recover } from "./recovery.ts";

const SYNTAX: Syntax = { grammar: new Grammar(generated), descriptions: DESCRIPTIONS, diagnose, recover };

/** The lines that start a file of LLVM's, which has the same extension. */
const LLVM_ASSEMBLY =
  /^\s*(?:;.*\n\s*)*(?:; ModuleID|source_filename\s*=|target (?:triple|datalayout)|(?:define|declare) |[@%][\w.]+ = )/;

/** What must be parted by `;` from the item before it. */
const SEPARATED = new Set(["import", "from", "export", "const", "type", "procedure", "function"]);

/** Reads items up to `endmodule`, checking what the grammar of a single item cannot see. */
function readItems(parser: TokenParser, tokens: readonly Token[], diagnostics: Diagnostics): Item[] {
  const items: Item[] = [];
  let hasDeclarations = false;
  let index = 0;
  for (let start = parser.peek(); start !== undefined; start = parser.peek()) {
    const previous = items.at(-1);
    index = tokens.indexOf(start, index);
    if (previous?.kind === "body") {
      diagnostics.error(start.span, messages.textAfterModule());
      break;
    }
    const item = parser.item<Item>("item");
    if (item === undefined) continue;
    const before = tokens[index - 1];
    if (previous !== undefined && SEPARATED.has(start.type) && ![";", "endPseudofunctions"].includes(before.type)) {
      const { span, message } = missingAfter(before, ";");
      diagnostics.error(span, message);
    }
    const isClause = item.kind === "imports" || item.kind === "exports";
    if (isClause && hasDeclarations) diagnostics.error(start.span, messages.lateClause(start.text));
    hasDeclarations ||= item.kind === "declarations";
    items.push(item);
  }
  return items;
}

/** Gives undefined after reporting errors. */
export function parseModule(file: SourceFile, diagnostics: Diagnostics): ast.Module | undefined {
  const errorsBefore = diagnostics.errorCount;
  if (LLVM_ASSEMBLY.test(file.text)) {
    diagnostics.error({ file, start: 0, end: 0 }, messages.llvmAssembly());
    return undefined;
  }
  const tokens = LEXER.tokenize(file, diagnostics);
  if (tokens === undefined) return undefined;
  const tooDeep = tooDeeplyNested(tokens, DEEPEST_NESTING);
  if (tooDeep !== undefined) {
    diagnostics.error(tooDeep.span, messages.blocksTooDeep(DEEPEST_NESTING));
    return undefined;
  }
  const parser = new TokenParser(SYNTAX, file, tokens, diagnostics);
  const wasRefused = tokens.length > 0 && parser.peek() === undefined;
  const heading = wasRefused ? undefined : parser.item<Pick<ast.Module, "name" | "isLinking">>("heading");
  if (heading === undefined) return undefined;
  const items = readItems(parser, tokens, diagnostics);
  const last = items.at(-1);
  if (diagnostics.errorCount > errorsBefore) return undefined;
  if (last?.kind !== "body") {
    diagnostics.error(spanAfter(tokens[tokens.length - 1].span), messages.missingEndmodule());
    return undefined;
  }
  return {
    ...heading,
    imports: items.flatMap((item) => (item.kind === "imports" ? item.imports : [])),
    exports: items.flatMap((item) => (item.kind === "exports" ? item.names : [])),
    declarations: items.flatMap((item) => (item.kind === "declarations" ? item.declarations : [])),
    body: last.body,
    bodyExtent: last.extent,
    extent: joinSpans(tokens[0].span, last.extent),
  };
}
