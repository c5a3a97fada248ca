import { unquote } from "../../../syntax/lexing.ts";
import type { Token } from "../../../syntax/token.ts";
import { fitsInteger } from "../../shared/integers.ts";
import { commonMessages } from "../../shared/messages.ts";
import { advice, messages } from "../messages/check.ts";
import { type Context, refuse } from "./context.ts";
import { checkThis } from "./names.ts";
import type { Expression } from "./tree.ts";
import { BOOLEAN, CHAR, INT, NULL, STRING } from "./types.ts";

const ESCAPES = { n: "\n", t: "\t", '"': '"', "'": "'", "\\": "\\" };

export function checkLiteral(context: Context, token: Token): Expression {
  const { span } = token;
  const { diagnostics } = context.checking;
  switch (token.type) {
    case "integer": {
      const value = BigInt(token.text);
      if (!fitsInteger(value)) return refuse(context, span, commonMessages.integerTooLarge(advice.integerRange));
      return { kind: "constant", type: INT, value, span };
    }
    case "quotation":
      return { kind: "string", type: STRING, value: unquote(token, ESCAPES, diagnostics), span };
    case "character": {
      const [first, second] = unquote(token, ESCAPES, diagnostics);
      if (first === undefined || second !== undefined)
        return refuse(context, span, messages.notOneCharacter(token.text.slice(1, -1)));
      return { kind: "constant", type: CHAR, value: BigInt(first.codePointAt(0) ?? 0), span };
    }
    case "this":
      return checkThis(context, span);
    case "null":
      return { kind: "constant", type: NULL, value: 0n, span };
    default:
      return { kind: "constant", type: BOOLEAN, value: token.type === "true" ? 1n : 0n, span };
  }
}
