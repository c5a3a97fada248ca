import generated from "../../../../generated/grammar/ll.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { extensionOf } from "../../../source/paths.ts";
import { joinSpans, type Span, spanAfter, spanBefore } from "../../../source/span.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { errorToken } from "../../../syntax/error-tokens.ts";
import { missingAfter } from "../../../syntax/errors.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import { DEEPEST_NESTING } from "../../../syntax/limits.ts";
import type { Token } from "../../../syntax/token.ts";
import { DESCRIPTIONS, messages } from "../messages/syntax.ts";
import { EMPTY_BLOCK, type Item } from "./actions.ts";
import type * as ast from "./ast.ts";
import { tooDeeplyNested } from "./blocks.ts";
import { lexerFor } from "./lexer.ts";
import { diagnose } from "./mistakes.ts";
import { BLOCKS, declarationErrors } from "./recovery.ts";

const SYNTAX: Syntax = { grammar: new Grammar(generated), descriptions: DESCRIPTIONS, blocks: BLOCKS, diagnose };

/** The lines that start a file of LLVM's, which has the same extension. */
const LLVM_ASSEMBLY =
  /^\s*(?:;.*\n\s*)*(?:; ModuleID|source_filename\s*=|target (?:triple|datalayout)|(?:define|declare) |[@%][\w.]+ = )/;

/** What must be parted by `;` from the item before it. */
const SEPARATED = new Set(["import", "from", "export", "const", "type", "procedure", "function"]);

type Heading = Pick<ast.Module, "name" | "isLinking"> & { readonly end?: Span };

/** Reads items up to `endmodule`, checking what the grammar of a single item cannot see. */
function readItems(parser: TokenParser, tokens: readonly Token[], diagnostics: Diagnostics): Item[] {
  const items: Item[] = [];
  let hasDeclarations = false;
  for (let start = parser.peek(); start !== undefined; start = parser.peek()) {
    const previous = items.at(-1);
    const before = tokens[parser.position - 1];
    const errorsBefore = parser.errors.length;
    const followsModule = tokens
      .slice(Math.max(0, parser.position - 2), parser.position)
      .some(({ type }) => type === "endmodule");
    if (previous?.kind === "body" && followsModule && errorsBefore === 0) {
      diagnostics.error(start.span, messages.textAfterModule());
      break;
    }
    const item = parser.item<Item>("item");
    if (item === undefined) continue;
    items.push(item);
    // An error's token takes its `;` with it, and may hide where an item ends.
    if (parser.errors.length > errorsBefore || parser.errors.at(-1)?.span.end === before?.span.end) continue;
    if (previous !== undefined && SEPARATED.has(start.type) && ![";", "endPseudofunctions"].includes(before.type)) {
      const { span, message } = missingAfter(before, ";");
      diagnostics.error(span, message);
    }
    const isClause = item.kind === "imports" || item.kind === "exports";
    if (isClause && hasDeclarations) diagnostics.error(start.span, messages.lateClause(start.text));
    hasDeclarations ||= item.kind === "declarations";
  }
  return items;
}

/** Gives undefined for a file that is not LL, or passes a limit. */
export function parseModule(file: SourceFile, diagnostics: Diagnostics): ast.Module | undefined {
  if (LLVM_ASSEMBLY.test(file.text)) {
    diagnostics.error({ file, start: 0, end: 0 }, messages.llvmAssembly());
    return undefined;
  }
  const errorsBefore = diagnostics.errorCount;
  const tokens = lexerFor(extensionOf(file.path)).tokens(file, diagnostics);
  const tooDeep = tooDeeplyNested(tokens, DEEPEST_NESTING);
  if (tooDeep !== undefined) {
    diagnostics.error(tooDeep.span, messages.blocksTooDeep(DEEPEST_NESTING));
    return undefined;
  }
  const parser = new TokenParser(SYNTAX, file, tokens, diagnostics);
  if (parser.isRefused) return undefined;
  const heading =
    tokens.length === 0 ? parser.whole<Heading>("heading") : parser.item<Heading | null>("heading", "item");
  const errors = heading ? [] : parser.errors.map((error) => ({ ...error, lacksName: true }));
  const items = readItems(parser, tokens, diagnostics);
  const last = items.findLast((item) => item.kind === "body");
  const end = { file, start: file.text.length, end: file.text.length };
  if (last === undefined && diagnostics.errorCount === errorsBefore) {
    diagnostics.error(spanAfter(tokens[tokens.length - 1].span), messages.missingEndmodule());
  }
  const first = tokens.at(0)?.span ?? end;
  return {
    name: heading?.name ?? { text: "", span: spanBefore(first) },
    isLinking: heading?.isLinking ?? tokens.some(({ type }) => type === "linking" || type === "implementation"),
    headingEnd: heading?.end,
    imports: items.flatMap((item) => (item.kind === "imports" ? item.imports : [])),
    exports: items.flatMap((item) => (item.kind === "exports" ? item.names : [])),
    declarations: items.flatMap((item) => (item.kind === "declarations" ? item.declarations : [])),
    errors: [
      ...errors,
      ...declarationErrors(items, parser.errors),
      ...(last ? [] : [errorToken([], end, { lacksName: true })]),
    ],
    hasErrors: diagnostics.errorCount > errorsBefore,
    body: last?.body ?? EMPTY_BLOCK,
    bodyExtent: last?.extent ?? end,
    extent: joinSpans(first, last?.extent ?? end),
  };
}
