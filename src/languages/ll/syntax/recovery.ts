/** Where parsing goes on after an error. */
import { startsLine } from "../../../syntax/brackets.ts";
import type { Failure } from "../../../syntax/errors.ts";
import { CLOSERS, DECLARATION_WORDS } from "./blocks.ts";

const DECLARATION_ENDS = new Set(["endtype", "endprocedure", "endfunction"]);

/** The next declaration, or the module's own `begin`. After an error in the module's body, nothing is left. */
export function recover({ tokens, start, index }: Failure): number {
  if (tokens[start].type === "begin") return tokens.length;
  const isInsideDeclaration = CLOSERS.has(tokens[start].type);
  for (let next = Math.max(index, start + 1); next < tokens.length; next++) {
    if (DECLARATION_WORDS.has(tokens[next].type) && startsLine(tokens, next)) return next;
    const followsDeclaration = tokens.slice(Math.max(next - 2, 0), next).some(({ type }) => DECLARATION_ENDS.has(type));
    if (tokens[next].type === "begin" && (followsDeclaration || !isInsideDeclaration)) return next;
  }
  return tokens.length;
}
