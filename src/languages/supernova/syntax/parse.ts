/** Reads `Name { classes statements }`. */
import generated from "../../../../generated/grammar/supernova.ts";
import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Span, spanBefore } from "../../../source/span.ts";
import { balance } from "../../../syntax/balancing.ts";
import { BRACES } from "../../../syntax/blocks.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { errorToken, INVALID, spanOfBlock } from "../../../syntax/error-tokens.ts";
import type { SyntaxProblem } from "../../../syntax/errors.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import type { Token } from "../../../syntax/token.ts";
import { syntaxErrors as errors } from "../messages/syntax.ts";
import type { Class, Program, Statement } from "./ast.ts";
import { braceProblem } from "./braces.ts";
import { tokenize } from "./lexer.ts";
import { diagnose } from "./mistakes.ts";

const SYNTAX: Syntax = {
  grammar: new Grammar(generated),
  descriptions: {
    item: { en: "a class or a command", pt: "uma classe ou um comando" },
    simpleStatement: { en: "a command", pt: "um comando" },
    method: { en: "an attribute or a method", pt: "um atributo ou um método" },
    term: { en: "an expression", pt: "uma expressão" },
    operand: { en: "an expression", pt: "uma expressão" },
    type: { en: "a type", pt: "um tipo" },
    identifier: { en: "a name", pt: "um nome" },
    operator: { en: "an operator", pt: "um operador" },
  },
  diagnose,
};

/** What stands between the program's braces, and what follows them. */
interface ProgramBody {
  readonly inner: readonly Token[];
  readonly after: readonly Token[];
  readonly span: Span;
}

function findBody(tokens: readonly Token[], file: SourceFile): ProgramBody {
  const opener = tokens.findIndex(({ type }) => type === "{" || type === "class");
  if (tokens[opener]?.type !== "{")
    return { inner: tokens, after: [], span: { file, start: 0, end: file.text.length } };
  const closer = BRACES.endOfBlock(tokens, opener + 1);
  const last = tokens.at(closer) ?? tokens[closer - 1];
  const inner = tokens.slice(opener + 1, closer);
  // A `;` stands for the closing brace where the last statement needs an end.
  if (inner.length > 0 && ![";", "}"].includes(tokens[closer - 1].type)) inner.push({ ...last, type: ";" });
  const after = tokens.slice(closer + 1).filter(({ type }) => type !== ";");
  return { inner, after, span: spanOfBlock(tokens[0], last) };
}

function outerProblem(
  tokens: readonly Token[],
  hasName: boolean,
  { after, span }: ProgramBody,
): SyntaxProblem | undefined {
  if (!hasName) return { span: tokens.at(0)?.span ?? spanBefore(span), message: errors.missingProgramName() };
  return (
    braceProblem(tokens) ?? (after.length > 0 ? { span: after[0].span, message: errors.afterProgram() } : undefined)
  );
}

/** Classes come first, and there is at least one. */
function checkOrder(items: readonly (Class | Statement)[], name: Token, diagnostics: Diagnostics): void {
  const firstStatement = items.findIndex(({ kind }) => kind !== "class");
  for (const item of firstStatement < 0 ? [] : items.slice(firstStatement)) {
    if (item.kind === "class") diagnostics.error(item.name.span, errors.classAfterCommands());
  }
  if (!items.some(({ kind }) => kind === "class")) diagnostics.error(name.span, errors.noClass());
}

/** The tree has error nodes in the places of the errors that are reported. There is none if a limit is passed. */
export function parse(file: SourceFile, diagnostics: Diagnostics): Program | undefined {
  const tokens = tokenize(file, diagnostics);
  const body = findBody(balance(tokens, BRACES), file);
  const hasName = tokens.at(0)?.type === "identifier" && tokens.at(1)?.type === "{";
  // A bad token may hide a brace, and without its name the text may not be Supernova at all.
  const problem = tokens.some(({ type }) => type === INVALID) ? undefined : outerProblem(tokens, hasName, body);
  if (problem !== undefined) diagnostics.error(problem.span, problem.message);
  const parser = new TokenParser(SYNTAX, file, body.inner, hasName ? diagnostics : new Diagnostics());
  if (parser.isRefused) return undefined;
  const items = parser.items<Class | Statement>("item");
  if (diagnostics.errorCount === 0) checkOrder(items, tokens[0], diagnostics);
  return {
    name: hasName ? tokens[0] : { text: "", span: spanBefore(body.span) },
    classes: items.filter((item) => item.kind === "class"),
    statements: items.filter((item) => item.kind !== "class"),
    errors: body.after.length > 0 ? [...parser.errors, errorToken(body.after, body.span)] : parser.errors,
    span: body.span,
  };
}
