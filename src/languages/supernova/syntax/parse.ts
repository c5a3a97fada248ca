/** Reads `Name { classes statements }`. */
import generated from "../../../../generated/grammar/supernova.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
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

function frameProblem(tokens: readonly Token[], file: SourceFile): SyntaxProblem | undefined {
  if (tokens.at(0)?.type !== "identifier" || tokens.at(1)?.type !== "{") {
    return { span: tokens.at(0)?.span ?? { file, start: 0, end: 0 }, message: errors.missingProgramName() };
  }
  let depth = 0;
  const end = tokens.findIndex(({ type }) => {
    if (type === "{") depth++;
    return type === "}" && --depth === 0;
  });
  const extra = tokens.slice(end + 1).find(({ type }) => type !== ";");
  return braceProblem(tokens) ?? (extra && { span: extra.span, message: errors.afterProgram() });
}

/** The tokens inside the program's braces. A `;` stands for the closing one where the last statement needs an end. */
function innerTokens(tokens: readonly Token[]): Token[] {
  const end = tokens.findLastIndex(({ type }) => type === "}");
  const inner = tokens.slice(2, end);
  return inner.length === 0 || [";", "}"].includes(tokens[end - 1].type)
    ? inner
    : [...inner, { ...tokens[end], type: ";" }];
}

/** Gives undefined after reporting errors. */
export function parse(file: SourceFile, diagnostics: Diagnostics): Program | undefined {
  const tokens = tokenize(file, diagnostics);
  if (tokens === undefined) return undefined;
  const problem = frameProblem(tokens, file);
  if (problem !== undefined) {
    diagnostics.error(problem.span, problem.message);
    return undefined;
  }
  const items = new TokenParser(SYNTAX, file, innerTokens(tokens), diagnostics).items<Class | Statement>("item");
  if (diagnostics.errorCount > 0) return undefined;
  const classes: Class[] = [];
  const statements: Statement[] = [];
  for (const item of items) {
    if (item.kind === "class" && statements.length > 0) diagnostics.error(item.name.span, errors.classAfterCommands());
    if (item.kind === "class") classes.push(item);
    else statements.push(item);
  }
  if (classes.length === 0) diagnostics.error(tokens[0].span, errors.noClass());
  return { name: tokens[0], classes, statements };
}
