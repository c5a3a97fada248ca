/** The actions of grammar/lingmas.ne. An optional symbol that is absent arrives as null. */

import { extensionOf, stemOf } from "../../../source/paths.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import { spanOfBlock } from "../../../syntax/error-tokens.ts";
import { type Operation, Precedence, type Term } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type * as ast from "./ast.ts";
import type { StringToken } from "./lexer.ts";

interface Located {
  readonly span: Span;
}

export function between(first: Located, last: Located): Span {
  return joinSpans(first.span, last.span);
}

export function name({ text, span }: Token): ast.Name {
  return { text, key: text.toLowerCase(), span };
}

// Expressions

const PRECEDENCE = new Precedence([
  { operators: ["||"] },
  { operators: ["&&"] },
  { operators: ["!"], grouping: "prefix" },
  { operators: ["==", "!="] },
  { operators: ["<", "<=", ">", ">="] },
  { operators: ["+", "-"] },
  { operators: ["*", "/", "%"] },
  { operators: ["+", "-", "*", "&"], grouping: "prefix" },
  { operators: ["^"], grouping: "right" },
  { operators: ["++", "--"], grouping: "prefix" },
]);

function binary(token: Token, left: ast.Expression, right: ast.Expression): ast.Expression {
  const operator = token.type as ast.BinaryOperator;
  return { kind: "binary", operator, operatorSpan: token.span, left, right, span: between(left, right) };
}

function prefix(token: Token, operand: ast.Expression): ast.Expression {
  return { kind: "prefix", operator: token.type as ast.PrefixOperator, operand, span: between(token, operand) };
}

export function expression(first: Term<ast.Expression>, rest: Operation<ast.Expression>[]): ast.Expression {
  return PRECEDENCE.build(first, rest, { binary, prefix });
}

export function operation(operator: Token, right: Term<ast.Expression>): Operation<ast.Expression> {
  return { operator, ...right };
}

export function term(operand: ast.Expression): Term<ast.Expression> {
  return { operand };
}

export function prefixedTerm(prefixes: Token[], operand: ast.Expression): Term<ast.Expression> {
  return { prefixes, operand };
}

export function misplacedAssignment(left: ast.Expression, { span }: Token, right: ast.Expression): ast.Expression {
  return { kind: "misplacedAssignment", left, right, span };
}

export function integer({ text, span }: Token): ast.Expression {
  return { kind: "integer", value: BigInt(text), span };
}

export function float({ text, span }: Token): ast.Expression {
  return { kind: "float", value: Number(text), span };
}

export function string({ value, span }: StringToken): ast.Expression {
  return { kind: "string", value, span };
}

export function boolean({ type, span }: Token): ast.Expression {
  return { kind: "boolean", value: type === "true", span };
}

export function nullLiteral({ span }: Token): ast.Expression {
  return { kind: "null", span };
}

export function nameExpression(name: ast.Name): ast.Expression {
  return { kind: "name", name, span: name.span };
}

export function emptyList(open: Token, close: Token): ast.Expression {
  return { kind: "list", elements: [], span: between(open, close) };
}

export function list(open: Token, elements: ast.Expression[], _comma: Token | null, close: Token): ast.Expression {
  return { kind: "list", elements, span: between(open, close) };
}

export function group(open: Token, inner: ast.Expression, close: Token): ast.Expression {
  return { kind: "group", inner, span: between(open, close) };
}

export function call(callee: ast.Name, _open: Token, given: ast.Argument[] | null, close: Token): ast.Expression {
  return { kind: "call", callee, arguments: given ?? [], span: between(callee, close) };
}

export function argument(value: ast.Expression): ast.Argument {
  return { value };
}

export function namedArgument(label: ast.Name, _equals: Token, value: ast.Expression): ast.Argument {
  return { label, value };
}

export function field(object: ast.Expression, _dot: Token, name: ast.Name): ast.Expression {
  return { kind: "field", object, name, span: between(object, name) };
}

export function index(sequence: ast.Expression, _open: Token, index: ast.Expression, close: Token): ast.Expression {
  return { kind: "index", sequence, index, span: between(sequence, close) };
}

export function slice(
  ...[sequence, , first, , last, close]: [ast.Expression, Token, ast.Expression, Token, ast.Expression, Token]
): ast.Expression {
  return { kind: "slice", sequence, first, last, span: between(sequence, close) };
}

export function postfix(operand: ast.Expression, token: Token): ast.Expression {
  return { kind: "postfix", operator: token.type as "++" | "--", operand, span: between(operand, token) };
}

// Statements. One that holds a block has the span of its keyword.

export function empty({ span }: Token): ast.Statement {
  return { kind: "empty", span };
}

export function expressionStatement(value: ast.Expression): ast.Statement {
  return { kind: "expression", value, span: value.span };
}

export function assignment(target: ast.Expression, token: Token, value: ast.Expression): ast.Statement {
  const operator = token.type === "=" ? undefined : (token.type[0] as ast.ArithmeticOperator);
  return { kind: "assignment", target, operator, operatorSpan: token.span, value, span: between(target, value) };
}

export function block(open: Token, statements: ast.Statement[], close: Token): ast.Block {
  return { statements, span: spanOfBlock(open, close) };
}

export function blockStatement(body: ast.Block): ast.Statement {
  return { kind: "block", body, span: body.span };
}

export function branch(_open: Token, condition: ast.Expression, _close: Token, body: ast.Block): ast.Branch {
  return { condition, body };
}

export function ifStatement({ span }: Token, branches: ast.Branch[], last: [Token, ast.Block] | null): ast.Statement {
  return { kind: "if", branches, otherwise: last?.[1], span };
}

export function whileLoop({ span }: Token, { condition, body }: ast.Branch): ast.Statement {
  return { kind: "while", condition, body, span };
}

export function doLoop(
  ...[{ span }, body, , , condition]: [Token, ast.Block, Token, Token, ast.Expression]
): ast.Statement {
  return { kind: "do", condition, body, span };
}

type Part<Tree> = [before: Token, part: Tree | null];

export function forLoop(
  { span }: Token,
  ...[, start, , condition, , step, , body]: [
    ...Part<ast.Statement[]>,
    ...Part<ast.Expression>,
    ...Part<ast.Statement[]>,
    Token,
    ast.Block,
  ]
): ast.Statement {
  return { kind: "for", start: start ?? [], condition: condition ?? undefined, step: step ?? [], body, span };
}

export type Label = Omit<ast.Case, "body"> & Pick<ast.Block, "statements">;

export function switchStatement(
  ...[keyword, , value, , , labels, close]: [Token, Token, ast.Expression, Token, Token, Label[], Token]
): ast.Statement {
  const whole = spanOfBlock(keyword, close);
  const cases = labels.map(({ statements, ...label }, index) => {
    const end = labels.at(index + 1)?.span ?? whole;
    return { ...label, body: { statements, span: joinSpans(label.span, end) } };
  });
  return { kind: "switch", value, cases, span: keyword.span };
}

export function valueCase({ span }: Token, value: ast.Expression, _colon: Token, statements: ast.Statement[]): Label {
  return { value, statements, span };
}

export function defaultCase({ span }: Token, _colon: Token, statements: ast.Statement[]): Label {
  return { statements, span };
}

export function breakStatement({ span }: Token): ast.Statement {
  return { kind: "break", span };
}

export function returnStatement(keyword: Token, value: ast.Expression | null): ast.Statement {
  return { kind: "return", value: value ?? undefined, span: between(keyword, value ?? keyword) };
}

export function tryStatement({ span }: Token, body: ast.Block, catches: ast.Catch[]): ast.Statement {
  return { kind: "try", body, catches, span };
}

export function catchClause(
  ...[, , error, name, , body]: [Token, Token, ast.Name, ast.Name | null, Token, ast.Block]
): ast.Catch {
  return { error, name: name ?? undefined, body };
}

export function throwStatement(keyword: Token, value: ast.Expression): ast.Statement {
  return { kind: "throw", value, span: between(keyword, value) };
}

// Declarations

export function namedType(name: ast.Name): ast.TypeName {
  return { name, rank: 0, span: name.span };
}

export function arrayType(element: ast.TypeName, _open: Token, close: Token): ast.TypeName {
  return { name: element.name, rank: element.rank + 1, span: between(element, close) };
}

export function openDimension(open: Token, close: Token): ast.Dimension {
  return { kind: "open", span: between(open, close) };
}

export function sizedDimension(open: Token, size: ast.Expression, close: Token): ast.Dimension {
  return { kind: "size", size, span: between(open, close) };
}

export function rangeDimension(
  ...[open, first, , last, close]: [Token, ast.Expression, Token, ast.Expression, Token]
): ast.Dimension {
  return { kind: "range", first, last, span: between(open, close) };
}

export function declarator(
  name: ast.Name,
  dimensions: ast.Dimension[],
  initializer: [Token, ast.Expression] | null,
): ast.Declarator {
  const initial = initializer?.[1];
  return { name, dimensions, initial, span: between(name, initial ?? dimensions.at(-1) ?? name) };
}

export function variables(constant: Token | null, type: ast.TypeName, declarators: ast.Declarator[]): ast.Variables {
  const span = between(constant ?? type, declarators[0].name);
  return { kind: "variables", isConstant: constant !== null, type, declarators, span };
}

export function parameter(
  type: ast.TypeName,
  star: Token | null,
  named: [ast.Name, ast.Dimension[]] | null,
): ast.Parameter {
  return { type, isReference: star !== null, name: named?.[0], dimensions: named?.[1] ?? [] };
}

type Signature = Pick<ast.Subprogram, "parameters" | "isVariadic">;

export function signature(parameters: ast.Parameter[], ellipsis: unknown): Signature {
  return { parameters, isVariadic: ellipsis !== null };
}

export function noParameters(ellipsis: Token | null): Signature {
  return signature([], ellipsis);
}

export function subprogram(
  ...[result, name, , signature, , [end]]: [
    ast.TypeName | Token,
    ast.Name,
    Token,
    Signature,
    Token,
    [ast.Block | Token],
  ]
): ast.Subprogram {
  const body = "statements" in end ? end : undefined;
  return {
    kind: "subprogram",
    result: "rank" in result ? result : undefined,
    name,
    ...signature,
    body,
    span: name.span,
    extent: between(result, end),
  };
}

export function struct(
  ...[keyword, name, , fields, close]: [Token, ast.Name, Token, (ast.Variables | ast.ErrorNode)[], Token]
): ast.Statement {
  return { kind: "struct", name, fields, span: name.span, extent: spanOfBlock(keyword, close) };
}

export function structName(_keyword: Token, name: ast.Name): ast.Statement {
  return { kind: "structName", name, span: name.span };
}

export function enumeration(
  ...[keyword, name, , members, , close]: [Token, ast.Name, Token, ast.Name[], Token | null, Token]
): ast.Statement {
  return { kind: "enum", name, members, span: name.span, extent: between(keyword, close) };
}

export function typedef(
  ...[keyword, base, name, dimensions, end]: [Token, ast.TypeName, ast.Name, ast.Dimension[], Token]
): ast.Statement {
  return { kind: "typedef", name, base, dimensions, span: name.span, extent: between(keyword, end) };
}

export function importName(_keyword: Token, { text, span }: ast.Name): ast.Statement {
  return { kind: "import", name: text, path: `${text}.lgm`, span };
}

function importOf(path: string, span: Span): ast.Statement {
  return { kind: "import", name: stemOf(path), path: extensionOf(path) === "" ? `${path}.lgm` : path, span };
}

export function importBracketed(_keyword: Token, _open: Token, { text, span }: ast.Name): ast.Statement {
  return importOf(text, span);
}

export function importPath(_keyword: Token, { value, span }: StringToken): ast.Statement {
  return importOf(value, span);
}

/** `body` is not reserved, so the checker looks at the word before the name. */
export function packagePart(keyword: Token, first: ast.Name, second: ast.Name | null, body: ast.Block): ast.Statement {
  const name = second ?? first;
  return {
    kind: "package",
    qualifier: second ? first : undefined,
    name,
    body,
    span: name.span,
    extent: between(keyword, body),
  };
}
