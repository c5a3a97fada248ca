/** The grammar's actions for what does not parse. They keep as much as can still be checked. */
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import type { Token } from "../../../syntax/token.ts";
import {
  between,
  blockStatement,
  declarator,
  type Label,
  name,
  packagePart,
  subprogram,
  switchStatement,
  variables,
} from "./actions.ts";
import type * as ast from "./ast.ts";

function errorExpression(error: ErrorToken): ast.Expression {
  return { kind: "error", error, span: error.span };
}

export function errorStatement(error: ErrorToken, body?: ast.Block): ast.ErrorNode {
  return { kind: "error", error, body, span: error.span };
}

export function brokenInitializer(
  ...[constant, type, name, dimensions, equals, error]: [
    Token | null,
    ast.TypeName,
    ast.Name,
    ast.Dimension[],
    Token,
    ErrorToken,
  ]
): ast.Statement {
  return variables(constant, type, [declarator(name, dimensions, [equals, errorExpression(error)])]);
}

export function brokenBranch(error: ErrorToken, body: ast.Block): ast.Branch {
  return { condition: errorExpression(error), body };
}

export function brokenDoLoop({ span }: Token, body: ast.Block, error: ErrorToken): ast.Statement {
  return { kind: "do", ...brokenBranch(error, body), span };
}

export function brokenForLoop({ span }: Token, error: ErrorToken, body: ast.Block): ast.Statement {
  return { kind: "for", start: [], ...brokenBranch(error, body), step: [], span };
}

export function brokenSwitch(
  ...[keyword, error, open, labels, close]: [Token, ErrorToken, Token, Label[], Token]
): ast.Statement {
  return switchStatement(keyword, error, errorExpression(error), error, open, labels, close);
}

export function brokenCase(error: ErrorToken, statements: ast.Statement[]): Label {
  return { value: errorExpression(error), statements, span: error.span };
}

export function brokenTry({ span }: Token, body: ast.Block, error: ErrorToken): ast.Statement {
  return { kind: "try", body, catches: [{ body: { statements: [errorStatement(error)], span: error.span } }], span };
}

export function brokenCatch(_keyword: Token, error: ErrorToken, body: ast.Block): ast.Catch {
  return { body: { statements: [errorStatement(error), blockStatement(body)], span: between(error, body) } };
}

/** It takes any arguments. */
export function brokenSubprogram(
  ...[result, name, open, error, body]: [ast.TypeName | Token, ast.Name, Token, ErrorToken, ast.Block]
): ast.Statement {
  return { ...subprogram(result, name, open, { parameters: [], isVariadic: true }, error, [body]), error };
}

export function brokenPackage(keyword: Token, error: ErrorToken, body: ast.Block): ast.Statement {
  return packagePart(keyword, name({ ...error, span: keyword.span }), null, body);
}

/** As in C's `typedef struct { ... } point;`. */
export function brokenTypedef(_keyword: Token, error: ErrorToken, body: ast.Block): ast.Statement {
  return errorStatement({ ...error, lacksName: true }, body);
}
