import generated from "../../../../generated/grammar/lingmas.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { joinSpans } from "../../../source/span.ts";
import { resolve } from "../../../syntax/deferred.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import type { Request } from "../../language.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { mistakes } from "../messages/mistakes.ts";
import { descriptions, syntaxMessages } from "../messages/syntax.ts";
import type { Statement } from "./ast.ts";
import { type Includes, tokenize } from "./lexer.ts";
import { diagnose } from "./mistakes.ts";

const SYNTAX: Syntax = { grammar: new Grammar(generated), descriptions, diagnose };

export interface ParsedFile {
  readonly statements: readonly Statement[];
  /** What the error nodes among them stand for. */
  readonly errors: readonly ErrorToken[];
  /** Whether a file that it includes is missing. */
  readonly lacksFile: boolean;
}

/** `int f(); { return 1; }` parses, as a prototype and a block that cannot be right. They are taken for one. */
function joinDetachedBodies(statements: readonly Statement[], diagnostics: Diagnostics): Statement[] {
  const joined: Statement[] = [];
  for (const statement of statements) {
    const heading = joined.at(-1);
    const isBody = statement.kind === "block" && statement.body.statements.some(({ kind }) => kind === "return");
    if (!isBody || heading?.kind !== "subprogram" || heading.body !== undefined) {
      joined.push(statement);
      continue;
    }
    const { name, extent } = heading;
    const mistake = withEdits(
      mistakes.semicolonBeforeBody(name.text),
      replacing({ ...extent, start: extent.end - 1 }, ""),
    );
    diagnostics.error(name.span, syntaxMessages.foreignSyntax(mistake));
    joined[joined.length - 1] = { ...heading, body: statement.body, extent: joinSpans(extent, statement.span) };
  }
  return joined;
}

/** Gives undefined only for a file that passes a limit. */
export function parse(file: SourceFile, request: Request, includes: Includes = "insert"): ParsedFile | undefined {
  const { diagnostics } = request;
  const { tokens, lacksFile } = tokenize(file, request, includes);
  const parser = new TokenParser(SYNTAX, file, tokens, diagnostics);
  const statements = joinDetachedBodies(resolve(parser.items("Statement")) as Statement[], diagnostics);
  return parser.isRefused ? undefined : { statements, errors: parser.errors, lacksFile };
}
