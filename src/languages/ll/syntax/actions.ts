/** The grammar's actions. What may still grow stays a chain until a closing token fixes it. */

import { joinSpans, type Span, spanBefore } from "../../../source/span.ts";
import { isIndentedFrom, lineOf } from "../../../syntax/brackets.ts";
import { type ErrorToken, isErrorToken, spanOfBlock } from "../../../syntax/error-tokens.ts";
import { append, type Chain, toArray } from "../../../syntax/lists.ts";
import type { Term } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type * as ast from "./ast.ts";
import { functionalName } from "./operators.ts";

/** One step of reading a module. */
export type Item =
  | { readonly kind: "error"; readonly error: ErrorToken }
  | { readonly kind: "imports"; readonly imports: readonly ast.Import[]; readonly error?: ErrorToken }
  | { readonly kind: "exports"; readonly names: readonly ast.Name[] }
  | { readonly kind: "declarations"; readonly declarations: readonly ast.Declaration[] }
  | { readonly kind: "body"; readonly body: ast.Block; readonly extent: Span };

interface OpenBinding extends ast.Binding {
  /** Whether a `;` comes before it. */
  readonly startsGroup?: boolean;
}

interface OpenHeader {
  readonly name: ast.Name;
  readonly parameters: readonly OpenBinding[];
  readonly result?: ast.Restriction | null;
  readonly error?: ErrorToken;
}

interface OpenBlock {
  readonly variables: Chain<OpenBinding | { readonly error: ErrorToken }>;
  readonly statements: Chain<ast.Statement>;
}

type OpenBody = OpenBlock | ast.ImplementationString;

/** A member after its `|`, or only the keyword of a section. */
interface OpenMember {
  readonly start: Token;
  readonly header?: OpenHeader;
  readonly body?: OpenBody;
}

interface OpenArm {
  readonly guard: ast.Expression;
  readonly statements: Chain<ast.Statement>;
}

export const EMPTY_BLOCK: ast.Block = { kind: "block", variables: [], statements: [] };

export const NO_STATEMENTS: OpenBlock = { variables: null, statements: null };

export function imports(modules: readonly ast.Name[], names: ast.Import["names"]): Item {
  return { kind: "imports", imports: modules.map((module) => ({ module, names })) };
}

/** A restriction covers the names back to the previous `;` or restriction. */
function spreadRestrictions(bindings: readonly OpenBinding[]): ast.Binding[] {
  const spread: ast.Binding[] = [];
  let covering: ast.Restriction | undefined;
  for (const { name, restriction, startsGroup } of bindings.toReversed()) {
    covering = restriction ?? covering;
    spread.push({ name, restriction: covering });
    if (startsGroup) covering = undefined;
  }
  return spread.reverse();
}

function header({ name, parameters, result, error }: OpenHeader, isMethod: boolean): ast.Header {
  // A method's first parameter is restricted only by what is written on it.
  const grouped = parameters.map((binding, index) =>
    isMethod && index === 1 ? { ...binding, startsGroup: true } : binding,
  );
  return { name, parameters: spreadRestrictions(grouped), result: result ?? undefined, error };
}

export function operatorHeader(operator: Token, parameters: readonly OpenBinding[]): OpenHeader {
  return { name: functionalName(operator), parameters };
}

export function block({ variables, statements }: OpenBlock): ast.Block {
  const declared = toArray(variables);
  const broken = declared.flatMap((binding) => ("error" in binding ? [errorNode(binding.error)] : []));
  const sound = spreadRestrictions(declared.filter((binding) => "name" in binding));
  return { kind: "block", variables: sound, statements: [...broken, ...toArray(statements)] };
}

export function implementation({ text, span }: Token): ast.ImplementationString {
  return { kind: "implementation", text: text.slice(1, -1).replaceAll("''", "'"), span };
}

function closed(body: OpenBody): ast.Routine["body"] {
  return "kind" in body ? body : block(body);
}

export function routine(keyword: Token, open: OpenHeader, body: OpenBody, end: Token): ast.Routine {
  const role = keyword.type as ast.Role;
  const extent = spanOfBlock(keyword, end);
  return {
    kind: "routine",
    role,
    isConstructor: false,
    ...header(open, false),
    body: closed(body),
    end: end.span,
    extent,
  };
}

export function constant({ span }: Token, binding: ast.Binding, value: ast.Expression): ast.ConstantDeclaration {
  return { kind: "constant", ...binding, value, extent: joinSpans(span, value.span) };
}

export function moduleBody(begin: Token, open: OpenBlock | null, end: Token): Item {
  return { kind: "body", body: open === null ? EMPTY_BLOCK : block(open), extent: spanOfBlock(begin, end) };
}

export function pseudofunction(open: OpenHeader, implementation: ast.Name): ast.Pseudofunction {
  return { kind: "pseudofunction", ...header(open, false), implementation };
}

/** A member has no closing word: it ends with the last thing written in it. */
function member(section: string, bar: Token, open: OpenHeader, body: OpenBody, next: Token): ast.Routine {
  const isConstructor = section === "constructors";
  const { file, start } = next.span;
  let end = start;
  while (/\s/.test(file.text[end - 1])) end--;
  return {
    kind: "routine",
    role: section === "procedures" ? "procedure" : "function",
    isConstructor,
    ...header(open, !isConstructor),
    body: closed(body),
    end: { file, start: end - 1, end },
    extent: next.isSupplied ? spanOfBlock(bar, next) : { ...bar.span, end: start },
  };
}

/** An error at the end of a member, on a line that is no further in than its `|`, may be the keyword of a section. */
function strayWord(bar: Token, body: OpenBody): ErrorToken | undefined {
  const statement = "kind" in body ? undefined : body.statements?.last;
  const last = statement?.kind === "assign" ? statement.value : statement;
  const isStray =
    last?.kind === "error" &&
    last.error.tokens.some((token) => lineOf(token) > lineOf(bar) && !isIndentedFrom(token, bar));
  return isStray ? last.error : undefined;
}

export function type(
  keyword: Token,
  name: ast.Name,
  parent: ast.Path | null,
  chain: Chain<OpenMember>,
  end: Token,
): ast.TypeDeclaration {
  const entries = toArray(chain);
  const members: ast.Routine[] = [];
  let section = "";
  let doubt: ErrorToken | undefined;
  for (const [index, { start, header: open, body }] of entries.entries()) {
    if (open === undefined || body === undefined) section = start.type;
    else
      members.push(
        member(section, start, { ...open, error: open.error ?? doubt }, body, entries.at(index + 1)?.start ?? end),
      );
    // After a section's keyword that does not parse, nobody knows what the members are.
    if (body === undefined) doubt = isErrorToken(start) ? start : undefined;
    else doubt ??= strayWord(start, body);
  }
  return { kind: "type", name, parent: parent ?? undefined, members, extent: spanOfBlock(keyword, end) };
}

export function assignment(target: ast.Expression, operator: Token, value: ast.Expression): ast.Statement {
  return { kind: "assign", target, value, copies: operator.type === "::=", span: joinSpans(target.span, value.span) };
}

export function arms(chain: Chain<OpenArm>, otherwise: Chain<ast.Statement>): Pick<ast.Case, "arms" | "otherwise"> {
  return {
    arms: toArray(chain).map(({ guard, statements }) => ({ guard, statements: toArray(statements) })),
    otherwise: toArray(otherwise),
  };
}

export function prefixed(prefixes: readonly Token[], operand: ast.Expression): ast.Operations {
  const span = joinSpans((prefixes.at(0) ?? operand).span, operand.span);
  return { kind: "operations", first: { prefixes, operand }, rest: null, span };
}

export function extended(left: ast.Operations, operator: Token, term: Term<ast.Expression>): ast.Operations {
  return { ...left, rest: append(left.rest, { operator, ...term }), span: joinSpans(left.span, term.operand.span) };
}

export function literal({ type, text, span }: Token): ast.Literal {
  if (type === "string") return { kind: "literal", denotation: "String", text, span };
  return { kind: "literal", denotation: type === "real" ? "Real" : "Integer", text, span };
}

export function collection(
  denotation: ast.Collection["denotation"],
  open: Token,
  elements: Chain<ast.Expression>,
  close: Token,
): ast.Collection {
  return { kind: "collection", denotation, elements: toArray(elements), span: joinSpans(open.span, close.span) };
}

export function path(qualifiers: readonly ast.Name[], name: ast.Name): ast.Path {
  return { qualifiers, name, span: joinSpans((qualifiers.at(0) ?? name).span, name.span) };
}

export function call(callee: ast.Path, operands: readonly ast.Expression[], close: Token): ast.Call {
  return { kind: "call", path: callee, arguments: operands, isDollar: false, span: joinSpans(callee.span, close.span) };
}

export function dollar(subject: ast.Expression, name: ast.Name): ast.Call {
  const span = joinSpans(subject.span, name.span);
  return { kind: "call", path: path([], name), arguments: [subject], isDollar: true, span };
}

export function indexing(subject: ast.Expression, positions: readonly ast.Expression[], close: Token): ast.Operation {
  const span = joinSpans(subject.span, close.span);
  return { kind: "operation", method: { text: "Value", span }, operands: [subject, ...positions], span };
}

export function postfix(operand: ast.Expression, operator: Token): ast.Operation {
  const span = joinSpans(operand.span, operator.span);
  return { kind: "operation", method: functionalName(operator), operands: [operand], span };
}

export function errorNode(error: ErrorToken): ast.ErrorNode {
  return { kind: "error", error, span: error.span };
}

function namesIn({ tokens }: ErrorToken): ast.Name[] {
  return tokens.filter(
    ({ type }, index) => type === "identifier" && ![":", "<:", "."].includes(tokens[index - 1]?.type),
  );
}

/** Its first name is taken for the routine's, and the others for its parameters. */
export function brokenHeader(error: ErrorToken): OpenHeader {
  const [name = { text: "", span: spanBefore(error.span) }, ...others] = namesIn(error);
  return { name, parameters: others.map((parameter) => ({ name: parameter })), error };
}

export function brokenType(
  keyword: Token,
  error: ErrorToken,
  chain: Chain<OpenMember>,
  end: Token,
): ast.TypeDeclaration {
  return { ...type(keyword, brokenHeader(error).name, null, chain, end), error };
}

export function brokenLoop({ type, span }: Token, error: ErrorToken, chain: Chain<ast.Statement>): ast.Statement {
  const [variable, body] = [error.tokens.at(0), toArray(chain)];
  if (type === "forall" && variable?.type === "identifier")
    return { kind: "forall", variable, iterator: errorNode(error), body, span };
  return { kind: "while", condition: errorNode(error), body, span };
}
