/**
 * The syntax errors of one file. C cannot be parsed without the macros and type names of its headers, so where some
 * may be absent, only what is wrong whatever they hold is reported.
 */

import { type Diagnostic, Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { CLOSERS, depthChange, misalignedBrace } from "../../../syntax/brackets.ts";
import type { SyntaxProblem } from "../../../syntax/errors.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Request } from "../../language.ts";
import { Files, isHeader } from "../preprocessor/files.ts";
import { LimitPassed } from "../preprocessor/limits.ts";
import { Preprocessor } from "../preprocessor/preprocessor.ts";
import { parseProgram } from "./parse.ts";
import { reportBadTokens } from "./prescan/bad-tokens.ts";

/** Each says that the file was written for other headers, settings or compilers than these. */
const FOREIGN_SETTING = /^(header-not-found|unit-not-found|error-directive|unsupported-feature)$/;
const BROKEN_DIRECTIVE = /^(unknown-directive|unclosed-conditional|unmatched-directive|directive-after-else)$/;

function errorsOf(diagnostics: Diagnostics): Diagnostic[] {
  return diagnostics.list().filter(({ severity }) => severity === "error");
}

function unbalancedBracket(tokens: readonly Token[]): SyntaxProblem | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (depthChange(token) > 0) open.push(token);
    if (depthChange(token) >= 0) continue;
    const opener = open.findLastIndex(({ type }) => CLOSERS.get(type) === token.type);
    if (opener < 0) return { span: token.span, message: syntaxMessages.unmatchedBracket(token.type) };
    if (opener < open.length - 1) break;
    open.pop();
  }
  const innermost = open.at(-1);
  if (innermost === undefined) return undefined;
  const { type, span } = (innermost.type === "{" && misalignedBrace(tokens, 0, tokens.length)) || innermost;
  return { span, message: syntaxMessages.unclosedBracket(type, CLOSERS.get(type) ?? "") };
}

/** Only the branches of `#if` that are taken are looked at, since the others may hold anything. */
function certainErrors(file: SourceFile, request: Request): Diagnostic[] {
  const [ofDirectives, ofTokens] = [new Diagnostics(), new Diagnostics()];
  try {
    const all = new Preprocessor({ files: new Files(request), diagnostics: ofDirectives }).run(file);
    const own = all.filter(({ span }) => span.file === file);
    reportBadTokens(own, ofTokens);
    const punctuators = own.map(({ kind, text, span }) => ({ type: kind === "punctuator" ? text : kind, text, span }));
    const problem = ofTokens.errorCount === 0 ? unbalancedBracket(punctuators) : undefined;
    if (problem) ofTokens.error(problem.span, problem.message);
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    ofTokens.error(error.span, error.diagnostic);
  }
  const broken = errorsOf(ofDirectives).filter(({ message }) => BROKEN_DIRECTIVE.test(message.code));
  return [...broken, ...errorsOf(ofTokens)];
}

export function reportSyntaxErrors(request: Request): void {
  const [file] = request.roots;
  const diagnostics = new Diagnostics();
  parseProgram({ ...request, roots: [file], diagnostics, symbols: undefined });
  const errors = errorsOf(diagnostics);
  const isInDoubt = errors.some(
    ({ span, message }) => isHeader(file) || span.file !== file || FOREIGN_SETTING.test(message.code),
  );
  for (const { span, message, notes } of isInDoubt ? certainErrors(file, request) : errors) {
    if (span.file === file) request.diagnostics.error(span, message, ...notes);
  }
}
