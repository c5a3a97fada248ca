import generated from "../../../../generated/grammar/lingmas.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { resolve } from "../../../syntax/deferred.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import type { Request } from "../../language.ts";
import { mistakes } from "../messages/mistakes.ts";
import { descriptions, syntaxMessages } from "../messages/syntax.ts";
import type { Statement } from "./ast.ts";
import { type Includes, tokenize } from "./lexer.ts";
import { diagnose } from "./mistakes.ts";

const SYNTAX: Syntax = { grammar: new Grammar(generated), descriptions, diagnose };

/** `int f(); { return 1; }` parses, as a prototype and a block that cannot be right. */
function refuseDetachedBodies(statements: readonly Statement[], diagnostics: Diagnostics): void {
  for (const [index, heading] of statements.entries()) {
    const next = statements.at(index + 1);
    if (heading.kind !== "subprogram" || heading.body !== undefined || next?.kind !== "block") continue;
    if (!next.body.statements.some(({ kind }) => kind === "return")) continue;
    diagnostics.error(heading.span, syntaxMessages.foreignSyntax(mistakes.semicolonBeforeBody(heading.name.text)));
  }
}

/** Gives undefined after a syntax error, since checking what is left would report names that only seem missing. */
export function parse(file: SourceFile, request: Request, includes: Includes = "insert"): Statement[] | undefined {
  const tokens = tokenize(file, request, includes);
  if (tokens === undefined) return undefined;
  const { diagnostics } = request;
  const errorsBefore = diagnostics.errorCount;
  const items = new TokenParser(SYNTAX, file, tokens, diagnostics).items("Statement");
  if (diagnostics.errorCount > errorsBefore) return undefined;
  const statements = resolve(items) as Statement[];
  refuseDetachedBodies(statements, diagnostics);
  return diagnostics.errorCount > errorsBefore ? undefined : statements;
}
