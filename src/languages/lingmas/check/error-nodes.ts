/** What the checker assumes of text that did not parse, so that one mistake gives one message. */

import type { Span } from "../../../source/span.ts";
import { type ErrorToken, SkippedNames } from "../../../syntax/error-tokens.ts";
import type { Token } from "../../../syntax/token.ts";
import { name as nameOf } from "../syntax/actions.ts";
import type * as ast from "../syntax/ast.ts";
import { PRIMITIVES } from "../syntax/lexer.ts";
import { type Context, enterRoutine, muted, type Unit } from "./context.ts";
import { inScope } from "./names.ts";
import { checkStatements } from "./statements.ts";
import type { Routine } from "./tree.ts";
import { isTypeDeclaration } from "./type-declarations.ts";
import { UNKNOWN } from "./types.ts";

const TYPE_ENDS: readonly string[] = [...PRIMITIVES, "identifier", "void", "procedure", "]"];

function followsType(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1]?.type;
  return before === "*" ? PRIMITIVES.includes(tokens[index - 2]?.type) : TYPE_ENDS.includes(before);
}

/** The names that stand where a declaration would have one. */
function declaredNames({ tokens }: ErrorToken, kind: "variable" | "subprogram"): ast.Name[] {
  const isDeclared = ({ type }: Token, index: number): boolean =>
    type === "identifier" &&
    followsType(tokens, index) &&
    (tokens[index + 1]?.type === "(") === (kind === "subprogram");
  return tokens.filter(isDeclared).map(nameOf);
}

function lineKey({ file, start }: Span): string {
  return `${file.positionAt(start).line}:${file.path}`;
}

/** What did not parse in one file. Names are keys, in lower case. */
export class SkippedText {
  /** Set when names may be missing that nothing spells, as after an import that failed. */
  hasLostNames = false;
  readonly #names = new SkippedNames();
  readonly #subprograms = new Set<string>();
  readonly #lines = new Set<string>();

  constructor(errors: readonly ErrorToken[]) {
    for (const error of errors) {
      this.#names.add({
        ...error,
        tokens: error.tokens.map((token) => ({ ...token, text: token.text.toLowerCase() })),
      });
      for (const { span } of error.tokens) this.#lines.add(lineKey(span));
      for (const { key } of declaredNames(error, "subprogram")) this.#subprograms.add(key);
    }
  }

  get isEmpty(): boolean {
    return this.#names.isEmpty;
  }

  /** Whether text on the same line was skipped. What parses beside it may be only a piece of a statement. */
  isBeside(span: Span): boolean {
    return this.#lines.size > 0 && this.#lines.has(lineKey(span));
  }

  mayDeclare(key: string): boolean {
    return this.hasLostNames || this.#names.mentions(key);
  }

  /** Subprograms and types may be declared after their uses, and so in what a cut has taken away. */
  mayDefine(key: string): boolean {
    return this.#names.isCut || this.mayDeclare(key);
  }

  mayOverload(key: string): boolean {
    return this.#subprograms.has(key);
  }
}

/** Whether a top-level statement that does not parse may have brought names that it does not spell. */
export function losesNames(statement: ast.Statement): boolean {
  if (statement.kind !== "error") return false;
  const { error, body } = statement;
  if (error.lacksName || error.tokens.some(({ type }) => type === "import")) return true;
  if (body === undefined) return false;
  const [first, second] = error.tokens.map(({ type }) => type);
  const returns = body.statements.some(({ kind }) => kind === "return");
  const isNameless = second === "(" && (returns || (first !== "identifier" && TYPE_ENDS.includes(first)));
  return isNameless || body.statements.some((inner) => inner.kind === "subprogram" || isTypeDeclaration(inner));
}

/** Whether that is so of the file, or of one that it imports. */
export function anySkipped(unit: Unit, test: (skipped: SkippedText) => boolean): boolean {
  return [unit, ...unit.imports].some(({ skipped }) => test(skipped));
}

/** The variables that it seems to declare hide the outer ones, and fit everywhere. */
export function assumeAnything(context: Context, error: ErrorToken): void {
  const { scopes } = context.unit;
  context.damage.hasErrors = true;
  context.damage.lacksName ||= error.lacksName;
  context.flow.landFromAnywhere();
  for (const { key, span, text } of declaredNames(error, "variable"))
    scopes.declare(key, span, { kind: "skipped", name: { key, span, text } });
}

/** The body after a broken head may be a loop's, a subprogram's or a struct's, so nothing is said of it. */
export function checkError(outer: Context, { error, body }: ast.StatementOf<"error">): void {
  if (body === undefined) {
    assumeAnything(outer, error);
    return;
  }
  const routine: Routine = { span: error.span, result: UNKNOWN, parameters: [], body: [] };
  const context = muted(enterRoutine(outer, routine));
  inScope(context, body.span, () => {
    assumeAnything(context, error);
    inScope(context, body.span, () => checkStatements(context, body.statements));
  });
  outer.damage.hasErrors = true;
  outer.flow.landFromAnywhere();
}
