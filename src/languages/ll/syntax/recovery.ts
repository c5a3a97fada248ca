/** How parsing goes on after an error, and what the skipped text may have declared. */

import { Blocks } from "../../../syntax/blocks.ts";
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import type { Item } from "./actions.ts";
import type * as ast from "./ast.ts";
import { CLOSERS, DECLARATION_WORDS } from "./blocks.ts";

const SECTIONS = ["constructors", "procedures", "functions", "operators"];

export const BLOCKS = new Blocks({
  closers: new Map([...CLOSERS].filter(([opener]) => opener !== "<<")),
  bodyStarts: ["then", "do", "is", "of", "=>"],
  dividers: ["else", "elsif", "|", ...SECTIONS],
});

/** Whether an error among statements has swallowed what looks like a declaration. */
function holdsDeclaration({ tokens }: ErrorToken): boolean {
  return tokens.some(({ type }) => DECLARATION_WORDS.has(type) || ["|", "=>", "is", "import", "export"].includes(type));
}

/** A head whose first name has no `(` after it may have lost its real name. */
function headError({ name, error }: Pick<ast.Header, "name" | "error">): ErrorToken[] {
  if (error === undefined) return [];
  const lacksName = name.text === "" || name.span.file.text[name.span.end] !== "(";
  return [{ ...error, lacksName, tokens: [...error.tokens, { ...name, type: "identifier" }] }];
}

function headErrors(declaration: ast.Declaration): ErrorToken[] {
  if (declaration.kind === "type") return [declaration, ...declaration.members].flatMap(headError);
  return declaration.kind === "routine" ? headError(declaration) : [];
}

/** Those of `all` that stand for declarations or clauses. One among the clauses may have imported anything. */
export function declarationErrors(items: readonly Item[], all: readonly ErrorToken[]): ErrorToken[] {
  const firstDeclaration = items.findIndex(({ kind }) => kind === "declarations" || kind === "body");
  const own = items.flatMap((item, index) => {
    if (item.kind === "error") return [index < firstDeclaration ? { ...item.error, lacksName: true } : item.error];
    if (item.kind === "imports" && item.error !== undefined) return [{ ...item.error, lacksName: true }];
    return item.kind === "declarations" ? item.declarations.flatMap(headErrors) : [];
  });
  return [...own, ...all.filter((error) => error.isCut || holdsDeclaration(error))];
}
