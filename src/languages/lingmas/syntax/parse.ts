import generated from "../../../../generated/grammar/lingmas.ts";
import type { SourceFile } from "../../../source/file.ts";
import { resolve } from "../../../syntax/deferred.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import type { Request } from "../../language.ts";
import { descriptions } from "../messages/syntax.ts";
import type { Statement } from "./ast.ts";
import { diagnose } from "./diagnose.ts";
import { tokenize } from "./lexer.ts";

const SYNTAX: Syntax = { grammar: new Grammar(generated), descriptions, diagnose };

/** Gives undefined after a syntax error, since checking what is left would report names that only seem missing. */
export function parse(file: SourceFile, request: Request): Statement[] | undefined {
  const tokens = tokenize(file, request);
  if (tokens === undefined) return undefined;
  const { diagnostics } = request;
  const errorsBefore = diagnostics.errorCount;
  const items = new TokenParser(SYNTAX, file, tokens, diagnostics).items("Statement");
  return diagnostics.errorCount === errorsBefore ? (resolve(items) as Statement[]) : undefined;
}
